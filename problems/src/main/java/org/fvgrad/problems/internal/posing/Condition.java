package org.fvgrad.problems.internal.posing;

import org.fvgrad.problems.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A boundary condition as it is written.
 *
 * @param given the value, flux, normal gradient or ambient value; null to derive it from the exact solution
 * @param transfer the transfer coefficient, for that kind
 */
public record Condition(Kind kind, @Nullable Formula given, Formula transfer) {
    public static final Condition EXACT_VALUE = new Condition(Kind.VALUE, null, Formula.ZERO);

    /** Named as the keys of a case file are. */
    public enum Kind {
        VALUE,
        FLUX_IN,
        TOTAL_FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER
    }
}
