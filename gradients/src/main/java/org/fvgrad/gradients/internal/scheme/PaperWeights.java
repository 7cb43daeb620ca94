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
        int whole = (int) exponent;
        if (whole != exponent || whole < 0 || whole > 8) {
            return Math.pow(base, exponent);
        }
        // Spelled out, since a loop this short costs more than its products.
        double product = whole > 0 ? base : 1;
        product = whole > 1 ? product * base : product;
        product = whole > 2 ? product * base : product;
        for (int i = 3; i < whole; i++) {
            product *= base;
        }
        return product;
    }
}
