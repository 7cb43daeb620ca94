package org.fvgrad.problems.internal.formula;

import org.fvgrad.grids.Mesh;

/** Walks over a range of a mesh's points in the blocks that {@link Derivatives} works on. */
public final class PointBlock {
    public int first;
    public int count;

    final Mesh mesh;
    private final double[][] coordinates = new double[3][Derivatives.BLOCK];
    private final int end;

    public PointBlock(Mesh mesh, int from, int to) {
        this.mesh = mesh;
        first = from;
        end = to;
    }

    /** Moves on to the next block, if there is one. */
    public boolean next() {
        first += count;
        count = Math.min(Derivatives.BLOCK, end - first);
        for (int p = 0; p < count; p++) {
            coordinates[0][p] = mesh.x(first + p);
            coordinates[1][p] = mesh.y(first + p);
            coordinates[2][p] = mesh.z(first + p);
        }
        return count > 0;
    }

    public void evaluate(Derivatives derivatives) {
        derivatives.evaluate(coordinates, count);
    }
}
