package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Smoothed aggregation, after Vaněk, Mandel and Brezina (1996). Strongly coupled points are gathered in small clumps, each
 * one coarse point, and a step of Jacobi's method rounds off the steps between them. It coarsens far faster than
 * {@link Coarsening}, whose matrices grow dense in three dimensions.
 */
final class Aggregation {
    /** A coupling is strong if it has this share of the row's strongest. */
    private static final double STRONG = 0.1;

    /** The length of the Jacobi step. */
    private static final double DAMPING = 0.8;

    private static final int NONE = -1;

    private final SparseRows a;
    private final boolean symmetric;

    /** An entry of row i is strong if it is at most {@code limit[i]}, which is negative. */
    private final double[] limit;

    private final int[] clump;
    private int clumps;

    private Aggregation(SparseRows a, boolean symmetric) {
        this.a = a;
        this.symmetric = symmetric;
        limit = Coarsening.limits(a, STRONG);
        clump = new int[a.rows()];
        Arrays.fill(clump, NONE);
        sweep(this::found);
        int[] founded = clump.clone();
        sweep(point -> {
            int other = strongest(point, founded);
            clump[point] = other == NONE ? NONE : founded[other];
        });
        sweep(this::pairUp);
    }

    static Transfer interpolation(SparseRows a, boolean symmetric) {
        Aggregation aggregation = new Aggregation(a, symmetric);
        return new Transfer(RowWriter.build(a.rows(), aggregation.clumps, aggregation::interpolate));
    }

    /** Visits, in order, each point that needs a clump and has none when its turn comes. */
    private void sweep(IntConsumer visit) {
        Parallel.inOrder(clump.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                if (clump[point] == NONE && !isIsolated(point)) {
                    visit.accept(point);
                }
            }
        });
    }

    private boolean isIsolated(int point) {
        return limit[point] == Double.NEGATIVE_INFINITY;
    }

    /** Both rows must find a coupling strong, so that a poor conductor never ties two good ones together. */
    private boolean binds(int point, int entry) {
        return a.value[entry] <= limit[point] && a.value[entry] <= limit[a.column[entry]];
    }

    /** Makes a clump of a point and those bound to it, if those are several and all free. */
    private void found(int point) {
        int bound = 0;
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            if (binds(point, entry)) {
                if (clump[a.column[entry]] != NONE) {
                    return;
                }
                bound++;
            }
        }
        if (bound > 1) {
            for (int entry = a.start[point]; entry < a.start[point + 1]; entry++) {
                if (a.column[entry] == point || binds(point, entry)) {
                    clump[a.column[entry]] = clumps;
                }
            }
            clumps++;
        }
    }

    /** The neighbour that a point depends on most, if strongly: among those that have a clump here, or else among all. */
    private int strongest(int point, int @Nullable [] among) {
        int best = NONE;
        double value = limit[point];
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            if (a.value[entry] <= value && (among == null ? !isIsolated(other) : among[other] != NONE)) {
                best = other;
                value = a.value[entry];
            }
        }
        return best;
    }

    private void pairUp(int point) {
        int other = strongest(point, null);
        if (other != NONE) {
            clump[other] = clump[other] == NONE ? clumps++ : clump[other];
            clump[point] = clump[other];
        }
    }

    /** Weak couplings go to the diagonal. A flow smooths nothing, which keeps the coarse matrix upwind. */
    private void interpolate(RowWriter row, int point) {
        if (clump[point] == NONE) {
            return;
        }
        double diagonal = a.value[a.start[point]];
        double sum = diagonal;
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            sum += a.value[entry];
            diagonal += a.value[entry] <= limit[point] ? 0 : a.value[entry];
        }
        double factor = DAMPING / Math.max(diagonal, diagonal - sum);
        double own = 1 - factor * Math.max(0, sum);
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            double diffusion = symmetric ? a.value[entry] : Math.max(a.value[entry], a.entry(other, point));
            if (diffusion <= limit[point] && clump[other] != clump[point]) {
                own += factor * diffusion;
                if (clump[other] != NONE) {
                    row.add(clump[other], -factor * diffusion);
                }
            }
        }
        row.add(clump[point], own);
    }
}
