package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.fvm.Cases.LINEAR;
import static org.fvgrad.fvm.Cases.difference;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.maxError;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    @ParameterizedTest
    @EnumSource
    void everyMethodStopsWithinAFewTolerancesOfTheSolutionAtRoundOff(SolverMethod method) {
        Equation equation = Cases.wave(grid("perturbed-tri-random", 3));
        double[] converged = solver("LSX(2)")
                .method(SolverMethod.DIRECT)
                .tolerance(0)
                .solve(equation)
                .values();
        Solution solution = solver("LSX(2)").method(method).tolerance(1e-9).solve(equation);
        assertThat(difference(solution.values(), converged)).isLessThan(5 * solution.uncertainty());
        assertThat(solution.uncertainty()).isLessThan(1e-8);
    }

    @Test
    void theAssembledMatrixIsTheOperatorSoOneDirectSolveIsEnough() {
        assertThat(solver("LSXB(2)")
                        .method(SolverMethod.DIRECT)
                        .solve(Cases.wave(grid("patched", 2)))
                        .iterations())
                .isEqualTo(1);
    }

    @Test
    void multigridIterationsHardlyGrowWithTheGrid() {
        int coarse = solver("TG(2)").solve(dirichlet(grid("perturbed", 4))).iterations();
        int fine = solver("TG(2)").solve(dirichlet(grid("perturbed", 7))).iterations();
        assertThat(fine).isLessThanOrEqualTo(coarse + 4).isLessThan(25);
    }

    @ParameterizedTest
    @CsvSource({"perturbed-3d, 30", "perturbed-3d-tet, 45", "harc-3d-prism, 30"})
    void aLinearSolutionInSpaceTakesFewIterations(String family, int most) {
        assertThat(maxError(solver("LS(2)").maxIterations(most).solve(dirichlet(grid(family, 3))), LINEAR))
                .isLessThan(1e-9);
    }

    @Test
    void coarseThinTrianglesAreSolvedWhereDeferredCorrectionDiverges() {
        Equation equation = dirichlet(grid("harc-tri-orderly", 2));
        assertThat(maxError(solver("LSX(2)").solve(equation), LINEAR)).isLessThan(1e-8);
        assertThat(solver("LSX(2)")
                        .method(SolverMethod.DEFERRED_CORRECTION)
                        .solve(equation)
                        .converged())
                .isFalse();
    }

    @Test
    void anUnconvergedSolveGivesNoValues() {
        Solution solution = solver("TG(2)").maxIterations(2).solve(dirichlet(grid("perturbed", 4)));
        assertThat(solution.converged()).isFalse();
        assertThat(solution.iterations()).isEqualTo(2);
        assertThatThrownBy(solution::values).hasMessageContaining("did not converge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "perturbed-tri-random"})
    void resultsAreBitIdenticalForAnyNumberOfThreads(String family) {
        Mesh mesh = grid(family, 7);
        assertThat(solveWith(3, mesh)).isEqualTo(solveWith(1, mesh));
    }

    private static double[] solveWith(int threads, Mesh mesh) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> solver("TG(1)").solve(Cases.wave(mesh)).values())
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void cellsInRandomOrderGiveTheSameSolutionInTheUsersNumbering() {
        Mesh mesh = grid("perturbed", 7);
        List<Integer> shuffled = IntStream.range(0, mesh.cells()).boxed().collect(Collectors.toList());
        Collections.shuffle(shuffled, new Random(1));
        int[] order = shuffled.stream().mapToInt(cell -> cell).toArray();
        Mesh scattered = CellOrder.reordered(mesh, order);
        assertThat(CellOrder.isScattered(scattered)).isTrue();
        Solution expected = solver("TG(2)").solve(layered(mesh));
        Solution solution = solver("TG(2)").solve(layered(scattered));
        double[] values = expected.values();
        double[] reordered =
                IntStream.of(order).mapToDouble(cell -> values[cell]).toArray();
        assertThat(difference(reordered, solution.values())).isLessThan(1e-9);
        assertThat(solution.gradient().y(5)).isCloseTo(expected.gradient().y(order[5]), within(1e-7));
        int side = mesh.firstSide(order[scattered.boundaryCell(0)])
                + scattered.boundarySide(0)
                - scattered.firstSide(scattered.boundaryCell(0));
        assertThat(solution.flux(0)).isCloseTo(expected.flux(mesh.across(side) - mesh.cells()), within(1e-8));
    }

    private static Equation layered(Mesh mesh) {
        return Equation.on(mesh)
                .region(cell -> mesh.y(cell) > 0.3, Diffusivity.isotropic(5))
                .source(Cases.WAVE)
                .reaction((x, y) -> x)
                .otherBoundaries(BoundaryCondition.transfer((x, y) -> 1 + y, LINEAR))
                .build();
    }

    private static Equation dirichlet(Mesh mesh) {
        return Equation.on(mesh)
                .otherBoundaries(BoundaryCondition.value(LINEAR))
                .build();
    }
}
