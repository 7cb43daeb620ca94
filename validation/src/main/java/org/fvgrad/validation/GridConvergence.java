package org.fvgrad.validation;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;

/**
 * What one quantity on three grids says of its own discretisation error, by the procedure of Celik et al. (2008),
 * J. Fluids Eng. 130, 078001. The refinement ratios may be any, and may differ.
 *
 * <p>With grid 1 the finest, r₂₁ = h₂/h₁, r₃₂ = h₃/h₂, ε₂₁ = φ₂ - φ₁, ε₃₂ = φ₃ - φ₂ and s the sign of ε₃₂/ε₂₁, the
 * observed order p solves |ε₃₂/ε₂₁| = r₂₁^p (r₃₂^p - s)/(r₂₁^p - s). Where that has no positive root, the published
 * formula takes an absolute value, and so makes divergence look like convergence. Here there is then no estimate.
 */
public final class GridConvergence {
    private static final double SAFETY_FACTOR = 1.25;
    /** Roache's factor for an order that is not confirmed. */
    private static final double WIDE_FACTOR = 3;
    /** On an irregular mesh, a wider window would often be hit by chance. */
    private static final double ASYMPTOTIC = 0.025;

    private static final int BISECTIONS = 100;

    /** How the three values behave. */
    public enum Kind {
        /** They move one way, and approach a limit as far as their scatter lets that be seen. */
        MONOTONE,
        /** They go up and down. The estimates are doubtful, and absent if the swings grow. */
        OSCILLATORY,
        /** They move one way, but approach no limit yet. */
        DIVERGENT,
        /** The two finest agree as far as round-off and the solver's tolerance allow. */
        SETTLED,
        /** The values would suggest an estimate that cannot be trusted, for the {@link #reason} given. There is none. */
        UNRELIABLE;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    private final Kind kind;
    private final double order;
    private final double extrapolated;
    private final double index;
    private final Optional<String> reason;
    private final double fitted;

    private GridConvergence(Kind kind, double order, double extrapolated, double index) {
        this(kind, order, extrapolated, index, Optional.empty(), Double.NaN);
    }

    private GridConvergence(
            Kind kind, double order, double extrapolated, double index, Optional<String> reason, double fitted) {
        this.fitted = fitted;
        this.reason = reason;
        this.kind = kind;
        this.order = order;
        this.extrapolated = extrapolated;
        this.index = index;
    }

    /**
     * Judges three values.
     *
     * @param h the spacings of three grids, finest first; in two dimensions, 1/sqrt(cells) will do
     * @param values the quantity on each
     * @param uncertainty how much two values may differ by round-off and tolerance alone
     * @throws InputException unless there are three finite values, at spacings that are positive and grow
     */
    public static GridConvergence of(double[] h, double[] values, double uncertainty) {
        boolean ordered = h.length == 3 && 0 < h[0] && h[0] < h[1] && h[1] < h[2] && Double.isFinite(h[2]);
        if (!ordered || values.length != 3 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new InputException("Grid convergence needs finite values on three different grids, finest first; got "
                    + Arrays.toString(values) + " at spacings " + Arrays.toString(h));
        }
        double fine = values[1] - values[0];
        double coarse = values[2] - values[1];
        if (Math.abs(fine) <= uncertainty) {
            return new GridConvergence(Kind.SETTLED, Double.NaN, values[0], Double.NaN);
        }
        double ratio = Math.abs(coarse) <= uncertainty ? 0 : coarse / fine;
        double logR21 = Math.log(h[1] / h[0]);
        double order = order(ratio, logR21, Math.log(h[2] / h[1]));
        double error = fine / Math.expm1(order * logR21);
        double index = Math.abs(values[0]) <= uncertainty ? Double.NaN : SAFETY_FACTOR * Math.abs(error / values[0]);
        Kind kind = ratio < 0 ? Kind.OSCILLATORY : Double.isNaN(order) ? Kind.DIVERGENT : Kind.MONOTONE;
        return new GridConvergence(kind, order, values[0] - error, index);
    }

    /**
     * Judges the values of three grids or more, finest first: the finest three as {@link #of} does, and from four on all of them,
     * for their {@link #uncertainty}.
     *
     * @throws InputException unless there are that many finite values, at spacings that are positive and grow
     */
    public static GridConvergence ofSeries(double[] h, double[] values) {
        requireSeries(h, values);
        double roundOff = 4 * Math.ulp(Math.max(Math.abs(values[0]), Math.abs(values[1])));
        return of(Arrays.copyOf(h, 3), Arrays.copyOf(values, 3), roundOff).withSeries(h, values);
    }

    /**
     * The same judgement, with the {@link #uncertainty} that a whole series gives, if that has four grids or more. What is
     * unreliable gets none.
     *
     * @throws InputException as {@link #ofSeries} does
     */
    public GridConvergence withSeries(double[] h, double[] values) {
        requireSeries(h, values);
        return h.length < SeriesFit.FEWEST_GRIDS || kind == Kind.UNRELIABLE
                ? this
                : new GridConvergence(kind, order, extrapolated, index, reason, SeriesFit.uncertainty(h, values));
    }

    private static void requireSeries(double[] h, double[] values) {
        if (h.length < 3
                || values.length != h.length
                || !IntStream.range(0, h.length)
                        .allMatch(i -> h[i] > (i == 0 ? 0 : h[i - 1])
                                && Double.isFinite(h[i])
                                && Double.isFinite(values[i]))) {
            throw new InputException(
                    "Grid convergence needs finite values on three different grids or more, finest first; got "
                            + Arrays.toString(values) + " at spacings " + Arrays.toString(h));
        }
    }

    /**
     * Judges three values of a scheme of known order, with an index that errs on the safe side. The published one holds
     * only in the asymptotic range, which three values seldom prove. With δ the larger of |ε₂₁| and what ε₃₂ predicts
     * for it at the scheme's order q, the error band is:
     *
     * <ul>
     *   <li>that of {@link #of}, if p is within 2.5% of q;
     *   <li>3δ/(r₂₁^min(p, q) - 1), if the values are otherwise monotone, with p up to q + ½;
     *   <li>3δ/(r₂₁ - 1), which is of first order, if they oscillate, or p is higher still;
     *   <li>that or the scatter, whichever is more, if they follow no possible order but the scatter explains it.
     * </ul>
     *
     * <p>Values are unreliable if p exceeds 3 and q + 1, or if only the two finest agree. Oscillating ones get no order.
     *
     * @param schemeOrder q, at least 1
     * @param scatter on each grid, the size of the errors that vary irregularly with the mesh, as that of interpolating
     *     to a probe does; zeros if there are none
     * @throws InputException as {@link #of} does, and unless there are three scatters
     */
    public static GridConvergence ofScheme(
            double[] h, double[] values, double uncertainty, double schemeOrder, double[] scatter) {
        GridConvergence plain = of(h, values, uncertainty);
        if (scatter.length != h.length || !(schemeOrder >= 1)) {
            throw new InputException(
                    "Grid convergence needs a scatter for each grid, and a scheme of order 1 or more.");
        }
        double ratio = h[1] / h[0];
        double fine = Math.abs(values[1] - values[0]);
        double coarse = Math.abs(values[2] - values[1]);
        double change = Math.max(fine, coarse * shrinkage(h, schemeOrder));
        double highest = Math.max(schemeOrder, 2) + 1;
        double p = plain.order;
        boolean monotone = plain.kind == Kind.MONOTONE;
        if (plain.kind == Kind.SETTLED
                ? coarse * shrinkage(h, highest) <= uncertainty
                : monotone && Math.abs(p - schemeOrder) <= ASYMPTOTIC * schemeOrder) {
            return plain;
        }
        double scale = Math.abs(values[0]) <= uncertainty ? Double.NaN : Math.abs(values[0]);
        if (monotone && p <= highest) {
            double trusted = p <= schemeOrder + 0.5 ? Math.min(p, schemeOrder) : 1;
            return new GridConvergence(
                    Kind.MONOTONE,
                    p,
                    plain.extrapolated,
                    WIDE_FACTOR * change / (Math.pow(ratio, trusted) - 1) / scale);
        }
        boolean dyingOut = plain.kind == Kind.OSCILLATORY && !Double.isNaN(p);
        // At a singularity the scatter does not shrink, and explains nothing.
        boolean scattered = fine <= scatter[0] + scatter[1]
                && coarse <= scatter[1] + scatter[2]
                && scatter[0] / h[0] <= scatter[2] / h[2];
        if (dyingOut || scattered) {
            double band = Math.max(WIDE_FACTOR * change / (ratio - 1), dyingOut ? 0 : scatter[0]);
            return new GridConvergence(
                    plain.kind == Kind.OSCILLATORY ? plain.kind : Kind.MONOTONE, Double.NaN, Double.NaN, band / scale);
        }
        return monotone || plain.kind == Kind.SETTLED
                ? unreliable(
                        "The last change is smaller than the scheme's order can explain, so errors may cancel by chance. Add a finer level.")
                : plain;
    }

    /** |ε₂₁/ε₃₂| for values of this order. */
    private static double shrinkage(double[] h, double order) {
        return (1 - Math.pow(h[0] / h[1], order)) / (Math.pow(h[2] / h[1], order) - 1);
    }

    /** No estimate, for a reason that is a sentence or two. */
    public static GridConvergence unreliable(String reason) {
        return new GridConvergence(
                Kind.UNRELIABLE, Double.NaN, Double.NaN, Double.NaN, Optional.of(reason), Double.NaN);
    }

    /** By bisection, which cannot fail; the published fixed-point iteration does where the two ratios differ much. */
    private static double order(double ratio, double logR21, double logR32) {
        double sign = Math.signum(ratio);
        double atOrderZero = ratio > 0 ? logR32 / logR21 : 1;
        if (Math.abs(ratio) <= atOrderZero * (1 + 1e-9)) {
            return Double.NaN;
        }
        double low = 0;
        double high = Math.log(2 * Math.abs(ratio) + 2) / logR32;
        for (int i = 0; i < BISECTIONS; i++) {
            double p = (low + high) / 2;
            if ((Math.exp(p * logR32) - sign) / (1 - sign * Math.exp(-p * logR21)) < Math.abs(ratio)) {
                low = p;
            } else {
                high = p;
            }
        }
        return low;
    }

    /** How the values behave. */
    public Kind kind() {
        return kind;
    }

    /** Why the values are {@link Kind#UNRELIABLE}, and what to do. */
    public Optional<String> reason() {
        return reason;
    }

    /** The observed order p, if the values approach a limit. */
    public OptionalDouble order() {
        return known(order);
    }

    /** Richardson's estimate of that limit, φ₁ - ε₂₁/(r₂₁^p - 1); or φ₁, if the values have settled. */
    public OptionalDouble extrapolated() {
        return known(extrapolated);
    }

    /**
     * The grid convergence index of the finest value, 1.25 |ε₂₁/φ₁|/(r₂₁^p - 1), or wider from {@link #ofScheme}: its
     * relative error band, as a fraction. A value of zero has none.
     */
    public OptionalDouble index() {
        return known(index);
    }

    /**
     * The least-squares uncertainty of the finest value, in its own units, by the procedure of Eça and Hoekstra (2014), J. Comput.
     * Phys. 262. It copes with scattered values, and needs {@linkplain #ofSeries four grids or more}.
     */
    public OptionalDouble uncertainty() {
        return known(fitted);
    }

    private static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
