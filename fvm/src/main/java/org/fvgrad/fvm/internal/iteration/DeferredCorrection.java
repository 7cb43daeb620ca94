package org.fvgrad.fvm.internal.iteration;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.Corrector;
import org.fvgrad.fvm.internal.linear.FlexibleGmres;
import org.fvgrad.fvm.internal.linear.LinearOperator;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.linear.Vectors;

/**
 * One step of x ← x − M⁻¹ (A x − b), with M the two-point, upwind part of A. M is inverted well enough that the rate
 * of convergence is that of the method and not of the inner solver.
 */
public final class DeferredCorrection implements Corrector {
    private static final double INNER_REDUCTION = 1e-4;
    private static final int INNER_PASSES = 10;

    private final LinearOperator matrix;
    private final Preconditioner cycle;
    private final FlexibleGmres inner;
    private final double[] right;
    private final double[] step;

    public DeferredCorrection(SparseRows twoPoint, Preconditioner cycle, double[] rowWeights) {
        matrix = twoPoint.asOperator();
        this.cycle = cycle;
        inner = new FlexibleGmres(matrix, cycle, rowWeights, true);
        right = new double[rowWeights.length];
        step = new double[rowWeights.length];
    }

    @Override
    public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
        System.arraycopy(defect.getData(), 0, right, 0, x.length);
        Arrays.fill(step, 0);
        double error = Vectors.largest(estimate.getData());
        double goal = INNER_REDUCTION * error;
        for (int pass = 0; pass < INNER_PASSES && error > goal; pass++) {
            inner.correct(step, defect, estimate, goal / error, Integer.MAX_VALUE);
            matrix.mult(new DenseVector(step, false), defect);
            Vectors.add(defect.getData(), 1, right, 0, x.length);
            error = Vectors.largest(Vectors.data(cycle.apply(defect, estimate)));
        }
        Vectors.add(x, 1, step, 0, x.length);
        return 1;
    }
}
