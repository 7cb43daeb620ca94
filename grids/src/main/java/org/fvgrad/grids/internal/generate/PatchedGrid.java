package org.fvgrad.grids.internal.generate;

import java.util.Arrays;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.plane.RawPolygons;

/**
 * The Cartesian grid with its cells halved on [1/2, 1]² and again on [3/4, 1]². Positions are counted in the side of
 * the smallest cells, so that cells are 4, 2 or 1 wide. Cells and nodes are numbered row by row.
 */
public final class PatchedGrid {
    private final int extent;
    private final int[] rowStart;

    private PatchedGrid(int level) {
        extent = 4 * Lattice.side(level);
        rowStart = new int[extent + 2];
        for (int j = 0; j <= extent; j++) {
            rowStart[j + 1] = rowStart[j] + nodesBefore(extent + 1, j);
        }
    }

    public static RawMesh level(int level) {
        return new PatchedGrid(level).build();
    }

    /** The width of the cell whose lower left corner is at (i, j), which is also the spacing of nodes from there on. */
    private int width(int i, int j) {
        int nearest = Math.min(i, j);
        return nearest >= 3 * extent / 4 ? 1 : nearest >= extent / 2 ? 2 : 4;
    }

    private boolean isNode(int i, int j) {
        return ((i | j) & (width(i, j) - 1)) == 0;
    }

    /** The first column of row j that holds a node; beyond the grid if there is none. */
    private int firstColumn(int j) {
        int first = j % 4 == 0 ? 0 : j % 2 == 0 ? extent / 2 : 3 * extent / 4;
        return j >= first ? first : extent + 1;
    }

    /** The number of nodes of row j that lie left of column i: each patch adds those that the one around it lacks. */
    private int nodesBefore(int i, int j) {
        return patchNodes(i, j, 0, 4)
                + (patchNodes(i, j, extent / 2, 2) - patchNodes(i, j, extent / 2, 4))
                + (patchNodes(i, j, 3 * extent / 4, 1) - patchNodes(i, j, 3 * extent / 4, 2));
    }

    private static int patchNodes(int i, int j, int corner, int spacing) {
        return i <= corner || j < corner || j % spacing != 0 ? 0 : (i - corner + spacing - 1) / spacing;
    }

    private int node(int i, int j) {
        return rowStart[j] + nodesBefore(i, j);
    }

    private RawMesh build() {
        double[] x = new double[rowStart[extent + 1]];
        double[] y = new double[x.length];
        int cells = 10 * (extent / 8) * (extent / 8);
        int hangingNodes = extent / 2;
        int[] start = new int[cells + 1];
        int[] nodes = new int[4 * cells + hangingNodes];
        int cell = 0;
        int node = 0;
        for (int j = 0; j <= extent; j++) {
            for (int i = firstColumn(j); i <= extent; i += width(i, j)) {
                x[node] = (double) i / extent;
                y[node++] = (double) j / extent;
                if (i < extent && j < extent) {
                    start[cell + 1] = addCell(i, j, nodes, start[cell]);
                    cell++;
                }
            }
        }
        return new RawPolygons(x, y, start, nodes, MeshSource.ARRAYS)
                .boundary(new RawMesh.Group("bottom", edges(true, 0)))
                .boundary(new RawMesh.Group("right", edges(false, extent)))
                .boundary(new RawMesh.Group("top", edges(true, extent)))
                .boundary(new RawMesh.Group("left", edges(false, 0)));
    }

    /** Writes the cell's vertices from {@code at} on, and returns where they end. Finer cells lie right or above. */
    private int addCell(int i, int j, int[] nodes, int at) {
        int w = width(i, j);
        int next = at;
        nodes[next++] = node(i, j);
        nodes[next++] = node(i + w, j);
        if (w > 1 && isNode(i + w, j + w / 2)) {
            nodes[next++] = node(i + w, j + w / 2);
        }
        nodes[next++] = node(i + w, j + w);
        if (w > 1 && isNode(i + w / 2, j + w)) {
            nodes[next++] = node(i + w / 2, j + w);
        }
        nodes[next++] = node(i, j + w);
        return next;
    }

    private int[] edges(boolean horizontal, int line) {
        int[] pairs = new int[2 * extent];
        int count = 0;
        for (int along = 0; along < extent; along += width(along, line)) {
            int end = along + width(along, line);
            pairs[count++] = horizontal ? node(along, line) : node(line, along);
            pairs[count++] = horizontal ? node(end, line) : node(line, end);
        }
        return Arrays.copyOf(pairs, count);
    }
}
