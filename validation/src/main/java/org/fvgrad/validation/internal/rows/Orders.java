package org.fvgrad.validation.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.convergence.Footing;
import org.fvgrad.validation.internal.convergence.Refinement;
import org.fvgrad.validation.internal.rows.Measurement.OfError;
import org.fvgrad.validation.internal.rows.Measurement.OfValue;

/** Turns the outcomes of cases into rows, by setting each level against those before it. */
public final class Orders {
    /** Spacings closer than this, relatively, are those of one resolution, and show no order. */
    private static final double SAME_SPACING = 1e-6;

    private static final int GRIDS = 3;

    private Orders() {}

    /** The rows of the cases among these outcomes, in their order. */
    public static Results results(Collection<? extends TaskOutcome> outcomes) {
        List<CaseOutcome> cases = outcomes.stream()
                .filter(CaseOutcome.class::isInstance)
                .map(CaseOutcome.class::cast)
                .toList();
        Map<CaseKey, NavigableMap<Integer, CaseOutcome>> series = new HashMap<>();
        for (CaseOutcome outcome : cases) {
            series.computeIfAbsent(outcome.key().anyLevel(), key -> new TreeMap<>())
                    .put(outcome.key().place(), outcome);
        }
        List<Row> rows = new ArrayList<>();
        for (CaseOutcome outcome : cases) {
            List<CaseOutcome> before =
                    List.copyOf(series.getOrDefault(outcome.key().anyLevel(), new TreeMap<>())
                            .headMap(outcome.key().place(), false)
                            .descendingMap()
                            .values());
            addRows(outcome, before, rows);
        }
        return Results.of(rows);
    }

    private static void addRows(CaseOutcome outcome, List<CaseOutcome> before, List<Row> rows) {
        List<CaseOutcome> levels =
                Stream.concat(Stream.of(outcome), before.stream()).toList();
        Map<Object, Measurement[]> alike = new HashMap<>();
        for (int level = 0; level < levels.size(); level++) {
            for (Measurement measurement : levels.get(level).measurements()) {
                alike.computeIfAbsent(measurement.identity(), key -> new Measurement[Math.max(GRIDS, levels.size())])[
                        level] = measurement;
            }
        }
        Function<Measurement[], Optional<GridConvergence>> judge =
                judgeOf(levels.stream().limit(GRIDS).toList());
        for (Measurement measurement : outcome.measurements()) {
            Measurement[] series = Objects.requireNonNull(alike.get(measurement.identity()));
            if (measurement instanceof OfError error) {
                OptionalDouble order = series[1] instanceof OfError earlier
                        ? order(
                                sizeOf(error, outcome),
                                sizeOf(earlier, outcome),
                                levels.get(1).refined() / outcome.refined())
                        : OptionalDouble.empty();
                rows.add(new ResultRow(outcome, measurement, order, Optional.empty()));
            } else {
                Measurement[] finest = Arrays.copyOf(series, GRIDS);
                Optional<GridConvergence> found = Arrays.asList(finest).contains(null)
                        ? Optional.empty()
                        : judge.apply(finest).map(three -> withSeries(three, series, levels));
                rows.add(new ResultRow(
                        outcome, measurement, found.map(GridConvergence::order).orElse(OptionalDouble.empty()), found));
            }
        }
    }

    /** Adds what the coarser levels say, as far as they have the reading and do get coarser. */
    private static GridConvergence withSeries(GridConvergence three, Measurement[] series, List<CaseOutcome> levels) {
        int count = GRIDS;
        while (count < levels.size()
                && series[count] != null
                && levels.get(count).refined() > levels.get(count - 1).refined() * (1 + SAME_SPACING)) {
            count++;
        }
        return three.withSeries(
                levels.stream().limit(count).mapToDouble(CaseOutcome::refined).toArray(),
                each(Arrays.copyOf(series, count), OfValue::value));
    }

    /** What shrinks at the order, or NaN. On one mesh the error in space would mask that in time, but is not in a change. */
    private static double sizeOf(OfError one, CaseOutcome outcome) {
        if (outcome.key().inTimeAlone()) {
            return one.stepChange().stream()
                    .filter(change -> change > 0)
                    .findAny()
                    .orElse(Double.NaN);
        }
        return one.status() == Status.OK ? one.error().orElse(Double.NaN) : Double.NaN;
    }

    private static OptionalDouble order(double fine, double coarse, double ratio) {
        return !Double.isNaN(fine + coarse) && Math.abs(Math.log(ratio)) > SAME_SPACING
                ? OptionalDouble.of(Math.log(coarse / fine) / Math.log(ratio))
                : OptionalDouble.empty();
    }

    /** What judges a probe or a flux on these levels, finest first. */
    private static Function<Measurement[], Optional<GridConvergence>> judgeOf(List<CaseOutcome> levels) {
        double[] h = levels.stream().mapToDouble(CaseOutcome::refined).toArray();
        if (h.length < GRIDS || h[0] == 0 || h[1] <= h[0] * (1 + SAME_SPACING) || h[2] <= h[1] * (1 + SAME_SPACING)) {
            return series -> Optional.empty();
        }
        if (levels.get(0).key().gradient().equals(GradientKey.FOREIGN)) {
            return series -> Optional.of(GridConvergence.ofScheme(
                    h, each(series, OfValue::value), uncertainty(series), 2, each(series, OfValue::scatter)));
        }
        Optional<SolverSetting> solver = levels.get(0).key().solver();
        boolean euler = solver.flatMap(SolverSetting::timeScheme).equals(Optional.of(TimeScheme.EULER));
        if (levels.get(0).key().inTimeAlone()) {
            return series -> Optional.of(GridConvergence.ofScheme(
                    h, each(series, OfValue::value), uncertainty(series), euler ? 1 : 2, new double[GRIDS]));
        }
        List<Footing> footings = levels.stream()
                .flatMap(level -> level.effort().flatMap(CaseOutcome.Effort::footing).stream())
                .toList();
        if (footings.size() < GRIDS) {
            // A run of release 1.0.0 holds nothing to check, and opens as it was.
            return series -> Optional.of(GridConvergence.of(h, each(series, OfValue::value), uncertainty(series)));
        }
        boolean upwind = solver.orElseThrow().convection() == ConvectionScheme.UPWIND;
        Refinement refinement = new Refinement(footings, h, upwind || euler ? 1 : 2);
        // A flux of exactly zero is that of an insulated wall, unless the mesh has missed all that drives the problem.
        boolean driven = levels.get(0).measurements().stream()
                .anyMatch(one -> one instanceof OfValue reading && reading.value() != 0);
        return series -> {
            double[] values = each(series, OfValue::value);
            boolean insulated = driven
                    && series[0].quantity() == Quantity.FLUX
                    && Arrays.stream(values).allMatch(value -> value == 0);
            return Optional.of(
                    refinement.judge(values, uncertainty(series), each(series, OfValue::scatter), insulated));
        };
    }

    private static double[] each(Measurement[] readings, ToDoubleFunction<OfValue> number) {
        return Arrays.stream(readings)
                .map(OfValue.class::cast)
                .mapToDouble(number)
                .toArray();
    }

    private static double uncertainty(Measurement[] readings) {
        return Arrays.stream(each(readings, OfValue::uncertainty)).max().orElseThrow();
    }
}
