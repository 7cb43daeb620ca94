package org.fvgrad.fvm.internal;

import java.util.Arrays;
import org.fvgrad.grids.internal.Parallel;

/** One level of the hierarchy: its smoother, and its transfers to the next. */
final class Level {
    private static final int BLOCK = 1 << 16;
    final int size;
    final int coarseSize;
    private final SparseRows a;
    private final SparseRows p;
    private final SparseRows r;

    Level(SparseRows a, SparseRows p, SparseRows r) {
        this.a = a;
        this.p = p;
        this.r = r;
        size = a.rows();
        coarseSize = p.columns;
    }

    void descend(double[] b, double[] x, double[] work, double[] coarseB) {
        Arrays.fill(work, 0);
        Parallel.forEach((size + BLOCK - 1) / BLOCK, block -> sweep(b, x, work, block, true));
        a.asOperator().apply(x, work);
        Parallel.forRange(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                work[i] = b[i] - work[i];
            }
        });
        r.asOperator().apply(work, coarseB);
    }

    void ascend(double[] b, double[] x, double[] work, double[] coarseX) {
        p.asOperator().apply(coarseX, work);
        Vectors.add(work, 1, x, 0, size);
        Parallel.forEach((size + BLOCK - 1) / BLOCK, block -> sweep(b, x, work, block, false));
    }

    private void sweep(double[] b, double[] x, double[] old, int block, boolean forward) {
        int from = block * BLOCK;
        int to = Math.min(size, from + BLOCK);
        System.arraycopy(old, from, x, from, to - from);
        for (int n = from; n < to; n++) {
            int i = forward ? n : from + to - 1 - n;
            double sum = b[i];
            for (int e = a.start[i] + 1; e < a.start[i + 1]; e++) {
                int j = a.column[e];
                sum -= a.value[e] * (j >= from && j < to ? x[j] : old[j]);
            }
            x[i] = sum / a.value[a.start[i]];
        }
    }
}
