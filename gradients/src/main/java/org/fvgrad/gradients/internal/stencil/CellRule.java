package org.fvgrad.gradients.internal.stencil;

/** How a scheme finds the coefficients k_f of ∇φ = Σ k_f (φ_f − φ₀) in one cell. */
public interface CellRule {
    /** Gathers a stencil round the neighbourhood's cell, and sets the coefficient of each of its points. */
    void fill(Neighbourhood points);

    /** This rule for the use of one thread: a rule that needs a workspace makes it here. */
    default CellRule forOneThread() {
        return this;
    }

    /** Whether the rule has no meaning without the boundary faces. */
    default boolean needsBoundaryFaces() {
        return false;
    }
}
