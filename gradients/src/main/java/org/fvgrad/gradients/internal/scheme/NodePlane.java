package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.Matrix3;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.PointSet;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.internal.support.Vector3;

/** The linear function that is fitted, unweighted, to a cell and to the points of its stencil that touch one of its nodes. */
final class NodePlane {
    /** Points whose moments, in the cell's own lengths, have a determinant this small lie on a line, or in a plane. */
    private static final double FLAT = 1e-9;

    private final Neighbourhood points;
    private final PointSet chosen;
    private final Matrix3 frame;
    private final Matrix3 moments;
    private final Vector3 mean = new Vector3();
    private final Vector3 slope = new Vector3();

    /** Takes a set to work in, which is too large to make for each cell. */
    NodePlane(Neighbourhood points, PointSet chosen) {
        this.chosen = chosen;
        this.points = points;
        frame = points.spread.unitCell();
        moments = new Matrix3(points.dimension);
        for (int i = 0; i < points.size; i++) {
            frame.times(points.get(i).r, points.get(i).v);
        }
    }

    /** Adds a vector times the plane's value at the node to the gradient. */
    void addValue(int node, Vector3 factor) {
        chosen.clear();
        points.star.addTo(chosen, points.cell, node, true);
        if (add(node, factor)) {
            return;
        }
        // A node between only two cells has no plane of its own, and takes that of the whole stencil.
        for (int i = 0; i < points.size; i++) {
            chosen.add(points.get(i).point);
        }
        if (!add(node, factor)) {
            throw points.flat();
        }
    }

    private boolean add(int node, Vector3 factor) {
        int count = chosen.size();
        mean.set(0, 0, 0);
        moments.clear();
        for (int i = 0; i < count; i++) {
            Vector3 u = points.find(chosen.get(i)).v;
            mean.addScaled(1, u);
            moments.addOuter(u, u);
        }
        // The cell itself is one more point, at the origin.
        double share = 1.0 / (count + 1);
        moments.addOuter(slope.setScaled(-share, mean), mean);
        mean.scale(share);
        double least = FLAT * (moments.diagonalProduct() + 1);
        if (!(moments.factorise() > least)) {
            return false;
        }
        slope.setNode(points.mesh, node).subtract(points.centre);
        moments.solve(frame.times(slope, slope).subtract(mean));
        for (int i = 0; i < count; i++) {
            StencilPoint f = points.find(chosen.get(i));
            f.k.addScaled(share + slope.dot(f.v) - slope.dot(mean), factor);
        }
        return true;
    }
}
