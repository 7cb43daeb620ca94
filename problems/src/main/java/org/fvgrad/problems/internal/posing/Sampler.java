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
        gradient = new double[2 * mesh.cells()];
    }

    public static Sample sample(Formula formula, Mesh mesh) {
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
        for (int p = 0; p < cells.count; p++) {
            values[cells.first + p] = formula.finite(phi.value(p), "", cells.x[p], cells.y[p]);
            gradient[2 * (cells.first + p)] = formula.finite(phi.dx(p), "the gradient of ", cells.x[p], cells.y[p]);
            gradient[2 * (cells.first + p) + 1] = formula.finite(phi.dy(p), "the gradient of ", cells.x[p], cells.y[p]);
        }
    }

    /** Adds the values on the boundary, once every cell is recorded. */
    Sample finish() {
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            values[point] = formula.at(mesh, point);
        }
        return new Sample(values, VectorField.ofPairs(gradient));
    }

    /** The values at the points of a mesh, and the gradient in its cells. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(double[] values, VectorField gradient) {}
}
