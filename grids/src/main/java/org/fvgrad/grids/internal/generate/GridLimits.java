package org.fvgrad.grids.internal.generate;

import org.fvgrad.grids.InputException;

/** What a generated grid must fit into, checked before any of it is made. */
public final class GridLimits {
    /** Beyond this, the sides of the cells could not be counted with an int. */
    private static final long MOST_CELLS = 400_000_000;

    /** The least that building a mesh takes, with triangles. */
    private static final long BYTES_PER_CELL = 90;

    /** A cell that spans fewer doubles than this has a shape that is largely round-off. */
    private static final double FEWEST_ULPS = 256;

    private GridLimits() {}

    public static void checkSize(String grid, long cells, String remedy) {
        if (cells > MOST_CELLS) {
            throw new InputException(
                    grid + " has " + cells + " cells, and a mesh holds at most " + MOST_CELLS + ". " + remedy + ".");
        }
        long needed = cells * BYTES_PER_CELL;
        long available = Runtime.getRuntime().maxMemory();
        if (needed > available) {
            throw new InputException(grid + " has " + cells + " cells, which need over " + (needed >> 20)
                    + " MiB; Java may use " + (available >> 20) + " MiB.\n" + remedy
                    + ", or give Java more memory with -Xmx.");
        }
    }

    public static boolean resolves(double spacing, double coordinate) {
        return spacing >= FEWEST_ULPS * Math.ulp(coordinate);
    }
}
