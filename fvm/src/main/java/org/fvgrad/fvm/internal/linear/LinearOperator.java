package org.fvgrad.fvm.internal.linear;

import no.uib.cipr.matrix.AbstractMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Vector;

/** A square MTJ matrix that is known only by its action on a vector. */
public abstract class LinearOperator extends AbstractMatrix {
    protected LinearOperator(int size) {
        super(size, size);
    }

    /** Sets {@code product} to A x. */
    public abstract void apply(double[] x, double[] product);

    @Override
    public Vector mult(Vector x, Vector y) {
        apply(Vectors.data(x), Vectors.data(y));
        return y;
    }

    @Override
    public Vector multAdd(double alpha, Vector x, Vector y) {
        return y.add(alpha, mult(x, new DenseVector(y.size())));
    }
}
