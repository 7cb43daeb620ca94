package org.fvgrad.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.ExactWall;
import org.fvgrad.problems.internal.posing.FaceConditions;
import org.fvgrad.problems.internal.posing.Piecewise;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.jspecify.annotations.Nullable;

/** A problem on one mesh: its equation, which any number of solvers may share, and what is known of its answer. */
public final class PosedProblem {
    private final Mesh mesh;
    private final List<ProbePoint> probes;
    private final FaceConditions walls;
    private final Piecewise<DiffusivityFormula> diffusivity;
    private final @Nullable FieldSample exact;
    private final @Nullable ExactWall exactWall;
    private final Equation equation;

    PosedProblem(Statement statement, Mesh mesh) {
        this.mesh = mesh;
        probes = statement.probes();
        walls = new FaceConditions(statement, mesh);
        for (ProbePoint probe : probes) {
            probe.origin().blame(() -> PointLocation.of(mesh, probe.x(), probe.y()));
        }
        Coefficients coefficients = new Coefficients(statement, mesh);
        diffusivity = coefficients.diffusivity;
        exactWall = statement.exact() == null ? null : new ExactWall(statement.exact(), mesh, diffusivity);
        EquationBuilder builder = Equation.on(mesh);
        coefficients.addTo(builder);
        walls.addTo(builder, exactWall);
        equation = statement.origin().blame(builder::build);
        FieldSample sample = coefficients.exact == null ? null : new FieldSample(coefficients.exact);
        boolean levelIsFree = !walls.fixLevel() && !coefficients.hasReaction();
        exact = sample != null && levelIsFree ? sample.withZeroMean(mesh) : sample;
    }

    /** The equation, with its boundary conditions. */
    public Equation equation() {
        return equation;
    }

    /**
     * The exact solution, if it is known. Where the problem fixes φ only up to a constant, this is the one of zero
     * mean, as the solver's is.
     */
    public Optional<FieldSample> exact() {
        return Optional.ofNullable(exact);
    }

    /**
     * The exact diffusive flux per unit length that leaves at the centre of a boundary face. It is not finite where
     * the exact gradient is singular.
     *
     * @throws IllegalStateException if there is no exact solution
     */
    public double exactDiffusiveFlux(int face) {
        if (exactWall == null) {
            throw new IllegalStateException("The problem has no exact solution");
        }
        return -exactWall.fluxIn(face);
    }

    /** The values of a converged solution at the problem's probes. */
    public List<Reading.Probe> probes(Solution solution) {
        List<Reading.Probe> readings = new ArrayList<>();
        for (ProbePoint probe : probes) {
            double value = solution.at(probe.x(), probe.y());
            readings.add(new Reading.Probe(probe.x(), probe.y(), value, solution.uncertainty()));
        }
        return readings;
    }

    /** What leaves through each boundary in a converged solution: those of the mesh, then those of a {@code where}. */
    public List<Reading.Flux> fluxes(Solution solution) {
        List<Reading.Flux> readings = new ArrayList<>();
        double[] values = solution.values();
        walls.byName().forEach((name, faces) -> {
            double total = 0;
            double sensitivity = 0;
            for (int face : faces) {
                double convected = solution.flux(face) - solution.diffusiveFlux(face);
                double phi = values[mesh.cells() + face];
                total += convected + walls.diffusiveFlux(face, solution, diffusivity.in(mesh.boundaryCell(face)));
                sensitivity += conductance(face) + (phi == 0 ? 0 : Math.abs(convected / phi));
            }
            readings.add(new Reading.Flux(name, total, sensitivity * solution.uncertainty()));
        });
        return readings;
    }

    /** The probes, then the fluxes. */
    public List<Reading> readings(Solution solution) {
        List<Reading> readings = new ArrayList<>(probes(solution));
        readings.addAll(fluxes(solution));
        return readings;
    }

    /** About how much diffusive flux a unit of φ between a boundary face and its cell drives. */
    private double conductance(int face) {
        int cell = mesh.boundaryCell(face);
        double sx = mesh.faceVectorX(cell, mesh.boundarySide(face));
        double sy = mesh.faceVectorY(cell, mesh.boundarySide(face));
        return diffusivity.in(cell).between(sx, sy, sx, sy, mesh.x(cell), mesh.y(cell)) / mesh.area(cell);
    }
}
