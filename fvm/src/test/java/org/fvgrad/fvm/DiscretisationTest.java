package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.fvm.Cases.LINEAR;
import static org.fvgrad.fvm.Cases.WAVE;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.maxError;
import static org.fvgrad.fvm.Cases.meanError;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Arrays;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscretisationTest {
    @Test
    void twoCellsMatchTheMatrixWorkedOnPaper() {
        // Conductances 2, 1, 2 and a unit source in each cell: 3a − b = 1, 3b − a = 1 + 2 × 4.
        Equation equation = Equation.on(Grids.rectangle(0, 2, 0, 1, 2, 1))
                .source((x, y) -> 1)
                .boundary("left", BoundaryCondition.value(0))
                .boundary("right", BoundaryCondition.value(4))
                .otherBoundaries(BoundaryCondition.fluxIn(0))
                .build();
        Solution solution = solver("LS(2)").diffusion(DiffusionScheme.TWO_POINT).solve(equation);
        assertThat(Arrays.copyOf(solution.values(), 2)).containsExactly(new double[] {1.5, 3.5}, within(1e-10));
        assertThat(solution.flux("left")).isCloseTo(3, within(1e-10));
        assertThat(solution.flux("right")).isCloseTo(-1, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed", "patched", "perturbed-tri-random"})
    void aLinearSolutionIsExactWithATensorAFlowAndEveryKindOfBoundary(String family) {
        // Γ∇φ = (1.5, −3.5)
        Equation equation = Equation.on(grid(family, 2))
                .diffusivity(Diffusivity.tensor((x, y) -> 1.5, (x, y) -> 0.5, (x, y) -> 1.5))
                .flow(Cases.OBLIQUE)
                .source((x, y) -> 0.2)
                .boundary("left", BoundaryCondition.value(LINEAR))
                .boundary("right", BoundaryCondition.normalGradient(2))
                .boundary("bottom", BoundaryCondition.fluxIn(3.5))
                .boundary("top", BoundaryCondition.transfer((x, y) -> 7, (x, y) -> LINEAR.at(x, y) - 0.5))
                .build();
        for (DiffusionScheme diffusion :
                new DiffusionScheme[] {DiffusionScheme.ALPHA_DAMPING, DiffusionScheme.OVER_RELAXED}) {
            for (WallClosure closure : new WallClosure[] {WallClosure.LINEAR, WallClosure.QUADRATIC}) {
                Solver solver = solver("TG(1)").diffusion(diffusion).wallClosure(closure);
                assertThat(maxError(solver.solve(equation), LINEAR)).isLessThan(1e-9);
                assertThat(maxError(solver.convection(ConvectionScheme.CENTRAL).solve(equation), LINEAR))
                        .isLessThan(1e-9);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"cartesian, true", "perturbed, false"})
    void anUncorrectedWallIsExactOnlyWhereItsCellsAreNotSkewed(String family, boolean exact) {
        Equation equation = Equation.on(grid(family, 2))
                .otherBoundaries(BoundaryCondition.value(LINEAR))
                .build();
        double error =
                maxError(solver("TG(1)").wallClosure(WallClosure.UNCORRECTED).solve(equation), LINEAR);
        assertThat(error).isBetween(exact ? 0 : 1e-3, exact ? 1e-9 : 0.2);
    }

    @ParameterizedTest
    @CsvSource({"LINEAR_UPWIND, 1.8, 2.4", "CENTRAL, 1.8, 2.4", "UPWIND, 0.8, 1.2"})
    void convectionSchemesHaveTheirOrdersAndConserve(ConvectionScheme convection, double least, double most) {
        Solver solver = solver("LSX(2)").convection(convection);
        Solution coarse = solver.solve(Cases.wave(grid("perturbed", 3)));
        Solution fine = solver.solve(Cases.wave(grid("perturbed", 5)));
        assertThat(Math.log(meanError(coarse, WAVE) / meanError(fine, WAVE)) / Math.log(4))
                .isBetween(least, most);
        assertThat(fine.imbalance()).isCloseTo(0, within(1e-9));
    }

    @Test
    void aPiecewiseLinearSolutionIsExactAcrossAJumpBetweenTensors() {
        Mesh mesh = grid("cartesian-tri-random", 2);
        // The flux in x is 2 × 1 + 1 × 1 on the left, and 100 × 0.08 − 5 × 1 on the right.
        ScalarFunction exact = (x, y) -> y + (x < 0.5 ? 1 : 0.08) * (x - 0.5);
        Equation equation = Equation.on(mesh)
                .diffusivity(Diffusivity.tensor((x, y) -> 2, (x, y) -> 1, (x, y) -> 3))
                .region(cell -> mesh.x(cell) > 0.5, Diffusivity.tensor((x, y) -> 100, (x, y) -> -5, (x, y) -> 10))
                .otherBoundaries(BoundaryCondition.value(exact))
                .build();
        assertThat(maxError(solver("LSX(2)").solve(equation), exact)).isLessThan(1e-9);
    }

    @Test
    void theExactGradientLeavesNoTruncationErrorInAParabola() {
        Mesh mesh = grid("cartesian", 2);
        double[] x = new double[mesh.cells()];
        Arrays.setAll(x, cell -> 2 * mesh.x(cell));
        ScalarFunction parabola = (px, py) -> px * px;
        EquationBuilder builder =
                Equation.on(mesh).source((px, py) -> -2).otherBoundaries(BoundaryCondition.value(parabola));
        assertThatThrownBy(() -> solver("exact").solve(builder.build())).hasMessageContaining("needs a known gradient");
        Solution solution = solver("exact")
                .solve(builder.exactGradient(VectorField.of(x, new double[x.length]))
                        .build());
        assertThat(maxError(solution, parabola)).isLessThan(1e-10);
        assertThat(solution.truncation(mesh.sample(parabola))).containsExactly(new double[x.length], within(1e-11));
    }

    @Test
    void aPureNeumannProblemSpreadsASmallImbalanceAndHasZeroMean() {
        Mesh mesh = grid("cartesian", 3);
        Equation equation = Equation.on(mesh)
                .source((x, y) -> 0.05)
                .boundary("left", BoundaryCondition.fluxIn(-1))
                .boundary("right", BoundaryCondition.fluxIn(1))
                .otherBoundaries(BoundaryCondition.fluxIn(0))
                .build();
        for (SolverMethod method : SolverMethod.values()) {
            Solution solution = solver("TG(2)").method(method).solve(equation);
            assertThat(maxError(solution, (x, y) -> x - 0.5)).isLessThan(1e-9);
            assertThat(solution.imbalance()).isCloseTo(0.05, within(1e-9));
            assertThat(solution.spreadSource()).isCloseTo(-0.05, within(1e-9));
        }
    }

    @Test
    void aProbeIsExactForALinearSolutionInsideOnFacesAndOnTheBoundary() {
        Solution solution = solver("LS(2)")
                .solve(Equation.on(grid("patched", 2))
                        .otherBoundaries(BoundaryCondition.value(LINEAR))
                        .build());
        for (double[] at : new double[][] {{0.31, 0.77}, {0.5, 0.5}, {1, 0.3}, {0, 0}}) {
            assertThat(solution.at(at[0], at[1])).isCloseTo(LINEAR.at(at[0], at[1]), within(1e-9));
        }
        assertThatThrownBy(() -> solution.at(1.001, 0.5)).hasMessageContaining("outside the domain");
    }

    @Test
    void badTermsAreRefusedWithTheirPosition() {
        Mesh mesh = grid("cartesian", 0);
        BoundaryCondition zero = BoundaryCondition.value(0);
        assertThatThrownBy(() -> Equation.on(mesh).boundary("left", zero).build())
                .hasMessageContaining("'bottom' has no condition");
        assertThatThrownBy(() -> Equation.on(mesh).boundary("lft", zero)).hasMessageContaining("Did you mean 'left'");
        assertThatThrownBy(() ->
                        Equation.on(mesh).diffusivity(-1).otherBoundaries(zero).build())
                .hasMessageContaining("diffusivity is -1 at (");
        assertThatThrownBy(() -> Equation.on(mesh).source((x, y) -> 1 / (x - 0.75)))
                .hasMessageContaining("cell 1 at (0.75, 0.25)");
        assertThatThrownBy(() -> solver("LS(2)")
                        .solve(Equation.on(mesh)
                                .diffusivity(0)
                                .otherBoundaries(zero)
                                .build()))
                .hasMessageContaining("Nothing diffuses, flows or reacts");
    }

    @Test
    void aProbeOnACurvedWallIsFoundBeyondItsChord() {
        Mesh arc = GridFamily.HARC.level(2, GridOptions.DEFAULT.withAspectRatio(1));
        Solution solution = solver("LS(2)")
                .solve(Equation.on(arc)
                        .otherBoundaries(BoundaryCondition.value(LINEAR))
                        .build());
        double outer = 1.512;
        for (double angle = -0.25; angle < 0.25; angle += 0.01) {
            double x = outer * Math.sin(angle);
            double y = outer * Math.cos(angle);
            assertThat(solution.at(x, y)).isCloseTo(LINEAR.at(x, y), within(1e-9));
            assertThatThrownBy(() -> solution.at(1.002 * x, 1.002 * y)).hasMessageContaining("outside the domain");
        }
    }
}
