package org.fvgrad.validation.internal.suite.stability;

import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Fields;

/**
 * One thin cell and its four neighbours, on which the paper explains the instability. The cell's centre C₀ is the
 * origin. C₁ lies h below it, C₃ lies h above and δ to the side, and C₂ and C₄ lie Ah to either side.
 */
final class ModelStencil {
    static final double ASPECT_RATIO = 1000;

    /** The slope of the radial field at the wall, which is the G of the paper's downscaling tests. */
    static final double WALL_SLOPE = 4000 / (Math.cosh(1) * Math.cosh(1));

    /** φ″ there. */
    static final double WALL_CURVATURE = -8000 * Math.tanh(1) * WALL_SLOPE;

    private static final int BELOW = 1;
    private static final int ABOVE = 3;

    private final double h;
    private final Mesh mesh;
    private final double[] phi;

    /** A curved stencil follows the unit circle, with C₀ on it; a flat one has φ vary with y alone. */
    ModelStencil(int level, double delta, boolean curved) {
        h = height(level);
        double step = ASPECT_RATIO * h;
        double side = curved ? Math.sin(step) : step;
        double drop = curved ? Math.cos(step) - 1 : 0;
        // The neighbours are triangles, each with its apex where it brings the centre to its place.
        double[] x = {-step / 2, step / 2, step / 2, -step / 2, 0, 3 * side - step, 3 * delta, step - 3 * side};
        double[] y = {-h / 2, -h / 2, h / 2, h / 2, -2 * h, 3 * drop, 2 * h, 3 * drop};
        int[][] cells = {{0, 1, 2, 3}, {1, 0, 4}, {2, 1, 5}, {3, 2, 6}, {0, 3, 7}};
        mesh = Mesh.builder(x, y, cells).centres(CentreRule.AVERAGE).build();
        phi = mesh.sample((u, v) -> Fields.RADIAL.formula().at(curved ? u : 0, 1 + v));
    }

    static double height(int level) {
        return 0.256 / (1 << level) / ASPECT_RATIO;
    }

    /** δ* = 2Ah A^(-q/2), where the error is predicted to peak. */
    static double worstDelta(int level, int q) {
        return 2 * ASPECT_RATIO * height(level) * Math.pow(ASPECT_RATIO, -q / 2.0);
    }

    /** The gradient (x₁, x₂) that a scheme finds at C₀. */
    double[] gradient(GradientScheme scheme) {
        VectorField gradient = scheme.withBoundaryScheme(GradientScheme.leastSquares(0))
                .on(mesh)
                .apply(phi);
        return new double[] {gradient.x(0), gradient.y(0)};
    }

    /** The paper's closed form of (x₁, x₂) for LS(q) on the flat stencil. It takes ‖R₃‖ to be h. */
    double[] closedForm(int q) {
        double delta = mesh.x(ABOVE);
        double sideways = 4 * Math.pow(ASPECT_RATIO, 2 - q) * h * h;
        double up = phi[ABOVE] - phi[0];
        double down = phi[0] - phi[BELOW];
        double sum = sideways + delta * delta;
        return new double[] {delta * (up - down) / sum, (sideways * (up + down) / 2 + delta * delta * down) / (h * sum)
        };
    }
}
