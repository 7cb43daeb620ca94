package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.Optional;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;

/** Reads the finest level of some results for a table, in which a missing number is no mishap. */
public final class Readout {
    /** How a study of the steps alone is to be read. */
    public static final String IN_TIME_ALONE =
            "Orders are in time alone: they are those of the change that halving the step makes, which is free of the error in space.";

    private Readout() {}

    /** The error, or NaN. */
    public static double error(Results results) {
        return finest(results).map(row -> row.error().orElse(Double.NaN)).orElse(Double.NaN);
    }

    /** The order, or NaN. */
    public static double order(Results results) {
        return finest(results).map(row -> row.order().orElse(Double.NaN)).orElse(Double.NaN);
    }

    /** The error, or the status that explains why there is none. */
    public static String errorText(Results results) {
        return finest(results).map(Readout::errorText).orElse("");
    }

    /** The order, or {@code exact} for an error that round-off explains. */
    public static String orderText(Results results) {
        return finest(results).map(Readout::orderText).orElse("");
    }

    /** The error, or why there is none. */
    public static String errorText(Row row) {
        if (row.error().isPresent()) {
            return Digits.error(row.error().getAsDouble());
        }
        return row.status() == Status.OK ? "" : row.status().toString();
    }

    /** The order, "exact", or nothing. */
    public static String orderText(Row row) {
        if (row.order().isPresent()) {
            return Digits.order(row.order().getAsDouble());
        }
        return row.status() == Status.EXACT ? row.status().toString() : "";
    }

    /** Such as {@code 6.13e-6 (2.01)}. */
    public static String errorAndOrder(Results results) {
        String order = orderText(results);
        return errorText(results) + (order.isEmpty() ? "" : " (" + order + ")");
    }

    /** The iterations of a solve that converged, or the status of one that did not. */
    public static String iterationsText(Results results) {
        return finest(results)
                .map(row -> hasResult(row)
                        ? Integer.toString(row.iterations().orElse(0))
                        : row.status().toString())
                .orElse("");
    }

    /** What halving the step in time changes, or nothing. */
    public static String changeText(Row row) {
        return row.stepChange().isPresent() ? Digits.error(row.stepChange().getAsDouble()) : "";
    }

    /** Such as {@code 5}, or in time {@code 5 (40 steps)}. */
    public static String levelText(Row row) {
        int steps = row.steps().orElse(0);
        return row.level() + (steps == 0 ? "" : " (" + steps + (steps == 1 ? " step)" : " steps)"));
    }

    /** Whether the case ran to its end. */
    public static boolean hasResult(Row row) {
        return row.status() == Status.OK || row.status() == Status.EXACT;
    }

    private static Optional<Row> finest(Results results) {
        List<Row> series = results.series();
        return series.isEmpty() ? Optional.empty() : Optional.of(series.get(series.size() - 1));
    }
}
