package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.fvm.Cases.WAVE;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.meanError;
import static org.fvgrad.fvm.Cases.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.fvgrad.fvm.internal.flux.LimitedConvection;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimiterTest {
    private static final ScalarFunction STEP = (x, y) -> y > 0.25 + 0.6 * x ? 1 : 0;

    @ParameterizedTest
    @CsvSource({"cartesian-tri-orderly, LSX(2)", "perturbed-tri-random, LSX(2)", "perturbed-tri-random, TG(1)"})
    void anObliqueStepOvershootsWithoutALimiterAndIsBoundedAndSharpWithBarthJespersen(String family, String scheme) {
        Equation equation = step(grid(family, 4));
        Solution limited = solver(scheme).limiter(Limiter.BARTH_JESPERSEN).solve(equation);
        Solution upwind = solver(scheme).convection(ConvectionScheme.UPWIND).solve(equation);
        assertThat(overshoot(solver(scheme).solve(equation))).isGreaterThan(0.01);
        assertThat(overshoot(limited)).isLessThan(1e-6);
        assertThat(meanError(limited, STEP)).isLessThan(0.7 * meanError(upwind, STEP));
        assertThat(limited.imbalance()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"LS(2), 0", "TG(1), 0", "LSD(3), 0", "LSX(2), 1e-5", "AUTO, 1e-5", "LSD(3), 1e-5"})
    void barthJespersenConvergesWithinItsBoundsOnIrregularTriangles(String scheme, double diffusivity) {
        Random random = new Random(scheme.hashCode());
        for (int seed = 0; seed < 3; seed++) {
            Mesh mesh = GridFamily.named("perturbed-tri-random").level(3, GridOptions.DEFAULT.withSeed(seed));
            Solution solution = solver(scheme)
                    .limiter(Limiter.BARTH_JESPERSEN)
                    .maxIterations(500)
                    .solve(Cases.obliqueStep(mesh, 2 * Math.PI * random.nextDouble(), diffusivity));
            // Diffusion is not limited, and may overshoot by Γ / (u h).
            assertThat(overshoot(solution)).isLessThan(1e-9 + diffusivity / mesh.spacing());
        }
    }

    @Test
    void bothLimitersMatchACellWorkedOnPaper() {
        // Values 0, 1, 1.25 in a row of unit cells and a slope of 1: steps of ±0.5, with room 0.25 and −1.
        Mesh row = Grids.rectangle(0, 3, 0, 1, 3, 1);
        Equation equation =
                Equation.on(row).otherBoundaries(BoundaryCondition.fluxIn(0)).build();
        double[] phi = Arrays.copyOf(new double[] {0, 1, 1.25}, row.points());
        Solver venkatakrishnan = solver("LS(2)").limiter(Limiter.VENKATAKRISHNAN);
        assertThat(new LimitedConvection(
                                equation.linear.medium,
                                equation.linear.load,
                                solver("LS(2)").limiter(Limiter.BARTH_JESPERSEN),
                                0)
                        .factor(1, phi, new Vector3().set(1, 0, 0)))
                .isCloseTo(0.75 * 0.25 / 0.5, within(1e-15));
        // (1/16 + 1/4) / (1/16 + 1/2 + 1/8), then with ε² = (1/3)^1.5 × 3^1.5 = 1 added to both.
        assertThat(new LimitedConvection(equation.linear.medium, equation.linear.load, venkatakrishnan, 0)
                        .factor(1, phi, new Vector3().set(1, 0, 0)))
                .isCloseTo(5.0 / 11, within(1e-15));
        assertThat(new LimitedConvection(
                                equation.linear.medium, equation.linear.load, venkatakrishnan, Math.pow(3, 0.75))
                        .factor(1, phi, new Vector3().set(1, 0, 0)))
                .isCloseTo(21.0 / 27, within(1e-14));
    }

    @Test
    void venkatakrishnanKeepsASmoothSolutionFarMoreAccurateThanUpwind() {
        Equation equation = Cases.wave(grid("perturbed", 5));
        Solution limited = solver("LSX(2)").limiter(Limiter.VENKATAKRISHNAN).solve(equation);
        Solution upwind = solver("LSX(2)").convection(ConvectionScheme.UPWIND).solve(equation);
        assertThat(meanError(limited, WAVE)).isLessThan(meanError(upwind, WAVE) / 5);
    }

    @Test
    void anIterationThatIsCutShortIsNotConverged() {
        Solver solver = solver("LSX(2)").limiter(Limiter.BARTH_JESPERSEN).maxIterations(25);
        assertThat(solver.solve(step(grid("perturbed-tri-random", 4))).converged())
                .isFalse();
    }

    private static Equation step(Mesh mesh) {
        return Equation.on(mesh)
                .diffusivity(0)
                .flow(Cases.OBLIQUE)
                .boundary("left", BoundaryCondition.value(STEP))
                .boundary("bottom", BoundaryCondition.value(0))
                .otherBoundaries(BoundaryCondition.normalGradient(0))
                .build();
    }

    private static double overshoot(Solution solution) {
        DoubleSummaryStatistics range = Arrays.stream(solution.values()).summaryStatistics();
        return Math.max(-range.getMin(), range.getMax() - 1);
    }
}
