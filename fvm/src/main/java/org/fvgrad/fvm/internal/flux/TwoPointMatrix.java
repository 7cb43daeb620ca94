package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall.Kind;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The two-point, upwind part of the operator. It knows no gradient, and it is an M-matrix, which multigrid and
 * incomplete factorisations handle well. Each row starts with its diagonal.
 */
final class TwoPointMatrix {
    /** The quadratic wall closure is stiffer than the two-point flux by about this factor. */
    private static final double STIFFER_WALL = 1.4;

    private final Medium medium;
    private final Mesh mesh;
    private final int[] start;
    private final int[] column;
    private final double[] value;

    /** The next free entry of each row. */
    private final int[] next;

    private TwoPointMatrix(Medium medium) {
        this.medium = medium;
        mesh = medium.mesh;
        start = new int[mesh.points() + 1];
        for (int point = 0; point < mesh.points(); point++) {
            int neighbours = point < mesh.cells() ? mesh.firstSide(point + 1) - mesh.firstSide(point) : 1;
            start[point + 1] = start[point] + 1 + neighbours;
        }
        column = new int[start[mesh.points()]];
        value = new double[column.length];
        next = new int[mesh.points()];
    }

    static SparseRows of(Medium medium) {
        return of(medium, 1);
    }

    /** The matrix that is nearest to the whole operator, which saves an iteration or two. */
    static SparseRows forPreconditioning(Medium medium) {
        return of(medium, STIFFER_WALL);
    }

    private static SparseRows of(Medium medium, double wallFactor) {
        TwoPointMatrix matrix = new TwoPointMatrix(medium);
        Parallel.forRange(matrix.mesh.points(), matrix::openRows);
        medium.faces.scatter(matrix::addInteriorFaces);
        matrix.addBoundaryFaces(wallFactor);
        Parallel.forRange(matrix.mesh.points(), matrix::closeRows);
        return new SparseRows(matrix.mesh.points(), matrix.start, matrix.column, matrix.value);
    }

    /** Until a row is closed, its diagonal holds the sum of the row. */
    private void openRows(int from, int to) {
        for (int point = from; point < to; point++) {
            column[start[point]] = point;
            next[point] = start[point] + 1;
            if (point < mesh.cells()) {
                value[start[point]] = medium.terms.decay(point);
            }
        }
    }

    private void addInteriorFaces(int from, int to) {
        InteriorFaces faces = medium.faces;
        for (int face = from; face < to; face++) {
            couple(faces.owner[face], faces.neighbour[face], faces.conductance[face], faces.flow(face));
            couple(faces.neighbour[face], faces.owner[face], faces.conductance[face], -faces.flow(face));
        }
    }

    private void addBoundaryFaces(double wallFactor) {
        WallFaces walls = medium.walls;
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            boolean given = medium.terms.conditions().get(face).kind() == Kind.VALUE;
            couple(cell, point, (given ? wallFactor : 1) * walls.conductance[face], walls.flow[face]);
            couple(point, cell, given ? 0 : walls.weight[face], 0);
            value[start[point]] = given ? 1 : walls.transfer[face];
        }
    }

    private void couple(int row, int other, double conductance, double outflow) {
        column[next[row]] = other;
        value[next[row]++] = -conductance + (outflow < 0 ? outflow : 0);
        value[start[row]] += outflow;
    }

    private void closeRows(int from, int to) {
        for (int point = from; point < to; point++) {
            // Growth, or a flow that gathers, would spoil the M-matrix: leave them to the outer iteration.
            double diagonal = Math.max(0, value[start[point]]);
            for (int entry = start[point] + 1; entry < start[point + 1]; entry++) {
                diagonal -= value[entry];
                if (column[entry] >= mesh.cells() && isGiven(column[entry])) {
                    value[entry] = 0;
                }
            }
            if (point < mesh.cells()) {
                diagonal += medium.level.rate * mesh.area(point);
            }
            value[start[point]] = diagonal > 0 ? diagonal : Math.abs(value[start[point]]);
            if (value[start[point]] == 0) {
                throw new InputException("Nothing diffuses, flows or reacts in " + medium.numbering.describe(point)
                        + ", so the equation says nothing about it. Give it a diffusivity.");
            }
        }
    }

    /** A given value needs no correction, so nothing couples to it. */
    private boolean isGiven(int point) {
        return medium.terms.conditions().get(point - mesh.cells()).kind() == Kind.VALUE;
    }
}
