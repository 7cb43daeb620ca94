package org.fvgrad.fvm.internal.statement;

import org.fvgrad.fvm.NonlinearFunction;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;

/**
 * A boundary condition as it was stated.
 *
 * @param datum the value, the flux, the gradient or the ambient value
 * @param nonlinear whether the datum is a flux that depends on φ
 */
public record WallLaw(Wall.Kind kind, NonlinearFunction datum, SpatialFunction transfer, boolean nonlinear) {
    public static final WallLaw INSULATED =
            new WallLaw(Wall.Kind.INSULATED, (x, y, z, phi) -> 0, new Constant(0), false);
    public static final WallLaw PERIODIC = new WallLaw(Wall.Kind.PERIODIC, (x, y, z, phi) -> 0, new Constant(0), false);

    /** A linear condition with its datum. */
    record Linear(Wall wall, double datum) {}

    double datumAt(Mesh mesh, int point, double phi) {
        return finite(datum.at(mesh.x(point), mesh.y(point), mesh.z(point), phi), mesh, point);
    }

    /** The condition on a face; if it is nonlinear, its tangent at φ. A flux that grows with φ is left to lag. */
    Linear at(Mesh mesh, int point, double phi, double scale) {
        double given = datumAt(mesh, point, phi);
        if (nonlinear) {
            double loss = Math.max(0, -Tangent.slope(value -> datumAt(mesh, point, value), phi, given, scale));
            if (kind == Wall.Kind.TOTAL_FLUX_IN) {
                return new Linear(new Wall(kind, loss), given + loss * phi);
            }
            return loss > 0
                    ? new Linear(new Wall(Wall.Kind.TRANSFER, loss), phi + given / loss)
                    : new Linear(new Wall(kind, 0), given);
        }
        double coefficient = finite(transfer.at(mesh.x(point), mesh.y(point), mesh.z(point)), mesh, point);
        if (coefficient < 0) {
            throw new InputException("The transfer coefficient is " + Numbers.brief(coefficient) + " on "
                    + mesh.describe(point) + ". It must not be negative.");
        }
        boolean insulates = kind == Wall.Kind.TRANSFER ? coefficient == 0 : kind == Wall.Kind.FLUX_IN && given == 0;
        return new Linear(insulates ? Wall.INSULATED : new Wall(kind, coefficient), given);
    }

    private static double finite(double value, Mesh mesh, int point) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "The boundary condition is not finite on " + mesh.describe(point) + ". Check its data there.");
        }
        return value;
    }
}
