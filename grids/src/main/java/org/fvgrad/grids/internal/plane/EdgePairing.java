package org.fvgrad.grids.internal.plane;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.Parallel;

/** Finds what touches what among anticlockwise polygons. Two cells are neighbours where they share a pair of nodes. */
final class EdgePairing {
    private final Polygons cells;
    private final MeshSource source;
    private final int[] nodeStart;
    private final int[] nodeCells;
    private final int[] across;

    /** Beside each entry of {@link #nodeCells}, the node that follows in that cell. */
    private final int[] farNodes;

    private EdgePairing(Polygons cells, MeshSource source) {
        this.cells = cells;
        this.source = source;
        nodeStart = new int[cells.x.length + 1];
        nodeCells = new int[cells.nodes.length];
        across = new int[cells.nodes.length];
        farNodes = new int[cells.nodes.length];
    }

    static Topology of(Polygons cells, MeshSource source) {
        EdgePairing pairing = new EdgePairing(cells, source);
        pairing.listCellsAtNodes();
        int open = (int) Parallel.sum(cells.cells(), pairing::pairSides);
        Topology topology = new Topology(cells.start, pairing.across, open, pairing.nodeStart, pairing.nodeCells);
        for (int side : topology.boundarySide) {
            topology.boundaryNodes.set(cells.nodes[side]);
        }
        return topology;
    }

    private void listCellsAtNodes() {
        for (int node : cells.nodes) {
            if (++nodeStart[node] > Topology.MOST_CELLS_AT_NODE) {
                throw Topology.crowded(source, cells.position(node));
            }
        }
        for (int node = 1; node < nodeStart.length; node++) {
            nodeStart[node] += nodeStart[node - 1];
        }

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
    }

    /** Returns the number of sides that are left open. */
    private int pairSides(int from, int to) {
        int open = 0;
        for (int cell = from; cell < to; cell++) {
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                int a = cells.nodes[side];
                int b = cells.endNode(cell, side);
                int twin = cellWithSide(b, a);
                across[side] = twin;
                if (twin == Topology.OPEN) {
                    // No twin will look this side up, so look here for a second copy of it.
                    cellWithSide(a, b);
                    open++;
                }
            }
        }
        return open;
    }

    private int cellWithSide(int a, int b) {
        int found = Topology.OPEN;
        for (int slot = nodeStart[a]; slot < nodeStart[a + 1]; slot++) {
            if (farNodes[slot] == b) {
                if (found != Topology.OPEN) {
                    throw overlap(found, nodeCells[slot], a, b);
                }
                found = nodeCells[slot];
            }
        }
        return found;
    }

    private InputException overlap(int first, int second, int a, int b) {
        return source.error(
                source.cell(first) + " and " + source.cell(second) + " lie on the same side of the edge from "
                        + cells.position(a) + " to " + cells.position(b)
                        + ".\nThey overlap, or three cells share the edge. Remove one, or mesh the domain again.");
    }
}
