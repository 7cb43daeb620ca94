package org.fvgrad.problems;

import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.internal.formula.Derivatives;

/** Walks over a range of a mesh's points in the blocks that {@link Derivatives} works on. */
final class PointBlock {
    final double[] x = new double[Derivatives.BLOCK];
    final double[] y = new double[Derivatives.BLOCK];
    int first;
    int count;

    private final Mesh mesh;
    private final int end;

    PointBlock(Mesh mesh, int from, int to) {
        this.mesh = mesh;
        first = from;
        end = to;
    }

    /** Moves on to the next block, if there is one. */
    boolean next() {
        first += count;
        count = Math.min(Derivatives.BLOCK, end - first);
        for (int p = 0; p < count; p++) {
            x[p] = mesh.x(first + p);
            y[p] = mesh.y(first + p);
        }
        return count > 0;
    }

    void evaluate(Derivatives derivatives) {
        derivatives.evaluate(x, y, count);
    }
}
