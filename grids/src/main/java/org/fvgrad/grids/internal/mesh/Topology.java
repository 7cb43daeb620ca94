package org.fvgrad.grids.internal.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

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

    /** The boundary faces from this one on lie inside the domain, where it was opened. */
    public final int outerFaces;

    /** Filled by the code that knows the nodes of a side. */
    public final BitSet boundaryNodes = new BitSet();

    /** Numbers the sides that are {@link #OPEN}, of which there are {@code open}, as boundary faces. */
    public Topology(int[] firstSide, int[] across, int open, int[] nodeStart, int[] nodeCells) {
        this(firstSide, across, open, open, nodeStart, nodeCells);
        numberOpenSides(0);
    }

    private Topology(int[] firstSide, int[] across, int faces, int outerFaces, int[] nodeStart, int[] nodeCells) {
        this.firstSide = firstSide;
        this.across = across;
        this.outerFaces = outerFaces;
        this.nodeStart = nodeStart;
        this.nodeCells = nodeCells;
        boundarySide = new int[faces];
        boundaryCell = new int[faces];
    }

    public static InputException crowded(MeshSource source, String position) {
        return source.error("more than " + MOST_CELLS_AT_NODE + " cells, the limit, meet at the node at " + position
                + ". Mesh the domain again with fewer there.");
    }

    public int cells() {
        return firstSide.length - 1;
    }

    /** The boundary faces that some of these sides are. */
    public int[] boundaryFacesAmong(int[] sides) {
        return Arrays.stream(sides)
                .map(side -> across[side] - cells())
                .filter(face -> face >= 0)
                .toArray();
    }

    private void numberOpenSides(int firstFace) {
        int face = firstFace;
        int cell = 0;
        for (int side : Parallel.filter(across.length, each -> across[each] == OPEN)) {
            while (firstSide[cell + 1] <= side) {
                cell++;
            }
            boundarySide[face] = side;
            boundaryCell[face] = cell;
            across[side] = cells() + face++;
        }
    }

    IntRows sidesOf(int[] cells) {
        int[] start = new int[cells.length + 1];
        int[] sides = new int[across.length];
        for (int i = 0, at = 0; i < cells.length; i++) {
            for (int side = firstSide[cells[i]]; side < firstSide[cells[i] + 1]; side++) {
                sides[at++] = side;
            }
            start[i + 1] = at;
        }
        return new IntRows(start, sides);
    }

    Topology reordered(int[] order, IntRows oldSides, IntRows cellsAtNodes) {
        int[] rank = new int[order.length];
        for (int cell = 0; cell < order.length; cell++) {
            rank[order[cell]] = cell;
        }
        int[] beyond = new int[across.length];
        Parallel.forRange(beyond.length, (from, to) -> {
            for (int side = from; side < to; side++) {
                int old = across[oldSides.items[side]];
                beyond[side] = old < rank.length ? rank[old] : OPEN;
            }
        });
        return new Topology(oldSides.start, beyond, boundarySide.length, cellsAtNodes.start, cellsAtNodes.items);
    }

    Topology opened(int[] zones) {
        int[] beyond = across.clone();
        int faces = boundarySide.length;
        for (int cell = 0; cell < cells(); cell++) {
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                if (across[side] < cells() && zones[across[side]] != zones[cell]) {
                    beyond[side] = OPEN;
                    faces++;
                }
            }
        }
        Topology opened = new Topology(firstSide, beyond, faces, outerFaces, nodeStart, nodeCells);
        System.arraycopy(boundarySide, 0, opened.boundarySide, 0, boundarySide.length);
        System.arraycopy(boundaryCell, 0, opened.boundaryCell, 0, boundaryCell.length);
        opened.numberOpenSides(boundarySide.length);
        return opened;
    }
}
