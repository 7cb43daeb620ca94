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

    private final SparseRows a;

    /** An entry of row i is strong if it is at most {@code limit[i]}, which is negative. */
    private final double[] limit;

    private final byte[] state;

    Coarsening(SparseRows a, boolean thinned) {
        this.a = a;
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

    boolean isStrong(int row, int entry) {
        return a.value[entry] <= limit[row];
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
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            if (isStrong(point, entry) && state[a.column[entry]] == COARSE) {
                state[point] = FINE;
                return;
            }
        }
        state[point] = COARSE;
        // Marking those that it depends on keeps the coarsening going when the sweep runs against a flow.
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            if (isStrong(point, entry) && state[a.column[entry]] == UNDECIDED) {
                state[a.column[entry]] = FINE;
            }
        }
    }

    /** Gives a fine point enough coarse ones to interpolate from, or else makes it coarse. */
    private void support(int point, int[] interpolatesFor) {
        int mark = point + 1;
        boolean hasCoarse = false;
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            if (isStrong(point, entry) && state[a.column[entry]] == COARSE) {
                interpolatesFor[a.column[entry]] = mark;
                hasCoarse = true;
            }
        }
        int promoted = -1;
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            if (isStrong(point, entry) && state[other] == FINE && !leansOn(other, interpolatesFor, mark)) {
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
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int near = a.column[entry];
            boolean served = isIsolated(near);
            for (int next = a.start[near] + 1; state[near] == FINE && next < a.start[near + 1]; next++) {
                int far = a.column[next];
                if (far != point && state[far] == COARSE && isStrong(near, next)) {
                    served = true;
                    if (far < point && isStrong(point, entry)) {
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
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            if (interpolatesFor[a.column[entry]] == mark && isStrong(point, entry)) {
                return true;
            }
        }
        return isIsolated(point);
    }
}
