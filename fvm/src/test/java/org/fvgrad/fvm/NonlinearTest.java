package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;

class NonlinearTest {
    private static EquationBuilder bar(Mesh mesh, double left, double right) {
        return Equation.on(mesh)
                .boundary("left", BoundaryCondition.value(left))
                .boundary("right", BoundaryCondition.value(right))
                .otherBoundaries(BoundaryCondition.fluxIn(0));
    }

    @Test
    void aDiffusivityThatDependsOnTheSolutionIsSecondOrderOnIrregularTriangles() {
        IntToDoubleFunction error = level -> Cases.meanError(
                solver("AUTO")
                        .solve(bar(grid("perturbed-tri-random", level), 0, 1)
                                .diffusivity(Diffusivity.nonlinear((x, y, z, phi) -> 1 + phi))
                                .build()),
                (x, y) -> Math.sqrt(1 + 3 * x) - 1);
        assertThat(error.applyAsDouble(2) / error.applyAsDouble(4)).isGreaterThan(13);
    }

    @Test
    void theToleranceBoundsTheErrorOfTheIteration() {
        Equation equation = bar(grid("perturbed", 2), 0, 1)
                .diffusivity(Diffusivity.nonlinear((x, y, z, phi) -> Math.exp(5 * phi)))
                .build();
        Solution loose = solver("LS(2)").tolerance(1e-8).solve(equation);
        assertThat(Cases.difference(
                        loose.values(),
                        solver("LS(2)").tolerance(0).solve(equation).values()))
                .isLessThan(5 * loose.uncertainty());
    }

    @Test
    void aDiffusivityThatVanishesAtTheWallDoesNotSealIt() {
        // φ² / 2 = x (1 − x) / 2.
        Solution solution = solver("AUTO")
                .solve(bar(Grids.rectangle(0, 1, 0, 1, 100, 1), 0, 0)
                        .source((x, y) -> 1)
                        .diffusivity(Diffusivity.nonlinear((x, y, z, phi) -> phi))
                        .build());
        assertThat(solution.at(0.5, 0.5)).isCloseTo(0.5, withinPercentage(1));
    }

    @Test
    void radiationAloneFixesTheLevel() {
        // The wall gives off all that is made, 1e5, and the far end is warmer by f L² / 2Γ.
        Solution solution = solver("AUTO")
                .solve(Equation.on(grid("cartesian", 2))
                        .diffusivity(50)
                        .source((x, y) -> 1e5)
                        .boundary("left", BoundaryCondition.fluxIn((x, y, z, phi) -> -5.67e-8 * Math.pow(phi, 4)))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        assertThat(solution.at(0, 0.5)).isCloseTo(Math.pow(1e5 / 5.67e-8, 0.25), within(1e-5));
        assertThat(solution.at(1, 0.5) - solution.at(0, 0.5)).isCloseTo(1000, withinPercentage(1));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void aTotalFluxMayDependOnTheSolution() {
        // With u = Γ = 1 and φ = 1 at the left, a flux out of 3φ² at the right gives e − 3 (e − 1) φ² = φ there.
        Solution solution = solver("AUTO")
                .solve(Equation.on(Grids.rectangle(0, 1, 0, 1, 50, 1))
                        .flow(Flow.velocity((x, y) -> 1, (x, y) -> 0))
                        .boundary("left", BoundaryCondition.value(1))
                        .boundary("right", BoundaryCondition.totalFluxIn((x, y, z, phi) -> -3 * phi * phi))
                        .otherBoundaries(BoundaryCondition.fluxIn(0))
                        .build());
        double a = 3 * (Math.E - 1);
        assertThat(solution.at(1, 0.5)).isCloseTo((Math.sqrt(1 + 4 * a * Math.E) - 1) / (2 * a), within(1e-4));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void bratusProblemHasItsLowerSolutionBelowTheFoldAndNoneAbove() {
        Mesh mesh = Grids.rectangle(0, 1, 0, 1, 64, 2);
        DoubleFunction<Solution> bratu = lambda -> solver("AUTO")
                .solve(bar(mesh, 0, 0)
                        .nonlinearSource((cell, phi) -> lambda * Math.exp(phi))
                        .build());
        assertThat(bratu.apply(1).at(0.5, 0.5)).isCloseTo(0.140539, within(2e-5));
        assertThat(bratu.apply(3.5).at(0.5, 0.5)).isCloseTo(1.0852, within(1e-2));
        assertThat(bratu.apply(4).converged()).isFalse();
    }
}
