package org.fvgrad.fvm.internal.iteration;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.Corrector;
import org.fvgrad.fvm.internal.linear.Gmres;
import org.fvgrad.fvm.internal.linear.LinearOperator;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.linear.Vectors;

/**
 * One step of x ← x − M⁻¹ (A x − b), with M the two-point, upwind part of A. M is inverted well enough that the rate
 * of convergence is that of the method and not of the inner solver.
 *
 * <p>Where A is twice as stiff as M or more, each step undoes the last. That tells of the step's length rather than of
 * the lagging terms, so steps are then halved, and again while that goes on. Any other divergence is left for the caller to report.
 */
public final class DeferredCorrection implements Corrector {
    private static final double INNER_REDUCTION = 1e-4;
    private static final int INNER_PASSES = 10;

    /** A step overshoots if it all but undoes the last: it is this near to opposite, by their cosine, and hardly shorter. */
    private static final double OPPOSED = -0.9;

    private static final double HARDLY_SHORTER = 0.99;

    /** This many overshoots in a row are no accident of the first guess. */
    private static final int PERSISTENT = 5;

    private static final int AGAIN = 2;
    private static final double LEAST_SHARE = 1.0 / 16;

    private final LinearOperator matrix;
    private final Preconditioner cycle;
    private final Gmres inner;
    private final double[] right;
    private final double[] step;
    private final double[] lastStep;

    private int overshot;
    private double share = 1;

    public DeferredCorrection(SparseRows twoPoint, Preconditioner cycle) {
        matrix = twoPoint.asOperator();
        this.cycle = cycle;
        inner = new Gmres(matrix, cycle, Polish.NONE);
        right = new double[twoPoint.rows()];
        step = new double[twoPoint.rows()];
        lastStep = new double[step.length];
    }

    @Override
    public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
        System.arraycopy(defect.getData(), 0, right, 0, x.length);
        System.arraycopy(step, 0, lastStep, 0, x.length);
        Arrays.fill(step, 0);
        double error = Vectors.largest(estimate.getData());

        double goal = INNER_REDUCTION * error;
        for (int pass = 0; pass < INNER_PASSES && error > goal; pass++) {
            inner.correct(step, defect, estimate, goal / error, Integer.MAX_VALUE);
            matrix.mult(new DenseVector(step, false), defect);
            Vectors.add(defect.getData(), 1, right, 0, x.length);
            error = Vectors.largest(Vectors.data(cycle.apply(defect, estimate)));
        }
        overshot = overshoots() ? overshot + 1 : 0;
        if (overshot == (share == 1 ? PERSISTENT : AGAIN) && share > LEAST_SHARE) {
            share /= 2;
            overshot = 0;
        }
        Vectors.add(x, share, step, 0, x.length);
        return 1;
    }

    private boolean overshoots() {
        double length = Math.sqrt(Vectors.dot(step, step, 0, step.length));
        double lastLength = Math.sqrt(Vectors.dot(lastStep, lastStep, 0, step.length));
        return length > HARDLY_SHORTER * lastLength
                && Vectors.dot(step, lastStep, 0, step.length) < OPPOSED * length * lastLength;
    }

    /** Whether full steps overshot. */
    boolean isUnderRelaxed() {
        return share < 1;
    }
}
