package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;

/** A converged solve, and what tests ask of it. */
record Solved(Mesh mesh, PosedProblem posed, Solution solution) {
    static final Solver DEFAULT = Solver.with(GradientScheme.defaultScheme());

    static Solved of(Problem problem, Mesh mesh, Solver solver) {
        PosedProblem posed = problem.on(mesh);
        Solution solution = posed.solve(solver);
        assertThat(solution.converged()).as("%s converges", solver.scheme()).isTrue();
        return new Solved(mesh, posed, solution);
    }

    static Solved of(String caseText, Mesh mesh) {
        return of(CaseFile.parse("case.toml", caseText), mesh, DEFAULT);
    }

    static Solved of(Problem problem) {
        return of(problem, problem.grid().orElseThrow().mesh(), DEFAULT);
    }

    double flux(String boundary) {
        return posed.fluxes(solution).stream()
                .filter(flux -> flux.label().equals(boundary))
                .findFirst()
                .orElseThrow()
                .value();
    }

    double[] probes() {
        return posed.probes(solution).stream().mapToDouble(Reading::value).toArray();
    }

    double meanError() {
        double[] values = solution.values();
        double[] exact = posed.exact().orElseThrow().values();
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Math.abs(values[cell] - exact[cell]))
                .average()
                .orElseThrow();
    }

    double[] readings() {
        return posed.readings(solution).stream().mapToDouble(Reading::value).toArray();
    }

    double largestError(ScalarFunction exact) {
        return largestDifference(solution.values(), mesh.sample(exact));
    }

    double largestError() {
        return largestDifference(solution.values(), posed.exact().orElseThrow().values());
    }

    double largestGradientError() {
        return largestDifference(
                solution.gradient(), posed.exact().orElseThrow().gradient());
    }

    static double largestDifference(double[] a, double[] b) {
        double largest = 0;
        for (int i = 0; i < a.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]));
        }
        return largest;
    }

    static double largestDifference(VectorField a, VectorField b) {
        double largest = 0;
        for (int cell = 0; cell < a.size(); cell++) {
            largest = Math.max(largest, Math.hypot(a.x(cell) - b.x(cell), a.y(cell) - b.y(cell)));
        }
        return largest;
    }
}
