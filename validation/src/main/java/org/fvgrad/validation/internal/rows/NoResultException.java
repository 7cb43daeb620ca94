package org.fvgrad.validation.internal.rows;

import java.util.NoSuchElementException;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;

/** A number was asked of results that do not hold it. */
public final class NoResultException extends NoSuchElementException {
    private static final long serialVersionUID = 1L;

    private final boolean skipped;

    public NoResultException(String message) {
        this(message, false);
    }

    public NoResultException(String message, boolean skipped) {
        super(message);
        this.skipped = skipped;
    }

    public NoResultException(String what, Row row) {
        super(row.scheme() + " has no " + what + " for " + row.caseName() + " on " + row.grid() + " level "
                + row.level() + " (" + row.status() + ")."
                + row.reason().map(text -> " " + text).orElse(""));
        skipped = row.status() == Status.SKIPPED;
    }

    /** Whether the cause is a missing program, which is no fault of the numerics. */
    public boolean isSkipped() {
        return skipped;
    }
}
