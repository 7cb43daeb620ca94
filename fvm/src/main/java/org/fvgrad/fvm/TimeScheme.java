package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/** How ∂φ/∂t is discretised. Both schemes are implicit, and damp the stiffest modes. */
public enum TimeScheme {
    /** Backward Euler: first-order, and adds no overshoot of its own. */
    EULER,
    /** The backward difference of second order, started by one step of a two-stage SDIRK method. The default. */
    SECOND_ORDER;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
