package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeStudyTest {
    private static final String WAVE = """
        grid = {family = "perturbed", level = 2}
        equation.exact = "cos(5*t)*exp(x)*sin(y + 1)"
        time = {end = 1, steps = 12}
        output = {probes = [[0.5, 0.5]], times = [0.3, 1]}
        """;
    private static final Problem PROBLEM = CaseFile.parse("wave", WAVE);
    private static final Study STUDY = Study.create().problems(PROBLEM);

    private static List<Integer> steps(Study study) {
        return study.run().quantity(Quantity.SOLUTION).series().stream()
                .map(row -> row.steps().orElseThrow())
                .toList();
    }

    @Test
    void theStepShrinksWithTheSpacing(@TempDir Path folder) {
        assertThat(steps(STUDY.levels(0, 2))).containsExactly(3, 6, 12);
        assertThat(steps(STUDY.levels(0, 2).steps(5))).containsExactly(5, 10, 20);
        Problem box = CaseFile.parse("box", WAVE.replace("family = \"perturbed\", level = 2", "cells = [16, 16]"));
        assertThat(steps(STUDY.problems(box).levels(2, 4))).containsExactly(2, 4, 8);
        List<Path> files = List.of(folder.resolve("4.msh"), folder.resolve("6.msh"));
        MeshFiles.write(Grids.rectangle(0, 1, 0, 1, 4, 4), files.get(0));
        MeshFiles.write(Grids.rectangle(0, 1, 0, 1, 6, 6), files.get(1));
        assertThat(steps(STUDY.meshes(files))).containsExactly(12, 18);
    }

    @Test
    void eachSchemeShowsItsOrderInSpaceAndTimeTogether() {
        Results results = STUDY.grids(GridFamily.CARTESIAN)
                .levels(2, 4)
                .timeSchemes(TimeScheme.values())
                .run();
        Results euler = results.timeScheme(TimeScheme.EULER);
        assertThat(euler.quantity(Quantity.SOLUTION).order()).isCloseTo(1, within(0.2));
        assertThat(results.timeScheme(TimeScheme.SECOND_ORDER)
                        .quantity(Quantity.SOLUTION)
                        .order())
                .isCloseTo(2, within(0.2));
        Problem flat = CaseFile.parse("flat", WAVE.replace("cos(5*t)*exp(x)*sin(y + 1)", "exp(-t)*x"));
        Row probe = STUDY.problems(flat)
                .levels(1, 3)
                .steps(20)
                .timeSchemes(TimeScheme.EULER)
                .run()
                .quantity(Quantity.PROBE)
                .row();
        double value = probe.value().orElseThrow();
        double error = Math.abs(1 - Math.exp(-1) / 2 / value);
        assertThat(probe.convergence().orElseThrow().index().orElseThrow()).isBetween(error, 4 * error);
        assertThat(results.quantity(Quantity.TRUNCATION).rows()).isEmpty();
        assertThat(probe.time()).hasValue(1);
        assertThat(results.quantity(Quantity.GRADIENT).row().steps()).isEmpty();
    }

    @Test
    void theOrderInTimeShowsThoughTheErrorIsThatInSpace() {
        Results results = STUDY.levels(0, 0).steps(400, 100, 150).run();
        Results solution = results.quantity(Quantity.SOLUTION);
        assertThat(solution.steps(100).error() / solution.error()).isBetween(0.8, 1.25);
        assertThat(List.of(
                        solution.steps(150).order(),
                        solution.order(),
                        solution.fittedOrder(3),
                        results.quantity(Quantity.PROBE).order()))
                .allSatisfy(order -> assertThat(order).isCloseTo(2, within(0.1)));
    }

    @Test
    void aSolutionThatIsLinearInTimeHasNoOrderInTime() {
        Problem linear = CaseFile.parse("linear", WAVE.replace("cos(5*t)*exp(x)*sin(y + 1)", "t*x + y"));
        Row row = STUDY.problems(linear)
                .steps(4, 8)
                .run()
                .quantity(Quantity.SOLUTION)
                .row();
        assertThat(row.level()).isEqualTo(2);
        assertThat(row.status()).isEqualTo(Status.EXACT);
        assertThat(row.order()).isEmpty();
    }

    @Test
    void aSteadyProblemHasNoSteps() {
        Results both = STUDY.grids(GridFamily.CARTESIAN)
                .levels(1, 1)
                .problems(PROBLEM, Problems.TANH)
                .steps(2, 4)
                .timeSchemes(TimeScheme.values())
                .run();
        assertThat(both.caseName("tanh").quantity(Quantity.SOLUTION).series())
                .singleElement()
                .satisfies(row -> assertThat(row.timeScheme()).isEmpty());
        assertThatThrownBy(() ->
                        STUDY.problems(Problems.named("nafems-t4")).steps(2).run())
                .hasMessageContaining("problems in time");
    }

    @Test
    void normsAboutAnAxisAreThoseOfRings() {
        Problem rod = CaseFile.parse("rod", """
        grid = {cells = [16, 16], axis = "y"}
        equation.exact = "cos(2*x)*sin(2*pi*y)"
        boundary.bottom.periodic = "top"
        """);
        Results results = Study.create().problems(rod).levels(4, 5).run();
        Mesh mesh = rod.grid().orElseThrow().mesh();
        PosedProblem posed = rod.on(mesh);
        Solution solution = posed.solve(Solver.with(GradientScheme.defaultScheme()));
        double[] phi = solution.values();
        double[] exact = posed.exact().orElseThrow().values();
        double l1 = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> 2 * mesh.x(cell) * mesh.volume(cell) * Math.abs(phi[cell] - exact[cell]))
                .sum();
        assertThat(results.quantity(Quantity.SOLUTION).norm(Norm.L1).error()).isCloseTo(l1, withinPercentage(1e-6));
        assertThat(IntStream.range(0, mesh.boundaryFaces())
                        .mapToDouble(posed::wallArea)
                        .sum())
                .isCloseTo(2 * Math.PI, within(1e-12));
        Results finer = Study.create().problems(rod).levels(6, 7).run();
        assertThat(finer.quantity(Quantity.WALL_FLUX).norm(Norm.MAX).order()).isGreaterThan(1.9);
    }
}
