package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The two-point, upwind part of the operator. It knows no gradient, and it is an M-matrix, which multigrid and
 * incomplete factorisations handle well. Each row starts with its diagonal, and the pattern is symmetric.
 *
 * <p>The {@linkplain Outlets#isExplicit explicit} faces are eliminated from the other rows.
 */
final class TwoPointMatrix {
    /** The quadratic wall closure is stiffer than the two-point flux by about this factor. */
    private static final double STIFFER_WALL = 1.4;

    private final Medium medium;
    private final Mesh mesh;
    private final WallFaces walls;
    private final Outlets outlets;
    private final int[] start;
    private final int[] column;
    private final double[] value;
    /** The next free entry of each row. */
    private final int[] next;

    private TwoPointMatrix(Medium medium, Outlets outlets) {
        this.medium = medium;
        this.outlets = outlets;
        mesh = medium.mesh;
        walls = medium.walls;
        start = new int[mesh.points() + 1];
        for (int face = 0; face < walls.size(); face++) {
            if (walls.kind(face) == Wall.Kind.PERIODIC) {
                start[mesh.boundaryCell(face) + 1]++;
            } else if (walls.kind(face) == Wall.Kind.FOLLOWS) {
                start[mesh.boundaryCell(face) + 1]++;
                start[mesh.cells() + face + 1]++;
                start[mesh.cells() + walls.partner[face] + 1] += 2;
            }
        }
        for (int point = 0; point < mesh.points(); point++) {
            int neighbours = point < mesh.cells() ? mesh.firstSide(point + 1) - mesh.firstSide(point) : 1;
            start[point + 1] += start[point] + 1 + neighbours;
        }
        column = new int[start[mesh.points()]];
        value = new double[column.length];
        next = new int[mesh.points()];
    }

    static SparseRows of(Medium medium, Outlets outlets) {
        return new TwoPointMatrix(medium, outlets).fill(true);
    }

    /** The matrix that is nearest to the whole operator, with the explicit faces left for {@link TwoPointPart}. */
    static SparseRows forPreconditioning(Medium medium, Outlets outlets) {
        return new TwoPointMatrix(medium, outlets).fill(false);
    }

    private SparseRows fill(boolean plain) {
        Parallel.forRange(mesh.points(), this::openRows);
        medium.faces.scatter(this::addInteriorFaces);
        for (int face = 0; face < walls.size(); face++) {
            if (outlets.isExplicit(face)) {
                addExplicitFace(face, plain);
            } else {
                addBoundaryFace(face);
            }
        }
        Parallel.forRange(mesh.points(), this::closeRows);
        return new SparseRows(mesh.points(), start, column, value);
    }

    /** Until a row is closed, its diagonal holds the sum of the row. */
    private void openRows(int from, int to) {
        for (int point = from; point < to; point++) {
            column[start[point]] = point;
            next[point] = start[point] + 1;
            if (point < mesh.cells()) {
                value[start[point]] = medium.loss(point);
            }
        }
    }

    private void addInteriorFaces(int from, int to) {
        InteriorFaces faces = medium.faces;
        for (int face = from; face < to; face++) {
            double flow = faces.flow(face);
            couple(faces.owner[face], faces.neighbour[face], faces.conductance[face] + (Math.abs(flow) - flow) / 2);
            couple(faces.neighbour[face], faces.owner[face], faces.conductance[face] + (Math.abs(flow) + flow) / 2);
        }
    }

    private double pull(int face) {
        return walls.conductance[face] + Math.max(0, -walls.flow[face]);
    }

    private void addBoundaryFace(int face) {
        int cell = mesh.boundaryCell(face);
        int point = mesh.cells() + face;
        couple(cell, point, pull(face));
        couple(point, cell, walls.is(Zone.Role.HELD, face) ? 0 : walls.weight(face));
        value[start[point]] += (walls.is(Zone.Role.HELD, face) ? walls.weight(face) : 0)
                + walls.transfer(face)
                - (walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN ? walls.flow[face] : 0);
    }

    private void addExplicitFace(int face, boolean plain) {
        int cell = mesh.boundaryCell(face);
        int point = mesh.cells() + face;
        double withCell = plain ? outlets.withCell(face) : 0;
        double withPartner = plain ? outlets.withPartner(face) : 0;
        couple(cell, point, 0);
        couple(point, cell, withCell);
        value[start[point]] = 1 - withCell - withPartner;
        if (walls.kind(face) != Wall.Kind.FOLLOWS) {
            double stiffer = plain ? 0 : (STIFFER_WALL - 1) * walls.conductance[face];
            value[start[cell]] += (pull(face) + stiffer) * (1 - outlets.withCell(face));
            return;
        }
        int other = mesh.cells() + walls.partner[face];
        double conductance = outlets.withPartner(face) * walls.conductance[face];
        couple(point, other, withPartner);
        couple(other, point, 0);
        couple(cell, other, conductance);
        couple(other, cell, walls.is(Zone.Role.DEAD, face) ? 0 : conductance + walls.flow[face]);
    }

    private void couple(int row, int other, double strength) {
        column[next[row]] = other;
        // In a periodic row of one cell, the cell is its own neighbour.
        value[next[row]++] = row == other ? 0 : -strength;
    }

    private void closeRows(int from, int to) {
        boolean holds = medium.terms.has(Zone.Role.HELD);
        for (int point = from; point < to; point++) {
            if (holds && point < mesh.cells() && medium.terms.is(Zone.Role.HELD, point)) {
                Arrays.fill(value, start[point], start[point + 1], 0);
                value[start[point]] = 1;
                continue;
            }
            // Growth, or a flow that gathers, would spoil the M-matrix: leave them to the outer iteration.
            double diagonal = Math.max(0, value[start[point]]);
            for (int entry = start[point] + 1; entry < start[point + 1]; entry++) {
                diagonal -= value[entry];
            }
            if (point < mesh.cells() && medium.level.floats()) {
                diagonal += medium.level.rate * medium.level.share(point);
            }
            value[start[point]] = diagonal > 0 ? diagonal : Math.abs(value[start[point]]);
        }
    }
}
