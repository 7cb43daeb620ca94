package org.fvgrad.validation.internal.suite.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Section;

/**
 * The figures by which the benchmarks are known. Rows hold only the probes, so the problems are solved again, on one
 * small level, when a report is written. One scheme is shown, as the others would lie on its line.
 */
record ClassicFigures(GradientScheme scheme, int level) {
    private static final int SAMPLES = 80;

    /** The answers as NAFEMS publishes them. The checks hold the solver to closer ones. */
    private static final double PLATE = 18.3;

    private static final double RADIATING_END = 927;
    private static final double BAR_IN_TIME = 36.60;
    private static final double TUBE = 332.97;

    /** A map of the solution, and the problem's classic plot if it has one. */
    Section addTo(Section section, Problem problem) {
        String name = "benchmark-" + problem.name();
        String grid = ", on level " + level + ".";
        Section mapped = section.figure(name + "-map", "The solution with " + scheme + grid, () -> map(problem));
        return switch (problem.name()) {
            case "nafems-t4" ->
                mapped.figure(
                        name + "-profile",
                        "Along the cooled side" + grid,
                        () -> published(alongY(problem, 0.6, 0, 1), 0.2, PLATE));
            case "nafems-t2" ->
                section.figure(
                        name + "-profile",
                        "Along the bar" + grid,
                        () -> published(alongX(problem, 0.005, 0, 0.1), 0.1, RADIATING_END));
            case "nafems-t3" ->
                section.figure(
                        name + "-history",
                        "At the probe, in time" + grid,
                        () -> published(history(problem, 0.08, 0.005), 32, BAR_IN_TIME));
            case "nafems-tube" ->
                mapped.figure(
                        name + "-profile",
                        "Through the wall; x is the radius" + grid,
                        () -> published(alongX(problem, 0.04, 0.02, 0.1), 0.04, TUBE));
            case "smith-hutton" ->
                mapped.figure(
                        name + "-profile",
                        "Along the outlet" + grid,
                        () -> alongX(problem, 0, 0, 1)
                                .knownPoints("published", SmithHutton.places(), SmithHutton.published()));
            case SmithHutton.PURE_CONVECTION ->
                mapped.figure(
                        name + "-profile",
                        "Along the outlet" + grid,
                        () -> exact(alongX(problem, 0, 0, 1), 0, 1, SmithHutton::convected));
            case "eriksson-johnson" ->
                mapped.figure(
                        name + "-profile",
                        "Through the boundary layer" + grid,
                        () -> exact(
                                alongX(problem, 0.5, 0.9, 1),
                                0.9,
                                1,
                                x -> problem.exact().orElseThrow().formula().at(x, 0.5)));
            default -> mapped;
        };
    }

    private static LinePlot published(LinePlot plot, double place, double answer) {
        return plot.knownPoints("published: " + Numbers.brief(answer), new double[] {place}, new double[] {answer});
    }

    private static LinePlot exact(LinePlot plot, double from, double to, DoubleUnaryOperator solution) {
        double[] places = samples(from, to);
        return plot.knownCurve(
                "exact solution", places, Arrays.stream(places).map(solution).toArray());
    }

    private MeshPicture map(Problem problem) {
        Mesh mesh = meshOf(problem);
        return MeshPicture.of(mesh)
                .title(problem.name())
                .values("Solution φ", solve(problem, mesh).values());
    }

    private LinePlot alongX(Problem problem, double y, double from, double to) {
        return profile(
                problem,
                plot(problem, "x", "φ at y = " + Numbers.brief(y)),
                samples(from, to),
                (phi, x) -> phi.at(x, y));
    }

    private LinePlot alongY(Problem problem, double x, double from, double to) {
        return profile(
                problem,
                plot(problem, "y", "φ at x = " + Numbers.brief(x)),
                samples(from, to),
                (phi, y) -> phi.at(x, y));
    }

    private LinePlot profile(
            Problem problem, LinePlot plot, double[] places, ToDoubleBiFunction<Solution, Double> value) {
        Solution solution = solve(problem, meshOf(problem));
        return plot.scheme(
                scheme.name(),
                places,
                Arrays.stream(places)
                        .map(place -> value.applyAsDouble(solution, place))
                        .toArray());
    }

    private LinePlot history(Problem problem, double x, double y) {
        Timeline own = problem.timeline().orElseThrow();
        double[] times =
                IntStream.rangeClosed(1, (int) own.end()).asDoubleStream().toArray();
        DoubleStream.Builder values = DoubleStream.builder();
        ErrorMaps.converged(problem.on(meshOf(problem))
                .solve(Solver.with(scheme), own.withOutputs(times), now -> values.add(now.at(x, y))));
        return plot(problem, "Time t", "φ at x = " + Numbers.brief(x))
                .scheme(scheme.name(), times, values.build().toArray());
    }

    private static LinePlot plot(Problem problem, String x, String y) {
        return LinePlot.of(Axis.linear(x), Axis.linear(y)).title(problem.name());
    }

    private Solution solve(Problem problem, Mesh mesh) {
        return ErrorMaps.converged(Solver.with(scheme), problem.on(mesh));
    }

    private Mesh meshOf(Problem problem) {
        CaseGrid grid = problem.grid().orElseThrow();
        return grid.level(level, grid.options());
    }

    private static double[] samples(double from, double to) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> from + (to - from) * i / SAMPLES)
                .toArray();
    }
}
