package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Time, symmetry, nonlinearity and contact, through case files, against answers that are known. */
class PhysicsTest {
    private static final String INSULATED = "; default-boundary.flux-in = 0";
    private static final String ENDS = "; boundary.left.value = 0; boundary.right.value = 1" + INSULATED;
    private static final String TRIANGLES = "perturbed-tri-random";

    /** Lines are parted by semicolons, and quoted with apostrophes. */
    private static Problem problem(String lines) {
        return CaseFile.parse("case.toml", lines.replace("; ", "\n"));
    }

    private static Solved solved(String lines) {
        return Solved.of(problem(lines));
    }

    private static Solved example(String name) {
        return Solved.of(CaseFile.read(Path.of("../examples", name + ".toml")));
    }

    /** On a level of a family, with steps that halve with the cells. */
    private static Solved onLevel(String lines, String family, int level) {
        Problem problem = problem(lines);
        Problem refined = problem.timeline()
                .map(timeline -> problem.withTimeline(timeline.withSteps(timeline.steps() << level)))
                .orElse(problem);
        Solved solved = Solved.of(refined, GridFamily.named(family).level(level), Solved.DEFAULT);
        assertThat(solved.solution().warnings()).isEmpty();
        return solved;
    }

    private static double order(String lines, String family, int coarse, int fine) {
        return Math.log(onLevel(lines, family, coarse).meanError()
                        / onLevel(lines, family, fine).meanError())
                / Math.log(2)
                / (fine - coarse);
    }

    @Test
    void aSineDecaysWithOrderTwoInSpaceAndTimeTogether() {
        String decay =
                "equation.exact = 'exp(-2*pi^2*t)*sin(pi*x)*sin(pi*y)'; equation.source = 0; time = {end = 0.1, steps = 2}; default-boundary.value = 0; output.probes = [[0.5, 0.5]]";
        assertThat(onLevel(decay, "cartesian", 5).probes()[0]).isCloseTo(0.138911, withinPercentage(0.1));
        assertThat(order(decay, "cartesian", 3, 5)).isBetween(1.85, 2.3);
    }

    @Test
    void theNafemsBenchmarksHaveTheirAnswers() {
        assertThat(example("nafems-t3").probes()[0]).isCloseTo(36.6031, within(0.01));
        assertThat(example("nafems-t2").probes()[0]).isCloseTo(927.008, within(1e-3));
        assertThat(example("nafems-tube").probes()[0]).isCloseTo(332.9705, within(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void oneLongStepAfterAJumpIsSteadyMonotoneAndBounded(TimeScheme scheme) {
        Problem jump = problem(
                "grid.cells = [50, 1]; time = {end = 1000, steps = 1, initial = 0}; boundary.left.value = 1; boundary.right.value = 0"
                        + INSULATED);
        Solved solved = Solved.of(jump, jump.grid().orElseThrow().mesh(), Solved.DEFAULT.timeScheme(scheme));
        assertThat(solved.largestError((x, y) -> 1 - x)).isLessThan(0.01);
        assertThat(Arrays.stream(solved.solution().values(), 0, 50).boxed().toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(phi -> phi >= 0 && phi <= 1);
    }

    @Test
    void anInsulatedBodyOfTwoCapacitiesKeepsItsHeat() {
        Solved solved = solved(
                "grid = {family = 'cartesian-tri-random', level = 2}; region.heavy = {where = 'x < 0.5', capacity = 9}; time = {end = 0.3, steps = 7, initial = 'if(x < 0.5, 1, 3)'}"
                        + INSULATED);
        Mesh mesh = solved.mesh();
        double[] phi = solved.solution().values();
        assertThat(IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> (mesh.x(cell) < 0.5 ? 9 : 1) * phi[cell] * mesh.volume(cell))
                        .sum())
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void aHillThatIsCarriedRoundSpreadsByItsDiffusionAlone() {
        String hill =
                "define = {s = '0.05^2 + 2e-3*t', dx = 'x - 0.5 - 0.25*cos(2*pi*t)', dy = 'y - 0.5 - 0.25*sin(2*pi*t)'}; default-boundary.value = 0; time = {end = 1, steps = 8}"
                        + "; equation = {exact = '0.05^2/s*exp(-(dx^2 + dy^2)/(2*s))', source = 0, diffusivity = 1e-3, velocity = ['-2*pi*(y - 0.5)', '2*pi*(x - 0.5)']}";
        Solved fine = onLevel(hill, "cartesian", 5);
        Mesh mesh = fine.mesh();
        double[] phi = fine.solution().values();
        ToDoubleFunction<IntToDoubleFunction> moment = power -> IntStream.range(0, mesh.cells())
                        .mapToDouble(cell -> phi[cell] * power.applyAsDouble(cell))
                        .sum()
                / Arrays.stream(phi, 0, mesh.cells()).sum();
        for (IntToDoubleFunction axis : List.<IntToDoubleFunction>of(mesh::x, mesh::y)) {
            double variance = moment.applyAsDouble(cell -> Math.pow(axis.applyAsDouble(cell), 2))
                    - Math.pow(moment.applyAsDouble(axis), 2);
            assertThat(variance - 0.05 * 0.05).isCloseTo(2e-3, withinPercentage(5));
        }
        assertThat(onLevel(hill, "cartesian", 4).meanError() / fine.meanError()).isGreaterThan(3.5);
    }

    @Test
    void aPeriodicSolutionIsSecondOrderAndNoWorseAtItsSeam() {
        String wave = "equation.exact = 'sin(2*pi*x + 1)*cosh(2*pi*y)'; boundary.left.periodic = 'right'";
        Solved solved = onLevel(wave, TRIANGLES, 4);
        double[] phi = solved.solution().values();
        double[] exact = solved.posed().exact().orElseThrow().values();
        // Half a period on, the solution is the same but for its sign.
        DoubleUnaryOperator errorNear = x -> IntStream.range(0, solved.mesh().cells())
                .filter(cell -> Math.abs(Math.IEEEremainder(solved.mesh().x(cell) - x, 1)) < 1.0 / 32)
                .mapToDouble(cell -> Math.abs(phi[cell] - exact[cell]))
                .average()
                .orElseThrow();
        assertThat(errorNear.applyAsDouble(0)).isLessThan(1.5 * errorNear.applyAsDouble(0.5));
        assertThat(order(wave, TRIANGLES, 3, 5)).isBetween(1.8, 2.4);
    }

    @Test
    void aWaveComesRoundInADoublyPeriodicSquare() {
        Solved solved = solved(
                "grid.cells = [48, 48]; equation = {diffusivity = 0.01, velocity = [1, 1]}; boundary.left.periodic = 'right'; boundary.top.periodic = 'bottom'; time = {end = 1, steps = 200, initial = 'sin(2*pi*x)*sin(2*pi*y)'}");
        assertThat(solved.largestError((x, y) ->
                        Math.sin(2 * Math.PI * x) * Math.sin(2 * Math.PI * y) * Math.exp(-0.08 * Math.PI * Math.PI)))
                .isLessThan(0.005);
    }

    @Test
    void aTubeAndASolidCylinderHaveTheirProfiles() {
        Solved tube = solved(
                "grid = {x = [1, 2], cells = [64, 2], axis = 'y'}; boundary.left.value = 100; boundary.right.value = 0; output.probes = [[1.5, 0.5]]"
                        + INSULATED);
        assertThat(tube.probes()[0]).isCloseTo(41.5037, within(5e-3));
        assertThat(tube.flux("right")).isCloseTo(906.472, within(0.05));

        String cylinder =
                "grid.axis = 'y'; equation.source = 4; boundary.right.value = 0; boundary.top.flux-in = 0; boundary.bottom.flux-in = 0";
        IntToDoubleFunction onAxis = level ->
                Math.abs(onLevel(cylinder, "cartesian", level).solution().values()[0] - 1 + Math.pow(0.25, level + 2));
        assertThat(onLevel(cylinder, "cartesian", 4).largestError((x, y) -> 1 - x * x))
                .isLessThan(1e-3);
        assertThat(onAxis.applyAsDouble(4)).isLessThanOrEqualTo(onAxis.applyAsDouble(2) / 14 + 1e-10);
        assertThat(order(cylinder + "; equation.exact = '1 - x^2'", TRIANGLES, 2, 4))
                .isGreaterThan(1.8);
    }

    @Test
    void nonlinearProblemsHaveTheirAnswersOrNone() {
        Solved solved =
                solved("grid.cells = [64, 2]; equation.diffusivity = '1 + phi'; output.probes = [[0.5, 0.5]]" + ENDS);
        assertThat(solved.probes()[0]).isCloseTo(0.581139, within(2e-5));
        assertThat(solved.flux("left")).isCloseTo(1.5, within(2e-4));

        String bratu =
                "grid.cells = [64, 2]; equation.source = 'LAMBDA*exp(phi)'; output.probes = [[0.5, 0.5]]; boundary.left.value = 0; boundary.right.value = 0"
                        + INSULATED;
        assertThat(solved(bratu.replace("LAMBDA", "1")).probes()[0]).isCloseTo(0.140539, within(2e-5));
        assertThat(problem(bratu.replace("LAMBDA", "4"))
                        .solve(Solved.DEFAULT, solved.mesh())
                        .converged())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "region.a.where = 'x < 0.5'; region.b.where = 'x > 0.5'; contact.glue = {between = ['a', 'B'], resistance = 0.5}",
                "contact.glue = {where = 'abs(x - 0.5) < 1e-9', resistance = 0.5}"
            })
    void aContactIsExactOnSkewedCellsAndItsProbeHasTwoSides(String contact) {
        Solved solved = solved(
                "grid = {family = 'cartesian-tri-random', level = 2}; output.probes = [[0.5, 0.3]]; output.lines = [{from = [0, 0], to = [1, 1], points = 3}]; "
                        + contact + ENDS);
        assertThat(solved.flux("left")).isCloseTo(2.0 / 3, within(1e-9));
        assertThat(solved.probes()).containsExactly(new double[] {1.0 / 3, 2.0 / 3}, within(1e-9));
        assertThat(solved.posed().lines(solved.solution()).get(0))
                .extracting(Reading::label)
                .containsExactly("(0, 0)", "(0.5, 0.5) side 1", "(0.5, 0.5) side 2", "(1, 1)");
    }

    @Test
    void aManufacturedProblemThatIsTransientNonlinearAndPeriodicIn3dHasOrderTwo() {
        assertThat(order(
                        "equation = {exact = '1 + sin(2*pi*x + t)*cos(y + z)/2', diffusivity = '1 + phi^2', capacity = '2 + phi', reaction = 'phi', velocity = [1, 't', 0.3]}; boundary.left.periodic = 'right'; boundary.top.flux-in = 'exact'; time = {end = 0.5, steps = 1}",
                        "perturbed-3d",
                        2,
                        3))
                .isBetween(1.8, 2.8);
    }

    @Test
    void aManufacturedProblemThatIsTransientNonlinearAndAxisymmetricHasOrderTwo() {
        assertThat(order(
                        "grid.axis = 'x'; equation = {exact = 'cos(2*y)*exp(x*t) + 1', diffusivity = [['1 + phi', 'y/5'], ['y/5', '2 + t']], stream-function = 'y^2*(1 + x*t)/2'}; boundary.top.transfer = '1 + phi'; boundary.left.total-flux-in = 'exact'; time = {end = 0.5, steps = 1}",
                        TRIANGLES,
                        2,
                        4))
                .isBetween(1.8, 2.5);
    }

    @Test
    void theInitialFieldMayBeAFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("start.csv"), "x,y,T\n0.75,0.5,3\n0.25,0.5,1\n");
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "grid.cells = [2, 1]\ntime = {end = 1e-12, steps = 1, initial = 'start.csv'}\ndefault-boundary.flux-in = 0");
        Problem problem = CaseFile.read(file);
        assertThat(Solved.of(problem).solution().values()).startsWith(new double[] {1, 3}, within(1e-9));
        assertThat(problem.files()).contains(folder.resolve("start.csv"));
    }

    @Test
    void definitionsOfTheNewNamesStillWin() {
        assertThat(solved("grid.cells = [4, 4]; define = {t = 2, phi = 't*x'}; equation.exact = 'phi'")
                        .largestError((x, y) -> 2 * x))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        time.end = 1; time.initial = 0; time.step = 0 | line 3 (time.step): The time step is 0
        time.end = 1; time.initial = 0; time.step = -1 | line 3 (time.step): The time step is -1
        time.end = 1; time.initial = 0; time.step = inf | line 3 (time.step): Expected a finite number
        time.end = 1; time.steps = 2 | Give the field at t = 0
        time = {end = 1, steps = 1, initial = 0}; output.times = [2] | line 2 (output.times): The output time 2
        equation.capacity = 0 | line 1 (equation.capacity): The capacity must be above 0
        time = {end = 1, steps = 1, initial = 0}; equation.capacity = 'x - 0.5' | line 2 (equation.capacity): The capacity is -
        equation.source = 'sin(t)' | line 1 (equation.source): The formula 'sin(t)' uses the time t
        grid.axis = 'y' | line 1 (grid.axis): The radius is negative
        grid.axis = 'x'; equation.source = 'r' | line 2 (equation.source): r is sqrt
        grid.axis = 'x'; boundary.bottom.value = 1 | line 2 (boundary.bottom.value): This boundary lies on the axis
        boundary.left.value = 'phi' | line 1 (boundary.left.value): The formula 'phi' uses phi
        boundary.left.periodic = 'top' | has no partner
        boundary.left.periodic = 'right'; boundary.right.value = 1 | line 2 (boundary.right.value): 'right' is periodic
        contact.c = {where = 'abs(x) < 1e-9', resistance = -1} | line 1 (contact.c.resistance): The resistance is negative
        region.a.where = 'x < -0.5'; region.b.where = 'x > 0.5'; contact.c = {between = ['a', 'b'], resistance = 1} | line 3 (contact.c.between): The two sides of a contact share no face
        """)
    void badInputIsRefusedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> problem(lines + "; default-boundary.value = 0")
                        .solve(Solved.DEFAULT, Grids.rectangle(-1, 1, 0, 1, 4, 3)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
