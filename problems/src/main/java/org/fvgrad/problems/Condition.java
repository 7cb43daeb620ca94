package org.fvgrad.problems;

import org.jspecify.annotations.Nullable;

/**
 * A boundary condition as it is written.
 *
 * @param given the value, flux, normal gradient or ambient value; null to derive it from the exact solution
 * @param transfer the transfer coefficient, for that kind
 */
record Condition(Kind kind, @Nullable Formula given, Formula transfer) {
    static final Condition EXACT_VALUE = new Condition(Kind.VALUE, null, Formula.ZERO);

    enum Kind {
        VALUE,
        FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER
    }
}
