package org.fvgrad.validation.internal.report;

import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;

/** A row as two cells of a table for people. */
public final class RowCells {
    private RowCells() {}

    /** The error, or why there is none. */
    public static String error(Row row) {
        if (row.error().isPresent()) {
            return Digits.error(row.error().getAsDouble());
        }
        return row.status() == Status.OK ? "" : row.status().toString();
    }

    /** The order, "exact", or nothing. */
    public static String order(Row row) {
        if (row.order().isPresent()) {
            return Digits.order(row.order().getAsDouble());
        }
        return row.status() == Status.EXACT ? row.status().toString() : "";
    }
}
