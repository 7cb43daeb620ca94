package org.fvgrad.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.Cuts;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.DimensionFit;
import org.fvgrad.problems.internal.posing.ExactWall;
import org.fvgrad.problems.internal.posing.FaceConditions;
import org.fvgrad.problems.internal.posing.Piecewise;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.jspecify.annotations.Nullable;

/** A problem on one mesh: its equation, which any number of solvers may share, and what is known of its answer. */
public final class PosedProblem {
    private final Statement statement;
    private final Mesh mesh;
    private final List<ProbePoint> probes;
    private final FaceConditions walls;
    private final Piecewise<DiffusivityFormula> diffusivity;
    private final @Nullable FieldSample exact;
    private final @Nullable ExactWall exactWall;
    private final Equation equation;

    PosedProblem(Statement statement, Mesh mesh) {
        DimensionFit.require(statement, mesh.dimension());
        this.statement = statement;
        this.mesh = mesh;
        probes = statement.probes();
        walls = new FaceConditions(statement, mesh);
        for (ProbePoint probe : probes) {
            probe.origin().blame(() -> PointLocation.of(mesh, probe.x(), probe.y(), probe.z()));
        }
        Coefficients coefficients = new Coefficients(statement, mesh);
        diffusivity = coefficients.diffusivity;
        exactWall = statement.exact() == null
                ? null
                : new ExactWall(statement.exact(), mesh, diffusivity, statement.flow());
        EquationBuilder builder = Equation.on(mesh);
        coefficients.addTo(builder);
        walls.addTo(builder, exactWall);
        equation = statement.origin().blame(builder::build);
        FieldSample sample = coefficients.exact == null ? null : new FieldSample(coefficients.exact);
        exact = sample != null && equation.levelIsFree() ? sample.withZeroMean(mesh) : sample;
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
     * The exact diffusive flux per unit area (in 2D, length) that leaves at the centre of a boundary face. It is not finite where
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
            OptionalDouble z = probe.dimension() == 3 ? OptionalDouble.of(probe.z()) : OptionalDouble.empty();
            double value =
                    z.isPresent() ? solution.at(probe.x(), probe.y(), probe.z()) : solution.at(probe.x(), probe.y());
            readings.add(new Reading.Probe(probe.x(), probe.y(), value, solution.uncertainty(), z));
        }
        return readings;
    }

    /** What leaves through each boundary in a converged solution: those of the mesh, then those of a {@code where}. */
    public List<Reading.Flux> fluxes(Solution solution) {
        List<Reading.Flux> readings = new ArrayList<>();
        walls.byName().forEach((name, faces) -> {
            double total = 0;
            double uncertainty = 0;
            for (int face : faces) {
                total += walls.flux(face, solution, diffusivity.in(mesh.boundaryCell(face)));
                uncertainty += solution.fluxUncertainty(face);
            }
            readings.add(new Reading.Flux(name, total, uncertainty));
        });
        return readings;
    }

    /**
     * Where the mesh cuts across the problem, if it does: the edge of a {@code where}, or a jump in a formula, lies within
     * a cell or a boundary face. What is solved then changes from mesh to mesh. The text says where, and what to do.
     */
    public Optional<String> cut() {
        return new Cuts(statement, mesh).first();
    }

    /** The probes, then the fluxes. */
    public List<Reading> readings(Solution solution) {
        List<Reading> readings = new ArrayList<>(probes(solution));
        readings.addAll(fluxes(solution));
        return readings;
    }
}
