package org.fvgrad.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.TimeListener;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.fvm.internal.domain.Rings;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.values.OwnValues;
import org.fvgrad.problems.internal.export.Handover;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.ContactFaces;
import org.fvgrad.problems.internal.posing.Cuts;
import org.fvgrad.problems.internal.posing.DimensionFit;
import org.fvgrad.problems.internal.posing.ExactWall;
import org.fvgrad.problems.internal.posing.FaceConditions;
import org.fvgrad.problems.internal.posing.Sampler;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A problem on one mesh, which any number of solvers may share, and what is known of its answer. */
public final class PosedProblem {
    private final Statement statement;
    private final Mesh mesh;
    private final FaceConditions walls;
    private final Coefficients coefficients;
    private final ContactFaces contacts;
    private final List<List<ProbePoint>> lines;
    private final @Nullable ExactWall exactWall;
    private final @Nullable FieldSample exact;
    /** The terms at the end, and at all times if none holds t. Null if the problem is steady. */
    private final @Nullable EquationBuilder last;

    private final @Nullable Equation equation;

    PosedProblem(Statement statement, Mesh mesh) {
        DimensionFit.require(statement, mesh.dimension());
        this.statement = statement;
        this.mesh = mesh;
        EquationBuilder builder = start();
        walls = new FaceConditions(statement, mesh);
        statement.probes().forEach(this::locate);
        lines = statement.extensions().lines().stream().map(this::pointsOf).toList();
        coefficients = new Coefficients(statement, mesh);
        contacts = new ContactFaces(statement, mesh);
        exactWall = coefficients.exactWall(statement.end());
        Sampler.Sample sample = fill(builder, statement.end(), exactWall);
        boolean steady = statement.extensions().time() == null;
        last = steady ? null : builder;
        equation = steady ? statement.origin().blame(builder::build) : null;
        exact = sample == null
                ? null
                : equation != null && equation.levelIsFree()
                        ? new FieldSample(sample).withZeroMean(mesh, statement.axisOn(mesh))
                        : new FieldSample(sample);
        walls.uncoupled()
                .ifPresent(
                        warning -> LoggerFactory.getLogger(PosedProblem.class).warn("{}", warning));
        new Cuts(statement, mesh)
                .warnings(coefficients)
                .forEach(warning -> LoggerFactory.getLogger(PosedProblem.class).warn("{}", warning));
    }

    private EquationBuilder start() {
        mesh.axis().ifPresent(own -> statement.formulas().forEach(formula -> Statement.refuseRadius(formula, own)));
        Statement.Turning axis = statement.extensions().axis();
        return axis == null
                ? Equation.on(mesh)
                : axis.origin().blame(() -> Equation.on(mesh).axis(axis.about()));
    }

    private Sampler.@Nullable Sample fill(EquationBuilder builder, double time, @Nullable ExactWall wall) {
        Sampler.Sample sample = coefficients.addTo(builder, time);
        walls.addTo(builder, wall, time);
        contacts.addTo(builder, time);
        return sample;
    }

    private void locate(ProbePoint probe) {
        probe.origin().blame(() -> PointLocation.of(mesh, probe.x(), probe.y(), probe.z()));
    }

    /** The ends must lie in the domain. Points between them that fall into a hole are left out. */
    private List<ProbePoint> pointsOf(Statement.Line line) {
        ProbePoint from = line.from();
        ProbePoint to = line.to();
        List.of(from, to).forEach(this::locate);
        List<ProbePoint> points = new ArrayList<>(List.of(from));
        int gaps = line.points() - 1;
        for (int i = 1; i < gaps; i++) {
            ProbePoint point = new ProbePoint(
                    from.dimension(),
                    from.x() + (to.x() - from.x()) * i / gaps,
                    from.y() + (to.y() - from.y()) * i / gaps,
                    from.z() + (to.z() - from.z()) * i / gaps,
                    from.origin());
            try {
                locate(point);
                points.add(point);
            } catch (InputException inHole) {
                LoggerFactory.getLogger(PosedProblem.class)
                        .debug("A point of a line is left out: {}", inHole.getMessage());
            }
        }
        points.add(to);
        return points;
    }

    /**
     * The steady equation, with its boundary conditions.
     *
     * @throws InputException if the problem is one in time, which {@link #solve} solves
     */
    public Equation equation() {
        if (equation == null) {
            throw statement.origin().error("The problem is one in time, and this needs a steady one. Remove [time].");
        }
        return equation;
    }

    /** Solves the problem: if it is one in time, up to its end. */
    public Solution solve(Solver solver) {
        Statement.Time time = statement.extensions().time();
        return time == null ? solver.solve(equation()) : solve(solver, time.timeline(), solution -> {});
    }

    /**
     * Solves a problem in time along its own {@linkplain Problem#timeline timeline} or another.
     *
     * @throws InputException if the problem is steady
     */
    public Solution solve(Solver solver, Timeline timeline, TimeListener listener) {
        Statement.Time time = statement.extensions().time();
        EquationBuilder lasting = last;
        if (time == null || lasting == null) {
            throw statement.origin().error("The problem is steady, so it has no steps. Add a table [time].");
        }
        boolean changes = statement.formulas().anyMatch(Formula::usesTime);
        double[] initial = time.origin().blame(() -> initial(time));
        return solver.evolve(
                now -> changes && now != statement.end() ? termsAt(now) : lasting, initial, timeline, listener);
    }

    private EquationBuilder termsAt(double time) {
        EquationBuilder builder = start();
        fill(builder, time, coefficients.exactWall(time));
        return builder;
    }

    /** All that another solver needs of it. */
    Handover handover() {
        Statement.Time time = statement.extensions().time();
        return new Handover(
                this,
                statement,
                mesh,
                coefficients,
                walls,
                time == null ? null : time.origin().blame(() -> initial(time)));
    }

    private double[] initial(Statement.Time time) {
        if (time.file() != null) {
            return Arrays.copyOf(
                    OwnValues.read(time.file(), mesh, Optional.empty()).field(), mesh.cells());
        }
        Formula formula = Objects.requireNonNull(time.initial()).atTime(0);
        return IntStream.range(0, mesh.cells())
                .parallel()
                .mapToDouble(cell -> formula.at(mesh, cell))
                .toArray();
    }

    /**
     * The exact solution, if it is known; in time, at the end. Where the problem fixes φ only up to a constant, this is
     * the one of zero mean, as the solver's is.
     */
    public Optional<FieldSample> exact() {
        return Optional.ofNullable(exact);
    }

    /** The exact solution at a time, if it is known. */
    public Optional<FieldSample> exactAt(double time) {
        Formula formula = statement.exact();
        return formula == null || !formula.usesTime()
                ? exact()
                : Optional.of(new FieldSample(Sampler.sample(formula.atTime(time), mesh)));
    }

    /** The axis that the mesh is turned about, if any. Volumes, areas and fluxes then carry 2πr. */
    public Optional<SymmetryAxis> axis() {
        return Optional.ofNullable(statement.axisOn(mesh));
    }

    /** The area (in the plane, length) of a boundary face, with its 2πr. It is 0 on an axis or a periodic pair, which are no walls. */
    public double wallArea(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        SymmetryAxis about = statement.axisOn(mesh);
        return walls.isPeriodic(face)
                ? 0
                : mesh.faceArea(cell, side) * (about == null ? 1 : Rings.sweep(mesh, about, cell, side));
    }

    /**
     * The exact diffusive flux per unit area (in 2D, length) that leaves at the centre of a boundary face; in time, at the
     * end. It is not finite where the exact gradient is singular.
     *
     * @throws IllegalStateException if there is no exact solution
     */
    public double exactDiffusiveFlux(int face) {
        if (exactWall == null) {
            throw new IllegalStateException("The problem has no exact solution");
        }
        return -exactWall.fluxIn(face);
    }

    /** The values of a converged solution at the problem's probes. One on a contact gives a value for each side. */
    public List<Reading.Probe> probes(Solution solution) {
        return read(statement.probes(), solution);
    }

    /** The values along each of the problem's lines. */
    public List<List<Reading.Probe>> lines(Solution solution) {
        return lines.stream().map(points -> read(points, solution)).toList();
    }

    private static List<Reading.Probe> read(List<ProbePoint> probes, Solution solution) {
        List<Reading.Probe> readings = new ArrayList<>();
        for (ProbePoint probe : probes) {
            OptionalDouble z = probe.dimension() == 3 ? OptionalDouble.of(probe.z()) : OptionalDouble.empty();
            double[] sides =
                    solution.sidesAt(Arrays.copyOf(new double[] {probe.x(), probe.y(), probe.z()}, probe.dimension()));
            for (int i = 0; i < sides.length; i++) {
                readings.add(new Reading.Probe(
                        probe.x(), probe.y(), sides[i], solution.uncertainty(), z, sides.length == 1 ? 0 : i + 1));
            }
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
                total += walls.flux(face, solution, coefficients.diffusivity.in(mesh.boundaryCell(face)));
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
