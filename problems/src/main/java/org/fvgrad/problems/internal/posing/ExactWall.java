package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.jspecify.annotations.Nullable;

/** The exact solution at the boundary-face centres. Its gradient may be singular there, and then is not finite. */
public final class ExactWall {
    final Formula solution;

    private final Mesh mesh;
    private final Piecewise<DiffusivityFormula> diffusivity;
    private final FlowFormula flow;
    private final @Nullable SymmetryAxis about;
    private final double[][] gradients;

    ExactWall(
            Formula solution,
            Mesh mesh,
            Piecewise<DiffusivityFormula> diffusivity,
            FlowFormula flow,
            @Nullable SymmetryAxis about) {
        this.about = about;
        this.solution = solution;
        this.mesh = mesh;
        this.diffusivity = diffusivity.map(gamma -> gamma.map(entry -> entry.along(solution)));
        this.flow = flow;
        gradients = new double[mesh.boundaryFaces()][mesh.dimension()];
        Derivatives phi = solution.derivatives(1);
        for (PointBlock faces = new PointBlock(mesh, mesh.cells(), mesh.points()); faces.next(); ) {
            faces.evaluate(phi);
            for (int p = 0; p < faces.count; p++) {
                for (int axis = 0; axis < mesh.dimension(); axis++) {
                    gradients[faces.first + p - mesh.cells()][axis] = phi.slope(axis, p);
                }
            }
        }
    }

    /** n·∇φ, with n pointing out. */
    double normalGradient(int face) {
        return along(face, DiffusivityFormula.UNIT);
    }

    /** n·Γ∇φ: the diffusive flux into the domain, per unit area. */
    public double fluxIn(int face) {
        return along(face, diffusivity.in(mesh.boundaryCell(face)));
    }

    /** n·(Γ∇φ - uφ). */
    double totalFluxIn(int face) {
        return fluxIn(face) - flow.outward(mesh, face, normal(face), about) * solution.at(mesh, mesh.cells() + face);
    }

    private double along(int face, DiffusivityFormula gamma) {
        return gamma.between(normal(face), gradients[face], mesh, mesh.cells() + face);
    }

    private double[] normal(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        double area = mesh.faceArea(cell, side);
        double[] normal = {
            mesh.faceVectorX(cell, side) / area,
            mesh.faceVectorY(cell, side) / area,
            mesh.faceVectorZ(cell, side) / area
        };
        return Arrays.copyOf(normal, mesh.dimension());
    }
}
