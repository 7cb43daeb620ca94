package org.fvgrad.grids.internal.plane;

import java.util.BitSet;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.support.Parallel;

/** What touches what among anticlockwise polygons. Two cells are neighbours where they share a pair of nodes. */
public final class Topology {
    private static final int OPEN = -1;

    /** Pairing sides, like every stencil of vertex neighbours, takes a time that grows with the square of this number. */
    private static final int MOST_CELLS_AT_NODE = 4096;

    /** The cells at node n are {@code nodeCells[nodeStart[n]]} up to {@code nodeStart[n + 1]}, ascending. */
    public final int[] nodeStart;

    public final int[] nodeCells;

    /** For each side, the point beyond it. */
    public final int[] across;

    /** For each boundary face, its side and its cell. */
    public final int[] boundarySide;

    public final int[] boundaryCell;
    public final BitSet boundaryNodes = new BitSet();

    public Topology(Polygons cells, MeshSource source) {
        nodeStart = new int[cells.x.length + 1];
        nodeCells = new int[cells.nodes.length];
        across = new int[cells.nodes.length];
        int[] farNodes = listCellsAtNodes(cells, source);
        int open = (int) Parallel.sum(cells.cells(), (from, to) -> pairSides(cells, source, farNodes, from, to));
        boundarySide = new int[open];
        boundaryCell = new int[open];
        numberBoundaryFaces(cells);
    }

    /** Returns, beside each entry of {@link #nodeCells}, the node that follows in that cell. */
    private int[] listCellsAtNodes(Polygons cells, MeshSource source) {
        for (int node : cells.nodes) {
            if (++nodeStart[node] > MOST_CELLS_AT_NODE) {
                throw source.error("more than " + MOST_CELLS_AT_NODE + " cells, the limit, meet at the node at "
                        + cells.position(node) + ". Mesh the domain again with fewer there.");
            }
        }
        for (int node = 1; node < nodeStart.length; node++) {
            nodeStart[node] += nodeStart[node - 1];
        }
        int[] farNodes = new int[cells.nodes.length];
        for (int cell = cells.cells() - 1; cell >= 0; cell--) {
            int far = cells.nodes[cells.start[cell]];
            for (int side = cells.start[cell + 1] - 1; side >= cells.start[cell]; side--) {
                int node = cells.nodes[side];
                int slot = --nodeStart[node];
                nodeCells[slot] = cell;
                farNodes[slot] = far;
                far = node;
            }
        }
        return farNodes;
    }

    /** Returns the number of sides that are left open. */
    private int pairSides(Polygons cells, MeshSource source, int[] farNodes, int from, int to) {
        int open = 0;
        for (int cell = from; cell < to; cell++) {
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                int a = cells.nodes[side];
                int b = cells.endNode(cell, side);
                int twin = cellWithSide(cells, source, farNodes, b, a);
                across[side] = twin;
                if (twin == OPEN) {
                    // No twin will look this side up, so look here for a second copy of it.
                    cellWithSide(cells, source, farNodes, a, b);
                    open++;
                }
            }
        }
        return open;
    }

    private int cellWithSide(Polygons cells, MeshSource source, int[] farNodes, int a, int b) {
        int found = OPEN;
        for (int slot = nodeStart[a]; slot < nodeStart[a + 1]; slot++) {
            if (farNodes[slot] == b) {
                if (found != OPEN) {
                    throw overlap(cells, source, found, nodeCells[slot], a, b);
                }
                found = nodeCells[slot];
            }
        }
        return found;
    }

    private static InputException overlap(Polygons cells, MeshSource source, int first, int second, int a, int b) {
        return source.error(
                source.cell(first) + " and " + source.cell(second) + " lie on the same side of the edge from "
                        + cells.position(a) + " to " + cells.position(b)
                        + ".\nThey overlap, or three cells share the edge. Remove one, or mesh the domain again.");
    }

    private void numberBoundaryFaces(Polygons cells) {
        int face = 0;
        int cell = 0;
        for (int side = 0; side < across.length; side++) {
            if (across[side] == OPEN) {
                while (cells.start[cell + 1] <= side) {
                    cell++;
                }
                boundarySide[face] = side;
                boundaryCell[face] = cell;
                boundaryNodes.set(cells.nodes[side]);
                across[side] = cells.cells() + face++;
            }
        }
    }

    /** The boundary face between two nodes, in either order, or -1. */
    public int boundaryFaceBetween(Polygons cells, int a, int b) {
        for (int slot = nodeStart[a]; slot < nodeStart[a + 1]; slot++) {
            int cell = nodeCells[slot];
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                int from = cells.nodes[side];
                int to = cells.endNode(cell, side);
                if (across[side] >= cells.cells() && ((from == a && to == b) || (from == b && to == a))) {
                    return across[side] - cells.cells();
                }
            }
        }
        return -1;
    }
}
