package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.gradients.internal.stencil.Weights;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Numbers;

/** The weight vectors of the paper's schemes, for an exponent q. */
public record PaperWeights(Kind kind, double q) implements Weights {
    /** An interpolation factor this small is round-off of zero. */
    private static final double VANISHING = 1e-12;

    /** The families, as the paper names them. */
    public enum Kind {
        LS,
        LSA,
        LSD,
        TG,
        TGI
    }

    public PaperWeights {
        if (!(q >= 0) || Double.isInfinite(q)) {
            throw new InputException(
                    "The exponent q must be a finite number of at least 0, not " + Numbers.brief(q) + ". Try 2.");
        }
    }

    @Override
    public void weigh(StencilPoint f) {
        double w = 1 / power(f.distance(), q);
        switch (kind) {
            case LS -> f.weighAlongR(w);
            case LSA -> f.weighAlongR(w * f.faceLength());
            case LSD -> f.weighAlongR(w * f.directionFactor());
            case TG -> f.weighAlongS(w);
            case TGI -> f.weighAlongS(w * interpolation(f.interpolationFactor()));
        }
    }

    /** a^(1−q), with the sign of a: the paper takes a to be positive, which fails on thin triangles. */
    private double interpolation(double a) {
        if (Math.abs(a) < VANISHING) {
            return q > 1 ? Double.POSITIVE_INFINITY : 0;
        }
        return a / power(Math.abs(a), q);
    }

    /** {@code Math.pow}, but quick for the usual whole exponents. */
    static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if (exponent > 8 || exponent != (int) exponent || exponent < 0) {
            return Math.pow(base, exponent);
        }
        double product = 1;
        for (int i = (int) exponent; i > 0; i--) {
            product *= base;
        }
        return product;
    }
}
