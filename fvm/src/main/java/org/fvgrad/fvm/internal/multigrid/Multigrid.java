package org.fvgrad.fvm.internal.multigrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.FixedPreconditioner;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An algebraic multigrid hierarchy for an M-matrix: classical in the plane, and by {@link Aggregation} in space. It is immutable; each solve takes a {@link #cycle} of its
 * own. Coarsening goes on until no coupling is left, where one sweep of the smoother is the exact solve.
 */
public final class Multigrid {
    private static final Logger LOG = LoggerFactory.getLogger(Multigrid.class);
    private static final int MOST_LEVELS = 60;

    /**
     * The level of a good conductor inside a poor one is set by the sum of its residuals, which cancel to one part in the
     * contrast. Beyond this contrast single precision loses that sum.
     */
    private static final double HIGH_CONTRAST = 1e5;

    /**
     * Clumps make a smooth field seem stiffer than it is, and so do two-point fluxes on skewed cells. So the first few coarse
     * matrices keep this share of their diffusion. On many levels that would add up to too much.
     */
    private static final double SOFTER = 0.8;

    private static final int SOFTENED_LEVELS = 3;

    private final List<Level> levels = new ArrayList<>();
    private final double[] rowWeights;

    /** Takes the matrix over, and may scale its rows. */
    public Multigrid(SparseRows matrix, boolean symmetric, int dimension) {
        rowWeights = inverseDiagonal(matrix);
        SparseRows a = Galerkin.balanceLeaves(matrix);
        double[] weights = inverseDiagonal(a);
        boolean precise = contrast(a) > HIGH_CONTRAST;
        while (a.rows() > 0 && levels.size() < MOST_LEVELS) {
            LOG.debug("Multigrid level {}: {} rows, {} entries", levels.size(), a.rows(), a.value.length);
            SparseRows fine = a;
            double[] fineWeights = weights;
            Parallel.Both<Transfer, RowBlock[]> parts = Parallel.both(
                    a.rows(),
                    () -> dimension == 2
                            ? Interpolation.of(fine, new Coarsening(fine, levels.isEmpty()))
                            : Aggregation.interpolation(fine, symmetric),
                    () -> Level.blocksOf(fine, fineWeights, precise));
            Transfer p = parts.first();
            if (precise) {
                p.makeSumsExact();
            }
            Transfer r = p.transpose();
            SparseRows product = Galerkin.product(r, a, p);
            SparseRows coarse = symmetric ? product : Galerkin.upwinded(product);
            if (symmetric && dimension == 3 && levels.size() < SOFTENED_LEVELS) {
                Galerkin.soften(coarse, SOFTER);
            }
            double[] coarseWeights = inverseDiagonal(coarse);
            r.rescale(coarseWeights, weights, precise);
            levels.add(new Level(parts.second(), levels.isEmpty() ? rowWeights : null, p, r));
            a = coarse;
            weights = coarseWeights;
        }
    }

    /** The ratio of the largest diagonal to the least, among the rows that couple to several others. */
    private static double contrast(SparseRows a) {
        double least = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int row = 0; row < a.rows(); row++) {
            if (a.start[row + 1] > a.start[row] + 2
                    && (a.value[a.start[row] + 1] != 0 || a.value[a.start[row] + 2] != 0)) {
                double diagonal = a.value[a.start[row]];
                least = diagonal < least ? diagonal : least;
                largest = diagonal > largest ? diagonal : largest;
            }
        }
        return largest / least;
    }

    private static double[] inverseDiagonal(SparseRows a) {
        double[] inverse = new double[a.rows()];
        Parallel.forRange(inverse.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                inverse[row] = 1 / a.value[a.start[row]];
            }
        });
        return inverse;
    }

    /** One over the diagonal: the factors that give every equation the units of its unknown. Not to be changed. */
    public double[] rowWeights() {
        return rowWeights;
    }

    /** A V-cycle from a zero guess, with one sweep before and one after each coarse correction. */
    public Preconditioner cycle() {
        return new Cycle();
    }

    private final class Cycle extends FixedPreconditioner {
        private final double[][] work = new double[levels.size()][];
        private final double[][] coarseB = new double[levels.size()][];
        private final double[][] coarseX = new double[levels.size()][];

        Cycle() {
            Arrays.setAll(work, depth -> new double[levels.get(depth).size]);
            Arrays.setAll(coarseB, depth -> new double[levels.get(depth).coarseSize]);
            Arrays.setAll(coarseX, depth -> new double[levels.get(depth).coarseSize]);
        }

        @Override
        protected void solve(double[] b, double[] x) {
            visit(0, b, x);
        }

        private void visit(int depth, double[] b, double[] x) {
            Level level = levels.get(depth);
            level.descend(b, x, work[depth], coarseB[depth]);
            if (depth + 1 < levels.size()) {
                visit(depth + 1, coarseB[depth], coarseX[depth]);
            }
            level.ascend(b, x, work[depth], coarseX[depth]);
        }
    }
}
