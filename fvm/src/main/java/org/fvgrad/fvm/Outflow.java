package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/** How a boundary condition is imposed where the flow leaves faster than diffusion can work against it. */
public enum Outflow {
    /**
     * With Pe = (u·n) d / Γ for the distance d to the wall, and θ = min(1, 1/Pe²), fluxes and gradients use
     * φ_b = θ g + (1 − θ) φ_L for a given value g. A transfer or a flux yields likewise. The default.
     */
    WEAK,
    /** The flow carries out the given value itself. At Pe above 1 the solution oscillates without bound. */
    STRONG;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
