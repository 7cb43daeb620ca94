package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -2^2; -4
            2^3^2; 512
            2**-1; 0.5
            (-2)^3; -8
            1 - 2 - 3; -4
            24/4/2*3; 9
            1 + 2*x - 3*y; -5
            r; 5
            hypot(X, Y); 5
            1.0D-3 + .5 + 2.e1; 20.501
            2 × x − y; 2
            cos(π) + ln(e) + log10(1000); 3
            x < y || x > 5 && y > 5; 1
            (x >= 3) + (x <= 2) + (x == 3) + (x != 3) + !x; 2
            if(x > y, log(-1), min(x, y) + max(x, y)); 7
            x > 5 && log(-1) > 0; 0
            """)
    void theGrammarIsThatOfMathematics(String text, double expected) {
        Formula formula = Formula.parse(text);
        assertThat(formula.at(3, 4)).isCloseTo(expected, within(1e-14));
        assertThat(formula.at(DD.of(3), DD.of(4)).hi()).isCloseTo(expected, within(1e-14));
    }

    /** Differences in double-double are good to 1e-14, and share no code with automatic differentiation. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(#-1)",
                "acos(#)",
                "acosh(1+#)",
                "asin(#)",
                "asinh(-#)",
                "atan(#)",
                "atanh(#)",
                "cbrt(-#)",
                "ceil(#)*#",
                "floor(3*#)*#",
                "sign(-#)*#",
                "cos(#)",
                "cosh(#)",
                "erf(4*#)",
                "erfc(#)",
                "exp(#)",
                "log(#)",
                "log10(#)",
                "sin(#)",
                "sinh(#)",
                "sqrt(#)",
                "tan(#)",
                "tanh(#)",
                "atan2(#, -y)",
                "atan2(-y, #/9)",
                "atan2(1, #)",
                "#^2.5",
                "(-#)^3",
                "(-#)^-2",
                "2^#",
                "#^#",
                "#^y",
                "1/#",
                "x/#",
                "#/3",
                "min(#, x*x)",
                "max(#, x*x)",
                "if(y > x, #^2, 2)",
                "if(1, 2, #)",
                "r*# - r^3",
                "7"
            })
    void derivativesAreThoseOfTheValues(String pattern) {
        for (String argument : new String[] {"(x*y + y^2/2)", "x", "y"}) {
            Formula formula = Formula.parse(pattern.replace("#", argument));
            double h = 0x1p-27;
            DD[][] f = new DD[3][3];
            for (int k = 0; k < 9; k++) {
                f[k / 3][k % 3] = formula.at(DD.ofSum(0.3, (k / 3 - 1) * h), DD.ofSum(0.7, (k % 3 - 1) * h));
            }
            DD mixed = f[2][2].subtract(f[2][0]).subtract(f[0][2]).add(f[0][0]);
            double[] expected = {
                f[1][1].hi(),
                f[2][1].subtract(f[0][1]).hi() / (2 * h),
                f[1][2].subtract(f[1][0]).hi() / (2 * h),
                f[2][1].add(f[0][1]).subtract(f[1][1].multiply(2)).hi() / (h * h),
                mixed.hi() / (4 * h * h),
                f[1][2].add(f[1][0]).subtract(f[1][1].multiply(2)).hi() / (h * h)
            };
            Derivatives d = formula.derivatives(2);
            d.evaluate(new double[][] {{0.1, 0.3}, {0.2, 0.7}}, 2);
            assertThat(new double[] {
                        d.value(1),
                        d.slope(0, 1),
                        d.slope(1, 1),
                        d.curvature(0, 0, 1),
                        d.curvature(0, 1, 1),
                        d.curvature(1, 1, 1)
                    })
                    .as("%s", formula)
                    .containsExactly(expected, within(1e-10));
            assertThat(d.value(1)).isEqualTo(formula.at(0.3, 0.7));
        }
    }

    /** Every set of coordinates meets every other, since each has a layout of its own. */
    @Test
    void derivativesInSpaceAreThoseOfTheValues() {
        List<String> parts = List.of("2", "x", "y", "z", "x*y", "x/z", "y^z", "r*z");
        double[] at = {0.3, 0.7, 0.9};
        double h = 1e-4;
        for (int pair = 0; pair < 64; pair++) {
            Formula formula = Formula.parse("sin(" + parts.get(pair / 8) + ")*exp(" + parts.get(pair % 8) + ")");
            Derivatives d = formula.derivatives(2);
            d.evaluate(new double[][] {{1, at[0]}, {1, at[1]}, {1, at[2]}}, 2);
            for (int k = 0; k < 9; k++) {
                int i = k / 3;
                int j = k % 3;
                DoubleBinaryOperator f = (a, b) -> {
                    double[] moved = at.clone();
                    moved[i] += a;
                    moved[j] += b;
                    return formula.at(moved[0], moved[1], moved[2]);
                };
                double slope = (f.applyAsDouble(h, 0) - f.applyAsDouble(-h, 0)) / (2 * h);
                double mixed = f.applyAsDouble(h, h)
                        - f.applyAsDouble(h, -h)
                        - f.applyAsDouble(-h, h)
                        + f.applyAsDouble(-h, -h);
                assertThat(new double[] {d.slope(i, 1), d.curvature(i, j, 1)})
                        .as("%s along %d and %d", formula, i, j)
                        .containsExactly(new double[] {slope, mixed / (4 * h * h)}, within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"r^2, 2", "r*r, 2", "x^2 + x^1 + x^0, 2", "exp(-r^2), -2", "'sqrt(max(x - 1, 0))', 0"})
    void whatIsSmoothAtTheOriginHasDerivativesThere(String text, double curvature) {
        Derivatives d = Formula.parse(text).derivatives(2);
        d.evaluate(new double[2][1], 1);
        assertThat(d.curvature(0, 0, 0)).isCloseTo(curvature, within(1e-15));
    }

    @Test
    void extendedPrecisionReadsNumbersToAllItsDigits() {
        assertThat(Formula.parse("0.1*10 - 1 + sin(pi) + log(e) - x")
                        .at(DD.ONE, DD.ZERO)
                        .hi())
                .isCloseTo(0, within(1e-30));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            2x; a product needs its *), at character 2 of the formula '2>>>x'
            sin x; A function needs brackets
            (x + 1; Expected ')', at the end
            x + ; Expected a number, a name or '('
            ""; Expected a number
            w + 1; Unknown name 'w' at character 1
            atan2(x); atan2 takes 2 arguments
            sin(x, y, 1); sin takes 1 argument
            0 < x < 1; Comparisons do not chain
            x = 1; equality is ==
            0,5*x; decimals take a point
            1e999; too large
            """)
    void anErrorPointsAtItsPlace(String text, String message) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThat(Formula.parse("(".repeat(100) + "x" + ")".repeat(100)).at(2, 0))
                .isEqualTo(2);
        assertThat(Formula.parse("x" + "+x".repeat(8999)).at(2, 0)).isEqualTo(18000);
        for (String opening : new String[] {"(", "-", "x^", "sin("}) {
            assertThatThrownBy(() -> Formula.parse(opening.repeat(9000) + "x")).hasMessageContaining("100 levels");
        }
        assertThatThrownBy(() -> Formula.parse("x" + "+x".repeat(20_000))).hasMessageContaining("10000 different");
        assertThatThrownBy(() -> Formula.parse("1".repeat(100_001))).hasMessageContaining("100000 characters");
    }

    @Test
    void damagedTextIsAFormulaOrACleanError() {
        Random random = new Random(1);
        String good = "if(x >= 0.5 && y < 1e-1, sin(pi*x)^2, -atan2(y, x)/3)";
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(good.substring(0, good.length() - random.nextInt(2) * i % 50));
            text.setCharAt(random.nextInt(text.length()), (char) random.nextInt(128));
            try {
                assertThat(Formula.parse(text.toString()).at(0.7, 0.01)).isFinite();
            } catch (InputException e) {
                assertThat(e.getMessage()).contains("formula").doesNotContain("null");
            }
        }
    }

    @Test
    void whatIsNotFiniteGivesItsPosition() {
        Mesh mesh = GridFamily.CARTESIAN.level(0);
        assertThatThrownBy(() -> Fields.parse("log(x)").on(mesh)).hasMessageContaining("not finite at (0, 0.");
        assertThatThrownBy(() ->
                        Fields.parse("sqrt(abs(x - 0.25)) + cbrt(y - 0.75)").on(mesh))
                .hasMessageContainingAll("The gradient of", "0.75)");
        assertThatThrownBy(() -> Formula.parse("if(log(x) > 0, 1, 2)").at(-1, 2))
                .hasMessageContaining("(-1, 2)");
    }

    @Test
    void theRadialAndAzimuthalFieldsHaveTheirGradientsInClosedForm() {
        Mesh mesh = GridFamily.HARCO.level(3);
        FieldSample radial = Fields.parse("Radial").on(mesh);
        FieldSample azimuthal = Fields.AZIMUTHAL.on(mesh);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double r = Math.hypot(mesh.x(cell), mesh.y(cell));
            double theta = Math.atan2(mesh.x(cell), mesh.y(cell));
            double across = 4000 / Math.pow(Math.cosh(1 + 4000 * (r - 1)), 2);
            double along = 1 / (0.256 * r * Math.pow(Math.cosh(2 + theta / 0.256), 2));
            assertThat(radial.gradient().x(cell)).isCloseTo(across * Math.sin(theta), within(1e-8));
            assertThat(radial.gradient().y(cell)).isCloseTo(across * Math.cos(theta), within(1e-8));
            assertThat(azimuthal.gradient().x(cell)).isCloseTo(along * Math.cos(theta), within(1e-13));
            assertThat(azimuthal.gradient().y(cell)).isCloseTo(-along * Math.sin(theta), within(1e-13));
        }
    }

    @Test
    void aMistypedFieldIsMetWithTheNames() {
        assertThatThrownBy(() -> Fields.parse("radail")).hasMessageContainingAll("'radial'", "azimuthal");
    }
}
