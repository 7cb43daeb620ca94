package org.fvgrad.fvm;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The diffusivity Γ: a scalar that is not negative, or a symmetric positive definite tensor. It is taken on faces. */
public final class Diffusivity {
    private final ScalarFunction xx;
    private final @Nullable ScalarFunction xy;
    private final ScalarFunction yy;

    private Diffusivity(ScalarFunction xx, @Nullable ScalarFunction xy, ScalarFunction yy) {
        this.xx = xx;
        this.xy = xy;
        this.yy = yy;
    }

    /** A constant scalar. */
    public static Diffusivity isotropic(double value) {
        return isotropic(ScalarFunction.constant(value));
    }

    /** A scalar that varies smoothly. Give a jump as a {@linkplain EquationBuilder#region region}. */
    public static Diffusivity isotropic(ScalarFunction value) {
        return new Diffusivity(value, null, value);
    }

    /** The tensor [[xx, xy], [xy, yy]]. */
    public static Diffusivity tensor(ScalarFunction xx, ScalarFunction xy, ScalarFunction yy) {
        return new Diffusivity(xx, xy, yy);
    }

    /** Puts ΓS at (x, y) into the first two places of {@code product}. */
    void times(double x, double y, double sx, double sy, double[] product) {
        double a = xx.at(x, y);
        if (xy == null) {
            if (!(a >= 0 && a < Double.POSITIVE_INFINITY)) {
                throw new InputException("The diffusivity is " + Numbers.brief(a) + " at " + Numbers.position(x, y)
                        + ". It must be finite and not negative.");
            }
            product[0] = a * sx;
            product[1] = a * sy;
            return;
        }
        double b = xy.at(x, y);
        double c = yy.at(x, y);
        if (!(a > 0 && c > b / a * b && Double.isFinite(a + c))) {
            throw new InputException("The diffusivity [[" + Numbers.brief(a) + ", " + Numbers.brief(b) + "], ["
                    + Numbers.brief(b) + ", " + Numbers.brief(c) + "]] at " + Numbers.position(x, y)
                    + " is not positive definite. It needs xx > 0 and xx * yy > xy^2.");
        }
        product[0] = a * sx + b * sy;
        product[1] = b * sx + c * sy;
    }
}
