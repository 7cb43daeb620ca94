import java.util.List;
import java.util.Locale;
import org.fvgrad.fvm.BoundaryCondition;
import org.fvgrad.fvm.Equation;
import org.fvgrad.fvm.Flow;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;

/** Solves a problem of one's own, ∇·(uφ) - Γ∇²φ = f, with a chosen gradient scheme. */
final class SolveWithGradient {
    private static final double GAMMA = 0.1;

    private SolveWithGradient() {}

    public static void main(String[] args) {
        // 32 × 32 irregular quadrilaterals. MeshFiles.read(path) gives a mesh of your own.
        Mesh mesh = GridFamily.PERTURBED.level(4);

        // With u = (1, 0), this source makes φ = sin x cos y the exact solution.
        ScalarFunction exact = (x, y) -> Math.sin(x) * Math.cos(y);
        Equation equation = Equation.on(mesh)
                .diffusivity(GAMMA)
                .flow(Flow.velocity((x, y) -> 1, (x, y) -> 0))
                .source((x, y) -> Math.cos(x) * Math.cos(y) + 2 * GAMMA * exact.at(x, y))
                .otherBoundaries(BoundaryCondition.value(exact))
                .build();

        // One equation serves any number of solvers.
        for (String scheme : List.of("GG", "LS(2)", "TG(2)")) {
            Solution solution = Solver.with(GradientScheme.parse(scheme)).solve(equation);
            if (solution.converged()) {
                System.out.printf(
                        Locale.ROOT,
                        "%-6s mean error %.2e, phi(0.5, 0.5) = %.4f%n",
                        scheme,
                        meanError(mesh, solution.values(), exact),
                        solution.at(0.5, 0.5));
            } else {
                System.out.println(scheme + " did not converge");
            }
        }
    }

    private static double meanError(Mesh mesh, double[] phi, ScalarFunction exact) {
        double sum = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            sum += Math.abs(phi[cell] - exact.at(mesh.x(cell), mesh.y(cell)));
        }
        return sum / mesh.cells();
    }
}
