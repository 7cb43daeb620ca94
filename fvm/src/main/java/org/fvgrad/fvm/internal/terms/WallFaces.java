package org.fvgrad.fvm.internal.terms;

import org.fvgrad.fvm.internal.terms.Wall.Kind;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** The boundary faces, with what flows and conducts through them. */
public final class WallFaces {
    public final double[] conductance;

    /** The volume flux out of the domain. */
    public final double[] flow;

    /** The transfer coefficient times the length of the face. */
    public final double[] transfer;

    /** The weight of the face's own equation: its conductance or, where nothing diffuses, a stand-in. */
    public final double[] weight;

    /** What a unit of a Neumann datum lets diffuse in through the whole face. */
    private final double[] reach;

    private final Terms terms;
    private final Renumbering numbering;

    WallFaces(Terms terms, Renumbering numbering) {
        this.terms = terms;
        this.numbering = numbering;
        Mesh mesh = terms.mesh();
        conductance = new double[mesh.boundaryFaces()];
        flow = new double[conductance.length];
        transfer = new double[conductance.length];
        reach = new double[conductance.length];
        weight = new double[conductance.length];
        FaceGeometry geometry = new FaceGeometry(terms);
        FaceFaults faults = new FaceFaults(numbering);
        for (int face = 0; face < conductance.length; face++) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            geometry.select(cell, side);
            faults.check(geometry, cell, mesh.cells() + face);
            Wall condition = terms.conditions().get(face);
            double length = mesh.faceLength(cell, side);
            conductance[face] = geometry.k;
            flow[face] = terms.outflow(cell, side);
            transfer[face] = condition.transfer() * length;
            weight[face] = geometry.k > 0 ? geometry.k : transfer[face] > 0 ? 0 : 1;
            if (condition.kind() == Kind.NORMAL_GRADIENT) {
                reach[face] = geometry.k * Math.abs(geometry.dotS(geometry.dx, geometry.dy)) / length;
            } else if (condition.kind() == Kind.FLUX_IN) {
                reach[face] = length;
            }
        }
        faults.warn("boundary");
    }

    /** What a Neumann condition lets diffuse in through the whole face. */
    public double inflow(int face, double datum) {
        if (conductance[face] == 0 && reach[face] * datum != 0) {
            throw new InputException("A diffusive flux is given on "
                    + numbering.describe(terms.mesh().cells() + face)
                    + ", where the diffusivity is 0. Give a value there, or a diffusivity.");
        }
        return reach[face] * datum;
    }
}
