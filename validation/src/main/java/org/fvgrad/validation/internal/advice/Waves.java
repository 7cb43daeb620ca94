package org.fvgrad.validation.internal.advice;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.Flow;
import org.fvgrad.fvm.Solution;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * A smooth field as large as the domain, φ = sin(2ξ + η − 3ζ/2 + 1) + sin(3η − ξ + 2ζ)/2 with ξ, η and ζ in units of its
 * size, and the problem of convection and diffusion that has this solution. In 2D there is no ζ.
 */
final class Waves {
    /** Of the largest cell: enough for convection to count, and little enough for any mesh to resolve it. */
    private static final double CELL_PECLET = 2;

    private final Mesh mesh;
    private final Vector3 velocity;
    private final Vector3 corner;
    private final double size;

    /** The wave vectors. */
    private final Vector3 first;

    private final Vector3 second;
    private final double[] values;

    Waves(Mesh mesh) {
        this.mesh = mesh;
        List<DoubleSummaryStatistics> ranges = IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, mesh.points())
                        .mapToDouble(point -> mesh.coordinate(point, axis))
                        .summaryStatistics())
                .toList();
        corner = new Vector3()
                .set(
                        ranges.get(0).getMin(),
                        ranges.get(1).getMin(),
                        ranges.get(2).getMin());
        size = ranges.stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        velocity = vector(1, 0.5, 0.25);
        first = vector(2, 1, -1.5).scale(1 / size);
        second = vector(-1, 3, 2).scale(1 / size);
        values = mesh.sample(this::value);
    }

    private Vector3 vector(double x, double y, double z) {
        return new Vector3().set(x, y, mesh.dimension() == 3 ? z : 0);
    }

    private double phase(Vector3 wave, double x, double y, double z) {
        return wave.x * (x - corner.x) + wave.y * (y - corner.y) + wave.z * (z - corner.z);
    }

    private double value(double x, double y, double z) {
        return Math.sin(phase(first, x, y, z) + 1) + Math.sin(phase(second, x, y, z)) / 2;
    }

    private Vector3 slope(double x, double y, double z) {
        return new Vector3()
                .setScaled(Math.cos(phase(first, x, y, z) + 1), first)
                .addScaled(Math.cos(phase(second, x, y, z)) / 2, second);
    }

    private double laplacian(double x, double y, double z) {
        return -first.dot(first) * Math.sin(phase(first, x, y, z) + 1)
                - second.dot(second) * Math.sin(phase(second, x, y, z)) / 2;
    }

    /** The errors of the gradient, times the domain's size. */
    CellErrors gradientErrors(GradientOperator operator) {
        VectorField gradient = operator.apply(values);
        return CellErrors.of(mesh.cells(), cell -> {
            Vector3 found = vector(gradient.x(cell), gradient.y(cell), gradient.z(cell));
            return size
                    * found.subtract(slope(mesh.x(cell), mesh.y(cell), mesh.z(cell)))
                            .length();
        });
    }

    Equation equation() {
        double largest =
                IntStream.range(0, mesh.cells()).mapToDouble(mesh::volume).max().orElseThrow();
        boolean flat = mesh.dimension() == 2;
        double diffusivity = velocity.x * (flat ? Math.sqrt(largest) : StrictMath.cbrt(largest)) / CELL_PECLET;
        Flow flow = flat
                ? Flow.velocity((x, y) -> velocity.x, (x, y) -> velocity.y)
                : Flow.velocity((x, y, z) -> velocity.x, (x, y, z) -> velocity.y, (x, y, z) -> velocity.z);
        return Equation.on(mesh)
                .diffusivity(diffusivity)
                .flow(flow)
                .source((x, y, z) -> velocity.dot(slope(x, y, z)) - diffusivity * laplacian(x, y, z))
                .otherBoundaries(BoundaryCondition.value(this::value))
                .build();
    }

    CellErrors solutionErrors(Solution solution) {
        double[] found = solution.values();
        return CellErrors.of(mesh.cells(), cell -> Math.abs(found[cell] - values[cell]));
    }
}
