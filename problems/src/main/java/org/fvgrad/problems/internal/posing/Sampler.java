package org.fvgrad.problems.internal.posing;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;

/** Samples a field and its gradient block by block, so that a source term can be derived in the same pass. */
public final class Sampler {
    private final Formula formula;
    private final Mesh mesh;
    private final double[] values;
    private final double[] gradient;

    Sampler(Formula formula, Mesh mesh) {
        this.formula = formula;
        this.mesh = mesh;
        values = new double[mesh.points()];
        gradient = new double[mesh.dimension() * mesh.cells()];
    }

    public static Sample sample(Formula formula, Mesh mesh) {
        formula.inSpace(Formula.NO_TIME).requireFit(mesh.dimension());
        Sampler sampler = new Sampler(formula, mesh);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Derivatives phi = formula.derivatives(1);
            for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
                cells.evaluate(phi);
                sampler.record(cells, phi);
            }
        });
        return sampler.finish();
    }

    void record(PointBlock cells, Derivatives phi) {
        int dimension = mesh.dimension();
        for (int p = 0; p < cells.count; p++) {
            int cell = cells.first + p;
            values[cell] = formula.finite(phi.value(p), cells, p);
            for (int axis = 0; axis < dimension; axis++) {
                gradient[dimension * cell + axis] = formula.finite(phi.slope(axis, p), "the gradient of ", mesh, cell);
            }
        }
    }

    /** Adds the values on the boundary, once every cell is recorded. */
    Sample finish() {
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            values[point] = formula.at(mesh, point);
        }
        return new Sample(values, VectorField.ofComponents(gradient, mesh.dimension()));
    }

    /** The values at the points of a mesh, and the gradient in its cells. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(double[] values, VectorField gradient) {}
}
