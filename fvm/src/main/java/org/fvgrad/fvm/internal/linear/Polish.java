package org.fvgrad.fvm.internal.linear;

/** A step that follows the multigrid cycle in a preconditioner, and sees more of the operator than the cycle does. */
@FunctionalInterface
public interface Polish {
    Polish NONE = (b, x) -> {};

    /** Brings x nearer to the solution of A x = b. It is linear in the two. */
    void improve(double[] b, double[] x);
}
