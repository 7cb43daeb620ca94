package org.fvgrad.validation.internal.run;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.validation.Subset;

/** Sorts the cells of a mesh into kinds: at the boundary or not, at a hanging node or not. */
public final class Subsets {
    static final int KINDS = 4;
    static final int AT_BOUNDARY = 1;
    static final int AT_INTERFACE = 2;

    /** The sine below which two sides count as one straight line. Mesh files round their coordinates. */
    private static final double STRAIGHT = 1e-6;

    private final Mesh mesh;
    private final byte[] kinds;

    public Subsets(Mesh mesh) {
        this.mesh = mesh;
        kinds = new byte[mesh.cells()];
        // Threads may mark one cell at once, but they all write the same value.
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                markHangingNodes(cell);
            }
        });
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            kinds[mesh.boundaryCell(face)] |= (byte) AT_BOUNDARY;
        }
    }

    /** A node hangs where a cell's outline runs straight on and the neighbour changes. */
    private void markHangingNodes(int cell) {
        int previous = mesh.firstSide(cell + 1) - 1;
        double ax = mesh.faceVectorX(cell, previous);
        double ay = mesh.faceVectorY(cell, previous);
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            double bx = mesh.faceVectorX(cell, side);
            double by = mesh.faceVectorY(cell, side);
            if (Math.abs(ax * by - ay * bx) < STRAIGHT * (ax * bx + ay * by)
                    && differentCellsLieAcross(previous, side)) {
                int node = mesh.startNode(side);
                for (int i = 0; i < mesh.cellsAtNode(node); i++) {
                    kinds[mesh.cellAtNode(node, i)] = AT_INTERFACE;
                }
            }
            previous = side;
            ax = bx;
            ay = by;
        }
    }

    private boolean differentCellsLieAcross(int side, int other) {
        return mesh.across(side) != mesh.across(other)
                && Math.max(mesh.across(side), mesh.across(other)) < mesh.cells();
    }

    public Mesh mesh() {
        return mesh;
    }

    public boolean contains(Subset subset, int cell) {
        return holds(subset, kinds[cell]);
    }

    int kind(int cell) {
        return kinds[cell];
    }

    /** The subsets that have a cell. */
    List<Subset> present() {
        boolean[] seen = new boolean[KINDS];
        for (byte kind : kinds) {
            seen[kind] = true;
        }
        return Arrays.stream(Subset.values())
                .filter(subset -> {
                    for (int kind = 0; kind < KINDS; kind++) {
                        if (seen[kind] && holds(subset, kind)) {
                            return true;
                        }
                    }
                    return false;
                })
                .toList();
    }

    static boolean holds(Subset subset, int kind) {
        return switch (subset) {
            case ALL -> true;
            case INTERIOR -> (kind & AT_BOUNDARY) == 0;
            case BOUNDARY -> (kind & AT_BOUNDARY) != 0;
            case INTERFACE -> (kind & AT_INTERFACE) != 0;
        };
    }
}
