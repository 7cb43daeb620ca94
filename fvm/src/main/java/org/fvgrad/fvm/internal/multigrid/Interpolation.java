package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/** Classical interpolation: a fine point takes its value from the coarse points that it is strongly coupled to. */
final class Interpolation {
    private final SparseRows a;
    private final Coarsening split;

    /** The coarse points of the row at hand, by their numbers on the fine level, and their couplings. */
    private int[] source = new int[16];

    private double[] coupling = new double[16];
    private int size;

    private Interpolation(SparseRows a, Coarsening split) {
        this.a = a;
        this.split = split;
    }

    static Transfer of(SparseRows a, Coarsening split) {
        int[] lengths = new int[a.rows() + 1];
        Parallel.forRange(a.rows(), (from, to) -> {
            Interpolation row = new Interpolation(a, split);
            for (int point = from; point < to; point++) {
                lengths[point + 1] = split.coarseIndex[point] >= 0 ? 1 : row.gather(point);
            }
        });
        Transfer p = new Transfer(split.coarsePoints, lengths);
        Parallel.forRange(a.rows(), (from, to) -> {
            Interpolation row = new Interpolation(a, split);
            for (int point = from; point < to; point++) {
                if (split.coarseIndex[point] >= 0) {
                    p.set(p.start[point], split.coarseIndex[point], 1);
                } else {
                    row.interpolate(point, p);
                }
            }
        });
        return p;
    }

    /** Lists the coarse points that a point takes its value from, and counts them. */
    private int gather(int point) {
        size = 0;
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            if (split.isDistant(point)) {
                gatherThrough(other);
            } else if (split.coarseIndex[other] >= 0 && split.isStrong(point, entry)) {
                add(other, a.value[entry]);
            }
        }
        return size;
    }

    private void gatherThrough(int fine) {
        for (int entry = a.start[fine] + 1; entry < a.start[fine + 1]; entry++) {
            if (split.coarseIndex[a.column[entry]] >= 0 && split.isStrong(fine, entry) && shared(entry) < 0) {
                add(a.column[entry], 0);
            }
        }
    }

    private void add(int coarse, double amount) {
        if (size == source.length) {
            source = Arrays.copyOf(source, 2 * size);
            coupling = Arrays.copyOf(coupling, 2 * size);
        }
        source[size] = coarse;
        coupling[size++] = amount;
    }

    /** Solves a fine point's own equation, with its fine neighbours expressed by its coarse ones, or by itself. */
    private void interpolate(int point, Transfer p) {
        gather(point);
        double diagonal = a.value[a.start[point]];
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            boolean strong = split.isStrong(point, entry) || split.isDistant(point);
            boolean taken = split.coarseIndex[other] >= 0
                    ? strong
                    : split.isIsolated(other) || (strong && !split.isDistant(other) && shareOut(other, a.value[entry]));
            if (!taken) {
                diagonal += a.value[entry];
            }
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum -= coupling[i];
        }
        // Weights that add up to more than 1 would amplify the error.
        double factor = -1 / Math.max(diagonal, sum);
        for (int i = 0; i < size; i++) {
            p.set(p.start[point] + i, split.coarseIndex[source[i]], factor * coupling[i]);
        }
    }

    /** Shares a coupling to a fine point out among the coarse points that both have, if there are any. */
    private boolean shareOut(int fine, double amount) {
        double sum = 0;
        for (int entry = a.start[fine] + 1; entry < a.start[fine + 1]; entry++) {
            sum += shared(entry) >= 0 ? a.value[entry] : 0;
        }
        if (sum == 0) {
            return false;
        }
        for (int entry = a.start[fine] + 1; entry < a.start[fine + 1]; entry++) {
            int i = shared(entry);
            if (i >= 0) {
                coupling[i] += amount / sum * a.value[entry];
            }
        }
        return true;
    }

    /** The place among the row's coarse points of the one that an entry couples to, or -1. */
    private int shared(int entry) {
        int i = a.value[entry] < 0 && split.coarseIndex[a.column[entry]] >= 0 ? size - 1 : -1;
        while (i >= 0 && source[i] != a.column[entry]) {
            i--;
        }
        return i;
    }
}
