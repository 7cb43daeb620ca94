package org.fvgrad.grids.internal.plane;

import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/** Sound polygons, and what touches what among them. */
final class Tiling extends Tessellation {
    private final Polygons cells;

    Tiling(Polygons cells, Topology topology) {
        super(new double[][] {cells.x, cells.y}, cells.rings, topology);
        this.cells = cells;
    }

    @Override
    protected Tessellation with(Topology other) {
        return new Tiling(cells, other);
    }

    @Override
    protected Tessellation renumbered(
            double[][] newNodes, IntRows newVertices, Topology other, int[] oldSides, int[] newNumbers) {
        return new Tiling(new Polygons(newNodes[0], newNodes[1], other.firstSide, newVertices.items), other);
    }

    @Override
    public int sideNodes(int side) {
        return 2;
    }

    @Override
    public int sideNode(int cell, int side, int index) {
        return index == 0 ? cells.nodes[side] : cells.endNode(cell, side);
    }

    @Override
    public double faceCentre(int cell, int side, int axis) {
        if (axis == 2) {
            return 0;
        }
        double[] u = axis == 0 ? cells.x : cells.y;
        return (u[cells.nodes[side]] + u[cells.endNode(cell, side)]) / 2;
    }

    @Override
    public double faceVector(int cell, int side, int axis) {
        if (axis == 2) {
            return 0;
        }
        int from = cells.nodes[side];
        int to = cells.endNode(cell, side);
        return axis == 0 ? cells.y[to] - cells.y[from] : cells.x[from] - cells.x[to];
    }

    @Override
    public Vector3 faceCentre(int cell, int side, Vector3 into) {
        int from = cells.nodes[side];
        int to = cells.endNode(cell, side);
        return into.set((cells.x[from] + cells.x[to]) / 2, (cells.y[from] + cells.y[to]) / 2, 0);
    }

    @Override
    public Vector3 faceVector(int cell, int side, Vector3 into) {
        int from = cells.nodes[side];
        int to = cells.endNode(cell, side);
        return into.set(cells.y[to] - cells.y[from], cells.x[from] - cells.x[to], 0);
    }

    @Override
    public double faceArea(int cell, int side) {
        return cells.distance(cells.nodes[side], cells.endNode(cell, side));
    }

    @Override
    public void measure(int from, int to, CentreRule rule, double[] volumes, double[][] centres) {
        for (int cell = from; cell < to; cell++) {
            volumes[cell] = cells.signedArea(cell);
            Centres.locate(rule, cells, cell, volumes[cell], centres[0], centres[1]);
        }
    }

    /** A side for each of these edges that the mesh has. */
    int[] sides(int[] pairs) {
        return IntStream.range(0, pairs.length / 2)
                .map(i -> sideBetween(pairs[2 * i], pairs[2 * i + 1]))
                .filter(side -> side >= 0)
                .toArray();
    }

    /** The first side between two nodes, in either order, or -1. */
    private int sideBetween(int a, int b) {
        for (int slot = topology.nodeStart[a]; slot < topology.nodeStart[a + 1]; slot++) {
            int cell = topology.nodeCells[slot];
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                int from = cells.nodes[side];
                int to = cells.endNode(cell, side);
                if ((from == a && to == b) || (from == b && to == a)) {
                    return side;
                }
            }
        }
        return -1;
    }
}
