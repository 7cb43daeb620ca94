package org.fvgrad.problems;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.Parallel;
import org.fvgrad.problems.internal.formula.Derivatives;

/** The exact values and gradient of a field on one mesh. */
public final class FieldSample {
    private final Formula formula;
    private final double[] values;
    private final double[] gradientX;
    private final double[] gradientY;

    /** With the values on the boundary only: {@link #record} takes those of the cells. */
    FieldSample(Formula formula, Mesh mesh) {
        this.formula = formula;
        values = new double[mesh.points()];
        gradientX = new double[mesh.cells()];
        gradientY = new double[mesh.cells()];
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            values[point] = formula.at(mesh.x(point), mesh.y(point));
        }
    }

    static FieldSample of(Formula formula, Mesh mesh) {
        FieldSample sample = new FieldSample(formula, mesh);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Derivatives phi = formula.derivatives(1);
            for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
                cells.evaluate(phi);
                sample.record(cells, phi);
            }
        });
        return sample;
    }

    void record(PointBlock cells, Derivatives phi) {
        for (int p = 0; p < cells.count; p++) {
            values[cells.first + p] = formula.finite(phi.value(p), "", cells.x[p], cells.y[p]);
            gradientX[cells.first + p] = formula.finite(phi.dx(p), "the gradient of ", cells.x[p], cells.y[p]);
            gradientY[cells.first + p] = formula.finite(phi.dy(p), "the gradient of ", cells.x[p], cells.y[p]);
        }
    }

    /** The values at the mesh's points. The array is shared, since it can be large: do not change it. */
    public double[] values() {
        return values;
    }

    /** The gradient at the cell centres. */
    public VectorField gradient() {
        return VectorField.of(gradientX, gradientY);
    }
}
