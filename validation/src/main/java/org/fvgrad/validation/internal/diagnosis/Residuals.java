package org.fvgrad.validation.internal.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.internal.judge.LevelErrors;
import org.fvgrad.validation.internal.judge.OurSolve;

/**
 * Where an error arises. An error e spreads, but its residual r = A e in our scheme stays at its cause. Solving with
 * the residual of a region alone gives the part of e that arises there.
 */
final class Residuals {
    /** Shares are wanted to a per cent. */
    private static final double TOLERANCE = 1e-6;
    /** So many boundaries are tried: those with the largest residuals. */
    private static final int BOUNDARIES_TRIED = 3;

    final Mesh mesh;
    final double[] errors;
    /** Over the volume. */
    private final double[] residuals;

    private final Solution scheme;

    /** A region, and the share of the error that is left without its residual. */
    record Suspect(Region region, double left) {}

    /** Without a solution of the problem itself, A is Laplace's operator with values given on all boundaries. */
    Residuals(LevelErrors level, Optional<Solution> ofProblem) {
        mesh = level.level()
                .canvas()
                .orElseThrow(
                        () -> new InputException("The rows of the tables do not fill a box; give their --meshes."));
        errors = level.inCells();
        scheme = ofProblem.orElseGet(() -> {
            OurSolve.requireMemory(level.level().given().name(), mesh);
            return OurSolve.DEFAULT
                    .tolerance(TOLERANCE)
                    .solve(Equation.on(mesh)
                            .otherBoundaries(BoundaryCondition.value(0))
                            .build());
        });
        residuals = scheme.residualOf(errors);
    }

    Suspect suspect(Region region, Norm norm) {
        double[] there = new double[residuals.length];
        region.cells().stream().forEach(cell -> there[cell] = residuals[cell]);
        double[] caused = scheme.errorFrom(there)
                .orElseThrow(() -> new InputException("Our own scheme does not converge on this mesh."));
        double[] left = new double[errors.length];
        Arrays.setAll(left, cell -> errors[cell] - caused[cell]);
        return new Suspect(region, size(left, norm) / size(errors, norm));
    }

    private static double size(double[] error, Norm norm) {
        return (norm == Norm.MAX
                        ? Arrays.stream(error).map(Math::abs).max()
                        : Arrays.stream(error).map(Math::abs).average())
                .orElseThrow();
    }

    List<Region> likeliestBoundaries() {
        record Weighed(Region region, double weight) {}
        return Region.boundaries(mesh).stream()
                .map(region -> new Weighed(
                        region, region.cells().stream().mapToDouble(this::local).sum()))
                .sorted(Comparator.comparingDouble(Weighed::weight).reversed())
                .limit(BOUNDARIES_TRIED)
                .map(Weighed::region)
                .toList();
    }

    /** The cell whose own value is furthest from what its neighbours imply. */
    int peak() {
        int peak = 0;
        for (int cell = 1; cell < errors.length; cell++) {
            peak = local(cell) > local(peak) ? cell : peak;
        }
        return peak;
    }

    /** About the change of a cell's value that would remove its residual, times the diffusivity. */
    private double local(int cell) {
        double squares = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            squares += Math.pow(mesh.faceArea(cell, side), 2);
        }
        return Math.abs(residuals[cell]) * Math.pow(mesh.volume(cell), 2) / squares;
    }

    /** The sizes of the residuals away from the boundary, ascending. */
    double[] inside() {
        Region boundary = Region.boundary(mesh);
        return IntStream.range(0, errors.length)
                .filter(cell -> !boundary.cells().get(cell))
                .mapToDouble(cell -> Math.abs(residuals[cell]))
                .sorted()
                .toArray();
    }

    /** For a map. */
    double[] sizes() {
        return Arrays.stream(residuals).map(Math::abs).toArray();
    }
}
