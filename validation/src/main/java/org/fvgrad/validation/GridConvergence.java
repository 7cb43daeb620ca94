package org.fvgrad.validation;

import java.util.Arrays;
import java.util.OptionalDouble;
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
    private static final int BISECTIONS = 100;

    /** How the three values behave. */
    public enum Kind {
        /** They move one way, and approach a limit. */
        MONOTONE,
        /** They go up and down. The estimates are doubtful, and absent if the swings grow. */
        OSCILLATORY,
        /** They move one way, but approach no limit yet. */
        DIVERGENT,
        /** The two finest agree as far as round-off and the solver's tolerance allow. */
        SETTLED;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    private final Kind kind;
    private final double order;
    private final double extrapolated;
    private final double index;

    private GridConvergence(Kind kind, double order, double extrapolated, double index) {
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

    /** The observed order p, if the values approach a limit. */
    public OptionalDouble order() {
        return known(order);
    }

    /** Richardson's estimate of that limit, φ₁ - ε₂₁/(r₂₁^p - 1); or φ₁, if the values have settled. */
    public OptionalDouble extrapolated() {
        return known(extrapolated);
    }

    /**
     * The grid convergence index of the finest value, 1.25 |ε₂₁/φ₁|/(r₂₁^p - 1): its relative error band, as a
     * fraction. A value of zero has none.
     */
    public OptionalDouble index() {
        return known(index);
    }

    private static OptionalDouble known(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
