package org.fvgrad.validation.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.internal.rows.Measurement;

/** How far a converged solution is from the exact one. */
final class SolutionErrors {
    static final List<Quantity> QUANTITIES =
            List.of(Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT, Quantity.WALL_FLUX, Quantity.TRUNCATION);

    private final Mesh mesh;
    private final Exact exact;
    private final PosedProblem posed;
    private final Solution solution;
    private final Norms errors;
    private final double explained;

    SolutionErrors(Exact exact, PosedProblem posed, Solution solution) {
        this.mesh = exact.subsets.mesh();
        this.exact = exact;
        this.posed = posed;
        this.solution = solution;
        double[] values = solution.values();
        errors = Norms.overCells(exact.subsets, cell -> Math.abs(values[cell] - exact.values[cell]));
        explained = explained(solution);
    }

    /** The error of φ that the tolerance explains. In time, each step adds its own. */
    static double explained(Solution solution) {
        return Exact.MARGIN * solution.uncertainty() * Math.sqrt(Math.max(1, solution.steps()));
    }

    List<Measurement> measure(Collection<Quantity> wanted) {
        List<Measurement> measurements = new ArrayList<>();
        if (wanted.contains(Quantity.SOLUTION)) {
            measurements.addAll(errors.measurements(Quantity.SOLUTION, (subset, norm) -> explained));
        }
        if (wanted.contains(Quantity.SOLUTION_GRADIENT)) {
            measurements.addAll(gradient());
        }
        if (wanted.contains(Quantity.WALL_FLUX)) {
            measurements.addAll(wallFlux());
        }
        if (wanted.contains(Quantity.TRUNCATION) && solution.time().isEmpty()) {
            measurements.addAll(truncation());
        }
        return measurements;
    }

    /**
     * The solver's error is smooth, and so explains far less of a derivative than noise of its size would. It counts
     * only where it is all the error that the solution has.
     */
    private boolean isExact() {
        return errors.max() <= explained;
    }

    private List<Measurement> gradient() {
        Norms floor =
                isExact() ? Norms.overCells(exact.subsets, cell -> explained * exact.amplification(cell)) : Norms.ZERO;
        return exact.errorsOf(solution.gradient()).measurements(Quantity.SOLUTION_GRADIENT, floor::of);
    }

    private List<Measurement> wallFlux() {
        double[] fluxes = new double[mesh.boundaryFaces()];
        double largestFlux = 0;
        double largestSlope = Double.MIN_NORMAL;
        for (int face = 0; face < fluxes.length; face++) {
            int cell = mesh.boundaryCell(face);
            fluxes[face] = posed.wallArea(face) > 0 ? posed.exactDiffusiveFlux(face) : 0;
            if (!Double.isFinite(fluxes[face])) {
                // The exact gradient is singular on the wall, so there is nothing to compare with.
                return List.of();
            }
            largestFlux = Math.max(largestFlux, Math.abs(fluxes[face]));
            largestSlope = Math.max(largestSlope, Lengths.of(exact.gradient, cell));
        }
        double diffusivity = largestFlux > 0 ? largestFlux / largestSlope : 1;
        Norms floor = isExact()
                ? Norms.overWalls(
                        mesh, posed, face -> diffusivity * explained * exact.amplification(mesh.boundaryCell(face)))
                : Norms.ZERO;
        return Norms.overWalls(
                        mesh,
                        posed,
                        face -> Math.abs(solution.diffusiveFlux(face) / posed.wallArea(face) - fluxes[face]))
                .measurements(Quantity.WALL_FLUX, floor::of);
    }

    /** What round-off explains of the truncation error is found by adding noise of its size to the exact values. */
    private List<Measurement> truncation() {
        double[] residuals = solution.truncation(exact.values);
        double[] noisy = exact.values.clone();
        Parallel.forRange(mesh.cells(), (from, to) -> {
            SplittableRandom coin = new SplittableRandom(from);
            for (int cell = from; cell < to; cell++) {
                noisy[cell] += (coin.nextBoolean() ? 2 : -2) * Exact.MARGIN * exact.noise(cell);
            }
        });
        double[] disturbed = solution.truncation(noisy);
        Norms floor = Norms.overCells(exact.subsets, cell -> Math.abs(disturbed[cell] - residuals[cell]));
        return Norms.overCells(exact.subsets, cell -> Math.abs(residuals[cell]))
                .measurements(Quantity.TRUNCATION, floor::of);
    }
}
