package org.fvgrad.fvm.internal.terms;

import org.fvgrad.grids.internal.support.Vector3;

/** The diffusivity Γ, by what it makes of a face vector. */
@FunctionalInterface
public interface Conduction {
    /** Sets {@code product} to ΓS at a position. */
    void times(Vector3 at, Vector3 s, Vector3 product);
}
