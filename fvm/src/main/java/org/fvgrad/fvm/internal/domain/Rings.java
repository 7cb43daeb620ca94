package org.fvgrad.fvm.internal.domain;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.support.Numbers;

/** A 2D mesh turned about an axis. */
public final class Rings {
    /** A node this near the axis, as a share of its side's length, is on it. */
    private static final double ON_AXIS = 1e-9;

    private Rings() {}

    /** 2πr at the centre of a side, and exactly 0 on the axis. */
    public static double sweep(Mesh mesh, SymmetryAxis axis, int cell, int side) {
        double radius = axis.radius(mesh.faceX(cell, side), mesh.faceY(cell, side));
        return radius > ON_AXIS * mesh.faceArea(cell, side) ? 2 * Math.PI * radius : 0;
    }

    public static void requireFit(Mesh mesh, SymmetryAxis axis) {
        if (mesh.dimension() != 2) {
            throw new InputException("An axis turns a 2D mesh, and this one is 3D. Leave the axis out.");
        }
        SymmetryAxis own = mesh.axis().orElse(axis);
        if (own != axis) {
            throw new InputException("The mesh is a wedge, read with its axis along " + own + " and not " + axis
                    + ". Leave the axis out.");
        }
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            int node = mesh.sideNode(cell, side, 0);
            if (axis.radius(mesh.nodeX(node), mesh.nodeY(node)) < -ON_AXIS * mesh.faceArea(cell, side)) {
                throw new InputException("The radius is negative at "
                        + Numbers.position(mesh.nodeX(node), mesh.nodeY(node)) + ". Keep the mesh where "
                        + (axis == SymmetryAxis.X ? "y" : "x") + " is at least 0, or turn it about the other axis.");
            }
        }
    }
}
