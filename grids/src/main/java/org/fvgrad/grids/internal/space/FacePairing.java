package org.fvgrad.grids.internal.space;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** Finds the sides that have the same ring of nodes, by sorting them by their lowest node and a hash of all. */
final class FacePairing {
    private final Polyhedra cells;
    private final IntRows rings;
    private final MeshSource source;
    private final int[] twins;

    private FacePairing(Polyhedra cells, int[] twins, MeshSource source) {
        this.cells = cells;
        this.source = source;
        this.twins = twins;
        rings = cells.rings;
    }

    /**
     * For each side, the side of another cell that is the same face, or {@link Topology#OPEN}.
     *
     * @param stated the twins that a file gives, which are taken over and checked; only the other sides are searched
     */
    static int[] twins(Polyhedra cells, int @Nullable [] stated, MeshSource source) {
        FacePairing pairing = new FacePairing(cells, stated == null ? new int[cells.rings.rows()] : stated, source);
        if (stated == null) {
            Arrays.fill(pairing.twins, Topology.OPEN);
            pairing.pair(pairing.twins.length, side -> side);
        } else {
            Parallel.forRange(stated.length, pairing::confirm);
            int[] open = open(stated);
            pairing.pair(open.length, i -> open[i]);
        }
        return pairing.twins;
    }

    static int[] open(int[] twins) {
        return Parallel.filter(twins.length, side -> twins[side] == Topology.OPEN);
    }

    /** Twins are copies of one ring, so they run against each other unless they have their second node in common. */
    private void confirm(int from, int to) {
        for (int side = from; side < to; side++) {
            int other = twins[side];
            if (other > side && rings.get(side, 1) == rings.get(other, 1) && !follows(side, other, -1)) {
                throw overlap(side, other);
            }
        }
    }

    private void pair(int count, IntUnaryOperator sides) {
        int[] lowest = new int[count];
        int[] hashes = new int[count];
        Parallel.forRange(count, (from, to) -> describe(sides, from, to, lowest, hashes));
        int[] start = new int[cells.nodes[0].length + 1];
        for (int node : lowest) {
            start[node]++;
        }
        IntRows.accumulate(start);
        long[] keys = new long[count];
        Parallel.inOrder(count, (from, to) -> {
            for (int i = from; i < to; i++) {
                keys[--start[lowest[i]]] = (long) hashes[i] << 32 | sides.applyAsInt(i);
            }
        });
        Parallel.forRange(start.length - 1, (from, to) -> {
            for (int node = from; node < to; node++) {
                pairAtNode(keys, start[node], start[node + 1]);
            }
        });
    }

    private void describe(IntUnaryOperator sides, int from, int to, int[] lowest, int[] hashes) {
        for (int i = from; i < to; i++) {
            int side = sides.applyAsInt(i);
            int least = Integer.MAX_VALUE;
            for (int at = rings.start[side]; at < rings.start[side + 1]; at++) {
                int node = rings.items[at];
                int mixed = node * 0x9e3779b1;
                hashes[i] += (mixed ^ mixed >>> 15) * (mixed | 1);
                least = node < least ? node : least;
            }
            lowest[i] = least;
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
                    throw overlap(side, other);
                }
            }
        }
    }

    private InputException overlap(int side, int other) {
        return source.error(source.cell(cells.cellOf(side)) + " and " + source.cell(cells.cellOf(other))
                + " lie on the same side of the face at " + cells.sidePosition(side)
                + ".\nThey overlap, or three cells share the face. Remove one, or mesh the domain again.");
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
