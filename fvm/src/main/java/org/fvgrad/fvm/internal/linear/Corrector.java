package org.fvgrad.fvm.internal.linear;

import no.uib.cipr.matrix.DenseVector;

/** One pass of a linear solver. It may stop early: the caller judges the result by its true defect, and calls again. */
public interface Corrector {
    /**
     * Subtracts from x an approximate solution e of A e = defect.
     *
     * @param defect A x − b; it may be overwritten
     * @param estimate the defect after one multigrid cycle; it may be overwritten
     * @param reduction the factor by which the error has yet to fall
     * @param budget the most iterations to take
     * @return the iterations taken; 0 if the method broke down and left x as it was
     */
    int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget);
}
