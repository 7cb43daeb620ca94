package org.fvgrad.grids;

import org.fvgrad.grids.internal.generate.GridLimits;
import org.fvgrad.grids.internal.generate.Lattices;
import org.fvgrad.grids.internal.support.Numbers;

/** Meshes of simple shapes. For series of grids at growing levels of refinement, see {@link GridFamily}. */
public final class Grids {
    private Grids() {}

    /**
     * The rectangle [x0, x1] × [y0, y1] in nx by ny equal cells, numbered row by row from the bottom left. Its
     * boundaries are {@code bottom}, {@code right}, {@code top} and {@code left}.
     *
     * @throws InputException if a range is empty, or the cells are too few, too many or too small
     */
    public static Mesh rectangle(double x0, double x1, double y0, double y1, int nx, int ny) {
        checkAxis("x", x0, x1, nx);
        checkAxis("y", y0, y1, ny);
        GridLimits.checkSize("A rectangle of " + nx + " by " + ny, (long) nx * ny, "Use fewer cells");
        return Mesh.of(Lattices.rectangle(x0, x1, y0, y1, nx, ny).quadrilaterals(), CentreRule.CENTROID);
    }

    private static void checkAxis(String axis, double from, double to, int cells) {
        String range = "[" + Numbers.brief(from) + ", " + Numbers.brief(to) + "]";
        if (!(from < to && Double.isFinite(to - from))) {
            throw new InputException("The rectangle's range of " + axis + " is " + range
                    + ". Give two finite numbers, the smaller one first.");
        }
        if (cells < 1) {
            throw new InputException("The rectangle needs at least one cell in " + axis + ", not " + cells + ".");
        }
        if (!GridLimits.resolves((to - from) / cells, Math.max(Math.abs(from), Math.abs(to)))) {
            throw new InputException("Cutting " + axis + " = " + range + " into " + cells + " leaves cells too small"
                    + " for double precision. Use fewer cells, or move the rectangle to the origin.");
        }
    }
}
