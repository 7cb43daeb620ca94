package org.fvgrad.validation.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.convergence.Footing;
import org.fvgrad.validation.internal.rows.CaseKey;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.ExperimentOutcome;
import org.fvgrad.validation.internal.rows.GradientKey;
import org.fvgrad.validation.internal.rows.GridKey;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.SolverSetting;
import org.fvgrad.validation.internal.rows.Stepping;
import org.fvgrad.validation.internal.rows.TaskOutcome;

/** Outcomes as they are saved. Doubles are written with the digits that give back the same bits. */
final class Records {
    private static final String STEP = "step";

    private Records() {}

    static Json write(int task, TaskOutcome outcome) {
        Json json = new Json().with("task", task);
        if (outcome instanceof ExperimentOutcome experiment) {
            return json.with("experiment", experiment.name())
                    .with("status", experiment.status())
                    .with("reason", experiment.reason())
                    .with("values", experiment.values());
        }
        CaseOutcome one = (CaseOutcome) outcome;
        writeKey(one.key(), json)
                .with("dimension", one.dimension())
                .with("cells", one.cells())
                .with("h", one.h())
                .with("steps", one.steps())
                .with("reason", one.reason());
        one.effort()
                .ifPresent(effort -> json.with("iterations", effort.iterations())
                        .with("residual", effort.residual())
                        .with("imbalance", effort.imbalance())
                        .with("footing", effort.footing().map(Records::writeFooting))
                        .with("warnings", Optional.of(effort.warnings()).filter(some -> !some.isEmpty())));
        return json.with(
                "rows", one.measurements().stream().map(Records::writeRow).toList());
    }

    static TaskOutcome read(Json json) {
        Optional<String> reason = json.optionalText("reason");
        if (json.has("experiment")) {
            List<Double> values = json.list("values", String.class).stream()
                    .map(Double::valueOf)
                    .toList();
            return new ExperimentOutcome(
                    json.text("experiment"), constant(json, "status", Status.class), reason, values);
        }
        Optional<CaseOutcome.Effort> effort = json.has("iterations")
                ? Optional.of(new CaseOutcome.Effort(
                        json.integer("iterations"),
                        json.number("residual"),
                        json.optionalNumber("imbalance"),
                        json.has("warnings") ? json.list("warnings", String.class) : List.of(),
                        json.has("footing") ? Optional.of(readFooting(json.object("footing"))) : Optional.empty()))
                : Optional.empty();
        List<Measurement> measurements = new ArrayList<>();
        json.list("rows", Json.class).forEach(row -> measurements.add(readRow(row)));
        // Release 1.0.0 had only 2D meshes.
        int dimension = json.has("dimension") ? json.integer("dimension") : 2;
        CaseOutcome outcome = new CaseOutcome(
                readKey(json), dimension, json.integer("cells"), json.number("h"), effort, reason, measurements);
        return json.has("steps") ? outcome.withSteps(json.integer("steps")) : outcome;
    }

    static Json writeKey(CaseKey key, Json json) {
        json.with("series", key.grid().series())
                .with("grid", key.grid().name())
                .with("level", key.grid().level())
                .with("seed", key.grid().seed())
                .with("centre", key.grid().centre())
                .with("aspect_ratio", key.grid().aspectRatio())
                .with("amplitude", key.grid().amplitude())
                .with("scheme", key.gradient().scheme())
                .with("boundary_scheme", key.gradient().boundaryScheme())
                .with("boundary_faces", key.gradient().faces())
                .with("precision", key.gradient().precision())
                .with("case", key.caseName());
        key.solver()
                .ifPresent(solver -> json.with("diffusion", solver.diffusion())
                        .with("wall_closure", solver.wallClosure())
                        .with("convection", solver.convection())
                        .with("limiter", solver.limiter())
                        .with("outflow", solver.outflow())
                        .with("solver", solver.method())
                        .with("time_scheme", solver.timeScheme())
                        .with("tolerance", solver.tolerance())
                        .with("max_iterations", solver.maxIterations()));
        key.time()
                .ifPresent(time -> json.with("t", time.end())
                        .with("stated_steps", time.steps())
                        .with("refines", time.alone() ? STEP : "mesh"));
        return json;
    }

    private static CaseKey readKey(Json json) {
        GridKey grid = new GridKey(
                json.text("series"),
                json.text("grid"),
                json.integer("level"),
                json.has("seed") ? OptionalLong.of(Long.parseLong(json.text("seed"))) : OptionalLong.empty(),
                json.has("centre") ? Optional.of(constant(json, "centre", CentreRule.class)) : Optional.empty(),
                json.optionalNumber("aspect_ratio"),
                json.optionalNumber("amplitude"));
        GradientKey gradient = new GradientKey(
                json.text("scheme"),
                json.optionalText("boundary_scheme"),
                constant(json, "boundary_faces", BoundaryFaces.class),
                constant(json, "precision", Precision.class));
        Optional<SolverSetting> solver = json.has("solver") ? Optional.of(readSolver(json)) : Optional.empty();
        Optional<Stepping> time = json.has("t")
                ? Optional.of(new Stepping(
                        json.number("t"),
                        json.integer("stated_steps"),
                        json.text("refines").equals(STEP)))
                : Optional.empty();
        return new CaseKey(grid, gradient, json.text("case"), solver, time);
    }

    private static SolverSetting readSolver(Json json) {
        return new SolverSetting(
                constant(json, "diffusion", DiffusionScheme.class),
                constant(json, "wall_closure", WallClosure.class),
                constant(json, "convection", ConvectionScheme.class),
                constant(json, "limiter", Limiter.class),
                // Release 1.0.0 had only the one rule.
                json.has("outflow") ? constant(json, "outflow", Outflow.class) : Outflow.STRONG,
                constant(json, "solver", SolverMethod.class),
                json.optionalNumber("tolerance"),
                json.has("max_iterations") ? OptionalInt.of(json.integer("max_iterations")) : OptionalInt.empty(),
                json.has("time_scheme")
                        ? Optional.of(constant(json, "time_scheme", TimeScheme.class))
                        : Optional.empty());
    }

    private static Json writeFooting(Footing footing) {
        return new Json()
                .with("dimension", footing.dimension())
                .with("sides_per_cell", footing.sidesPerCell())
                .with("cut", footing.cut())
                .with("sizes", Json.of(footing.sizes()))
                .with("spacings", Json.of(footing.spacings()))
                .with("line_spacing", footing.lineSpacing())
                .with("inconsistency", footing.inconsistency());
    }

    private static Footing readFooting(Json json) {
        return new Footing(
                json.integer("dimension"),
                json.number("sides_per_cell"),
                json.optionalText("cut"),
                json.object("sizes").numbers(),
                json.object("spacings").numbers(),
                json.number("line_spacing"),
                json.number("inconsistency"));
    }

    private static Json writeRow(Measurement measurement) {
        Json json = new Json().with("quantity", measurement.quantity());
        if (measurement instanceof Measurement.OfError row) {
            return json.with("subset", row.subset())
                    .with("norm", row.norm())
                    .with("error", row.error())
                    .with("step_change", row.stepChange())
                    .with("status", row.status());
        }
        Measurement.OfValue row = (Measurement.OfValue) measurement;
        return json.with("target", row.target())
                .with("value", row.value())
                .with("uncertainty", row.uncertainty())
                .with("scatter", row.scatter());
    }

    private static Measurement readRow(Json json) {
        Quantity quantity = constant(json, "quantity", Quantity.class);
        if (json.has("target")) {
            return new Measurement.OfValue(
                    quantity,
                    json.text("target"),
                    json.number("value"),
                    json.number("uncertainty"),
                    json.optionalNumber("scatter").orElse(0));
        }
        OptionalDouble error = json.optionalNumber("error");
        return new Measurement.OfError(
                        quantity,
                        constant(json, "subset", Subset.class),
                        constant(json, "norm", Norm.class),
                        error,
                        constant(json, "status", Status.class))
                .withStepChange(json.optionalNumber("step_change"));
    }

    private static <E extends Enum<E>> E constant(Json json, String name, Class<E> type) {
        return Enum.valueOf(type, json.text(name).toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
