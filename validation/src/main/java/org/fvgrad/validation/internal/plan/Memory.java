package org.fvgrad.validation.internal.plan;

import org.fvgrad.grids.InputException;

/** What work needs of the heap, so that too large a grid is refused before it is made. */
public final class Memory {
    /** Bytes a cell for a mesh, a field and a compact gradient. */
    public static final long GRADIENT = 300;

    /** Bytes a cell for a mesh and a solve. */
    public static final long SOLVE = 1200;

    /** How to give Java more memory. */
    public static final String ADVICE = "raise the limit, as in FVGRAD_OPTS=-Xmx16g";

    private Memory() {}

    public static long available() {
        return Runtime.getRuntime().maxMemory();
    }

    static void require(String grid, long cells, long bytesPerCell) {
        if (cells * bytesPerCell > available()) {
            throw new InputException(grid + " has " + cells + " cells, which need about "
                    + ((cells * bytesPerCell) >> 20)
                    + " MiB here; Java may use " + (available() >> 20) + " MiB.\nTake a coarser grid, or " + ADVICE
                    + ".");
        }
    }
}
