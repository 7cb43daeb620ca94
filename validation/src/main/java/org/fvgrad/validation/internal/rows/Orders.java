package org.fvgrad.validation.internal.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.rows.Measurement.OfError;
import org.fvgrad.validation.internal.rows.Measurement.OfValue;

/** Turns the outcomes of cases into rows, by setting each level against those before it. */
public final class Orders {
    /** Spacings closer than this, relatively, are those of one resolution, and show no order. */
    private static final double SAME_SPACING = 1e-6;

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
                    .put(outcome.key().grid().level(), outcome);
        }
        List<Row> rows = new ArrayList<>();
        for (CaseOutcome outcome : cases) {
            List<CaseOutcome> before =
                    List.copyOf(series.getOrDefault(outcome.key().anyLevel(), new TreeMap<>())
                            .headMap(outcome.key().grid().level(), false)
                            .descendingMap()
                            .values());
            for (Measurement measurement : outcome.measurements()) {
                rows.add(row(outcome, measurement, before));
            }
        }
        return Results.of(rows);
    }

    private static Row row(CaseOutcome outcome, Measurement measurement, List<CaseOutcome> before) {
        if (measurement instanceof OfError error) {
            OptionalDouble order = before.isEmpty() ? OptionalDouble.empty() : order(outcome, error, before.get(0));
            return new ResultRow(outcome, measurement, order, Optional.empty());
        }
        Optional<GridConvergence> convergence = before.size() < 2
                ? Optional.empty()
                : convergence(List.of(outcome, before.get(0), before.get(1)), measurement);
        OptionalDouble order = convergence.map(GridConvergence::order).orElse(OptionalDouble.empty());
        return new ResultRow(outcome, measurement, order, convergence);
    }

    private static OptionalDouble order(CaseOutcome fine, OfError error, CaseOutcome coarse) {
        if (error.status() == Status.OK
                && error.error().isPresent()
                && counterpart(error, coarse).orElse(null) instanceof OfError earlier
                && earlier.status() == Status.OK
                && earlier.error().isPresent()) {
            double refinement = Math.log(coarse.h() / fine.h());
            if (Math.abs(refinement) > SAME_SPACING) {
                double gain = earlier.error().getAsDouble() / error.error().getAsDouble();
                return OptionalDouble.of(Math.log(gain) / refinement);
            }
        }
        return OptionalDouble.empty();
    }

    private static Optional<GridConvergence> convergence(List<CaseOutcome> finestFirst, Measurement measurement) {
        double[] h = new double[finestFirst.size()];
        double[] values = new double[h.length];
        double uncertainty = 0;
        for (int i = 0; i < h.length; i++) {
            h[i] = finestFirst.get(i).h();
            if (!(counterpart(measurement, finestFirst.get(i)).orElse(null) instanceof OfValue reading)
                    || (i > 0 && h[i] <= h[i - 1] * (1 + SAME_SPACING))) {
                return Optional.empty();
            }
            values[i] = reading.value();
            uncertainty = Math.max(uncertainty, reading.uncertainty());
        }
        return Optional.of(GridConvergence.of(h, values, uncertainty));
    }

    private static Optional<Measurement> counterpart(Measurement measurement, CaseOutcome outcome) {
        return outcome.measurements().stream().filter(measurement::isLike).findFirst();
    }
}
