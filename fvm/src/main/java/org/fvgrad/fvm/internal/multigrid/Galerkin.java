package org.fvgrad.fvm.internal.multigrid;

import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/** The matrix of a coarse level: R A P, with R the transpose of the interpolation P. */
final class Galerkin {
    /** About how many more entries a row has than one of the level above. */
    private static final int FILL = 5;

    private Galerkin() {}

    static SparseRows product(Transfer r, SparseRows a, Transfer p) {
        return RowWriter.build(r.rows(), p.columns, a.start[a.rows()] / a.rows() + FILL, (row, coarse) -> {
            row.add(coarse, 0);
            for (int i = r.start[coarse]; i < r.start[coarse + 1]; i++) {
                addProduct(r.entries.weight[i], a, r.entries.column[i], p, row);
            }
        });
    }

    private static void addProduct(double factor, SparseRows a, int fine, Transfer p, RowWriter row) {
        int[] start = p.start;
        int[] column = p.entries.column;
        float[] weight = p.entries.weight;
        for (int j = a.start[fine]; j < a.start[fine + 1]; j++) {
            double product = factor * a.value[j];
            int other = a.column[j];
            for (int k = start[other]; k < start[other + 1]; k++) {
                row.add(column[k], product * weight[k]);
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
