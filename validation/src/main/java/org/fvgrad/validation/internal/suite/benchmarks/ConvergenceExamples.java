package org.fvgrad.validation.internal.suite.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.internal.suite.Check;

/** The three worked examples of Celik et al. (2008), which must come out to the digits published. */
final class ConvergenceExamples {
    private ConvergenceExamples() {}

    static List<Check> checks() {
        return List.of(
                check(1, new int[] {18000, 8000, 4500}, "1.53, 6.1685, 2.2%, monotone", 6.063, 5.972, 5.863),
                check(2, new int[] {18000, 4500, 980}, "0.75, 10.8801, 1.1%, monotone", 10.788, 10.725, 10.605),
                check(3, new int[] {18000, 4500, 980}, "1.51, 6.0269, 0.5%, oscillatory", 6.0042, 5.9624, 6.0909));
    }

    private static Check check(int number, int[] cells, String published, double... values) {
        String statement = "For worked example " + number
                + " of Celik et al. (2008), the order, the extrapolated value, the grid convergence index"
                + " and the kind of convergence are as published";
        return Check.of("gci-" + number, statement, published, () -> {
            double[] h = Arrays.stream(cells)
                    .mapToDouble(count -> 1 / Math.sqrt(count))
                    .toArray();
            GridConvergence found = GridConvergence.of(h, values, 0);
            String measured = String.format(
                    Locale.ROOT,
                    "%.2f, %.4f, %.1f%%, %s",
                    found.order().orElse(Double.NaN),
                    found.extrapolated().orElse(Double.NaN),
                    100 * found.index().orElse(Double.NaN),
                    found.kind());
            return Check.measured(measured, measured.equals(published));
        });
    }
}
