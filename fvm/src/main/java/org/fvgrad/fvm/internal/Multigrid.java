package org.fvgrad.fvm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A classical algebraic multigrid hierarchy for an M-matrix. It is immutable; each solve takes a {@link #cycle} of its
 * own. Coarsening goes on until no coupling is left, where one sweep of the smoother is the exact solve.
 */
public final class Multigrid {
    private static final Logger LOG = LoggerFactory.getLogger(Multigrid.class);
    private static final int MOST_LEVELS = 60;

    private final List<Level> levels = new ArrayList<>();
    private final double[] rowWeights;

    public Multigrid(SparseRows matrix, boolean symmetric) {
        rowWeights = new double[matrix.rows()];
        Arrays.setAll(rowWeights, row -> 1 / matrix.value[matrix.start[row]]);
        SparseRows a = matrix;
        while (a.rows() > 0 && levels.size() < MOST_LEVELS) {
            LOG.debug("Multigrid level {}: {} rows, {} entries", levels.size(), a.rows(), a.value.length);
            SparseRows p = Transfer.interpolation(a, new Coarsening(a));
            SparseRows r = p.transpose();
            levels.add(new Level(a, p, r));
            SparseRows coarse = Transfer.galerkin(r, a, p);
            a = symmetric ? coarse : Transfer.upwinded(coarse);
        }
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
        void solve(double[] b, double[] x) {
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
