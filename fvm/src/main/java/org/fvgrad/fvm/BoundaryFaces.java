package org.fvgrad.fvm;

import org.fvgrad.fvm.BoundaryCondition.Kind;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** The boundary faces, with what flows and conducts through them. */
final class BoundaryFaces {
    final double[] conductance;

    /** The volume flux out of the domain. */
    final double[] flow;

    /** The transfer coefficient times the length of the face. */
    final double[] transfer;

    /** What a Neumann condition lets diffuse in through the whole face. */
    final double[] inflow;

    /** The weight of the face's own equation: its conductance or, where nothing diffuses, a stand-in. */
    final double[] weight;

    BoundaryFaces(Terms terms, Renumbering numbering) {
        Mesh mesh = terms.mesh;
        conductance = new double[mesh.boundaryFaces()];
        flow = new double[conductance.length];
        transfer = new double[conductance.length];
        inflow = new double[conductance.length];
        weight = new double[conductance.length];
        FaceGeometry geometry = new FaceGeometry(terms);
        FaceFaults faults = new FaceFaults(numbering);
        for (int face = 0; face < conductance.length; face++) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            geometry.select(cell, side);
            faults.check(geometry, cell, mesh.cells() + face);
            BoundaryCondition.OnFace condition = terms.conditions.get(face);
            double length = mesh.faceLength(cell, side);
            conductance[face] = geometry.k;
            flow[face] = terms.flow.through(mesh, cell, side);
            transfer[face] = condition.transfer() * length;
            weight[face] = geometry.k > 0 ? geometry.k : transfer[face] > 0 ? 0 : 1;
            if (condition.kind() == Kind.NORMAL_GRADIENT) {
                inflow[face] =
                        condition.datum() * geometry.k * Math.abs(geometry.dotS(geometry.dx, geometry.dy)) / length;
            } else if (condition.kind() == Kind.FLUX_IN) {
                inflow[face] = condition.datum() * length;
                if (geometry.k == 0 && condition.datum() != 0) {
                    throw new InputException("A diffusive flux is given on " + numbering.describe(mesh.cells() + face)
                            + ", where the diffusivity is 0. Give a value there, or a diffusivity.");
                }
            }
        }
        faults.warn("boundary");
    }
}
