package org.fvgrad.fvm.internal.linear;

import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Vector;
import org.fvgrad.grids.internal.support.Parallel;

/** Loops over long vectors. */
public final class Vectors {
    private Vectors() {}

    /** The array behind one of the solvers' vectors, all of which are dense. */
    public static double[] data(Vector vector) {
        return ((DenseVector) vector).getData();
    }

    /** The largest magnitude, or NaN if x has one. */
    public static double largest(double[] x) {
        return Parallel.max(x.length, (from, to) -> {
            double max = 0;
            for (int i = from; i < to; i++) {
                if (!(Math.abs(x[i]) <= max)) {
                    max = Math.max(max, Math.abs(x[i]));
                }
            }
            return max;
        });
    }

    /** y += factor × x over a range. */
    public static void add(double[] y, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Σ x y over a range, in four running sums so that the additions overlap. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }
}
