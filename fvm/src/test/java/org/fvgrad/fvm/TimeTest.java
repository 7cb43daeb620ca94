package org.fvgrad.fvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fvgrad.fvm.Cases.grid;
import static org.fvgrad.fvm.Cases.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTest {
    private static final TimeListener QUIET = solution -> {};
    private static final ScalarFunction MODE = (x, y) -> Math.sin(Math.PI * x) * Math.sin(Math.PI * y);

    private static EquationBuilder cold(Mesh mesh) {
        return Equation.on(mesh).otherBoundaries(BoundaryCondition.value(0));
    }

    private static EquationBuilder closed(Mesh mesh) {
        return Equation.on(mesh).otherBoundaries(BoundaryCondition.fluxIn(0));
    }

    @ParameterizedTest
    @CsvSource({"EULER, 1", "SECOND_ORDER, 2"})
    void eachSchemeHasItsOrderWithUnevenOutputsAndDataThatChange(TimeScheme scheme, double order) {
        // φ = x sin 3t is exact in space.
        Mesh mesh = grid("perturbed", 1);
        DoubleUnaryOperator error = steps -> {
            List<Double> times = new ArrayList<>();
            Solution end = solver("LS(2)")
                    .timeScheme(scheme)
                    .evolve(
                            t -> Equation.on(mesh)
                                    .diffusivity(0.1)
                                    .capacity((x, y, z) -> 1 + t)
                                    .source((x, y) -> (1 + t) * 3 * x * Math.cos(3 * t))
                                    .otherBoundaries(BoundaryCondition.value((x, y) -> x * Math.sin(3 * t))),
                            new double[mesh.cells()],
                            Timeline.ofSteps(1, (int) steps).withOutputs(0.77, 0.31, 0, 0.3101),
                            solution -> times.add(solution.time().orElseThrow()));
            assertThat(times).containsExactly(0.0, 0.31, 0.3101, 0.77);
            assertThat(end.warnings()).isEmpty();
            return Cases.maxError(end, (x, y) -> x * Math.sin(3));
        };
        assertThat(Math.log(error.applyAsDouble(100) / error.applyAsDouble(400)) / Math.log(4))
                .isCloseTo(order, within(0.1));
    }

    @Test
    void theFirstOutputIsTheInitialFieldWithItsWallsAndFluxes() {
        Mesh mesh = grid("cartesian", 3);
        List<Solution> outputs = new ArrayList<>();
        Solution end = solver("AUTO")
                .evolve(
                        t -> cold(mesh),
                        mesh.sample(MODE),
                        Timeline.ofSteps(0.1, 20).withOutputs(0),
                        outputs::add);
        assertThat(Cases.maxError(outputs.get(0), MODE)).isLessThan(1e-10);
        assertThat(outputs.get(0).flux("left")).isCloseTo(2, withinPercentage(2));
        assertThat(end.at(0.5, 0.5)).isCloseTo(Math.exp(-0.2 * Math.PI * Math.PI), withinPercentage(1));
        assertThat(end.steps()).isEqualTo(20);
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void aClosedDomainKeepsWhatItHoldsAndSettlesAtItsMean() {
        Mesh mesh = grid("perturbed-tri-random", 2);
        double[] capacity = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.x(cell) < 0.4 ? 7 : 1)
                .toArray();
        double[] initial = new Random(1).doubles(mesh.cells(), 300, 301).toArray();
        Flow eddy = Flow.velocity(
                (x, y) -> Math.sin(Math.PI * x) * Math.cos(Math.PI * y),
                (x, y) -> -Math.cos(Math.PI * x) * Math.sin(Math.PI * y));
        ToDoubleFunction<double[]> mean = phi -> IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> capacity[cell] * mesh.volume(cell) * phi[cell])
                        .sum()
                / IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> capacity[cell] * mesh.volume(cell))
                        .sum();
        Solution end = solver("AUTO")
                .evolve(
                        t -> closed(mesh).capacity(capacity).diffusivity(0.05).flow(eddy),
                        initial,
                        Timeline.ofSteps(400, 200).withOutputs(0.5, 4, 400),
                        solution -> assertThat(mean.applyAsDouble(solution.values()))
                                .isCloseTo(mean.applyAsDouble(initial), within(1e-9)));
        assertThat(Cases.maxError(end, (x, y) -> mean.applyAsDouble(initial))).isLessThan(1e-9);
        assertThat(end.warnings()).isEmpty();
    }

    @Test
    void whatDoesNotChangeIsBuiltOnce() {
        Mesh mesh = grid("cartesian", 1);
        Set<Object> media = new HashSet<>();
        solver("AUTO")
                .evolve(
                        t -> Equation.on(mesh)
                                .diffusivity(2)
                                .flow(Cases.OBLIQUE)
                                .otherBoundaries(BoundaryCondition.value(t)),
                        new double[mesh.cells()],
                        Timeline.ofStep(0.7, 0.01).withOutputs(0.1, 0.2, 0.35, 0.7),
                        solution -> media.add(solution.equation().linear.medium));
        assertThat(media).hasSize(1);
    }

    @Test
    void aStepThatFailsEndsTheRunAtItsTime() {
        // φ' = φ² from 1 is infinite at t = 1.
        Mesh mesh = grid("cartesian", 0);
        Solution end = solver("LS(2)")
                .evolve(
                        t -> closed(mesh).nonlinearSource((cell, phi) -> phi * phi),
                        mesh.sample((x, y) -> 1),
                        Timeline.ofSteps(2, 100),
                        QUIET);
        assertThat(end.converged()).isFalse();
        assertThat(end.time().orElseThrow()).isBetween(0.85, 1.05);
    }

    @Test
    void aCapacityThatDependsOnTheSolutionIsSecondOrder() {
        // (1 + φ) φ' = 1 gives φ = sqrt(1 + 2t) − 1.
        Mesh mesh = grid("cartesian", 0);
        DoubleUnaryOperator error = steps -> Math.abs(solver("LS(2)")
                        .evolve(
                                t -> closed(mesh).source((x, y) -> 1).nonlinearCapacity((cell, phi) -> 1 + phi),
                                new double[4],
                                Timeline.ofSteps(1.5, (int) steps),
                                QUIET)
                        .mean()
                - 1);
        assertThat(error.applyAsDouble(40) / error.applyAsDouble(80)).isBetween(3.6, 4.4);
    }

    @Test
    void badTimesAndCapacitiesAreRefused() {
        Mesh mesh = grid("cartesian", 0);
        assertThatThrownBy(() -> Timeline.ofStep(1, 0)).hasMessageContaining("time step is 0");
        assertThatThrownBy(() -> Timeline.ofSteps(1, 4).withOutputs(2)).hasMessageContaining("output time 2");
        assertThatThrownBy(() -> solver("LS(2)")
                        .evolve(
                                t -> cold(mesh).capacity((x, y, z) -> x - 0.5),
                                new double[4],
                                Timeline.ofSteps(1, 1),
                                QUIET))
                .hasMessageContaining("capacity is -0.25 in cell 0");
    }
}
