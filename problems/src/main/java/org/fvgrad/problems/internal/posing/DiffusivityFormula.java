package org.fvgrad.problems.internal.posing;

import org.fvgrad.fvm.Diffusivity;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.internal.formula.Formula;

/** Γ as it is written: a 2 × 2 tensor, or one formula that stands on its diagonal. */
public record DiffusivityFormula(Formula xx, Formula xy, Formula yx, Formula yy, boolean isTensor) {
    static final DiffusivityFormula UNIT = isotropic(Formula.ONE);

    private static final double ASYMMETRY = 1e-12;

    public static DiffusivityFormula isotropic(Formula gamma) {
        return new DiffusivityFormula(gamma, Formula.ZERO, Formula.ZERO, gamma, false);
    }

    /** The same for the solver. It is checked wherever the solver evaluates it, so that an error can name its line. */
    Diffusivity toDiffusivity() {
        if (isTensor) {
            return Diffusivity.tensor(xx, this::checkedOffDiagonal, yy);
        }
        return xx.isConstant() ? Diffusivity.isotropic(checked(0, 0)) : Diffusivity.isotropic(this::checked);
    }

    /** Refuses early what is wrong everywhere. */
    public DiffusivityFormula checkedIfConstant() {
        if (!isConstant()) {
            return this;
        }
        if (isTensor) {
            checkedOffDiagonal(0, 0);
        } else {
            checked(0, 0);
        }
        return this;
    }

    private boolean isConstant() {
        return xx.isConstant() && xy.isConstant() && yx.isConstant() && yy.isConstant();
    }

    private double checked(double x, double y) {
        double gamma = xx.at(x, y);
        if (gamma < 0) {
            throw xx.origin().error("The diffusivity is negative" + where(x, y) + ": " + Numbers.brief(gamma));
        }
        return gamma;
    }

    private double checkedOffDiagonal(double x, double y) {
        double a = xx.at(x, y);
        double b = xy.at(x, y);
        double c = yx.at(x, y);
        double d = yy.at(x, y);
        boolean symmetric = Math.abs(b - c) <= ASYMMETRY * (Math.abs(a) + Math.abs(d));
        if (symmetric && a > 0 && d > 0 && Math.abs(b) < Math.sqrt(a) * Math.sqrt(d)) {
            return b;
        }
        throw xx.origin()
                .error("The diffusivity tensor is not " + (symmetric ? "positive definite" : "symmetric") + where(x, y)
                        + ": [[" + Numbers.brief(a) + ", " + Numbers.brief(b) + "], [" + Numbers.brief(c) + ", "
                        + Numbers.brief(d) + "]].\nIt must be [[a, b], [b, d]] with a > 0 and a*d > b*b.");
    }

    private String where(double x, double y) {
        return isConstant() ? "" : " at " + Numbers.position(x, y);
    }

    /** a·Γb at a point. */
    public double between(double ax, double ay, double bx, double by, double x, double y) {
        double offDiagonal = xy.at(x, y);
        return ax * (xx.at(x, y) * bx + offDiagonal * by) + ay * (offDiagonal * bx + yy.at(x, y) * by);
    }
}
