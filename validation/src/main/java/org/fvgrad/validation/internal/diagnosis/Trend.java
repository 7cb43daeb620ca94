package org.fvgrad.validation.internal.diagnosis;

import java.util.List;
import java.util.OptionalDouble;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.report.Digits;

/**
 * How one error falls, over the finest levels on which it is more than rounding.
 *
 * @param rows at most three, from coarse to fine
 */
public record Trend(List<Row> rows) {
    /** By how much an order may fall short before the gate fails. */
    public static final double SLACK = 0.15;
    /** An order that is short by more than this is nearer to the next one down. */
    static final double HALF = 0.5;

    private static final int FITTED = 3;

    public static Trend of(Results results) {
        List<Row> measured = results.series().stream()
                .filter(row -> row.status() == Status.OK && row.error().isPresent())
                .toList();
        return new Trend(measured.subList(Math.max(0, measured.size() - FITTED), measured.size()));
    }

    boolean hasOrder() {
        return rows.size() > 1;
    }

    public OptionalDouble order() {
        return hasOrder() ? OptionalDouble.of(fitted()) : OptionalDouble.empty();
    }

    double fitted() {
        return Results.of(rows).fittedOrder(FITTED);
    }

    /** Between the two finest. */
    double last() {
        return Results.of(rows).fittedOrder(2);
    }

    /** Between the two before; with two levels, the same. */
    double first() {
        return Results.of(rows.subList(0, 2)).fittedOrder(2);
    }

    /** The index of one of the levels: 0 for the finest, 1 for the one before. */
    int level(int back) {
        return rows.get(rows.size() - 1 - back).level() - 1;
    }

    double error() {
        return rows.get(rows.size() - 1).error().orElseThrow();
    }

    /** Whether both the fit and the last step are below this. */
    boolean isBelow(double order) {
        return hasOrder() && fitted() < order && last() < order;
    }

    /** Such as "from 1.43 to 1.50". */
    String steps() {
        return "from " + Digits.order(first()) + " to " + Digits.order(last());
    }
}
