package org.fvgrad.validation.internal.advice;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.Flow;
import org.fvgrad.fvm.Solution;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;

/**
 * A smooth field as large as the domain, φ = sin(2ξ + η + 1) + sin(3η − ξ)/2 with ξ and η in units of its size, and the
 * problem of convection and diffusion that has this solution.
 */
final class Waves {
    private static final double U = 1;
    private static final double V = 0.5;

    /** Of the largest cell: enough for convection to count, and little enough for any mesh to resolve it. */
    private static final double CELL_PECLET = 2;

    private final Mesh mesh;
    private final double left;
    private final double bottom;
    private final double size;
    private final double[] values;

    Waves(Mesh mesh) {
        this.mesh = mesh;
        DoubleSummaryStatistics x =
                IntStream.range(0, mesh.points()).mapToDouble(mesh::x).summaryStatistics();
        DoubleSummaryStatistics y =
                IntStream.range(0, mesh.points()).mapToDouble(mesh::y).summaryStatistics();
        left = x.getMin();
        bottom = y.getMin();
        size = Math.max(x.getMax() - left, y.getMax() - bottom);
        values = mesh.sample(this::value);
    }

    private double firstPhase(double x, double y) {
        return (2 * (x - left) + (y - bottom)) / size + 1;
    }

    private double secondPhase(double x, double y) {
        return (3 * (y - bottom) - (x - left)) / size;
    }

    private double value(double x, double y) {
        return Math.sin(firstPhase(x, y)) + Math.sin(secondPhase(x, y)) / 2;
    }

    private double slopeX(double x, double y) {
        return (2 * Math.cos(firstPhase(x, y)) - Math.cos(secondPhase(x, y)) / 2) / size;
    }

    private double slopeY(double x, double y) {
        return (Math.cos(firstPhase(x, y)) + 1.5 * Math.cos(secondPhase(x, y))) / size;
    }

    private double laplacian(double x, double y) {
        return -5 * (Math.sin(firstPhase(x, y)) + Math.sin(secondPhase(x, y))) / (size * size);
    }

    /** The errors of the gradient, times the domain's size. */
    CellErrors gradientErrors(GradientOperator operator) {
        VectorField gradient = operator.apply(values);
        return CellErrors.of(mesh.cells(), cell -> {
            double x = mesh.x(cell);
            double y = mesh.y(cell);
            return size * Math.hypot(gradient.x(cell) - slopeX(x, y), gradient.y(cell) - slopeY(x, y));
        });
    }

    Equation equation() {
        double largest =
                IntStream.range(0, mesh.cells()).mapToDouble(mesh::area).max().orElseThrow();
        double diffusivity = U * Math.sqrt(largest) / CELL_PECLET;
        return Equation.on(mesh)
                .diffusivity(diffusivity)
                .flow(Flow.velocity((x, y) -> U, (x, y) -> V))
                .source((x, y) -> U * slopeX(x, y) + V * slopeY(x, y) - diffusivity * laplacian(x, y))
                .otherBoundaries(BoundaryCondition.value(this::value))
                .build();
    }

    CellErrors solutionErrors(Solution solution) {
        double[] found = solution.values();
        return CellErrors.of(mesh.cells(), cell -> Math.abs(found[cell] - values[cell]));
    }
}
