package org.fvgrad.fvm.internal.multigrid;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * One level of the hierarchy: its smoother, and its transfers to the next.
 *
 * <p>Every equation is divided by its diagonal, so that it reads x = c + (L + U + X) x. L and U are the couplings to
 * earlier and later unknowns of the same block, and X those to other blocks. The smoother is Gauss-Seidel within a
 * block and Jacobi between blocks; as the blocks are fixed, the number of threads does not matter.
 */
final class Level {
    private static final int BLOCK = 1 << 15;

    final int size;
    final int coarseSize;

    /** One list for each block. */
    private final Couplings[] earlier;

    private final Couplings[] later;
    private final Couplings[] outside;
    private final Transfer prolongation;
    private final Transfer restriction;

    /** The weights are one over the diagonal of {@code a}. */
    Level(SparseRows a, double[] weights, Transfer prolongation, Transfer restriction, boolean precise) {
        this.prolongation = prolongation;
        this.restriction = restriction;
        size = a.rows();
        coarseSize = restriction.rows();
        earlier = new Couplings[blocks(size)];
        later = new Couplings[earlier.length];
        outside = new Couplings[earlier.length];
        forBlocks(size, (from, to) -> split(a, weights, precise, from, to));
    }

    private static int blocks(int size) {
        return (size + BLOCK - 1) / BLOCK;
    }

    private static void forBlocks(int size, Parallel.Range work) {
        Parallel.forEach(blocks(size), block -> work.run(block * BLOCK, Math.min(size, (block + 1) * BLOCK)));
    }

    private void split(SparseRows a, double[] weights, boolean precise, int from, int to) {
        int below = 0;
        int within = 0;
        for (int i = from; i < to; i++) {
            for (int entry = a.start[i] + 1; entry < a.start[i + 1]; entry++) {
                int j = a.column[entry];
                below += j >= from && j < i ? 1 : 0;
                within += j >= from && j < to ? 1 : 0;
            }
        }
        Couplings l = new Couplings(below);
        Couplings u = new Couplings(within - below);
        Couplings x = new Couplings(a.start[to] - a.start[from] - (to - from) - within);
        if (precise) {
            List.of(l, u, x).forEach(Couplings::keepDoubles);
        }
        int nextL = 0;
        int nextX = 0;
        // U is listed backwards, in the order in which the backward sweep needs it.
        int nextU = within - below;
        for (int i = from; i < to; i++) {
            for (int entry = a.start[i] + 1; entry < a.start[i + 1]; entry++) {
                int j = a.column[entry];
                double weight = -a.value[entry] * weights[i];
                if (j < from || j >= to) {
                    x.set(nextX++, i, j, weight);
                } else if (j < i) {
                    l.set(nextL++, i, j, weight);
                } else {
                    u.set(--nextU, i, j, weight);
                }
            }
        }
        earlier[from / BLOCK] = l;
        later[from / BLOCK] = u;
        outside[from / BLOCK] = x;
    }

    /** Sweeps forwards from x = 0, which leaves the residual (U + X) x, and restricts that. */
    void descend(double[] c, double[] x, double[] work, double[] coarseC) {
        forBlocks(size, (from, to) -> {
            System.arraycopy(c, from, x, from, to - from);
            earlier[from / BLOCK].addTo(x, x);
            Arrays.fill(work, from, to, 0);
            later[from / BLOCK].addTo(work, x);
        });
        forBlocks(size, (from, to) -> outside[from / BLOCK].addTo(work, x));
        forBlocks(coarseSize, (from, to) -> {
            Arrays.fill(coarseC, from, to, 0);
            restriction.addTo(coarseC, work, from, to);
        });
    }

    /** Adds the coarse correction, and sweeps backwards. */
    void ascend(double[] c, double[] x, double[] work, double[] coarseX) {
        forBlocks(size, (from, to) -> {
            System.arraycopy(x, from, work, from, to - from);
            prolongation.addTo(work, coarseX, from, to);
        });
        forBlocks(size, (from, to) -> {
            System.arraycopy(c, from, x, from, to - from);
            earlier[from / BLOCK].addTo(x, work);
            outside[from / BLOCK].addTo(x, work);
            later[from / BLOCK].addTo(x, x);
        });
    }
}
