package org.fvgrad.gradients;

import org.fvgrad.grids.Mesh;

/**
 * LSH(q): LS(q) where the points beyond a cell's faces come in opposite pairs, and LSX(q) elsewhere. Opposite pairs
 * cancel each other's first-order errors, so there the larger stencil has little to add.
 */
record HybridStencil(WeightRule weights) implements CellRule {
    /** Two points are opposite if the cosine of their angle is below this: within 18° of a straight line. */
    private static final double OPPOSITE = -0.95;

    @Override
    public void fill(Neighbourhood points) {
        points.gather(hasOppositePairs(points.mesh, points.cell) ? Stencil.FACES : Stencil.VERTICES);
        Projection.project(points, weights);
    }

    private static boolean hasOppositePairs(Mesh mesh, int cell) {
        int first = mesh.firstSide(cell);
        int sides = mesh.firstSide(cell + 1) - first;
        if (sides % 2 != 0) {
            return false;
        }
        for (int side = first; side < first + sides / 2; side++) {
            double ax = mesh.x(mesh.across(side)) - mesh.x(cell);
            double ay = mesh.y(mesh.across(side)) - mesh.y(cell);
            double bx = mesh.x(mesh.across(side + sides / 2)) - mesh.x(cell);
            double by = mesh.y(mesh.across(side + sides / 2)) - mesh.y(cell);
            if (ax * bx + ay * by > OPPOSITE * Math.sqrt((ax * ax + ay * ay) * (bx * bx + by * by))) {
                return false;
            }
        }
        return true;
    }
}
