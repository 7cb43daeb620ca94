package org.fvgrad.grids.internal.mesh;

import java.util.BitSet;

/** What touches what. {@code Mesh} says how cells, sides and points are numbered. */
public final class Topology {
    /** What lies across a side that no other cell has, until the boundary faces are numbered. */
    public static final int OPEN = -1;

    /** Pairing sides, like every stencil of vertex neighbours, takes a time that grows with the square of this number. */
    public static final int MOST_CELLS_AT_NODE = 4096;

    public final int[] firstSide;

    /** For each side, the point beyond it. */
    public final int[] across;

    /** The cells at node n are {@code nodeCells[nodeStart[n]]} up to {@code nodeStart[n + 1]}, ascending. */
    public final int[] nodeStart;

    public final int[] nodeCells;

    /** For each boundary face, its side and its cell. */
    public final int[] boundarySide;

    public final int[] boundaryCell;

    /** Filled by the code that knows the nodes of a side. */
    public final BitSet boundaryNodes = new BitSet();

    /** Numbers the sides that are {@link #OPEN}, of which there are {@code open}, as boundary faces. */
    public Topology(int[] firstSide, int[] across, int open, int[] nodeStart, int[] nodeCells) {
        this.firstSide = firstSide;
        this.across = across;
        this.nodeStart = nodeStart;
        this.nodeCells = nodeCells;
        boundarySide = new int[open];
        boundaryCell = new int[open];
        int face = 0;
        int cell = 0;
        for (int side = 0; side < across.length; side++) {
            if (across[side] == OPEN) {
                while (firstSide[cell + 1] <= side) {
                    cell++;
                }
                boundarySide[face] = side;
                boundaryCell[face] = cell;
                across[side] = firstSide.length - 1 + face++;
            }
        }
    }
}
