package org.fvgrad.problems.internal.posing;

import java.util.function.UnaryOperator;
import org.fvgrad.problems.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A boundary condition as it is written.
 *
 * @param given the value, flux, normal gradient or ambient value; null to derive it from the exact solution
 * @param transfer the transfer coefficient, for that kind
 * @param partner the name of the boundary that it is one with, for that kind
 */
public record Condition(Kind kind, @Nullable Formula given, Formula transfer, String partner) {
    public static final Condition EXACT_VALUE = new Condition(Kind.VALUE, null, Formula.ZERO);
    static final Condition INSULATED = new Condition(Kind.FLUX_IN, Formula.ZERO, Formula.ZERO);

    public Condition(Kind kind, @Nullable Formula given, Formula transfer) {
        this(kind, given, transfer, "");
    }

    public static Condition periodic(String partner) {
        return new Condition(Kind.PERIODIC, Formula.ZERO, Formula.ZERO, partner);
    }

    Condition atTime(double time) {
        return map(formula -> formula.atTime(time));
    }

    Condition map(UnaryOperator<Formula> change) {
        return new Condition(kind, given == null ? null : change.apply(given), change.apply(transfer), partner);
    }

    boolean isNonlinear() {
        return transfer.usesPhi() || (given != null && given.usesPhi());
    }

    /** Named as the keys of a case file are. */
    public enum Kind {
        VALUE,
        FLUX_IN,
        TOTAL_FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER,
        PERIODIC
    }
}
