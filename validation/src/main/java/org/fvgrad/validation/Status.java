package org.fvgrad.validation;

import org.fvgrad.grids.internal.support.Names;

/** Whether a row holds a result. */
public enum Status {
    /** It does. */
    OK,
    /** It does, but round-off and the tolerance of the solver explain the error, which therefore has no order. */
    EXACT,
    /** The solver did not converge. */
    NOT_CONVERGED,
    /** The scheme gives no gradient in some cell. */
    DEGENERATE,
    /** The grid needs a program that is not installed. */
    SKIPPED;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
