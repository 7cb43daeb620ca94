package org.fvgrad.grids.internal.generate;

import org.fvgrad.grids.InputException;

/** What a generated grid must fit into, checked before any of it is made. */
public final class GridLimits {
    /** Beyond these, in 2D and in 3D, the sides of the cells and their nodes could not be counted with an int. */
    private static final long MOST_POLYGONS = 400_000_000;

    private static final long MOST_POLYHEDRA = 80_000_000;

    /** The least bytes that building a mesh takes for a cell. */
    public static final long POLYGON = 90;

    public static final long TETRAHEDRON = 450;
    public static final long PRISM = 650;
    public static final long HEXAHEDRON = 850;

    /** A cell that spans fewer doubles than this has a shape that is largely round-off. */
    private static final double FEWEST_ULPS = 256;

    private GridLimits() {}

    public static void checkSize(String grid, long cells, long bytesPerCell, String remedy) {
        long most = bytesPerCell == POLYGON ? MOST_POLYGONS : MOST_POLYHEDRA;
        if (cells > most) {
            throw new InputException(
                    grid + " has " + cells + " cells, and a mesh holds at most " + most + ". " + remedy + ".");
        }
        long needed = cells * bytesPerCell;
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
