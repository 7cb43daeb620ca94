package org.fvgrad.validation.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshQuality;
import org.fvgrad.validation.internal.advice.Warning.Kind;
import org.fvgrad.validation.internal.report.Digits;

/** Tries schemes on one mesh. */
final class Trials {
    /** Relative errors that are worth a warning: for a linear field in any cell, and on average in wall layers. */
    private static final double LINEAR_LIMIT = 0.01;

    private static final double LAYER_LIMIT = 0.05;

    /** Round-off in the centres is a danger if it multiplies the error in wall layers by this. */
    private static final double ROUND_OFF_GROWTH = 10;

    /** A solution that is off by this much on average is no approximation of one of size 1. */
    private static final double SOLUTION_LIMIT = 1;

    /** A gradient with such a mean error ranks last anyway, and in 3D its solve can outlast all the others together. */
    private static final double HOPELESS = 1;

    /** A warp that is worth a mention beside a warning, as its possible cause. */
    private static final double WARPED = 0.01;

    private final Mesh mesh;
    private final Waves waves;
    private final Equation equation;
    private final Optional<WallLayers> layers;

    /** The mesh with its centroids from a careful formula and from a common one, which differ by round-off alone. */
    private final Mesh careful;

    private final Mesh rough;

    Trials(Mesh mesh) {
        this.mesh = mesh;
        waves = new Waves(mesh);
        equation = waves.equation();
        layers = WallLayers.of(mesh);
        careful = layers.isPresent() ? mesh.withCentres(CentreRule.CENTROID) : mesh;
        rough = layers.isPresent() ? mesh.withCentres(CentreRule.GAUSS) : mesh;
    }

    int layerCells() {
        return layers.map(WallLayers::cells).orElse(0);
    }

    Trial run(Solver solver) {
        try {
            return measure(solver);
        } catch (DegenerateStencilException e) {
            OptionalDouble none = OptionalDouble.empty();
            Warning warning = new Warning(Kind.DEGENERATE, e.cell(), String.valueOf(e.getMessage()));
            return new Trial(solver.scheme().name(), none, none, none, none, OptionalInt.empty(), List.of(warning));
        }
    }

    private Trial measure(Solver solver) {
        GradientOperator operator = solver.scheme().on(mesh);
        List<Warning> warnings = new ArrayList<>();
        CellErrors linear = CellErrors.of(mesh.cells(), cell -> CellGradients.linearError(operator, cell));
        if (linear.max() > LINEAR_LIMIT) {
            warnings.add(
                    warning(Kind.INCONSISTENT, "a linear field's gradient is off by " + percentages(linear), linear));
        }
        OptionalDouble layerError = layers.isPresent()
                ? OptionalDouble.of(tryLayers(layers.get(), solver.scheme(), operator, warnings))
                : OptionalDouble.empty();
        boolean hopeless = mesh.dimension() == 3 && Math.max(linear.mean(), layerError.orElse(0)) > HOPELESS;
        Optional<Solution> solution = hopeless ? Optional.empty() : Optional.of(solver.solve(equation));
        OptionalDouble solutionError =
                solution.map(found -> judge(found, operator, warnings)).orElse(OptionalDouble.empty());
        return new Trial(
                solver.scheme().name(),
                OptionalDouble.of(waves.gradientErrors(operator).mean()),
                layerError,
                solutionError,
                IntStream.range(0, mesh.cells()).map(operator::stencilSize).average(),
                solution.stream()
                        .filter(Solution::converged)
                        .mapToInt(Solution::iterations)
                        .findFirst(),
                warnings);
    }

    private double tryLayers(
            WallLayers thin, GradientScheme scheme, GradientOperator operator, List<Warning> warnings) {
        CellErrors own = thin.gradientErrors(operator);
        if (own.mean() > LAYER_LIMIT) {
            warnings.add(warning(Kind.INACCURATE, "a boundary layer's gradient is off by " + percentages(own), own));
        }
        try {
            CellErrors without =
                    mesh.centreRule() == CentreRule.CENTROID ? own : thin.gradientErrors(scheme.on(careful));
            CellErrors with = thin.gradientErrors(scheme.on(rough));
            double growth = with.mean() / without.mean();
            if (growth > ROUND_OFF_GROWTH) {
                String text =
                        "round-off in the centres multiplies its error in the thin cells by " + Digits.ratio(growth);
                warnings.add(warning(Kind.ROUND_OFF, text + ", most of all", with));
            }
        } catch (DegenerateStencilException e) {
            String text = "round-off in the centres makes its stencil degenerate in " + mesh.describe(e.cell()) + ".";
            warnings.add(new Warning(Kind.ROUND_OFF, e.cell(), text));
        }
        return own.mean();
    }

    private OptionalDouble judge(Solution solution, GradientOperator operator, List<Warning> warnings) {
        if (!solution.converged()) {
            String text = "the trial solve has not converged after " + solution.iterations()
                    + " iterations. Face values are most sensitive to their neighbours";
            warnings.add(warning(
                    Kind.DIVERGENT, text, CellErrors.of(mesh.cells(), cell -> CellGradients.gain(operator, cell))));
            return OptionalDouble.empty();
        }
        CellErrors errors = waves.solutionErrors(solution);
        if (errors.mean() > SOLUTION_LIMIT) {
            String text = "the trial solution, of size 1, is off by up to " + Digits.ratio(errors.max()) + ",";
            warnings.add(warning(Kind.DIVERGENT, text, errors));
        }
        return OptionalDouble.of(errors.mean());
    }

    private static String percentages(CellErrors errors) {
        return Digits.ratio(100 * errors.mean()) + "% on average, and by " + Digits.ratio(100 * errors.max()) + "%";
    }

    private Warning warning(Kind kind, String text, CellErrors where) {
        int cell = where.worstCell();
        double warp = MeshQuality.of(mesh).warp(cell);
        String cause =
                warp > WARPED ? ", which has a face warped by " + Digits.ratio(100 * warp) + "% of its size" : "";
        return new Warning(kind, cell, text + " in " + mesh.describe(cell) + cause + ".");
    }
}
