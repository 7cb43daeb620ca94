package org.fvgrad.fvm.internal.result;

import java.util.Arrays;
import java.util.Optional;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.iteration.LinearIteration;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.grids.Mesh;

/** A e = r, which ties an error to the residual that it leaves. Both are by cell, in the user's numbering. */
public final class ErrorEquation {
    private static final int MOST_SWEEPS = 60;

    /** The faces have settled once a sweep changes them by this share of what the first did. */
    private static final double SETTLED = 1e-9;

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

    /**
     * Jacobi's iteration on the equations of the faces, which depend little on one another. The two sides of a face
     * between regions do, and are solved together.
     */
    private void settleFaces(DiscreteSystem bare, double[] error) {
        double[] byOthers = responseTo(bare, false);
        double[] byFollowers = responseTo(bare, true);
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            error[mesh.cells() + face] = error[mesh.boundaryCell(face)];
        }
        double[] defect = new double[error.length];
        double first = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            bare.truncation(error, defect);
            double[] steps = new double[mesh.boundaryFaces()];
            Arrays.setAll(steps, face -> step(face, defect, byOthers, byFollowers));
            double largest = Arrays.stream(steps).map(Math::abs).max().orElse(0);
            first = sweep == 0 ? largest : first;
            // On a very poor mesh the sweeps may diverge.
            if (largest <= SETTLED * first || !(largest <= first)) {
                return;
            }
            for (int face = 0; face < steps.length; face++) {
                error[mesh.cells() + face] -= steps[face];
            }
        }
    }

    private boolean follows(int face) {
        return medium.walls.kind(face) == Wall.Kind.FOLLOWS;
    }

    /** The equations' response to a value of 1 on all the faces that follow a partner, or on all the others. */
    private double[] responseTo(DiscreteSystem bare, boolean followers) {
        double[] unit = new double[mesh.points()];
        Arrays.setAll(unit, point -> point >= mesh.cells() && follows(point - mesh.cells()) == followers ? 1 : 0);
        double[] response = new double[unit.length];
        bare.truncation(unit, response);
        return response;
    }

    private double step(int face, double[] defect, double[] byOthers, double[] byFollowers) {
        int own = mesh.cells() + face;
        if (!follows(face) && medium.walls.kind(face) != Wall.Kind.BALANCES) {
            double diagonal = byOthers[own] + byFollowers[own];
            return diagonal == 0 ? 0 : defect[own] / diagonal;
        }
        int other = mesh.cells() + medium.walls.partner[face];
        double[] byOwn = follows(face) ? byFollowers : byOthers;
        double[] byPartner = follows(face) ? byOthers : byFollowers;
        double determinant = byOwn[own] * byPartner[other] - byPartner[own] * byOwn[other];
        return determinant == 0 ? 0 : (defect[own] * byPartner[other] - byPartner[own] * defect[other]) / determinant;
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
