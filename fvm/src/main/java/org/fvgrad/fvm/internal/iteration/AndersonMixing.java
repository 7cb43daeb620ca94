package org.fvgrad.fvm.internal.iteration;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * Anderson's acceleration of x ← x − β e(x). It combines the last few steps so that their errors e cancel as far as
 * they can, which on a linear problem is GMRES.
 */
public final class AndersonMixing {
    private static final int DEPTH = 10;

    /** After this many steps without progress the mixing starts afresh, with the next damping β. */
    private static final int PATIENCE = 40;

    private static final double[] DAMPINGS = {1, 0.5, 0.25};

    /** Keeps the combination modest, since a limiter has kinks that old steps know nothing of. */
    private static final double RIDGE = 1e-2;

    /** The changes of e, and of x − β e, from one step to the next. */
    private final double[][] errorChanges;

    private final double[][] targetChanges;
    private final double[][] gram = new double[DEPTH][DEPTH];
    private final double[] lastError;
    private final double[] lastTarget;
    private int steps;
    private int restarts;
    private int idle;
    private double best = Double.POSITIVE_INFINITY;

    public AndersonMixing(int size) {
        errorChanges = new double[DEPTH][size];
        targetChanges = new double[DEPTH][size];
        lastError = new double[size];
        lastTarget = new double[size];
    }

    /** Moves x on, given its error. */
    public void step(double[] x, double[] error) {
        watchProgress(Vectors.largest(error));
        double damping = DAMPINGS[restarts % DAMPINGS.length];
        int slot = Math.floorMod(steps - 1, DEPTH);
        int count = Math.min(steps++, DEPTH);
        Parallel.forRange(x.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                x[i] -= damping * error[i];
                errorChanges[slot][i] = error[i] - lastError[i];
                targetChanges[slot][i] = x[i] - lastTarget[i];
                lastError[i] = error[i];
                lastTarget[i] = x[i];
            }
        });
        if (count > 0) {
            double[] shares = shares(slot, count, error);
            Parallel.forRange(x.length, (from, to) -> {
                for (int j = 0; j < count; j++) {
                    Vectors.add(x, -shares[j], targetChanges[j], from, to);
                }
            });
        }
    }

    private void watchProgress(double size) {
        if (size < 0.9 * best) {
            best = size;
            idle = 0;
        } else if (++idle > PATIENCE) {
            best = Double.POSITIVE_INFINITY;
            steps = 0;
            restarts++;
        }
    }

    private double[] shares(int newest, int count, double[] error) {
        double[] right = new double[count];
        Parallel.forEach(count, j -> {
            gram[newest][j] = Vectors.dot(errorChanges[newest], errorChanges[j], 0, error.length);
            gram[j][newest] = gram[newest][j];
            right[j] = Vectors.dot(error, errorChanges[j], 0, error.length);
        });
        double[][] normal = new double[count][];
        for (int j = 0; j < count; j++) {
            normal[j] = Arrays.copyOf(gram[j], count);
            normal[j][j] = normal[j][j] > 0 ? (1 + RIDGE) * normal[j][j] : 1;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }
}
