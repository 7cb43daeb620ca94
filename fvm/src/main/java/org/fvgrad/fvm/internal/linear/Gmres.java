package org.fvgrad.fvm.internal.linear;

import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * Restarted GMRES, preconditioned on the left. It so minimises an estimate of the error, which does not depend on how the
 * equations are scaled, and needs one basis alone. That starts short, which is quickest on easy systems, and doubles
 * whenever a full cycle gains little.
 */
public final class Gmres implements Corrector {
    private static final int SHORT = 8;
    /** A system of this size starts with half as many vectors, which costs an iteration or two and saves memory. */
    private static final int LARGE = 1 << 19;

    private static final int LONGEST = 256;

    /** The basis stops growing at this many numbers, unless it is still shorter than {@link #AFFORDABLE}. */
    private static final long MOST_NUMBERS = 1L << 23;

    private static final int AFFORDABLE = 32;

    /** Below this the recurrence drifts from the true residual. */
    private static final double DEEPEST_REDUCTION = 1e-7;

    /** A full cycle that leaves more than this share of the residual was too short; half a short one, more than its root. */
    private static final double SLOW = 0.02;
    /** Such halves restart from the residual of their recurrence, which costs no product, up to this many iterations. */
    private static final int MOST_IN_A_ROW = 16;

    /** Aiming a little low saves a further cycle, since the mean error and the largest do not fall quite in step. */
    private static final double SAFETY = 0.5;

    private final Matrix operator;
    private final KrylovBasis basis = new KrylovBasis();
    private final Preconditioner cycle;
    private final Polish polish;
    private int length;

    /** @param cycle the preconditioner that gives the estimates which {@link #correct} is handed */
    public Gmres(Matrix operator, Preconditioner cycle, Polish polish) {
        this.operator = operator;
        this.cycle = cycle;
        this.polish = polish;
        length = operator.numRows() < LARGE ? SHORT : SHORT / 2;
    }

    @Override
    public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
        polish.improve(defect.getData(), estimate.getData());
        double initial = basis.restart(estimate);
        double goal = Math.max(SAFETY * reduction, DEEPEST_REDUCTION) * initial;
        int taken = 0;
        while (true) {
            HessenbergSystem small = expand(defect, goal, Math.min(length, budget - taken));
            taken += small.size();
            basis.combine(small.solve(), defect.getData());
            // The directions are summed first, so that x is rounded once.
            Parallel.forRange(x.length, (from, to) -> Vectors.add(x, -1, defect.getData(), from, to));
            boolean full = small.size() == length;
            if (full && small.residual() > (length < SHORT ? Math.sqrt(SLOW) : SLOW) * basis.length(0)) {
                length = (int) Math.min(2L * length, Math.min(LONGEST, Math.max(AFFORDABLE, MOST_NUMBERS / x.length)));
                return taken;
            }
            if (!full || length >= SHORT || small.residual() <= goal || taken >= Math.min(budget, MOST_IN_A_ROW)) {
                return taken;
            }
            basis.combine(small.remainder(), estimate.getData());
            basis.restart(estimate);
        }
    }

    private HessenbergSystem expand(DenseVector work, double goal, int most) {
        HessenbergSystem small = new HessenbergSystem(basis.length(0), length);
        while (small.size() < most && small.residual() > goal) {
            int j = small.size();
            cycle.apply(operator.mult(basis.vector(j), work), basis.vector(j + 1));
            polish.improve(work.getData(), basis.vector(j + 1).getData());
            if (!small.addColumn(basis.extend(1 / basis.length(j)))) {
                break;
            }
        }
        return small;
    }

    /** Frees the basis, which the next cycle makes anew. */
    public void release() {
        basis.release();
    }
}
