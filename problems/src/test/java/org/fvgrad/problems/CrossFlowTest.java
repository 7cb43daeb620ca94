package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;

import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossFlowTest {
    @ParameterizedTest
    @CsvSource({"4, 50", "4, 200", "5, 50", "5, 1000"})
    void theDefaultSchemeIsStableUnderPureConvectionAcrossThinIrregularCells(int level, double aspectRatio) {
        Problem wave = CaseFile.parse(
                "wave", "equation = {exact = 'sin(20*x + y)', velocity = [1, 0.5], diffusivity = 1e-10}");
        Mesh mesh = GridFamily.named("harc-perturbed").level(level, GridOptions.DEFAULT.withAspectRatio(aspectRatio));
        assertThat(Solved.of(wave, mesh, Solver.with(GradientScheme.defaultScheme()))
                        .largestError())
                .isLessThan(0.05);
    }
}
