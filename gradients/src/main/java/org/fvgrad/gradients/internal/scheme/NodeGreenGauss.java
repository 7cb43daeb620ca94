package org.fvgrad.gradients.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.PointSet;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * NGG: Green-Gauss with each interior face's value integrated from those of its nodes. A node's value is that of the
 * linear function fitted, unweighted, to the cells and boundary faces that touch it (the pseudo-Laplacian weights), so
 * the scheme is exact for linear fields.
 */
final class NodeGreenGauss implements CellRule {
    private final PointSet nodes = new PointSet();
    private final PointSet atNode = new PointSet();

    /** For each of the nodes, the part of the interior faces' vectors that its value multiplies. */
    private final List<Vector3> shares = new ArrayList<>();

    private final Vector3 s = new Vector3();
    private final Vector3 middle = new Vector3();
    private final Vector3 from = new Vector3();
    private final Vector3 to = new Vector3();

    @Override
    public CellRule forOneThread() {
        return new NodeGreenGauss();
    }

    @Override
    public void fill(Neighbourhood points) {
        points.collect(Stencil.VERTICES_AND_BOUNDARY);
        if (points.incomplete) {
            GreenGauss.SELF_CORRECTED.fill(points);
            return;
        }
        Mesh mesh = points.mesh;
        int cell = points.cell;
        listNodes(mesh, cell);
        double perVolume = 1 / mesh.volume(cell);
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            if (mesh.across(side) >= mesh.cells()) {
                points.find(mesh.across(side)).k.addScaled(perVolume, s.setFaceVector(mesh, cell, side));
            } else {
                shareOut(mesh, cell, side);
            }
        }
        NodePlane plane = new NodePlane(points, atNode);
        for (int i = 0; i < nodes.size(); i++) {
            plane.addValue(nodes.get(i), shares.get(i).scale(perVolume));
        }
        if (points.dimension == 3 && mesh.isBoundaryCell(cell)) {
            // One value does not integrate a linear field over a warped boundary face. On flat ones this changes
            // nothing.
            points.projector.project(f -> {
                f.v.set(f.k);
                f.k.set(0, 0, 0);
            });
        }
    }

    private void listNodes(Mesh mesh, int cell) {
        nodes.clear();
        for (int i = 0; i < mesh.vertices(cell); i++) {
            nodes.add(mesh.vertex(cell, i));
            if (i == shares.size()) {
                shares.add(new Vector3());
            }
            shares.get(i).set(0, 0, 0);
        }
    }

    /**
     * An edge or a triangle has the mean of its nodes. Any other face is a fan of triangles about that mean, and each
     * triangle gives a third of its vector to each of its corners.
     */
    private void shareOut(Mesh mesh, int cell, int side) {
        int count = mesh.sideNodes(cell, side);
        s.setFaceVector(mesh, cell, side);
        middle.set(0, 0, 0);
        for (int i = 0; i < count; i++) {
            int node = mesh.sideNode(cell, side, i);
            shareOf(node).addScaled(count > 3 ? 1.0 / (3 * count) : 1.0 / count, s);
            middle.addScaled(1.0 / count, from.setNode(mesh, node));
        }
        for (int i = 0; count > 3 && i < count; i++) {
            int start = mesh.sideNode(cell, side, i);
            int end = mesh.sideNode(cell, side, (i + 1) % count);
            s.setCross(
                    from.setNode(mesh, start).subtract(middle),
                    to.setNode(mesh, end).subtract(middle));
            shareOf(start).addScaled(1.0 / 6, s);
            shareOf(end).addScaled(1.0 / 6, s);
        }
    }

    private Vector3 shareOf(int node) {
        return shares.get(nodes.add(node));
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
