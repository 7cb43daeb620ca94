package org.fvgrad.gradients;

/** A scheme of the paper's form: a stencil, and a rule for the weight vectors of the {@link Projector}. */
record Projection(Stencil stencil, Weights weights) implements CellRule {
    @Override
    public void fill(Neighbourhood points) {
        points.gather(stencil);
        points.projector.project(weights, 1);
    }
}
