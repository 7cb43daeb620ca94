package org.fvgrad.problems.internal.posing;

import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;

/** The exact solution at the boundary-face centres. Its gradient may be singular there, and then is not finite. */
public final class ExactWall {
    final Formula solution;

    private final Mesh mesh;
    private final Piecewise<DiffusivityFormula> diffusivity;
    private final double[] gradientX;
    private final double[] gradientY;

    public ExactWall(Formula solution, Mesh mesh, Piecewise<DiffusivityFormula> diffusivity) {
        this.solution = solution;
        this.mesh = mesh;
        this.diffusivity = diffusivity;
        gradientX = new double[mesh.boundaryFaces()];
        gradientY = new double[mesh.boundaryFaces()];
        Derivatives phi = solution.derivatives(1);
        for (PointBlock faces = new PointBlock(mesh, mesh.cells(), mesh.points()); faces.next(); ) {
            faces.evaluate(phi);
            for (int p = 0; p < faces.count; p++) {
                gradientX[faces.first + p - mesh.cells()] = phi.dx(p);
                gradientY[faces.first + p - mesh.cells()] = phi.dy(p);
            }
        }
    }

    /** n·∇φ, with n pointing out. */
    double normalGradient(int face) {
        return along(face, DiffusivityFormula.UNIT);
    }

    /** n·Γ∇φ: the diffusive flux into the domain, per unit length. */
    public double fluxIn(int face) {
        return along(face, diffusivity.in(mesh.boundaryCell(face)));
    }

    private double along(int face, DiffusivityFormula gamma) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        double length = mesh.faceLength(cell, side);
        double nx = mesh.faceVectorX(cell, side) / length;
        double ny = mesh.faceVectorY(cell, side) / length;
        int point = mesh.cells() + face;
        return gamma.between(nx, ny, gradientX[face], gradientY[face], mesh.x(point), mesh.y(point));
    }
}
