package org.fvgrad.fvm.internal.linear;

import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.Preconditioner;

/** An MTJ preconditioner that was built for one matrix, and is never transposed. */
public abstract class FixedPreconditioner implements Preconditioner {
    /** Sets x to an approximate solution of A x = b, whatever x held. */
    protected abstract void solve(double[] b, double[] x);

    @Override
    public Vector apply(Vector b, Vector x) {
        solve(Vectors.data(b), Vectors.data(x));
        return x;
    }

    @Override
    public Vector transApply(Vector b, Vector x) {
        throw new UnsupportedOperationException("No solver here needs the transpose");
    }

    @Override
    public void setMatrix(Matrix matrix) {
        throw new UnsupportedOperationException("The matrix is fixed when the preconditioner is built");
    }
}
