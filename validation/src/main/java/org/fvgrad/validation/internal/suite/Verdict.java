package org.fvgrad.validation.internal.suite;

import org.fvgrad.grids.internal.support.Names;

/** What became of a check. */
public enum Verdict {
    PASS,
    /** A correct program passes this check. */
    FAIL,
    /** A published claim does not reproduce here, for a known cause. */
    DIFFERS,
    /** A target of our own is known to be missed, by no more than is on record. */
    SHORT,
    /** A program or a file that the check needs is missing. */
    SKIPPED;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
