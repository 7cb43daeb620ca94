package org.fvgrad.gradients;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;

/** Measures that several tests share. */
final class Errors {
    static final ScalarFunction LINEAR = (x, y) -> 1 + 2 * x - 3 * y;
    static final ScalarFunction TANH = (x, y) -> Math.tanh(x) * Math.tanh(y);

    private Errors() {}

    static DoubleSummaryStatistics of(
            GradientOperator operator, ScalarFunction f, ScalarFunction fx, ScalarFunction fy) {
        Mesh mesh = operator.mesh();
        VectorField g = operator.apply(mesh.sample(f));
        return IntStream.range(0, mesh.cells())
                .mapToDouble(
                        c -> Math.hypot(g.x(c) - fx.at(mesh.x(c), mesh.y(c)), g.y(c) - fy.at(mesh.x(c), mesh.y(c))))
                .summaryStatistics();
    }

    /** The largest error for a linear field. */
    static double linear(GradientOperator operator) {
        return of(operator, LINEAR, (x, y) -> 2, (x, y) -> -3).getMax();
    }

    /** The mean error for the paper's radial field. */
    static double radial(GradientScheme scheme, Mesh mesh) {
        ScalarFunction f = (x, y) -> Math.tanh(1 + 4000 * (Math.hypot(x, y) - 1));
        ScalarFunction perRadius = (x, y) -> 4000 * (1 - f.at(x, y) * f.at(x, y)) / Math.hypot(x, y);
        return of(scheme.on(mesh), f, (x, y) -> x * perRadius.at(x, y), (x, y) -> y * perRadius.at(x, y))
                .getAverage();
    }

    /** The largest difference between two schemes' gradients of a smooth field. */
    static double between(String first, String second, Mesh mesh) {
        VectorField a = GradientScheme.parse(first).on(mesh).apply(mesh.sample(TANH));
        VectorField b = GradientScheme.parse(second).on(mesh).apply(mesh.sample(TANH));
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Math.hypot(a.x(cell) - b.x(cell), a.y(cell) - b.y(cell)))
                .max()
                .orElseThrow();
    }
}
