package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * NGG: Green-Gauss with the mean of its two nodes' values on each interior face. A node's value is that of the plane
 * fitted, unweighted, to the cells and boundary faces that touch it (the pseudo-Laplacian weights), so the scheme is
 * exact for linear fields.
 */
record NodeGreenGauss() implements CellRule {
    @Override
    public void fill(Neighbourhood points) {
        points.collect(Stencil.VERTICES_AND_BOUNDARY);
        if (points.incomplete) {
            GreenGauss.SELF_CORRECTED.fill(points);
            return;
        }
        Mesh mesh = points.mesh;
        int cell = points.cell;
        NodePlane plane = new NodePlane(points);
        Vector3 s = new Vector3();
        Vector3 share = new Vector3();
        double perArea = 1 / mesh.area(cell);
        int before = mesh.firstSide(cell + 1) - 1;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); before = side++) {
            share.set(0, 0, 0);
            if (mesh.across(side) >= mesh.cells()) {
                points.get(points.indexOf(mesh.across(side))).k.addScaled(perArea, s.setFaceVector(mesh, cell, side));
            } else {
                share.addScaled(perArea / 2, s.setFaceVector(mesh, cell, side));
            }
            if (mesh.across(before) < mesh.cells()) {
                share.addScaled(perArea / 2, s.setFaceVector(mesh, cell, before));
            }
            plane.addValue(mesh.startNode(side), share);
        }
    }

    @Override
    public boolean needsBoundaryFaces() {
        return true;
    }
}
