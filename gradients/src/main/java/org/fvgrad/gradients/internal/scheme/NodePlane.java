package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.internal.stencil.Matrix3;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** The plane that is fitted, unweighted, to a cell and to the points of its stencil that touch one of its nodes. */
final class NodePlane {
    /** Points whose moments, in the cell's own lengths, have a determinant this small lie on a line. */
    private static final double COLLINEAR = 1e-9;

    private final Neighbourhood points;
    private final Matrix3 frame;
    private final Matrix3 moments = new Matrix3();
    private final Vector3 mean = new Vector3();
    private final Vector3 slope = new Vector3();
    private final StencilPoint[] chosen;

    NodePlane(Neighbourhood points) {
        this.points = points;
        frame = points.spread.unitCell();
        chosen = new StencilPoint[points.size];
    }

    /** Adds a vector times the plane's value at the node to the gradient. */
    void addValue(int node, Vector3 factor) {
        // A node between only two cells has no plane of its own, and takes that of the whole stencil.
        if (!add(node, false, factor) && !add(node, true, factor)) {
            throw points.degenerate("its points do not span the plane. Mend the mesh there.");
        }
    }

    private boolean add(int node, boolean wholeStencil, Vector3 factor) {
        int count = 0;
        mean.set(0, 0, 0);
        moments.clear();
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            if (wholeStencil || touches(points.mesh, f.point, node)) {
                chosen[count++] = f;
                mean.addScaled(1, frame.times(f.r, f.v));
                moments.addOuter(f.v, f.v);
            }
        }
        // The cell itself is one more point, at the origin.
        double share = 1.0 / (count + 1);
        moments.addOuter(slope.setScaled(-share, mean), mean);
        mean.scale(share);
        double least = COLLINEAR * (moments.diagonalProduct() + 1);
        if (!(moments.factorise() > least)) {
            return false;
        }
        slope.setNode(points.mesh, node).subtract(points.centre);
        moments.solve(frame.times(slope, slope).subtract(mean));
        for (int i = 0; i < count; i++) {
            chosen[i].k.addScaled(share + slope.dot(chosen[i].v.subtract(mean)), factor);
        }
        return true;
    }

    private static boolean touches(Mesh mesh, int point, int node) {
        if (point >= mesh.cells()) {
            int face = point - mesh.cells();
            int side = mesh.boundarySide(face);
            return mesh.startNode(side) == node || mesh.endNode(mesh.boundaryCell(face), side) == node;
        }
        for (int side = mesh.firstSide(point); side < mesh.firstSide(point + 1); side++) {
            if (mesh.startNode(side) == node) {
                return true;
            }
        }
        return false;
    }
}
