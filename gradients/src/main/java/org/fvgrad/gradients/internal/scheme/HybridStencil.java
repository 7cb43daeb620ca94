package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.Weights;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * LSH(q): LS(q) where the points beyond a cell's faces come in opposite pairs, and LSX(q) elsewhere. Opposite pairs
 * cancel each other's first-order errors, so there the larger stencil has little to add.
 */
record HybridStencil(Weights weights) implements CellRule {
    /** Two points are opposite if the cosine of their angle is below this: within 18° of a straight line. */
    private static final double OPPOSITE = -0.95;

    @Override
    public void fill(Neighbourhood points) {
        points.gather(hasOppositePairs(points) ? Stencil.FACES : Stencil.VERTICES);
        points.projector.project(weights);
    }

    private static boolean hasOppositePairs(Neighbourhood points) {
        Mesh mesh = points.mesh;
        int first = mesh.firstSide(points.cell);
        int sides = mesh.firstSide(points.cell + 1) - first;
        Vector3 a = new Vector3();
        Vector3 b = new Vector3();
        boolean paired = sides % 2 == 0;
        for (int side = 0; paired && side < sides; side++) {
            a.setPoint(mesh, mesh.across(first + side)).subtract(points.centre);
            paired = false;
            for (int other = 0; !paired && other < sides; other++) {
                if (mayFace(points.dimension, sides, side, other)) {
                    b.setPoint(mesh, mesh.across(first + other)).subtract(points.centre);
                    paired = a.dot(b) <= OPPOSITE * Math.sqrt(a.dot(a) * b.dot(b));
                }
            }
        }
        return paired;
    }

    /** A polygon's sides are in order. A polyhedron's are not, and those of a tetrahedron all meet. */
    private static boolean mayFace(int dimension, int sides, int side, int other) {
        return dimension == 2 ? Math.abs(side - other) == sides / 2 : sides > 4;
    }
}
