package org.fvgrad.fvm.internal.statement;

import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.internal.flux.TwoPointPart;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.jspecify.annotations.Nullable;

/** Coefficients and data that suit them. It keeps the multigrid, which no gradient scheme changes. */
public final class LinearProblem {
    public final Medium medium;
    public final Load load;
    private final TwoPointPart weak;
    private final TwoPointPart strong;

    LinearProblem(Terms terms, Load data, @Nullable LinearProblem previous) {
        medium = Medium.of(terms, previous == null ? null : previous.medium);
        load = medium.accept(data);
        if (previous != null && medium.equals(previous.medium)) {
            weak = previous.weak;
            strong = previous.strong;
        } else {
            weak = new TwoPointPart(medium, Outflow.WEAK);
            strong = terms.convects() ? new TwoPointPart(medium, Outflow.STRONG) : weak;
        }
    }

    public TwoPointPart twoPoint(Outflow rule) {
        return rule == Outflow.WEAK ? weak : strong;
    }
}
