package org.fvgrad.fvm.internal.result;

import java.util.Arrays;
import java.util.Optional;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.iteration.LinearIteration;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.grids.Mesh;

/** A e = r, which ties an error to the residual that it leaves. Both are by cell, in the user's numbering. */
public final class ErrorEquation {
    private static final int SWEEPS = 6;

    private final DiscreteSystem system;
    private final Medium medium;
    private final Mesh mesh;

    public ErrorEquation(DiscreteSystem system) {
        this.system = system;
        medium = system.operator.medium;
        mesh = medium.mesh;
    }

    /** The residuals, over the volumes. */
    public double[] residualOf(double[] errors) {
        double[] error = atPoints(errors);
        DiscreteSystem bare = system.drivenBy(new double[error.length]);
        double[] defect = new double[error.length];
        synchronized (system) {
            settleFaces(bare, error);
            bare.truncation(error, defect);
        }
        double[] residuals = inCells(defect);
        Arrays.setAll(residuals, cell -> residuals[cell] / medium.given.volume(cell));
        return residuals;
    }

    /** Jacobi's iteration on the equations of the faces, which depend little on one another. */
    private void settleFaces(DiscreteSystem bare, double[] error) {
        double[] unit = new double[error.length];
        Arrays.fill(unit, mesh.cells(), unit.length, 1);
        double[] diagonal = new double[error.length];
        bare.truncation(unit, diagonal);
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            error[mesh.cells() + face] = error[mesh.boundaryCell(face)];
        }
        double[] defect = new double[error.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            bare.truncation(error, defect);
            for (int point = mesh.cells(); point < error.length; point++) {
                error[point] -= diagonal[point] == 0 ? 0 : defect[point] / diagonal[point];
            }
        }
    }

    public Optional<double[]> errorFrom(double[] residuals) {
        double[] minusB = new double[residuals.length];
        Arrays.setAll(minusB, cell -> -residuals[cell] * medium.given.volume(cell));
        double[] error = new double[mesh.points()];
        synchronized (system) {
            boolean converged = new LinearIteration(system.operator)
                    .run(system.drivenBy(atPoints(minusB)), error)
                    .converged();
            return converged ? Optional.of(inCells(error)) : Optional.empty();
        }
    }

    private double[] atPoints(double[] perCell) {
        return Arrays.copyOf(medium.numbering.toSolver(perCell), mesh.points());
    }

    private double[] inCells(double[] field) {
        return medium.numbering.toUser(Arrays.copyOf(field, mesh.cells()), 1);
    }
}
