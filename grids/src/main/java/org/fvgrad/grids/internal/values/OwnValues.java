package org.fvgrad.grids.internal.values;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;

/** A user's field, read from a table with a row for each cell and, if it has them, for each boundary face. */
public final class OwnValues {
    private final double[] field;
    private final boolean hasBoundaryValues;
    private final boolean matchedByCoordinates;

    private OwnValues(Mesh mesh, double[] given, int[] rowOfPoint, boolean matchedByCoordinates) {
        field = new double[mesh.points()];
        Arrays.setAll(field, point -> point < rowOfPoint.length ? given[rowOfPoint[point]] : Double.NaN);
        hasBoundaryValues = rowOfPoint.length == mesh.points();
        this.matchedByCoordinates = matchedByCoordinates;
    }

    /** Matches the rows to the mesh by their coordinates where they have them, and otherwise by their order. */
    public static OwnValues read(Path file, Mesh mesh, Optional<String> column) {
        Sheet sheet = new Sheet(file, Columns::namesCoordinatesOrValue);
        Columns columns = Columns.of(sheet, column, mesh.dimension());
        if (!columns.coordinates().isEmpty()) {
            List<double[]> numbers = Numerals.read(
                    sheet,
                    Stream.concat(columns.coordinates().stream(), Stream.of(columns.value()))
                            .mapToInt(Integer::intValue)
                            .toArray());
            double[][] places = numbers.subList(0, mesh.dimension()).toArray(double[][]::new);
            return new OwnValues(mesh, numbers.get(mesh.dimension()), Matching.rowOfPoint(sheet, mesh, places), true);
        }
        double[] values = Numerals.read(sheet, columns.value()).get(0);
        if (values.length != mesh.cells() && values.length != mesh.points()) {
            throw sheet.error("it has " + values.length + " values, but the mesh has " + mesh.cells() + " cells, or "
                    + mesh.points() + " with its boundary faces. Give one value for each, or add the columns "
                    + axes(mesh) + ".");
        }
        if (columns.index() >= 0) {
            checkAscending(sheet, Numerals.read(sheet, columns.index()).get(0), mesh.cells(), mesh);
        }
        return new OwnValues(mesh, values, IntStream.range(0, values.length).toArray(), false);
    }

    private static String axes(Mesh mesh) {
        return mesh.dimension() == 3 ? "x, y and z" : "x and y";
    }

    /** A table that was sorted by another column would otherwise be misread in silence. */
    static void checkAscending(Sheet sheet, double[] numbers, int count, Mesh mesh) {
        for (int row = 1; row < count; row++) {
            if (numbers[row] <= numbers[row - 1]) {
                throw sheet.error(
                        row,
                        "the cells' numbers do not ascend. Sort the rows into the mesh's order, or add the columns "
                                + axes(mesh) + ".");
            }
        }
    }

    /** The values over the mesh's points; NaN on the boundary faces if the table has none. */
    public double[] field() {
        return field;
    }

    public boolean hasBoundaryValues() {
        return hasBoundaryValues;
    }

    public boolean matchedByCoordinates() {
        return matchedByCoordinates;
    }
}
