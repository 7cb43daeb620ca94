package org.fvgrad.grids;

import org.fvgrad.grids.internal.generate.Block;
import org.fvgrad.grids.internal.generate.Blocks;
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
        checkAxis("rectangle", "x", x0, x1, nx);
        checkAxis("rectangle", "y", y0, y1, ny);
        GridLimits.checkSize(
                "A rectangle of " + nx + " by " + ny, (long) nx * ny, GridLimits.POLYGON, "Use fewer cells");
        return Mesh.of(Lattices.rectangle(x0, x1, y0, y1, nx, ny).quadrilaterals(), CentreRule.CENTROID);
    }

    /**
     * The box [x0, x1] × [y0, y1] × [z0, z1] in nx by ny by nz equal cells, numbered along x, then y, then z. Its boundaries
     * are {@code left}, {@code right}, {@code bottom}, {@code top}, {@code back} and {@code front}.
     *
     * @throws InputException if a range is empty, or the cells are too few, too many or too small
     */
    public static Mesh box(double x0, double x1, double y0, double y1, double z0, double z1, int nx, int ny, int nz) {
        checkAxis("box", "x", x0, x1, nx);
        checkAxis("box", "y", y0, y1, ny);
        checkAxis("box", "z", z0, z1, nz);
        GridLimits.checkSize(
                "A box of " + nx + " by " + ny + " by " + nz,
                (long) ((double) nx * ny * nz),
                GridLimits.HEXAHEDRON,
                "Use fewer cells");
        return Mesh.of(
                Blocks.box(new double[] {x0, x1, y0, y1, z0, z1}, nx, ny, nz).cells(Block.Cut.HEXAHEDRA),
                CentreRule.CENTROID);
    }

    private static void checkAxis(String shape, String axis, double from, double to, int cells) {
        String range = "[" + Numbers.brief(from) + ", " + Numbers.brief(to) + "]";
        if (!(from < to && Double.isFinite(to - from))) {
            throw new InputException("The " + shape + "'s range of " + axis + " is " + range
                    + ". Give two finite numbers, the smaller one first.");
        }
        if (cells < 1) {
            throw new InputException("The " + shape + " needs at least one cell in " + axis + ", not " + cells + ".");
        }
        if (!GridLimits.resolves((to - from) / cells, Math.max(Math.abs(from), Math.abs(to)))) {
            throw new InputException("Cutting " + axis + " = " + range + " into " + cells + " leaves cells too small"
                    + " for double precision. Use fewer cells, or move the " + shape + " to the origin.");
        }
    }
}
