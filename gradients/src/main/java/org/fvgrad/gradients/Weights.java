package org.fvgrad.gradients;

/** Chooses the weight vectors of the projection formula. */
@FunctionalInterface
interface Weights {
    /** Sets {@link StencilPoint#v}. */
    void weigh(StencilPoint f);
}
