package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/**
 * How S·∇φ is computed on a face from cell P to cell N. With D = C_N − C_P, k = S·S / (S·D); φ_L and φ_R are the values
 * that the gradients g_P and g_N extrapolate to the centre of the face.
 */
public enum DiffusionScheme {
    /** S·(g_P + g_N)/2 + (4/3) k (φ_R − φ_L). Second-order with a consistent gradient; the default. */
    ALPHA_DAMPING,
    /** k (φ_N − φ_P) + (S − kD)·g, with g interpolated to the face. Second-order with a consistent gradient. */
    OVER_RELAXED,
    /** k (φ_N − φ_P), on walls too. It converges on orthogonal grids only, and is here for comparison. */
    TWO_POINT;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
