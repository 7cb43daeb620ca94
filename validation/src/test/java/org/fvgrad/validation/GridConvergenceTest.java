package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.GridConvergence.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridConvergenceTest {
    private static final double[] HALVED = {1, 2, 4};

    @ParameterizedTest
    @CsvSource({
        "8000, 4500, 6.063, 5.972, 5.863, 1.53, 6.1685, 2.2, MONOTONE",
        "4500, 980, 10.788, 10.725, 10.605, 0.75, 10.8801, 1.1, MONOTONE",
        "4500, 980, 6.0042, 5.9624, 6.0909, 1.51, 6.0269, 0.5, OSCILLATORY"
    })
    void celiksWorkedExamplesComeOut(
            int medium,
            int coarse,
            double v1,
            double v2,
            double v3,
            double p,
            double limit,
            double percent,
            Kind kind) {
        double[] h = {1 / Math.sqrt(18000), 1 / Math.sqrt(medium), 1 / Math.sqrt(coarse)};
        GridConvergence found = GridConvergence.of(h, new double[] {v1, v2, v3}, 0);
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(found.order()).hasValueCloseTo(p, within(0.005));
        assertThat(found.extrapolated()).hasValueCloseTo(limit, within(5e-5));
        assertThat(found.index()).hasValueCloseTo(percent / 100, within(5e-4));
    }

    @Property(seed = "1", tries = 200)
    void aPowerLawIsRecoveredForAnyRatios(
            @ForAll @DoubleRange(min = 1.05, max = 6) double r21,
            @ForAll @DoubleRange(min = 1.05, max = 6) double r32,
            @ForAll @DoubleRange(min = 0.2, max = 5) double p) {
        double[] h = {0.5, 0.5 * r21, 0.5 * r21 * r32};
        double[] values = Arrays.stream(h).map(each -> 7 - Math.pow(each, p)).toArray();
        GridConvergence found = GridConvergence.of(h, values, 0);
        assertThat(found.kind()).isEqualTo(Kind.MONOTONE);
        assertThat(found.order()).hasValueCloseTo(p, within(1e-8));
        assertThat(found.extrapolated()).hasValueCloseTo(7.0, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"4, 2, 1, DIVERGENT", "3, 2, 1, DIVERGENT", "2, 1, 1, DIVERGENT", "4, 1, 2, OSCILLATORY"})
    void changesThatDoNotShrinkGiveNoEstimate(double v1, double v2, double v3, Kind kind) {
        GridConvergence found = GridConvergence.of(HALVED, new double[] {v1, v2, v3}, 0);
        assertThat(found.kind()).isEqualTo(kind);
        assertThat(found.order()).isEmpty();
        assertThat(found.extrapolated()).isEmpty();
        assertThat(found.index()).isEmpty();
    }

    @Test
    void roundOffHasNoOrder() {
        GridConvergence found = GridConvergence.of(HALVED, new double[] {5, 5 + 1e-14, 5 - 3e-14}, 1e-12);
        assertThat(found.kind()).isEqualTo(Kind.SETTLED);
        assertThat(found.order()).isEmpty();
        assertThat(found.extrapolated()).hasValue(5);
    }

    @Test
    void twoGridsOfOneSizeAreRefused() {
        assertThatThrownBy(() -> GridConvergence.of(new double[] {1, 1, 2}, HALVED, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("three different grids");
    }
}
