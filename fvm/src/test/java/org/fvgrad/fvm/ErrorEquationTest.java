package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorEquationTest {
    private static final Solver SOLVER = Solver.with(GradientScheme.defaultScheme());

    private static Solution solve(Mesh mesh, double[] source) {
        return SOLVER.solve(Equation.on(mesh)
                .region(cell -> mesh.y(cell) > 0.5, Diffusivity.isotropic(3))
                .source(source)
                .boundary("left", BoundaryCondition.value(2))
                .boundary("right", BoundaryCondition.transfer(4, 1))
                .otherBoundaries(BoundaryCondition.fluxIn(0.5))
                .build());
    }

    @ParameterizedTest
    @CsvSource({"cartesian, 3", "perturbed-tri-random, 2", "perturbed-3d, 2"})
    void aChangeOfTheSourceIsTheResidualOfTheChangeThatItMakes(String family, int level) {
        Mesh mesh = GridFamily.named(family).level(level);
        double[] source = new Random(1).doubles(mesh.cells()).toArray();
        Solution without = solve(mesh, new double[mesh.cells()]);
        double[] before = without.values();
        double[] after = solve(mesh, source).values();
        double[] change = new double[mesh.cells()];
        Arrays.setAll(change, cell -> after[cell] - before[cell]);

        assertThat(without.errorFrom(source).orElseThrow()).containsExactly(change, within(1e-9));
        assertThat(without.residualOf(change)).containsExactly(source, within(1e-5));
    }

    @Test
    void valuesMustFitTheCells() {
        Mesh mesh = GridFamily.CARTESIAN.level(1);
        Solution solution = solve(mesh, new double[mesh.cells()]);
        assertThatThrownBy(() -> solution.residualOf(new double[3]))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("16 cells");
    }
}
