package org.fvgrad.grids.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.values.NamedColumns;

/** Finds the places that the rows of a table stand for: their own coordinates, or the cells or nodes of a mesh. */
final class TableRows {
    /** Rows are in a plane if their thickness is below this part of their width, which allows for single precision. */
    private static final double FLAT = 1e-6;
    /** How far a row may be from its node, in cells. */
    private static final double FARTHEST = 0.01;

    private final NamedColumns table;
    private final double[][] coordinates;
    private final int flatAxis;
    private final Places places;
    private final int[] rowOfPlace;

    TableRows(Path file, List<Mesh> meshes) {
        table = new NamedColumns(file);
        List<double[]> axes = new ArrayList<>(table.coordinates());
        int flat = axes.size() == 3 ? flatAxisOf(axes) : -1;
        Mesh mesh = meshes.isEmpty() ? null : meshAmong(meshes);
        if (flat >= 0 && (mesh == null || mesh.dimension() == 2)) {
            axes.remove(flat);
        }
        flatAxis = flat >= 0 && axes.size() == 2 ? flat : 2;
        coordinates = axes.toArray(double[][]::new);
        if (mesh == null) {
            if (axes.isEmpty()) {
                throw table.error("it has no coordinates. Add the columns x and y, and z in 3D, or give its mesh with"
                        + " --meshes.");
            }
            places = Places.rows(coordinates, table.volumes());
            rowOfPlace = IntStream.range(0, table.rows()).toArray();
            requireDistinct();
        } else {
            boolean atNodes = table.rows() != mesh.cells() && table.rows() != mesh.points();
            places = atNodes ? Places.nodes(mesh) : Places.cells(mesh);
            rowOfPlace = match(mesh, atNodes);
        }
    }

    int flatAxis() {
        return flatAxis;
    }

    List<Variable> variables() {
        return table.names().stream()
                .map(name -> new Variable(name, places, 1, false, () -> {
                    double[] column = table.column(name);
                    return Arrays.stream(rowOfPlace)
                            .mapToDouble(row -> column[row])
                            .toArray();
                }))
                .toList();
    }

    private static int flatAxisOf(List<double[]> axes) {
        double[] extents = new double[3];
        Arrays.setAll(extents, axis -> {
            DoubleSummaryStatistics range = Arrays.stream(axes.get(axis)).summaryStatistics();
            return range.getMax() - range.getMin();
        });
        return IntStream.of(2, 1, 0)
                .filter(axis -> extents[axis] <= FLAT * Math.min(extents[(axis + 1) % 3], extents[(axis + 2) % 3]))
                .findFirst()
                .orElse(-1);
    }

    private Mesh meshAmong(List<Mesh> meshes) {
        int rows = table.rows();
        return meshes.stream()
                .filter(mesh -> mesh.cells() == rows)
                .findFirst()
                .or(() -> meshes.stream()
                        .filter(mesh -> mesh.points() == rows || mesh.nodes() == rows)
                        .findFirst())
                .orElseThrow(() -> table.error("its " + rows + " rows fit none of the meshes, which have "
                        + Names.some(meshes.stream()
                                .map(mesh -> mesh.cells() + " cells (" + mesh.nodes() + " nodes)")
                                .toList())
                        + ".\nGive a row for each cell or for each node, and name the mesh of every table."));
    }

    private int[] match(Mesh mesh, boolean atNodes) {
        if (coordinates.length == 0) {
            table.requireOrdered(mesh, places.count());
            return IntStream.range(0, table.rows()).toArray();
        }
        if (coordinates.length != mesh.dimension()) {
            throw table.error("its coordinates are " + coordinates.length + "D, but its mesh is " + mesh.dimension()
                    + "D. Check the columns, and --meshes.");
        }
        return atNodes ? rowOfNode(mesh) : table.rowOfPoint(mesh, coordinates);
    }

    private int[] rowOfNode(Mesh mesh) {
        int[] rows = IntStream.range(0, table.rows()).toArray();
        PointTree tree = new PointTree(coordinates, rows);
        return IntStream.range(0, mesh.nodes())
                .map(node -> {
                    double[] at = {mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node)};
                    int row = tree.nearest(at);
                    double[] off = new double[3];
                    Arrays.setAll(off, axis -> axis < coordinates.length ? coordinates[axis][row] - at[axis] : 0);
                    CellShape shape = CellShape.of(mesh, mesh.cellAtNode(node, 0));
                    double cells = Math.abs(shape.along(off[0], off[1], off[2]))
                            + Math.abs(shape.aside(off[0], off[1], off[2]))
                            + Math.abs(shape.across(off[0], off[1], off[2]));
                    if (!(cells <= FARTHEST)) {
                        throw table.error("it has a row for each node of its mesh, but none lies at "
                                + places.describe(node) + ".\nCheck the mesh, the units and the digits.");
                    }
                    return row;
                })
                .toArray();
    }

    /** A table with several times or levels in it would pass for a finer mesh. Some rows may share a place, as at a wall. */
    private void requireDistinct() {
        PointTree tree = new PointTree(coordinates, rowOfPlace);
        int step = Math.max(1, table.rows() / 100);
        int tried = 0;
        int repeated = 0;
        int example = 0;
        for (int row = 0; row < table.rows(); row += step, tried++) {
            double[] at = {places.coordinate(row, 0), places.coordinate(row, 1), places.coordinate(row, 2)};
            if (tree.nearest(at) != row) {
                repeated++;
                example = row;
            }
        }
        if (4 * repeated > tried) {
            throw repeatedAt(example);
        }
    }

    private InputException repeatedAt(int row) {
        return table.error(
                row,
                "many rows share their coordinates with another, as this one does at "
                        + Numbers.position(
                                coordinates.length,
                                places.coordinate(row, 0),
                                places.coordinate(row, 1),
                                places.coordinate(row, 2))
                        + ".\nGive one time and one level in a table, with all its coordinates.");
    }
}
