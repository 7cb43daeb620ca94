package org.fvgrad.fvm.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import no.uib.cipr.matrix.DenseVector;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * Orthogonal vectors. They are kept with their lengths rather than scaled, and
 * orthogonalised by classical Gram-Schmidt, since both save passes over memory.
 */
final class KrylovBasis {
    /** Beyond this many vectors one round of classical Gram-Schmidt loses too much orthogonality. */
    private static final int SHORT = 16;

    /** A stretch of this many entries stays in the first-level cache. */
    private static final int TILE = 1024;

    private final List<DenseVector> vectors = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();

    /** Starts afresh from this vector, which it keeps, and returns its length. */
    double restart(DenseVector first) {
        if (vectors.isEmpty()) {
            vectors.add(first);
        }
        vectors.set(0, first);
        lengths.clear();
        lengths.add(Math.sqrt(products(first.getData(), 1)[0]));
        return lengths.get(0);
    }

    /** Vector j; for j one past the last, the place for the next one. */
    DenseVector vector(int j) {
        if (j == vectors.size()) {
            vectors.add(new DenseVector(vectors.get(0).size()));
        }
        return vectors.get(j);
    }

    void release() {
        vectors.clear();
    }

    double length(int j) {
        return lengths.get(j);
    }

    /**
     * Takes in the next vector, times a factor.
     *
     * @return its components along the unit vectors of the basis, the last of them along its own remainder
     */
    double[] extend(double factor) {
        int count = lengths.size();
        double[] next = vector(count).getData();
        double[] components = new double[count + 1];
        for (int round = 0; round < (count > SHORT ? 2 : 1); round++) {
            double scale = round == 0 ? factor : 1;
            double[] shares = products(next, count);
            for (int j = 0; j < count; j++) {
                components[j] += scale * shares[j] / length(j);
                shares[j] *= scale / length(j) / length(j);
            }
            components[count] =
                    Math.sqrt(Parallel.sum(next.length, (from, to) -> remove(next, scale, shares, from, to)));
        }
        lengths.add(components[count]);
        return components;
    }

    /** Sets a vector, which may be the first of the basis, to the sum of these multiples of the unit vectors. */
    void combine(double[] shares, double[] sum) {
        Parallel.forRange(sum.length, (from, to) -> {
            if (shares.length == 0) {
                Arrays.fill(sum, from, to, 0);
                return;
            }
            scale(sum, shares[0] / length(0), vectors.get(0).getData(), from, to);
            for (int j = 1; j < shares.length; j++) {
                Vectors.add(sum, shares[j] / length(j), vectors.get(j).getData(), from, to);
            }
        });
    }

    private double[] products(double[] x, int count) {
        double[][] parts = new double[Parallel.chunks(x.length)][count];
        Parallel.forRange(x.length, (from, to) -> {
            double[] part = parts[from / Parallel.CHUNK];
            for (int tile = from; tile < to; tile += TILE) {
                int end = Math.min(to, tile + TILE);
                for (int j = 0; j < count; j++) {
                    part[j] += Vectors.dot(vectors.get(j).getData(), x, tile, end);
                }
            }
        });
        double[] sums = new double[count];
        for (double[] part : parts) {
            Vectors.add(sums, 1, part, 0, count);
        }
        return sums;
    }

    /** Sets x to scale × x less the shares of the basis, and returns the square of its length. */
    private double remove(double[] x, double scale, double[] shares, int from, int to) {

        double square = 0;
        for (int tile = from; tile < to; tile += TILE) {
            int end = Math.min(to, tile + TILE);
            scale(x, scale, x, tile, end);
            for (int j = 0; j < shares.length; j++) {
                Vectors.add(x, -shares[j], vectors.get(j).getData(), tile, end);
            }
            square += Vectors.dot(x, x, tile, end);
        }
        return square;
    }

    private static void scale(double[] y, double scale, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] = scale * x[i];
        }
    }
}
