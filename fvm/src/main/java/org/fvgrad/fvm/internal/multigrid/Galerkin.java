package org.fvgrad.fvm.internal.multigrid;

import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/** The matrix of a coarse level: R A P, with R the transpose of the interpolation P. */
final class Galerkin {
    /** With more entries a row than this, it pays to store A P rather than form its rows again and again. */
    private static final int LONG_ROW = 16;

    /** The scale of an equation on whose unknown no other depends. */
    private static final double IDLE = 1e-20;

    private Galerkin() {}

    /**
     * Restriction adds equations up, which is right for balances. The equation of a point with one neighbour, a boundary
     * condition, has any scale, and could swamp its neighbour's balance. This scales it, in place, to couple both ways alike.
     */
    static SparseRows balanceLeaves(SparseRows a) {
        for (int row = 0; row < a.rows(); row++) {
            int entry = a.start[row] + 1;
            if (a.start[row + 1] == entry + 1 && a.value[entry] < 0) {
                int other = a.column[entry];
                double back = Math.max(-a.entry(other, row), IDLE * a.value[a.start[other]]);
                a.value[entry - 1] *= back / -a.value[entry];
                a.value[entry] = -back;
            }
        }
        return a;
    }

    static SparseRows product(Transfer r, SparseRows a, Transfer p) {
        if (a.start[a.rows()] > (long) LONG_ROW * a.rows()) {
            return productInTwoSteps(r, a, p);
        }
        return RowWriter.build(r.rows(), p.columns, (row, coarse) -> {
            row.add(coarse, 0);
            for (int i = r.start[coarse]; i < r.start[coarse + 1]; i++) {
                row.addProduct(r.weight[i], a, r.column[i], p.start, p.column, p.weight);
            }
        });
    }

    private static SparseRows productInTwoSteps(Transfer r, SparseRows a, Transfer p) {
        SparseRows ap = RowWriter.build(
                a.rows(), p.columns, (row, fine) -> row.addProduct(1, a, fine, p.start, p.column, p.weight));
        return RowWriter.build(r.rows(), p.columns, (row, coarse) -> {
            row.add(coarse, 0);
            for (int i = r.start[coarse]; i < r.start[coarse + 1]; i++) {
                int fine = r.column[i];
                double weight = r.weight[i];
                for (int j = ap.start[fine]; j < ap.start[fine + 1]; j++) {
                    row.add(ap.column[j], weight * ap.value[j]);
                }
            }
        });
    }

    /** Keeps a share of the diffusion, in place. What a row loses to a reaction or a wall stays as it is. */
    static void soften(SparseRows a, double share) {
        Parallel.forRange(a.rows(), (from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int entry = a.start[row]; entry < a.start[row + 1]; entry++) {
                    sum += a.value[entry];
                    a.value[entry] *= share;
                }
                a.value[a.start[row]] += sum > 0 ? (1 - share) * sum : 0;
            }
        });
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
                    double mirror = a.entry(a.column[entry], row);
                    double symmetric = (a.value[entry] + mirror) / 2;
                    double diffusion = Math.max(0, Math.abs(a.value[entry] - mirror) / 2 + Math.min(symmetric, 0));
                    value[entry] -= diffusion;
                    value[a.start[row]] += diffusion;
                }
            }
        });
        return new SparseRows(a.columns, a.start, a.column, value);
    }
}
