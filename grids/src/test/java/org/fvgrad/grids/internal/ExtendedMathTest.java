package org.fvgrad.grids.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** Against Commons Math's decimal arithmetic at 50 digits. */
class ExtendedMathTest {
    private static final DfpField DECIMALS = new DfpField(50);

    @Property(tries = 60, seed = "1")
    void functionsAreGoodToTwentyNineDigits(@ForAll @DoubleRange(min = -20, max = 20) double argument) {
        DD x = DD.of(argument).add(0.001).divide(3);
        Dfp exact = decimal(x);
        assertClose(ExtendedMath.exp(x), exact.exp());
        assertClose(ExtendedMath.expm1(x), exact.expm1());
        assertClose(ExtendedMath.tanh(x), exact.tanh());
        assertClose(ExtendedMath.sin(x), exact.sin());
        assertClose(ExtendedMath.cos(x), exact.cos());
        assertClose(ExtendedMath.log(x.abs()), exact.abs().log());
        assertClose(
                ExtendedMath.pow(x.abs(), 2.5),
                exact.abs().log().multiply(5).divide(2).exp());
        assertClose(ExtendedMath.pow(x.abs(), 0.25), exact.abs().sqrt().sqrt());
        assertClose(ExtendedMath.atan2(DD.ONE, x), DECIMALS.getPi().divide(2).subtract(exact.atan()));
    }

    @Test
    void edgesAreThoseOfDouble() {
        assertThat(ExtendedMath.exp(DD.of(-1e4)).doubleValue()).isZero();
        assertThat(ExtendedMath.exp(DD.of(1e4)).doubleValue()).isInfinite();
        assertThat(ExtendedMath.tanh(DD.of(-1e4)).doubleValue()).isEqualTo(-1);
        assertThat(ExtendedMath.log(DD.of(-1)).doubleValue()).isNaN();
        assertThat(ExtendedMath.atan2(DD.ZERO, DD.ZERO).doubleValue()).isZero();
        assertThat(ExtendedMath.pow(DD.ZERO, 0).doubleValue()).isOne();
    }

    private static Dfp decimal(DD value) {
        BigDecimal digits = value.bigDecimalValue();
        return DECIMALS.newDfp(digits.toPlainString());
    }

    private static void assertClose(DD actual, Dfp expected) {
        assertThat(decimal(actual).subtract(expected).divide(expected).abs().toDouble())
                .isLessThan(1e-29);
    }
}
