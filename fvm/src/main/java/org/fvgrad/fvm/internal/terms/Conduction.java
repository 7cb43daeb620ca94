package org.fvgrad.fvm.internal.terms;

import org.fvgrad.grids.internal.support.Vector3;

/** The diffusivity Γ, by what it makes of a face vector. */
@FunctionalInterface
public interface Conduction {
    /** Sets {@code product} to ΓS at a position, where the solution is φ. */
    void times(Vector3 at, double phi, Vector3 s, Vector3 product);

    default boolean isNonlinear() {
        return false;
    }
}
