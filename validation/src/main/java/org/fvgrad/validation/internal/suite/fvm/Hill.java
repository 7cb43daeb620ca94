package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.Bounds;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** What the gradient does to a Gaussian hill that is carried once round the centre of the unit square. */
record Hill(SuiteContext context) {
    private static final List<GridFamily> GRIDS = Testbed.named("perturbed", "perturbed-tri-random");
    private static final List<GradientScheme> SCHEMES = GradientScheme.parseList("GG,LS(2),LSX(2),AUTO");
    private static final GradientScheme CHECKED = GradientScheme.parse("AUTO");
    private static final int LEVEL = 5;
    private static final double VARIANCE = 0.05 * 0.05;
    private static final double DIFFUSIVITY = 1e-3;
    /** The growth of the variance along each axis, 2Γt. */
    private static final double SPREAD = 2 * DIFFUSIVITY;

    private static final Problem PROBLEM = CaseFile.parse("hill", """
        equation = {diffusivity = %s, stream-function = "-pi*((x - 0.5)^2 + (y - 0.5)^2)"}
        time = {end = 1, steps = 1, initial = "exp(-((x - 0.75)^2 + (y - 0.5)^2)/(2*%s))"}
        default-boundary.value = 0
        """.formatted(DIFFUSIVITY, VARIANCE));

    /** The mean error, and the growth of the variance along each axis as a share of the right one. */
    private record Arrival(double error, double spreadX, double spreadY, double lowest) {}

    List<Experiment> experiments() {
        List<Experiment> all = new ArrayList<>();
        for (GridFamily grid : GRIDS) {
            SCHEMES.forEach(scheme -> all.add(experiment(grid, level(), scheme)));
            all.add(experiment(grid, level() - 1, CHECKED));
        }
        return all;
    }

    private int level() {
        return Math.max(1, context.level(LEVEL));
    }

    private static String nameOf(GridFamily grid, int level, GradientScheme scheme) {
        return "hill on " + grid + " level " + level + " with " + scheme.name();
    }

    private Experiment experiment(GridFamily grid, int level, GradientScheme scheme) {
        return new Experiment(
                nameOf(grid, level, scheme), grid.cells(level), () -> carry(grid.level(level), 8 << level, scheme));
    }

    /** No numbers, if a step does not converge. */
    private double[] carry(Mesh mesh, int steps, GradientScheme scheme) {
        Solution solution =
                PROBLEM.withTimeline(Timeline.ofSteps(1, steps)).solve(Solver.with(context.scheme(scheme)), mesh);
        if (!solution.converged()) {
            return new double[0];
        }
        double[] phi = Arrays.copyOf(solution.values(), mesh.cells());
        double[] first = exact(mesh, VARIANCE);
        double[] last = exact(mesh, VARIANCE + SPREAD);
        return new double[] {
            IntStream.range(0, phi.length)
                    .mapToDouble(cell -> Math.abs(phi[cell] - last[cell]))
                    .average()
                    .orElseThrow(),
            (variance(mesh, phi, 0) - variance(mesh, first, 0)) / SPREAD,
            (variance(mesh, phi, 1) - variance(mesh, first, 1)) / SPREAD,
            Arrays.stream(phi).min().orElseThrow()
        };
    }

    private static double[] exact(Mesh mesh, double variance) {
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> VARIANCE
                        / variance
                        * Math.exp(
                                -(Math.pow(mesh.x(cell) - 0.75, 2) + Math.pow(mesh.y(cell) - 0.5, 2)) / (2 * variance)))
                .toArray();
    }

    private static double variance(Mesh mesh, double[] phi, int axis) {
        double[] moments = new double[3];
        Arrays.setAll(
                moments,
                power -> IntStream.range(0, phi.length)
                        .mapToDouble(
                                cell -> mesh.volume(cell) * phi[cell] * Math.pow(mesh.coordinate(cell, axis), power))
                        .sum());
        return moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2);
    }

    private Arrival arrival(GridFamily grid, int level, GradientScheme scheme) {
        double[] found = context.valuesOf(nameOf(grid, level, scheme));
        if (found.length == 0) {
            throw new NoResultException("A step of the " + nameOf(grid, level, scheme) + " did not converge.");
        }
        return new Arrival(found[0], found[1], found[2], found[3]);
    }

    List<Check> checks() {
        return List.of(
                check(
                        "hill-order",
                        "With AUTO, a hill that is carried round converges at second order",
                        "at least 1.7",
                        grid -> DoubleStream.of(Math.log(arrival(grid, level() - 1, CHECKED).error
                                        / arrival(grid, level(), CHECKED).error)
                                / Math.log(2)),
                        order -> order >= 1.7),
                check(
                        "hill-spread",
                        "With AUTO, its variance grows by what diffusion explains along each axis",
                        "0.9 to 1.1 times that",
                        grid -> DoubleStream.of(
                                arrival(grid, level(), CHECKED).spreadX, arrival(grid, level(), CHECKED).spreadY),
                        share -> Math.abs(share - 1) <= 0.1));
    }

    private Check check(
            String id,
            String statement,
            String expected,
            Function<GridFamily, DoubleStream> figures,
            DoublePredicate holds) {
        String where = ", on level " + level() + " of "
                + GRIDS.stream().map(GridFamily::name).collect(Collectors.joining(" and "));
        return Check.of(
                id,
                statement + where,
                expected,
                () -> Bounds.holdFor(GRIDS.stream().flatMapToDouble(figures), Digits::order, holds));
    }

    Section section() {
        List<List<String>> rows = new ArrayList<>();
        GRIDS.forEach(grid -> SCHEMES.forEach(scheme -> rows.add(line(grid, scheme))));
        return Section.titled("A hill that is carried round")
                .paragraph(
                        "A Gaussian hill of height 1 and width 0.05 goes once round the centre, at radius 0.25, with Γ = 0.001. A spread is the growth of its variance over 2Γt, so 1 is right.")
                .table(new DataTable(
                        "On level " + level() + ", after " + (8 << level()) + " steps.",
                        List.of("Grid", "Scheme", "Mean error", "Spread in x", "Spread in y", "Lowest value"),
                        rows));
    }

    private List<String> line(GridFamily grid, GradientScheme scheme) {
        try {
            Arrival found = arrival(grid, level(), scheme);
            return List.of(
                    grid.name(),
                    scheme.name(),
                    Digits.error(found.error),
                    Digits.order(found.spreadX),
                    Digits.order(found.spreadY),
                    Digits.error(found.lowest));
        } catch (NoResultException e) {
            return List.of(grid.name(), scheme.name(), "no result", "", "", "");
        }
    }
}
