package org.fvgrad.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The least-squares uncertainty of Eça and Hoekstra (2014), J. Comput. Phys. 262. */
final class SeriesFit {
    static final int FEWEST_GRIDS = 4;

    private static final double LOWEST_ORDER = 0.5;

    /** An order is sought within ± this, in steps that miss 0, where h^p is no different from a constant. */
    private static final double WIDEST_ORDER = 10;

    private static final int ORDERS = 199;
    private static final int NARROWINGS = 50;

    /** How well the search finds an order. */
    private static final double SLACK = 1e-6;

    private final double[] h;
    private final double[] values;

    /**
     * A fit of φ₀ and some powers of h.
     *
     * @param finest its value on the finest grid
     */
    private record Fit(double order, double limit, double finest, double deviation) {}

    /** Spacings count from the finest, and values from the finest in units of their range. */
    private SeriesFit(double[] h, double[] values, double range) {
        this.h = Arrays.stream(h).map(spacing -> spacing / h[0]).toArray();
        this.values =
                Arrays.stream(values).map(value -> (value - values[0]) / range).toArray();
    }

    /** The uncertainty of the first value, which is that of the finest grid, in its own units. */
    static double uncertainty(double[] h, double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double range = all.getMax() - all.getMin();
        return range == 0 ? 0 : range * new SeriesFit(h, values, range).uncertainty();
    }

    private double uncertainty() {
        double[] even = DoubleStream.generate(() -> 1).limit(h.length).toArray();
        double mean = Arrays.stream(h).map(spacing -> 1 / spacing).average().orElseThrow();
        List<double[]> weightings = List.of(
                even, Arrays.stream(h).map(spacing -> 1 / spacing / mean).toArray());
        List<Fit> free = weightings.stream().map(this::ofFreeOrder).toList();
        Optional<Fit> credible =
                best(free.stream().filter(fit -> fit.order >= LOWEST_ORDER - SLACK && fit.order <= 2 + SLACK));
        double order = credible.or(() -> best(free.stream())).orElseThrow().order;
        Fit fit = credible.or(() -> best(weightings.stream()
                        .flatMap(weights -> order > 2
                                ? Stream.of(fit(weights, 2, 1), fit(weights, 2, 2))
                                : Stream.of(fit(weights, 2, 1), fit(weights, 2, 2), fit(weights, 3, 1, 2)))))
                .orElseThrow();
        double error = Math.abs(fit.finest - fit.limit);
        double scatter = fit.deviation + Math.abs(fit.finest);
        double step = 1.0 / (h.length - 1);
        double factor = order >= LOWEST_ORDER - SLACK && order < 2.1 ? 1.25 : 3;
        return fit.deviation < step ? factor * error + scatter : 3 * fit.deviation / step * (error + scatter);
    }

    private static Optional<Fit> best(Stream<Fit> fits) {
        return fits.min(Comparator.comparingDouble(Fit::deviation));
    }

    /** φ₀ + a h^p. A scan comes first, since scattered values have several minima. */
    private Fit ofFreeOrder(double[] weights) {
        DoubleFunction<Fit> at = order -> fit(weights, 3, order);
        double gap = 2 * WIDEST_ORDER / ORDERS;
        Fit found = best(IntStream.rangeClosed(0, ORDERS).mapToObj(i -> at.apply(i * gap - WIDEST_ORDER)))
                .orElseThrow();
        for (int i = 0; i < NARROWINGS; i++) {
            double step = Math.scalb(gap, -1 - i);
            found = best(Stream.of(found, at.apply(found.order - step), at.apply(found.order + step)))
                    .orElseThrow();
        }
        return found;
    }

    /** By Gram-Schmidt, with the constant last, so that its coefficient is φ₀. */
    private Fit fit(double[] weights, int parameters, double... powers) {
        List<double[]> basis = new ArrayList<>();
        double[] residual = values.clone();
        double limit = 0;
        for (double power : Arrays.copyOf(powers, powers.length + 1)) {
            double[] column =
                    Arrays.stream(h).map(spacing -> Math.pow(spacing, power)).toArray();
            basis.forEach(earlier -> remove(earlier, column, weights));
            basis.add(column);
            limit = remove(column, residual, weights);
        }
        return new Fit(
                powers[0],
                limit,
                values[0] - residual[0],
                Math.sqrt(dot(residual, residual, weights) / (h.length - parameters)));
    }

    /** Takes from a vector its part along another, and returns how much that was. */
    private static double remove(double[] along, double[] from, double[] weights) {
        double share = dot(along, from, weights) / dot(along, along, weights);
        Arrays.setAll(from, i -> from[i] - share * along[i]);
        return share;
    }

    private static double dot(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }
}
