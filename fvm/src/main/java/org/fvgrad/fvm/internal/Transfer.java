package org.fvgrad.fvm.internal;

import org.fvgrad.grids.internal.Parallel;

/** The matrices between two levels: classical interpolation P, and the Galerkin product Pᵀ A P. */
final class Transfer {
    private Transfer() {}

    static SparseRows interpolation(SparseRows a, Coarsening split) {
        return RowWriter.build(a.rows(), split.coarsePoints, 3, (row, from, to) -> {
            for (int point = from; point < to; point++) {
                if (split.coarseIndex[point] >= 0) {
                    row.add(split.coarseIndex[point], 1);
                } else {
                    interpolate(a, split, point, row);
                }
                row.endRow();
            }
        });
    }

    /** Solves a fine point's own equation, with its fine neighbours expressed by its coarse ones, or by itself. */
    private static void interpolate(SparseRows a, Coarsening split, int point, RowWriter row) {
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int coarse = split.coarseIndex[a.column[entry]];
            if (coarse >= 0 && split.isStrong(point, entry)) {
                row.add(coarse, a.value[entry]);
            }
        }
        double diagonal = a.value[a.start[point]];
        for (int entry = a.start[point] + 1; entry < a.start[point + 1]; entry++) {
            int other = a.column[entry];
            boolean strong = split.isStrong(point, entry);
            boolean taken = split.coarseIndex[other] >= 0
                    ? strong
                    : split.isIsolated(other) || (strong && shareOut(a, split, other, a.value[entry], row));
            if (!taken) {
                diagonal += a.value[entry];
            }
        }
        double sum = 0;
        for (int entry = row.rowStart; entry < row.size; entry++) {
            sum -= row.value[entry];
        }
        // Weights that add up to more than 1 would amplify the error.
        double factor = -1 / Math.max(diagonal, sum);
        for (int entry = row.rowStart; entry < row.size; entry++) {
            row.value[entry] *= factor;
        }
    }

    /** Shares a coupling to a fine point out among the coarse points that both have, if there are any. */
    private static boolean shareOut(SparseRows a, Coarsening split, int fine, double coupling, RowWriter row) {
        double sum = 0;
        for (int entry = a.start[fine] + 1; entry < a.start[fine + 1]; entry++) {
            int coarse = split.coarseIndex[a.column[entry]];
            if (coarse >= 0 && a.value[entry] < 0 && row.find(coarse) >= 0) {
                sum += a.value[entry];
            }
        }
        if (sum == 0) {
            return false;
        }
        double factor = coupling / sum;
        for (int entry = a.start[fine] + 1; entry < a.start[fine + 1]; entry++) {
            int coarse = split.coarseIndex[a.column[entry]];
            if (coarse >= 0 && a.value[entry] < 0 && row.find(coarse) >= 0) {
                row.add(coarse, factor * a.value[entry]);
            }
        }
        return true;
    }

    static SparseRows galerkin(SparseRows r, SparseRows a, SparseRows p) {
        return RowWriter.build(r.rows(), p.columns, 10, (row, from, to) -> {
            for (int coarse = from; coarse < to; coarse++) {
                row.add(coarse, 0);
                for (int i = r.start[coarse]; i < r.start[coarse + 1]; i++) {
                    addProduct(r.value[i], a, r.column[i], p, row);
                }
                row.endRow();
            }
        });
    }

    private static void addProduct(double factor, SparseRows a, int fine, SparseRows p, RowWriter row) {
        for (int j = a.start[fine]; j < a.start[fine + 1]; j++) {
            double product = factor * a.value[j];
            int other = a.column[j];
            for (int k = p.start[other]; k < p.start[other + 1]; k++) {
                row.add(p.column[k], product * p.value[k]);
            }
        }
    }

    /**
     * The Galerkin product turns upwind differences into central ones, on which Gauss-Seidel diverges. This adds just
     * the diffusion that makes them upwind again.
     */
    static SparseRows upwinded(SparseRows a) {
        double[] value = a.value.clone();
        Parallel.forRange(a.rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                for (int entry = a.start[row] + 1; entry < a.start[row + 1]; entry++) {
                    double mirror = entry(a, a.column[entry], row);
                    double symmetric = (a.value[entry] + mirror) / 2;
                    double diffusion = Math.max(0, Math.abs(a.value[entry] - mirror) / 2 + Math.min(symmetric, 0));
                    value[entry] -= diffusion;
                    value[a.start[row]] += diffusion;
                }
            }
        });
        return new SparseRows(a.columns, a.start, a.column, value);
    }

    private static double entry(SparseRows a, int row, int column) {
        for (int entry = a.start[row]; entry < a.start[row + 1]; entry++) {
            if (a.column[entry] == column) {
                return a.value[entry];
            }
        }
        return 0;
    }
}
