package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;

/** Equations with known solutions. */
final class Cases {
    static final ScalarFunction LINEAR = (x, y) -> 1 + 2 * x - 3 * y;
    static final ScalarFunction WAVE = (x, y) -> Math.sin(x + 2 * y);
    static final Flow OBLIQUE = Flow.velocity((x, y) -> 1, (x, y) -> 0.6);

    private Cases() {}

    static Mesh grid(String family, int level) {
        return GridFamily.named(family).level(level);
    }

    static Solver solver(String scheme) {
        return Solver.with(GradientScheme.parse(scheme));
    }

    /** {@link #WAVE} under convection, diffusion and reaction, with every kind of boundary, on the unit square. */
    static Equation wave(Mesh mesh) {
        return Equation.on(mesh)
                .diffusivity(0.1)
                .flow(OBLIQUE)
                .reaction((x, y) -> x)
                .source((x, y) -> 2.2 * Math.cos(x + 2 * y) + (0.5 + x) * WAVE.at(x, y))
                .boundary("right", BoundaryCondition.normalGradient((x, y) -> Math.cos(x + 2 * y)))
                .boundary(
                        "top",
                        BoundaryCondition.transfer((x, y) -> 2, (x, y) -> WAVE.at(x, y) + 0.1 * Math.cos(x + 2 * y)))
                .otherBoundaries(BoundaryCondition.value(WAVE))
                .build();
    }

    /** A step from 0 to 1, carried across the unit square at an angle to the x axis. */
    static Equation obliqueStep(Mesh mesh, double angle, double diffusivity) {
        double u = Math.cos(angle);
        double v = Math.sin(angle);
        EquationBuilder builder = Equation.on(mesh)
                .diffusivity(diffusivity)
                .flow(Flow.velocity((x, y) -> u, (x, y) -> v))
                .otherBoundaries(BoundaryCondition.normalGradient(0));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            if (u * mesh.faceVectorX(cell, side) + v * mesh.faceVectorY(cell, side) < 0) {
                builder.boundaryFace(
                        face, BoundaryCondition.value((x, y) -> u * (y - 0.5) - v * (x - 0.5) > -0.1 ? 1 : 0));
            }
        }
        return builder.build();
    }

    static double maxError(Solution solution, ScalarFunction exact) {
        return difference(solution.values(), solution.equation().mesh().sample(exact));
    }

    static double meanError(Solution solution, ScalarFunction exact) {
        Mesh mesh = solution.equation().mesh();
        double[] values = solution.values();
        return IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> Math.abs(values[cell] - exact.at(mesh.x(cell), mesh.y(cell))))
                        .sum()
                / mesh.cells();
    }

    static double difference(double[] a, double[] b) {
        double[] differences = new double[a.length];
        Arrays.setAll(differences, i -> Math.abs(a[i] - b[i]));
        return Arrays.stream(differences).max().orElseThrow();
    }
}
