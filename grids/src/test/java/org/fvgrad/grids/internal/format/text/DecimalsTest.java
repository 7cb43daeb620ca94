package org.fvgrad.grids.internal.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    private static double parse(String text) {
        return new Decimals().parse((text + " ").getBytes(StandardCharsets.US_ASCII), 0);
    }

    private static void assertAsJava(String text) {
        assertThat(parse(text)).as(text).isEqualTo(Double.parseDouble(text));
    }

    @Test
    void roundsAsJavaDoesEvenHalfwayBetweenTwoDoubles() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(120) - 55);
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertAsJava(Double.toString(value));
            assertAsJava(halfway.toString());
            assertAsJava(halfway.round(new MathContext(1 + random.nextInt(24))).toPlainString());
        }
        List.of("9007199254740993", "4.9e-324", "1.7976931348623157e308", "1e999", "0e999", "5.", "-.5", "1e23")
                .forEach(DecimalsTest::assertAsJava);
    }

    @Test
    void readsFortransExponents() {
        assertThat(List.of(parse("1.0D-3"), parse("2.5d+002"), parse("0.1-100")))
                .containsExactly(1e-3, 250.0, 1e-101);
    }

    @Test
    void textIsNotANumber() {
        assertThat(List.of(parse("."), parse("-"), parse("e5"), parse("inf"))).allMatch(value -> value.isNaN());
    }
}
