package org.fvgrad.fvm.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * One cycle of flexible GMRES (Saad, 1993), preconditioned on the right. The basis starts short, which is quickest on
 * easy systems, and doubles whenever a full cycle gains little.
 */
public final class FlexibleGmres implements Corrector {
    private static final int SHORTEST = 8;
    private static final int LONGEST = 256;

    /** The basis stops growing at this many numbers, unless it is still shorter than 32 vectors. */
    private static final long MOST_NUMBERS = 1L << 26;

    /** Below this the recurrence drifts from the true residual. */
    private static final double DEEPEST_REDUCTION = 1e-7;

    /** A full cycle that leaves more than this share of the residual was too short. */
    private static final double SLOW = 0.02;

    /** Aiming a little low saves a further cycle, since the residual and the error do not fall quite in step. */
    private static final double SAFETY = 0.5;

    private final Matrix operator;
    private final Preconditioner preconditioner;
    private final boolean reusesEstimate;
    private final KrylovBasis basis;
    private final List<DenseVector> directions = new ArrayList<>();
    private int length = SHORTEST;

    /**
     * @param rowWeights scales each equation in the norm that is minimised
     * @param reusesEstimate whether the estimate that {@link #correct} is given came from this preconditioner
     */
    public FlexibleGmres(Matrix operator, Preconditioner preconditioner, double[] rowWeights, boolean reusesEstimate) {
        this.operator = operator;
        this.preconditioner = preconditioner;
        this.reusesEstimate = reusesEstimate;
        basis = new KrylovBasis(rowWeights);
    }

    @Override
    public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
        double initial = basis.restart(defect);
        double goal = Math.max(SAFETY * reduction, DEEPEST_REDUCTION) * initial;
        HessenbergSystem small = new HessenbergSystem(initial, length);
        if (directions.isEmpty()) {
            directions.add(estimate);
        }
        directions.set(0, estimate);
        while (small.size() < Math.min(length, budget) && small.residual() > goal) {
            int j = small.size();
            if (j == directions.size()) {
                directions.add(new DenseVector(x.length));
            }
            if (j > 0 || !reusesEstimate) {
                preconditioner.apply(basis.vector(j), directions.get(j));
            }
            operator.mult(directions.get(j), basis.vector(j + 1));
            if (!small.addColumn(basis.extend(1 / basis.length(j)))) {
                break;
            }
        }
        double[] y = small.solve();
        Parallel.forRange(x.length, (from, to) -> subtract(x, y, from, to));
        if (small.size() == length && small.residual() > SLOW * initial) {
            length = (int) Math.min(2L * length, Math.min(LONGEST, Math.max(32, MOST_NUMBERS / x.length / 2)));
        }
        return small.size();
    }

    /** The directions are summed first, so that x is rounded once. */
    private void subtract(double[] x, double[] y, int from, int to) {
        if (y.length > 0) {
            double[] sum = basis.vector(0).getData();
            Arrays.fill(sum, from, to, 0);
            for (int j = 0; j < y.length; j++) {
                Vectors.add(sum, y[j] / basis.length(j), directions.get(j).getData(), from, to);
            }
            Vectors.add(x, -1, sum, from, to);
        }
    }
}
