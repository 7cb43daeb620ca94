package org.fvgrad.fvm.internal.multigrid;

import java.util.function.IntConsumer;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * Splits the unknowns into coarse and fine ones, after Ruge and Stüben (1987). A greedy sweep picks coarse points that
 * are not strongly coupled. A second adds more, until strongly coupled fine points have a coarse point in common.
 * On quadrilaterals that leaves a chequerboard, whose matrix is as large as the fine one, so a third sweep may thin it
 * out to a quarter of the points (Stüben's aggressive coarsening A2, 2001).
 */
final class Coarsening {
    /** A coupling is strong if it has this share of the row's strongest. */
    private static final double STRONG = 0.2;

    /** A row whose couplings are below this share of its diagonal is left to the smoother. */
    private static final double NEGLIGIBLE = 0.05;

    private static final byte UNDECIDED = 0;
    private static final byte COARSE = 1;
    private static final byte FINE = 2;
    private static final byte DISTANT = 3;

    /** The number of each point on the coarse level, or -1 for a fine point. */
    final int[] coarseIndex;

    final int coarsePoints;

    private final int[] start;
    private final int[] column;
    private final double[] value;

    /** An entry of row i is strong if it is at most {@code limit[i]}, which is negative. */
    final double[] limit;

    private final byte[] state;

    Coarsening(SparseRows a, boolean thinned) {
        start = a.start;
        column = a.column;
        value = a.value;
        limit = limits(a, STRONG);
        state = new byte[a.rows()];
        coarseIndex = new int[a.rows()];
        for (int point = 0; point < state.length; point++) {
            state[point] = isIsolated(point) ? FINE : UNDECIDED;
        }
        // Until the points are numbered, their array holds the marks of the sweeps.
        int[] marks = coarseIndex;
        sweep(UNDECIDED, this::choose);
        sweep(FINE, point -> {
            if (!isIsolated(point)) {
                support(point, marks);
            }
        });
        if (thinned) {
            sweep(COARSE, point -> state[point] = isSpare(point, marks) ? DISTANT : COARSE);
        }
        int count = 0;
        for (int point = 0; point < state.length; point++) {
            coarseIndex[point] = state[point] == COARSE ? count++ : -1;
        }
        coarsePoints = count;
    }

    /** Whether a point has no couplings to speak of, and so takes no correction from the coarse level. */
    boolean isIsolated(int point) {
        return limit[point] == Double.NEGATIVE_INFINITY;
    }

    /** Whether a point was thinned out, and so reaches coarse points only through its neighbours. */
    boolean isDistant(int point) {
        return state[point] == DISTANT;
    }

    /** Visits, in order, each point that is in this state when its turn comes. */
    private void sweep(byte wanted, IntConsumer visit) {
        Parallel.inOrder(state.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                if (state[point] == wanted) {
                    visit.accept(point);
                }
            }
        });
    }

    /** For each row, a share of its most negative entry; minus infinity if its couplings are negligible. */
    static double[] limits(SparseRows a, double share) {
        double[] limit = new double[a.rows()];
        Parallel.forRange(limit.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                double strongest = 0;
                for (int entry = a.start[row] + 1; entry < a.start[row + 1]; entry++) {
                    strongest = a.value[entry] < strongest ? a.value[entry] : strongest;
                }
                boolean isolated = -strongest * (a.start[row + 1] - a.start[row]) <= NEGLIGIBLE * a.value[a.start[row]];
                limit[row] = isolated ? Double.NEGATIVE_INFINITY : share * strongest;
            }
        });
        return limit;
    }

    private void choose(int point) {
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            if (state[column[entry]] == COARSE && value[entry] <= limit[point]) {
                state[point] = FINE;
                return;
            }
        }
        state[point] = COARSE;
        // Marking those that it depends on keeps the coarsening going when the sweep runs against a flow.
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            if (value[entry] <= limit[point] && state[column[entry]] == UNDECIDED) {
                state[column[entry]] = FINE;
            }
        }
    }

    /** Gives a fine point enough coarse ones to interpolate from, or else makes it coarse. */
    private void support(int point, int[] interpolatesFor) {
        int mark = point + 1;
        boolean hasCoarse = false;
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            if (value[entry] <= limit[point] && state[column[entry]] == COARSE) {
                interpolatesFor[column[entry]] = mark;
                hasCoarse = true;
            }
        }
        int promoted = -1;
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            int other = column[entry];
            if (value[entry] <= limit[point] && state[other] == FINE && !leansOn(other, interpolatesFor, mark)) {
                if (promoted >= 0) {
                    state[point] = COARSE;
                    return;
                }
                promoted = other;
                interpolatesFor[other] = mark;
            }
        }
        if (promoted >= 0) {
            state[hasCoarse ? promoted : point] = COARSE;
        }
    }

    /** Whether two strong paths lead from a coarse point to an earlier one, and its neighbours can do without it. */
    private boolean isSpare(int point, int[] reachedFrom) {
        int mark = -point - 1;
        boolean twice = false;
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            int near = column[entry];
            boolean served = isIsolated(near);
            int last = state[near] == FINE ? start[near + 1] : 0;
            for (int next = start[near] + 1; next < last; next++) {
                int far = column[next];
                if (far != point && state[far] == COARSE && value[next] <= limit[near]) {
                    served = true;
                    if (far < point && value[entry] <= limit[point]) {
                        twice |= reachedFrom[far] == mark;
                        reachedFrom[far] = mark;
                    }
                }
            }
            if (!served) {
                return false;
            }
        }
        return twice;
    }

    private boolean leansOn(int point, int[] interpolatesFor, int mark) {
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            if (interpolatesFor[column[entry]] == mark && value[entry] <= limit[point]) {
                return true;
            }
        }
        return isIsolated(point);
    }
}
