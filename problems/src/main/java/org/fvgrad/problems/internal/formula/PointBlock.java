package org.fvgrad.problems.internal.formula;

import java.util.Arrays;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.jspecify.annotations.Nullable;

/** Walks over a range of a mesh's points in the blocks that {@link Derivatives} works on. */
public final class PointBlock {
    public int first;
    public int count;

    public final Mesh mesh;
    private final double[][] coordinates = new double[Tape.TIME + 1][Derivatives.BLOCK];
    private final int end;

    public PointBlock(Mesh mesh, int from, int to) {
        this.mesh = mesh;
        first = from;
        end = to;
    }

    /** Sets the time, for formulas that still hold t. */
    public PointBlock atTime(double time) {
        Arrays.fill(coordinates[Tape.TIME], time);
        return this;
    }

    /** What a unit vector along a coordinate adds to a divergence about an axis: 1/r for the radius, and otherwise 0. */
    public double spreading(@Nullable SymmetryAxis about, int axis, int p) {
        return about != null && axis == (about == SymmetryAxis.X ? 1 : 0) ? 1 / coordinates[axis][p] : 0;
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
