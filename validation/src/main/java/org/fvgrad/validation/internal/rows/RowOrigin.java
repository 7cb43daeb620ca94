package org.fvgrad.validation.internal.rows;

import org.fvgrad.validation.Row;

/** Leads from a row back to its case. */
public final class RowOrigin {
    private RowOrigin() {}

    /** Whether the row is of a series that refines the step in time, and not the mesh. */
    public static boolean inTimeAlone(Row row) {
        return row instanceof ResultRow own && own.outcome().key().inTimeAlone();
    }

    /** Whether the row is a probe or a flux that the solver's tolerance does not tell from 0. */
    public static boolean isNoise(Row row) {
        return row instanceof ResultRow own
                && own.measurement() instanceof Measurement.OfValue reading
                && Math.abs(reading.value()) <= reading.uncertainty();
    }

    public static CaseKey keyOf(Row row) {
        return ((ResultRow) row).outcome().key();
    }
}
