package org.fvgrad.grids.internal.results;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellShape;
import org.fvgrad.grids.internal.support.Vector3;

/** A scalar that came with its mesh, as a field on that mesh or on a copy of it from elsewhere. */
public final class CellField {
    /** How far two centres of one cell may be apart, in cells. That allows for other centre rules, and for few digits. */
    private static final double FARTHEST = 0.2;

    private final Path file;
    private final Mesh own;
    private final double[] field;

    public CellField(Path file, Values values) {
        if (values.places().kind() != Places.Kind.CELLS) {
            throw new InputException(file + ": '" + values.name()
                    + "' is given at the nodes, and a gradient scheme takes values in cells."
                    + "\nConvert it, as with ParaView's filter Point Data to Cell Data.");
        }
        this.file = file;
        own = values.places().mesh().orElseThrow();
        field = values.field();
    }

    public Mesh mesh() {
        return own;
    }

    /** The values at the points of a mesh with the same cells in the same order; NaN on boundary faces that have none. */
    public double[] on(Mesh mesh) {
        if (mesh.equals(own)) {
            return field;
        }
        if (mesh.dimension() != own.dimension() || mesh.cells() != own.cells()) {
            throw other("it has " + own.cells() + " cells in " + own.dimension() + "D, and the grid " + mesh.cells()
                    + " in " + mesh.dimension() + "D");
        }
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (!(apart(mesh, cell, cell, cell) <= FARTHEST)) {
                throw other("it has " + own.describe(cell) + ", and the grid " + mesh.describe(cell));
            }
        }
        double[] moved = Arrays.copyOf(field, mesh.points());
        for (int point = mesh.cells(); point < moved.length; point++) {
            moved[point] = onFace(mesh, point);
        }
        return moved;
    }

    /** The sides of a cell may come in another order. */
    private double onFace(Mesh mesh, int point) {
        int cell = mesh.boundaryCell(point - mesh.cells());
        return IntStream.range(own.firstSide(cell), own.firstSide(cell + 1))
                .mapToObj(own::across)
                .filter(there -> there >= own.cells() && apart(mesh, cell, point, there) <= FARTHEST)
                .min(Comparator.comparingDouble(there -> apart(mesh, cell, point, there)))
                .map(there -> field[there])
                .orElse(Double.NaN);
    }

    private double apart(Mesh mesh, int cell, int point, int ownPoint) {
        Vector3 off = new Vector3().setPoint(mesh, point).subtract(new Vector3().setPoint(own, ownPoint));
        CellShape shape = CellShape.of(mesh, cell);
        return Math.max(
                Math.abs(shape.along(off.x, off.y, off.z)),
                Math.max(Math.abs(shape.aside(off.x, off.y, off.z)), Math.abs(shape.across(off.x, off.y, off.z))));
    }

    private InputException other(String difference) {
        return new InputException(file + " is not on the mesh of --grid: " + difference
                + ".\nLeave out --grid, since the file has its own mesh.");
    }
}
