package org.fvgrad.fvm;

import org.fvgrad.grids.internal.support.Names;

/**
 * Scales down the gradient in the convected value, so that no face value leaves the range of the neighbouring values.
 * The problem then is nonlinear, and its iteration can stall.
 */
public enum Limiter {
    /** No limiter; the default. */
    NONE,
    /** Barth and Jespersen (1989): pure convection stays bounded, and extrema are first-order. A face value may go 3/4 of the way to a bound. */
    BARTH_JESPERSEN,
    /** Venkatakrishnan (1993): smooth, so that it spares smooth extrema, and allows small overshoots. */
    VENKATAKRISHNAN;

    /** The name on the command line and in results. */
    @Override
    public String toString() {
        return Names.of(this);
    }
}
