package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.Bounds;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/**
 * Whether a scheme grows without bound in time. A rough field is stirred in the closed unit square or cube, with no
 * source, so it can only decay to its mean.
 */
record Stirring(SuiteContext context) {
    private static final List<GridFamily> BOXES = Stream.concat(GridFamily.all().stream(), GridFamily.all3d().stream())
            .filter(grid -> grid.name().matches("(cartesian|perturbed|patched|curved).*"))
            .toList();
    private static final List<GridFamily> IRREGULAR =
            Testbed.named("perturbed", "perturbed-tri-random", "perturbed-3d-tet");
    private static final GradientScheme CHECKED = GradientScheme.parse("AUTO");

    /** Diffusion alone would leave 5e-5 of the slowest mode. */
    private static final Trial DECAY = new Trial("decay", 1e-3, 2, 10_000, 0.1);

    /** The flow crosses about a cell in a step. Longer steps would hide growth by their own damping. */
    private static final Trial GROWTH = new Trial("growth", 1e-4, 4, 200, 1.0 / 32);

    private static final double DECAYED = 1e-3;
    private static final double CONSERVED = 1e-6;

    /** The level is that in 2D. In 3D it is 1. */
    private record Trial(String name, double diffusivity, int level, int steps, double step) {
        String on(GridFamily grid, GradientScheme scheme) {
            return name + " on " + grid + " with " + scheme.name();
        }
    }

    /** The largest distance from the first mean, halfway and at the end, and the drift of the mean, all over that distance at the start. */
    private record Outcome(double halfway, double end, double drift) {
        boolean grows() {
            return end > Math.max(1, halfway);
        }
    }

    private static final String CLOSED = """
        default-boundary.flux-in = 0
        time = {end = 1, steps = 1, initial = "x + sin(1000*x*y + 777*%s)"}
        [equation]
        diffusivity = %s
        """;
    private static final String IN_SQUARE = "stream-function = 'sin(pi*x)*sin(pi*y)/pi'";
    private static final String IN_CUBE = """
        velocity = [
            "sin(pi*x)*(cos(pi*y) - cos(pi*z))/2",
            "sin(pi*y)*(cos(pi*z) - cos(pi*x))/2",
            "sin(pi*z)*(cos(pi*x) - cos(pi*y))/2"]
        """;

    List<Experiment> experiments() {
        List<Experiment> all = new ArrayList<>();
        BOXES.forEach(grid -> all.add(experiment(DECAY, grid, CHECKED)));
        IRREGULAR.forEach(grid -> Testbed.SCHEMES.forEach(scheme -> all.add(experiment(GROWTH, grid, scheme))));
        return all;
    }

    /** A cap on the levels cuts the steps too. */
    private int steps(Trial trial) {
        return context.level(trial.level) < trial.level ? 2 : trial.steps;
    }

    private String levels(Trial trial) {
        return "level " + context.level(trial.level) + " (in 3D, " + context.level(1) + ")";
    }

    private Experiment experiment(Trial trial, GridFamily grid, GradientScheme scheme) {
        int level = context.level(grid.dimension() == 2 ? trial.level : 1);
        return new Experiment(trial.on(grid, scheme), grid.cells(level), () -> stir(trial, grid.level(level), scheme));
    }

    /** The numbers of an {@link Outcome}, or none if a step does not converge. */
    private double[] stir(Trial trial, Mesh mesh, GradientScheme scheme) {
        boolean plane = mesh.dimension() == 2;
        String text = CLOSED.formatted(plane ? "y" : "z", trial.diffusivity) + (plane ? IN_SQUARE : IN_CUBE);
        double end = trial.step * steps(trial);
        List<Solution> found = new ArrayList<>();
        Solution last = CaseFile.parse("stirred box", text)
                .on(mesh)
                .solve(
                        Solver.with(context.scheme(scheme)),
                        Timeline.ofSteps(end, steps(trial)).withOutputs(0, end / 2, end),
                        found::add);
        if (!last.converged()) {
            return new double[0];
        }
        double mean = found.get(0).mean();
        double[] far = found.stream()
                .mapToDouble(one -> Arrays.stream(one.values(), 0, mesh.cells())
                        .map(phi -> Math.abs(phi - mean))
                        .max()
                        .orElseThrow())
                .toArray();
        return new double[] {far[1] / far[0], far[2] / far[0], Math.abs(last.mean() - mean) / far[0]};
    }

    private Outcome outcome(Trial trial, GridFamily grid, GradientScheme scheme) {
        double[] found = context.valuesOf(trial.on(grid, scheme));
        if (found.length == 0) {
            throw new NoResultException("A step in the trial of " + trial.on(grid, scheme) + " did not converge.");
        }
        return new Outcome(found[0], found[1], found[2]);
    }

    List<Check> checks() {
        String where = " over " + steps(DECAY) + " steps with a diffusivity of " + DECAY.diffusivity + ", on "
                + levels(DECAY) + " of the " + BOXES.size() + " families of the unit square and cube";
        return List.of(
                decayCheck(
                        "decay-to-mean",
                        "With AUTO, a field that is stirred in a closed box decays to its mean" + where,
                        Outcome::end,
                        DECAYED),
                decayCheck("mean-kept", "With AUTO, that mean stays what it was", Outcome::drift, CONSERVED),
                growthCheck());
    }

    private Check decayCheck(String id, String statement, ToDoubleFunction<Outcome> figure, double limit) {
        return Check.of(
                id,
                statement,
                "at most " + Numbers.brief(limit) + " of the first distance from the mean",
                () -> Bounds.holdFor(
                        BOXES.stream()
                                .map(grid -> outcome(DECAY, grid, CHECKED))
                                .mapToDouble(figure),
                        Digits::error,
                        share -> share <= limit));
    }

    private Check growthCheck() {
        String statement = "With AUTO, it does not grow with a tenth of that diffusivity, on " + levels(GROWTH) + " of "
                + IRREGULAR.size() + " irregular families";
        return Check.of("no-growth", statement, "grows on none", () -> {
            List<GridFamily> found = IRREGULAR.stream()
                    .filter(grid -> outcome(GROWTH, grid, CHECKED).grows())
                    .toList();
            return Check.measured("grows on " + (found.isEmpty() ? "none" : found), found.isEmpty());
        });
    }

    Section section() {
        List<String> headers = new ArrayList<>(List.of("Grid"));
        Testbed.SCHEMES.forEach(scheme -> headers.add(scheme.name()));
        List<List<String>> rows = new ArrayList<>();
        for (GridFamily grid : IRREGULAR) {
            List<String> row = new ArrayList<>(List.of(grid.name()));
            Testbed.SCHEMES.forEach(scheme -> row.add(cell(grid, scheme)));
            rows.add(row);
        }
        return Section.titled("Growth in time")
                .paragraph(
                        "A rough field is stirred in a closed box, with Γ = " + Numbers.brief(GROWTH.diffusivity)
                                + " and speeds up to 1, on " + levels(GROWTH)
                                + ". It can only decay to its mean. A scheme `grows` if it is further from that at the end than halfway and than at the start.")
                .table(new DataTable(
                        "The largest distance from the mean after " + steps(GROWTH) + " steps of " + GROWTH.step
                                + ", over that at the start.",
                        headers,
                        rows));
    }

    private String cell(GridFamily grid, GradientScheme scheme) {
        try {
            Outcome found = outcome(GROWTH, grid, scheme);
            return Digits.error(found.end) + (found.grows() ? " grows" : "");
        } catch (NoResultException e) {
            return "no result";
        }
    }
}
