package org.fvgrad.grids.internal.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.PointTree;
import org.slf4j.LoggerFactory;

/** Finds the point of the mesh that each row stands for, from the row's coordinates. */
final class Matching {
    /** How far a row may be from its centre, as a part of the cell's length and of its thickness. */
    private static final double FARTHEST = 0.2;

    /** From here on, the offset shows in the gradient. */
    private static final double NOTICEABLE = 0.01;

    private final Sheet sheet;
    private final Mesh mesh;
    private final double[][] places;
    private final double[] x;
    private final double[] y;
    private final int[] pointOfRow;
    private final double[] offsets;

    private Matching(Sheet sheet, Mesh mesh, double[][] places) {
        this.sheet = sheet;
        this.mesh = mesh;
        this.places = places;
        x = places[0];
        y = places[1];
        pointOfRow = new int[x.length];
        offsets = new double[x.length];
    }

    /** For each cell, and for each boundary face if the table has them, its row. */
    static int[] rowOfPoint(Sheet sheet, Mesh mesh, double[][] places) {
        Matching matching = new Matching(sheet, mesh, places);
        matching.locate();
        return matching.invert();
    }

    private void locate() {
        // Rows mostly come in the mesh's order, and then no search is needed.
        double worst = Parallel.max(x.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                pointOfRow[row] = row;
                offsets[row] = row < mesh.points() ? offset(row, row) : Double.POSITIVE_INFINITY;
            }
            return Arrays.stream(offsets, from, to).max().orElse(0);
        });
        if (worst <= NOTICEABLE) {
            return;
        }
        PointTree tree = new PointTree(
                IntStream.range(0, places.length)
                        .mapToObj(axis -> IntStream.range(0, mesh.points())
                                .mapToDouble(point -> mesh.coordinate(point, axis))
                                .toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, mesh.points()).toArray());
        Parallel.forRange(x.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                int nearest = tree.nearest(x[row], y[row], z(row));
                double offset = offset(row, nearest);
                if (!(offset >= offsets[row]) || offsets[row] > FARTHEST) {
                    pointOfRow[row] = nearest;
                    offsets[row] = offset;
                }
            }
        });
    }

    private double z(int row) {
        return places.length == 3 ? places[2][row] : 0;
    }

    private double offset(int row, int point) {
        double dx = x[row] - mesh.x(point);
        double dy = y[row] - mesh.y(point);
        double dz = z(row) - mesh.z(point);
        if (dx == 0 && dy == 0 && dz == 0) {
            return 0;
        }
        int face = point - mesh.cells();
        int cell = face < 0 ? point : mesh.boundaryCell(face);
        CellShape shape = CellShape.of(mesh, cell);
        double along = Math.abs(shape.along(dx, dy, dz));
        double across = Math.max(Math.abs(shape.aside(dx, dy, dz)), Math.abs(shape.across(dx, dy, dz)));
        // A polygon's side may be much shorter than the polygon. The area of a 3D face tells nothing of its length.
        double onFace = face < 0 || places.length == 3
                ? 0
                : Math.hypot(dx, dy) / mesh.faceLength(cell, mesh.boundarySide(face));
        return Math.max(onFace, Math.max(along, across));
    }

    private int[] invert() {
        int[] rowOfPoint = new int[mesh.points()];
        Arrays.fill(rowOfPoint, -1);
        int worst = 0;
        for (int row = 0; row < x.length; row++) {
            int point = pointOfRow[row];
            if (!(offsets[row] <= FARTHEST)) {
                throw sheet.error(
                        row,
                        Numbers.position(places.length, x[row], y[row], z(row))
                                + " is not the centre of a cell or a boundary face; the nearest is "
                                + mesh.describe(point)
                                + ".\nCheck the mesh, the units and the digits. Values at nodes cannot be used.");
            }
            if (rowOfPoint[point] >= 0) {
                throw sheet.error(
                        row,
                        "this row and line " + sheet.line(rowOfPoint[point]) + " both stand for " + mesh.describe(point)
                                + ". Remove one, or write more digits.");
            }
            rowOfPoint[point] = row;
            worst = offsets[row] > offsets[worst] ? row : worst;
        }
        int needed = Arrays.stream(pointOfRow).anyMatch(point -> point >= mesh.cells()) ? mesh.points() : mesh.cells();
        for (int point = 0; point < needed; point++) {
            if (rowOfPoint[point] < 0) {
                throw sheet.error("no row stands for " + mesh.describe(point)
                        + ". Give every cell, and either every boundary face or none.");
            }
        }
        if (offsets[worst] > NOTICEABLE) {
            LoggerFactory.getLogger(Matching.class)
                    .warn(
                            "The row on line {} is {}% of a cell away from the centre of {}, where its value is taken to be. If your centres follow another rule, set --centre.",
                            sheet.line(worst), Math.round(100 * offsets[worst]), mesh.describe(pointOfRow[worst]));
        }
        return Arrays.copyOf(rowOfPoint, needed);
    }
}
