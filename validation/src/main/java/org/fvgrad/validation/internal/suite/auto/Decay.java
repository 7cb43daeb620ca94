package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.generate.Lattices;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** Whether diffusion in time decays on the thin families, whose walls are held at 0. The field starts as noise. */
record Decay(SuiteContext context) {
    private static final int STEPS = 60;

    private static final String NOISE = """
    default-boundary.value = 0
    time = {end = 1, steps = 1, initial = "sin(1e9*(x + 3*y))"}
    equation.diffusivity = 1
    """;

    private static final List<GridFamily> THIN = Stream.concat(GridFamily.all().stream(), GridFamily.all3d().stream())
            .filter(GridFamily::isThin)
            .toList();
    private static final List<GridFamily> HARD =
            GridFamily.hard().stream().filter(GridFamily::isThin).toList();

    private static final Check.Shortfall TOO_BENT = new Check.Shortfall(
            2,
            "On level 1 a cell's edge sags by four times the depth of the whole layer. The figure on record is the number of grids.");

    private record Trial(GridFamily grid, int level) {
        @Override
        public String toString() {
            return grid + " level " + level;
        }

        String name() {
            return "diffusion in time on " + this;
        }
    }

    /** The coarsest levels, where a layer bends most within a cell. */
    private List<Trial> trials(List<GridFamily> grids) {
        return grids.stream()
                .flatMap(grid -> IntStream.rangeClosed(1, context.level(grid.dimension() == 2 ? 4 : 2))
                        .mapToObj(level -> new Trial(grid, level)))
                .toList();
    }

    List<Experiment> experiments() {
        return Stream.concat(trials(THIN).stream(), trials(HARD).stream())
                .map(trial -> new Experiment(trial.name(), trial.grid.cells(trial.level), () -> sizes(trial)))
                .toList();
    }

    /** The field's root mean square at the start, halfway and at the end, or nothing if a step does not converge. */
    private double[] sizes(Trial trial) {
        Mesh mesh = trial.grid.level(trial.level);
        // A step is a quarter of the time to diffuse across a cell. Longer ones would hide growth by their own damping.
        double thickness = Lattices.angleStep(trial.level) / GridOptions.DEFAULT.aspectRatio();
        double end = STEPS * thickness * thickness / 4;
        List<Solution> found = new ArrayList<>();
        Solution last = CaseFile.parse("noise", NOISE)
                .on(mesh)
                .solve(
                        Solver.with(context.scheme(GradientScheme.parse(AutoSuite.AUTO))),
                        Timeline.ofSteps(end, STEPS).withOutputs(0, end / 2, end),
                        found::add);
        return found.stream()
                .filter(one -> last.converged())
                .mapToDouble(one -> Math.sqrt(Arrays.stream(one.values(), 0, mesh.cells())
                        .map(phi -> phi * phi)
                        .average()
                        .orElseThrow()))
                .toArray();
    }

    private List<Trial> growing(List<GridFamily> grids) {
        return trials(grids).stream()
                .filter(trial -> {
                    double[] size = context.valuesOf(trial.name());
                    return size.length == 0 || !(size[2] < size[1] && size[1] < size[0]);
                })
                .toList();
    }

    List<Check> checks() {
        return List.of(
                check("decays", "thin", THIN),
                check("hard-decays", "harder thin", HARD)
                        .orShort(() -> growing(HARD).size(), TOO_BENT));
    }

    private Check check(String id, String kind, List<GridFamily> grids) {
        String statement = "With AUTO, noise decays over " + STEPS + " short steps of diffusion on the " + grids.size()
                + " " + kind + " families (levels 1 to " + context.level(4) + ", in 3D to " + context.level(2)
                + "; default seed and aspect ratio)";
        return Check.of(id, statement, "grows on none", () -> {
            List<Trial> found = growing(grids);
            return Check.measured(
                    "grows on "
                            + (found.isEmpty()
                                    ? "none"
                                    : found.stream().map(Trial::toString).collect(Collectors.joining(", "))),
                    found.isEmpty());
        });
    }
}
