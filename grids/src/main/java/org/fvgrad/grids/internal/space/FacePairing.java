package org.fvgrad.grids.internal.space;

import java.util.Arrays;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** Finds the sides that have the same ring of nodes, by sorting them by their lowest node and a hash of all. */
final class FacePairing {
    private final Polyhedra cells;
    private final IntRows rings;
    private final MeshSource source;
    private final int[] twins;

    private FacePairing(Polyhedra cells, MeshSource source) {
        this.cells = cells;
        this.source = source;
        rings = cells.rings;
        twins = new int[rings.rows()];
    }

    /** For each side, the side of another cell that is the same face, or {@link Topology#OPEN}. */
    static int[] twins(Polyhedra cells, MeshSource source) {
        return new FacePairing(cells, source).pair();
    }

    private int[] pair() {
        int[] lowest = twins;
        int[] hashes = new int[twins.length];
        Parallel.forRange(twins.length, (from, to) -> describe(from, to, lowest, hashes));
        int[] start = new int[cells.nodes[0].length + 1];
        for (int node : lowest) {
            start[node]++;
        }
        for (int node = 1; node < start.length; node++) {
            start[node] += start[node - 1];
        }
        long[] keys = new long[twins.length];
        Parallel.inOrder(twins.length, (from, to) -> {
            for (int side = from; side < to; side++) {
                keys[--start[lowest[side]]] = (long) hashes[side] << 32 | side;
            }
        });
        Arrays.fill(twins, Topology.OPEN);
        Parallel.forRange(start.length - 1, (from, to) -> {
            for (int node = from; node < to; node++) {
                pairAtNode(keys, start[node], start[node + 1]);
            }
        });
        return twins;
    }

    private void describe(int from, int to, int[] lowest, int[] hashes) {
        for (int side = from; side < to; side++) {
            int least = Integer.MAX_VALUE;
            for (int at = rings.start[side]; at < rings.start[side + 1]; at++) {
                int node = rings.items[at];
                int mixed = node * 0x9e3779b1;
                hashes[side] += (mixed ^ mixed >>> 15) * (mixed | 1);
                least = node < least ? node : least;
            }
            lowest[side] = least;
        }
    }

    private void pairAtNode(long[] keys, int from, int to) {
        Arrays.sort(keys, from, to);
        for (int i = from; i < to; i++) {
            for (int j = i + 1; j < to && keys[j] >> 32 == keys[i] >> 32; j++) {
                int side = (int) keys[i];
                int other = (int) keys[j];
                if (cells.walls.get(side) || cells.walls.get(other)) {
                    continue;
                }
                if (follows(side, other, -1)) {
                    twins[side] = other;
                    twins[other] = side;
                } else if (follows(side, other, 1)) {
                    throw source.error(source.cell(cells.cellOf(side)) + " and " + source.cell(cells.cellOf(other))
                            + " lie on the same side of the face at " + cells.sidePosition(side)
                            + ".\nThey overlap, or three cells share the face. Remove one, or mesh the domain again.");
                }
            }
        }
    }

    /** Whether the ring of the other side, run through forwards or backwards, is that of this one. */
    private boolean follows(int side, int other, int step) {
        int size = rings.size(side);
        int at = size == rings.size(other) ? rings.indexOf(other, rings.get(side, 0)) : -1;
        for (int i = 1; i < size && at >= 0; i++) {
            at += at + step < 0 ? size - 1 : at + step == size ? 1 - size : step;
            at = rings.get(other, at) == rings.get(side, i) ? at : -1;
        }
        return at >= 0;
    }
}
