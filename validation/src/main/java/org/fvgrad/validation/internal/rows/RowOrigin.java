package org.fvgrad.validation.internal.rows;

import org.fvgrad.validation.Row;

/** Leads from a row back to its case. */
public final class RowOrigin {
    private RowOrigin() {}

    public static CaseKey keyOf(Row row) {
        return ((ResultRow) row).outcome().key();
    }
}
