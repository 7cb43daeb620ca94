package org.fvgrad.validation.internal.plan;

import org.fvgrad.grids.InputException;

/** Holds the {@link Footprint} of work against the heap, so that too large a grid is refused before it is made. */
public final class Memory {

    /** How to give Java more memory. */
    public static final String ADVICE = "raise the limit, as in FVGRAD_OPTS=-Xmx16g";

    private Memory() {}

    public static long available() {
        return Runtime.getRuntime().maxMemory();
    }

    public static void require(String grid, long cells, long bytesPerCell) {
        // In floating point, as a box may be asked for more cells than a long can count the bytes of.
        double needed = (double) cells * (double) bytesPerCell;
        if (needed > (double) available()) {
            throw new InputException(grid + " has " + cells + " cells, which need about "
                    + (long) Math.scalb(needed, -20)
                    + " MiB here; Java may use " + (available() >> 20) + " MiB.\nTake a coarser grid, or " + ADVICE
                    + ".");
        }
    }
}
