package org.fvgrad.gradients.internal.stencil;

/** Chooses the weight vectors of the projection formula. */
@FunctionalInterface
public interface Weights {
    /** Sets {@link StencilPoint#v}. */
    void weigh(StencilPoint f);
}
