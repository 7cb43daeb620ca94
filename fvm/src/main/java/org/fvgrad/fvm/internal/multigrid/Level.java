package org.fvgrad.fvm.internal.multigrid;

import static org.fvgrad.fvm.internal.multigrid.RowBlock.ROWS;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * One level of the hierarchy: its smoother, and its transfers to the next.
 *
 * <p>Every equation is divided by its diagonal, so that it reads x = c + (L + U + X) x. L and U are the couplings to
 * earlier and later unknowns of the same block, and X those to other blocks. The smoother is Gauss-Seidel within a
 * block and Jacobi between blocks; as the blocks are fixed, the number of threads does not matter.
 */
final class Level {
    final int size;
    final int coarseSize;

    private final RowBlock[] blocks;
    private final Transfer prolongation;
    private final Transfer restriction;

    /** What a right-hand side is multiplied by to give c; nothing, if it comes from a finer level. */
    private final double @Nullable [] scale;

    private interface BlockWork {
        void run(RowBlock block, int from, int to);
    }

    Level(RowBlock[] blocks, double @Nullable [] scale, Transfer prolongation, Transfer restriction) {
        this.blocks = blocks;
        this.scale = scale;
        this.prolongation = prolongation;
        this.restriction = restriction;
        size = prolongation.rows();
        coarseSize = restriction.rows();
    }

    /** The smoother of a matrix. The weights are one over its diagonal. */
    static RowBlock[] blocksOf(SparseRows a, double[] weights, boolean precise) {
        RowBlock[] blocks = new RowBlock[(a.rows() + ROWS - 1) / ROWS];
        Parallel.forEach(
                blocks.length,
                i -> blocks[i] = new RowBlock(a, weights, precise, i * ROWS, Math.min(a.rows(), (i + 1) * ROWS)));
        return blocks;
    }

    private void forBlocks(BlockWork work) {
        Parallel.forEach(blocks.length, i -> work.run(blocks[i], i * ROWS, Math.min(size, (i + 1) * ROWS)));
    }

    /** Sweeps forwards from x = 0, which leaves the residual (U + X) x, and restricts that. */
    void descend(double[] b, double[] x, double[] work, double[] coarseB) {
        forBlocks((block, from, to) -> {
            load(b, x, from, to);
            block.earlier.addTo(x, x);
            Arrays.fill(work, from, to, 0);
            block.later.addTo(work, x);
        });
        forBlocks((block, from, to) -> block.outside.addTo(work, x));
        Parallel.forRange(coarseSize, (from, to) -> restriction.multiply(coarseB, null, work, from, to));
    }

    /** Adds the coarse correction, and sweeps backwards. */
    void ascend(double[] b, double[] x, double[] work, double[] coarseX) {
        Parallel.forRange(size, (from, to) -> prolongation.multiply(work, x, coarseX, from, to));
        forBlocks((block, from, to) -> {
            load(b, x, from, to);
            block.earlier.addTo(x, work);
            block.outside.addTo(x, work);
            block.later.addTo(x, x);
        });
    }

    /** Sets x = c. */
    private void load(double[] b, double[] x, int from, int to) {
        double[] factors = scale;
        if (factors == null) {
            System.arraycopy(b, from, x, from, to - from);
            return;
        }
        for (int row = from; row < to; row++) {
            x[row] = factors[row] * b[row];
        }
    }
}
