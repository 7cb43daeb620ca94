package org.fvgrad.fvm.internal.multigrid;

import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;

/** Classical interpolation: a fine point takes its value from the coarse points that it is strongly coupled to. */
final class Interpolation {
    private final int[] start;
    private final int[] column;
    private final double[] value;
    private final Coarsening split;
    private final int[] coarseIndex;

    private Interpolation(SparseRows a, Coarsening split) {
        start = a.start;
        column = a.column;
        value = a.value;
        this.split = split;
        coarseIndex = split.coarseIndex;
    }

    static Transfer of(SparseRows a, Coarsening split) {
        return new Transfer(RowWriter.build(a.rows(), split.coarsePoints, new Interpolation(a, split)::interpolate));
    }

    /** Solves a fine point's own equation, with its fine neighbours expressed by its coarse ones, or by itself. */
    private void interpolate(RowWriter row, int point) {
        if (coarseIndex[point] >= 0) {
            row.add(coarseIndex[point], 1);
            return;
        }
        boolean distant = split.isDistant(point);
        int end = start[point + 1];
        if (distant) {
            for (int entry = start[point] + 1; entry < end; entry++) {
                gather(row, column[entry], 0);
            }
        } else {
            gather(row, point, 1);
        }
        double limit = distant ? Double.POSITIVE_INFINITY : split.limit[point];
        double diagonal = value[start[point]];
        for (int entry = start[point] + 1; entry < end; entry++) {
            int other = column[entry];
            boolean strong = value[entry] <= limit;
            boolean taken = coarseIndex[other] >= 0
                    ? strong
                    : split.isIsolated(other)
                            || (strong && !split.isDistant(other) && shareOut(row, other, value[entry]));
            if (!taken) {
                diagonal += value[entry];
            }
        }
        // Weights that add up to more than 1 would amplify the error.
        double sum = -row.sum();
        row.scale(-1 / (diagonal > sum ? diagonal : sum));
    }

    /** Adds a share of a point's strong couplings to coarse points. */
    private void gather(RowWriter row, int point, double share) {
        double limit = split.limit[point];
        for (int entry = start[point] + 1, end = start[point + 1]; entry < end; entry++) {
            int coarse = coarseIndex[column[entry]];
            if (coarse >= 0 && value[entry] <= limit) {
                row.add(coarse, share * value[entry]);
            }
        }
    }

    /** Shares a coupling to a fine point out among the coarse points that both have, if there are any. */
    private boolean shareOut(RowWriter row, int fine, double amount) {
        int end = start[fine + 1];
        double sum = 0;
        for (int entry = start[fine] + 1; entry < end; entry++) {
            int coarse = coarseIndex[column[entry]];
            if (coarse >= 0 && value[entry] < 0 && row.has(coarse)) {
                sum += value[entry];
            }
        }
        double factor = amount / sum;
        for (int entry = start[fine] + 1; sum != 0 && entry < end; entry++) {
            int coarse = coarseIndex[column[entry]];
            if (coarse >= 0 && value[entry] < 0 && row.has(coarse)) {
                row.add(coarse, factor * value[entry]);
            }
        }
        return sum != 0;
    }
}
