package org.fvgrad.fvm.internal.terms;

/** The diffusivity Γ, by what it makes of a face vector. */
@FunctionalInterface
public interface Conduction {
    /** Puts ΓS at (x, y) into the first two places of {@code product}. */
    void times(double x, double y, double sx, double sy, double[] product);
}
