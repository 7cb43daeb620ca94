package org.fvgrad.gradients;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.text.TextRows;

/** An operator's coefficients as a sparse matrix in the Matrix Market format. */
record MatrixMarket(GradientOperator operator) {
    void write(Writer out) throws IOException {
        Mesh mesh = operator.mesh();
        int dimension = mesh.dimension();
        out.write("%%MatrixMarket matrix coordinate real general\n% gradient = matrix * values. Counted from 0, row "
                + dimension
                + " * cell + axis is a component of a cell's gradient.\n% The columns are the " + mesh.cells()
                + " cells, and then the "
                + mesh.boundaryFaces() + " boundary faces. Their centres follow.\n");
        TextRows.write(out, mesh.points(), (text, point) -> {
            text.append("% at");
            for (int axis = 0; axis < dimension; axis++) {
                text.append(' ').append(mesh.coordinate(point, axis));
            }
            text.append('\n');
        });
        long entries = IntStream.range(0, mesh.cells())
                .mapToLong(cell -> columns(cell).size())
                .sum();
        out.write((long) dimension * mesh.cells() + " " + mesh.points() + " " + dimension * entries + "\n");
        TextRows.write(out, mesh.cells(), (text, cell) -> {
            SortedMap<Integer, double[]> columns = columns(cell);
            for (int axis = 0; axis < dimension; axis++) {
                for (Map.Entry<Integer, double[]> entry : columns.entrySet()) {
                    text.append((long) dimension * cell + axis + 1)
                            .append(' ')
                            .append(entry.getKey() + 1)
                            .append(' ')
                            .append(entry.getValue()[axis])
                            .append('\n');
                }
            }
        });
    }

    /** A point that a stencil meets twice gets one entry, and the cell itself −Σ k_f. */
    private SortedMap<Integer, double[]> columns(int cell) {
        SortedMap<Integer, double[]> columns = new TreeMap<>();
        double[] own = columns.computeIfAbsent(cell, point -> new double[3]);
        for (int i = 0; i < operator.stencilSize(cell); i++) {
            double[] k = {operator.coefficientX(cell, i), operator.coefficientY(cell, i), operator.coefficientZ(cell, i)
            };
            double[] entry = columns.computeIfAbsent(operator.stencilPoint(cell, i), point -> new double[3]);
            for (int axis = 0; axis < k.length; axis++) {
                entry[axis] += k[axis];
                own[axis] -= k[axis];
            }
        }
        return columns;
    }
}
