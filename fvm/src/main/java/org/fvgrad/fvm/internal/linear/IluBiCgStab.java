package org.fvgrad.fvm.internal.linear;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.BiCGstab;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.ILU;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.slf4j.LoggerFactory;

/** MTJ's BiCGstab on the whole operator, preconditioned by MTJ's ILU(0) of its two-point part. */
public final class IluBiCgStab implements Corrector {
    private static final double DEEPEST_REDUCTION = 1e-8;

    private final Matrix operator;
    private final BiCGstab solver;

    /** @param twoPoint must have a symmetric pattern: MTJ's ILU is silently wrong on any other */
    public IluBiCgStab(Matrix operator, SparseRows twoPoint) {
        this.operator = operator;
        int size = twoPoint.rows();
        int[][] pattern = new int[size][];
        Arrays.setAll(
                pattern,
                row -> Arrays.stream(twoPoint.column, twoPoint.start[row], twoPoint.start[row + 1])
                        .distinct()
                        .toArray());
        CompRowMatrix matrix = new CompRowMatrix(size, size, pattern);
        for (int row = 0; row < size; row++) {
            for (int entry = twoPoint.start[row]; entry < twoPoint.start[row + 1]; entry++) {
                matrix.add(row, twoPoint.column[entry], twoPoint.value[entry]);
            }
        }
        ILU factors = new ILU(matrix.copy());
        factors.setMatrix(matrix);
        solver = new BiCGstab(new DenseVector(size));
        solver.setPreconditioner(factors);
    }

    @Override
    public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
        // A unit right-hand side gives MTJ's absolute thresholds their meaning.
        double scale = Vectors.largest(defect.getData());
        // MTJ measures against the residual after half a step. Where ILU is exact that is 0, and it would divide by it.
        DefaultIterationMonitor monitor =
                new DefaultIterationMonitor(budget, Math.max(reduction / 10, DEEPEST_REDUCTION), Math.ulp(1.0), 1e12);
        solver.setIterationMonitor(monitor);
        try {
            solver.solve(operator, defect.scale(1 / scale), estimate.zero());
        } catch (IterativeSolverNotConvergedException e) {
            LoggerFactory.getLogger(IluBiCgStab.class).debug("BiCGstab stopped early: {}", e.getReason());
        }
        if (!Double.isFinite(Vectors.largest(estimate.getData()))) {
            return 0;
        }
        Vectors.add(x, -scale, estimate.getData(), 0, x.length);
        return Math.max(1, Math.min(budget, monitor.iterations()));
    }
}
