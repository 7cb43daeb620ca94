package org.fvgrad.fvm.internal.statement;

import org.fvgrad.fvm.CellFunction;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** A term that has a value in each cell: numbers, a function of φ, or the sum of both. */
@SuppressWarnings("ArrayRecordComponent")
public record CellTerm(
        String name, double @Nullable [] values, @Nullable CellFunction law) {
    public static CellTerm absent(String name) {
        return new CellTerm(name, null, null);
    }

    public CellTerm with(Mesh mesh, double[] perCell) {
        if (perCell.length != mesh.cells()) {
            throw new InputException("The " + name + " has " + perCell.length + " values. Give one for each of the "
                    + mesh.cells() + " cells.");
        }
        for (int cell = 0; cell < perCell.length; cell++) {
            finite(perCell[cell], mesh, cell);
        }
        return new CellTerm(name, perCell, law);
    }

    public CellTerm with(Mesh mesh, SpatialFunction function) {
        double[] perCell = new double[mesh.cells()];
        Parallel.forRange(perCell.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                perCell[cell] = function.at(mesh.x(cell), mesh.y(cell), mesh.z(cell));
            }
        });
        return with(mesh, perCell);
    }

    public CellTerm with(CellFunction function) {
        return new CellTerm(name, values, function);
    }

    boolean isAbsent() {
        return values == null && law == null;
    }

    double at(Mesh mesh, int cell, double phi) {
        double fixed = values == null ? 0 : values[cell];
        return law == null ? fixed : fixed + finite(law.at(cell, phi), mesh, cell);
    }

    double finite(double value, Mesh mesh, int cell) {
        if (!Double.isFinite(value)) {
            throw new InputException("The " + name + " is not finite in " + mesh.describe(cell) + ". Check it there.");
        }
        return value;
    }
}
