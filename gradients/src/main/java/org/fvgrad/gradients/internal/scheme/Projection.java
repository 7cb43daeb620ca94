package org.fvgrad.gradients.internal.scheme;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.Weights;

/** A scheme of the paper's form: a stencil, and a rule for the weight vectors of the {@link Projector}. */
public record Projection(Stencil stencil, Weights weights) implements CellRule {
    @Override
    public void fill(Neighbourhood points) {
        points.gather(stencil);
        points.projector.project(weights);
    }
}
