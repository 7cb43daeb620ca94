package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.Mesh;

/**
 * The points that a cell meets at one of its vertices. Where very many cells meet, as at the hub of a fan, it keeps
 * whole rings of those that are the fewest faces away. That bounds the stencils, and depends on the topology alone.
 */
public final class NodeStar {
    /** The most cells that a vertex gives: several times what meets at a node of a mesh from a generator. */
    private static final int MOST_IN_PLANE = 64;

    private static final int MOST_IN_SPACE = 256;

    private final Mesh mesh;
    private final int most;
    private final PointSet near = new PointSet();

    public NodeStar(Mesh mesh) {
        this.mesh = mesh;
        most = mesh.dimension() == 2 ? MOST_IN_PLANE : MOST_IN_SPACE;
    }

    /** Adds the other cells at the node and, if asked, the boundary faces there. */
    public void addTo(PointSet points, int cell, int node, boolean withBoundaryFaces) {
        boolean onBoundary = withBoundaryFaces && mesh.isBoundaryNode(node);
        int count = mesh.cellsAtNode(node);
        boolean crowded = count > most;
        if (crowded) {
            count = findNearest(cell, node);
        }
        for (int i = 0; i < count; i++) {
            int other = crowded ? near.get(i) : mesh.cellAtNode(node, i);
            if (other != cell) {
                points.add(other);
            }
            if (onBoundary) {
                addBoundaryFaces(points, other, node);
            }
        }
    }

    private int findNearest(int cell, int node) {
        near.clear();
        near.add(cell);
        int ringEnd = 1;
        for (int i = 0; i < near.size(); i++) {
            if (i == ringEnd) {
                ringEnd = near.size();
            }
            int inner = near.get(i);
            for (int side = mesh.firstSide(inner); side < mesh.firstSide(inner + 1); side++) {
                if (mesh.across(side) < mesh.cells() && touches(inner, side, node)) {
                    near.add(mesh.across(side));
                }
                if (near.size() > most) {
                    return ringEnd;
                }
            }
        }
        return near.size();
    }

    private void addBoundaryFaces(PointSet points, int owner, int node) {
        for (int side = mesh.firstSide(owner); side < mesh.firstSide(owner + 1); side++) {
            if (mesh.across(side) >= mesh.cells() && touches(owner, side, node)) {
                points.add(mesh.across(side));
            }
        }
    }

    private boolean touches(int owner, int side, int node) {
        for (int i = mesh.sideNodes(owner, side) - 1; i >= 0; i--) {
            if (mesh.sideNode(owner, side, i) == node) {
                return true;
            }
        }
        return false;
    }
}
