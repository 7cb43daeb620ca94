package org.fvgrad.fvm.internal.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellOrder;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The solver's private numbering of the points, in which neighbours lie close in memory. Mostly it is the user's. */
public final class Renumbering {
    private final Mesh given;
    final Mesh local;

    /** For each of the solver's points, the user's number; null where they are the same. */
    private final int @Nullable [] source;

    private Renumbering(Mesh given, Mesh local, int @Nullable [] source) {
        this.given = given;
        this.local = local;
        this.source = source;
    }

    static Renumbering of(Mesh mesh) {
        if (!CellOrder.isScattered(mesh)) {
            return new Renumbering(mesh, mesh, null);
        }
        int[] order = CellOrder.breadthFirst(mesh);
        Mesh local = CellOrder.reordered(mesh, order);
        int[] source = Arrays.copyOf(order, mesh.points());
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = local.boundaryCell(face);
            int side = mesh.firstSide(order[cell]) + local.boundarySide(face) - local.firstSide(cell);
            source[mesh.cells() + face] = mesh.across(side);
        }
        return new Renumbering(mesh, local, source);
    }

    /** The user's number of one of the solver's points. */
    public int source(int point) {
        return source == null ? point : source[point];
    }

    /** A point of the solver's mesh, as the user knows it. */
    String describe(Mesh opened, int point) {
        return point < given.points()
                ? given.describe(source(point))
                : "the face between regions at "
                        + Numbers.position(given.dimension(), opened.x(point), opened.y(point), opened.z(point));
    }

    /** The user's number of a side of one of the solver's cells. */
    public int sourceSide(int cell, int side) {
        return given.firstSide(source(cell)) + side - local.firstSide(cell);
    }

    /** The user's number of one of the solver's boundary faces. */
    public int sourceFace(int face) {
        return source(given.cells() + face) - given.cells();
    }

    public int[] toSolver(int[] labels) {
        return source == null
                ? labels
                : IntStream.range(0, labels.length)
                        .map(cell -> labels[source(cell)])
                        .toArray();
    }

    /** Values over the cells or the points in the solver's order: the same array, if that is the user's. */
    public double[] toSolver(double[] values) {
        if (source == null) {
            return values;
        }
        double[] result = new double[values.length];
        Parallel.forRange(values.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                result[point] = values[source(point)];
            }
        });
        return result;
    }

    /** The solver's boundary faces of the domain in the user's order, out of values over all its faces. */
    public double[] facesToUser(double[] values) {
        double[] result = new double[given.boundaryFaces()];
        for (int face = 0; face < result.length; face++) {
            result[sourceFace(face)] = values[face];
        }
        return result;
    }

    /** Values in the user's order, out of an array with {@code width} values for each cell or point. */
    public double[] toUser(double[] values, int width) {
        if (source == null) {
            return values;
        }
        double[] result = new double[values.length];
        Parallel.forRange(values.length / width, (from, to) -> {
            for (int point = from; point < to; point++) {
                System.arraycopy(values, width * point, result, width * source(point), width);
            }
        });
        return result;
    }
}
