package org.fvgrad.grids.internal.plane;

import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;

/** Sound polygons, and what touches what among them. */
final class Tiling extends Tessellation {
    private final Polygons cells;

    Tiling(Polygons cells, Topology topology) {
        super(topology, cells.x, cells.y);
        this.cells = cells;
    }

    @Override
    public int startNode(int side) {
        return cells.nodes[side];
    }

    @Override
    public int endNode(int cell, int side) {
        return cells.endNode(cell, side);
    }

    @Override
    public double measure(int cell, CentreRule rule, double[][] centres) {
        double area = cells.signedArea(cell);
        Centres.locate(rule, cells, cell, area, centres[0], centres[1]);
        return area;
    }

    /** The boundary faces among some edges. */
    int[] boundaryFaces(int[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .map(i -> boundaryFaceBetween(pairs[2 * i], pairs[2 * i + 1]))
                .filter(face -> face >= 0)
                .toArray();
    }

    /** The boundary face between two nodes, in either order, or -1. */
    private int boundaryFaceBetween(int a, int b) {
        for (int slot = topology.nodeStart[a]; slot < topology.nodeStart[a + 1]; slot++) {
            int cell = topology.nodeCells[slot];
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                int from = cells.nodes[side];
                int to = cells.endNode(cell, side);
                if (topology.across[side] >= cells.cells() && ((from == a && to == b) || (from == b && to == a))) {
                    return topology.across[side] - cells.cells();
                }
            }
        }
        return -1;
    }
}
