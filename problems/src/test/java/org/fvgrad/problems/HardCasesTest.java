package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small cases with known answers, on which finite-volume programs are apt to be wrong without a word. */
class HardCasesTest {
    private static final String FROM_ONE_TO_ZERO = """
            boundary.left.value = 1
            boundary.right.value = 0
            default-boundary.flux-in = 0
            """;

    private static Solved quietly(Solved solved) {
        assertThat(solved.solution().warnings()).isEmpty();
        return solved;
    }

    private static Solved solve(String text) {
        return quietly(Solved.of(CaseFile.parse("case.toml", text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cells = [50, 10]; 1e-3
            family = 'perturbed-tri-random', level = 4; 0.05
            """)
    void aValueAtAnOutletDoesNotReachUpstream(String grid, double tolerance) {
        Solved solved = solve(FROM_ONE_TO_ZERO + "grid = {" + grid + "}\n" + """
                equation = {diffusivity = 1e-4, velocity = [1, 0]}
                output.probes = [[0.5, 0.5], [0.95, 0.5], [0.97, 0.5], [1, 0.5]]
                """);
        assertThat(Arrays.stream(solved.solution().values())).allMatch(phi -> phi > -0.1 && phi < 1.1);
        assertThat(solved.probes()).containsExactly(new double[] {1, 1, 1, 0}, within(tolerance));
    }

    @Test
    void anEddyLeavesAConstantAlone() {
        Solved solved = solve("""
                grid = {family = "perturbed-tri-random", level = 4}
                equation = {diffusivity = 1e-3, velocity = ["sin(pi*x)*cos(pi*y)", "-cos(pi*x)*sin(pi*y)"]}
                boundary.left.value = 300
                default-boundary.flux-in = 0
                """);
        assertThat(solved.largestError((x, y) -> 300)).isLessThan(1e-7);
    }

    @Test
    void aFlowThatSpeedsUpDilutesWhatItCarries() {
        Solved solved = solve("""
                grid.cells = [64, 4]
                equation = {diffusivity = 1e-6, velocity = ["1 + x", 0]}
                boundary.left.value = 1
                default-boundary.flux-in = 0
                output.probes = [[1, 0.5]]
                """);
        assertThat(solved.probes()[0]).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void aFilmOneCellThickIsAResistanceInSeries() {
        Solved solved = solve(FROM_ONE_TO_ZERO + """
                grid.cells = [20, 20]
                equation.diffusivity = 1
                region.film = {where = "x > 0.5 && x < 0.55", diffusivity = 0.001}
                output.probes = [[0.5, 0.5], [0.525, 0.5], [0.55, 0.5]]
                """);
        double flux = 1 / (0.95 + 0.05 / 0.001);
        assertThat(solved.probes())
                .containsExactly(new double[] {1 - 0.5 * flux, 1 - 25.5 * flux, 0.45 * flux}, within(1e-9));
    }

    @Test
    void soIsAThinFilmOfSkewedCells() {
        Random random = new Random(1);
        Mesh mesh = TestMeshes.mapped(
                Grids.rectangle(0, 21, 0, 20, 21, 20),
                (i, j) -> i < 10.5 ? i / 20 : i < 11.5 ? 0.501 : (i - 1) / 20,
                (i, j) -> (j + (j < 0.5 || j > 19.5 ? 0 : (random.nextDouble() - 0.5) / 2)) / 20);
        Solved solved = quietly(Solved.of(FROM_ONE_TO_ZERO + """
                equation.diffusivity = 1
                region.film = {where = "x > 0.5 && x < 0.501", diffusivity = 1000}
                """, mesh));
        double flux = 1 / (0.999 + 0.001 / 1000);
        assertThat(solved.flux("right")).isCloseTo(flux, within(1e-8));
        assertThat(solved.largestError((x, y) -> 1 - flux * (x - 0.999 * Math.max(0, Math.min(x - 0.5, 0.001)))))
                .isLessThan(1e-8);
    }

    @Test
    void aTinyFluxIsRightOnTheSideOfTheGoodConductorToo() {
        Solved solved = solve("""
                grid.cells = [40, 40]
                equation.diffusivity = 1e-11
                region.good = {where = "x < 0.5", diffusivity = 1}
                boundary.left.value = 301
                boundary.right.value = 300
                default-boundary.flux-in = 0
                output.probes = [[0.75, 0.5]]
                """);
        assertThat(solved.flux("left")).isCloseTo(-2e-11, withinPercentage(1e-4));
        assertThat(solved.flux("right")).isCloseTo(2e-11, withinPercentage(1e-4));
        assertThat(solved.probes()[0]).isCloseTo(300.5, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUTO", "LS(2)"})
    void aProfileIsCarriedRoundABendWithoutDiffusion(String scheme) {
        Problem problem = CaseFile.parse("bend", """
                grid = {x = [-1, 1], cells = [160, 80]}
                equation = {diffusivity = 0, stream-function = "-(1 - x^2)*(1 - y^2)"}
                boundary.in = {where = "y < 1e-9 && x < 0", value = "1 + tanh(10*(2*x + 1))"}
                boundary.out = {where = "y < 1e-9 && x > 0", normal-gradient = 0}
                default-boundary.value = "1 - tanh(10)"
                output.probes = [[0.5, 0]]
                """);
        Solved solved =
                Solved.of(problem, problem.grid().orElseThrow().mesh(), Solver.with(GradientScheme.parse(scheme)));
        assertThat(quietly(solved).probes()[0]).isCloseTo(1, within(0.03));
    }

    @Test
    void whatDriftsAgainstAClosedWallPilesUpThere() {
        Solved solved = solve("""
                grid.cells = [64, 4]
                equation.velocity = [2, 0]
                boundary.left.value = 1
                boundary.right.total-flux-in = 0
                default-boundary.flux-in = 0
                output.probes = [[1, 0.5]]
                """);
        assertThat(solved.probes()[0]).isCloseTo(Math.exp(2), withinPercentage(0.1));
        assertThat(solved.posed().fluxes(solved.solution())).allMatch(flux -> Math.abs(flux.value()) < 1e-8);
    }

    @Test
    void aHeldBandSuppliesWhatLeaves() {
        Solved solved = solve("""
                grid.cells = [100, 10]
                region.band = {where = "x > 0.4 && x < 0.6", value = 1}
                boundary.left.value = 0
                boundary.right.value = 0
                default-boundary.flux-in = 0
                output.probes = [[0.2, 0.5], [0.5, 0.5]]
                """);
        assertThat(solved.probes()).containsExactly(new double[] {0.5, 1}, within(1e-9));
        assertThat(new double[] {
                    solved.flux("left"),
                    solved.flux("right"),
                    solved.solution().heldSupply(),
                    solved.solution().imbalance()
                })
                .containsExactly(new double[] {2.5, 2.5, 5, 0}, within(1e-8));
    }

    @Test
    void aPenaltyInItsPlaceShowsNoImbalance() {
        Solved solved = solve("""
                grid.cells = [100, 10]
                region.band = {where = "x > 0.4 && x < 0.6", reaction = 1e20, source = 1e20}
                boundary.left.value = 0
                boundary.right.value = 0
                default-boundary.flux-in = 0
                """);
        assertThat(solved.flux("left")).isCloseTo(2.5, within(0.05));
        assertThat(solved.solution().imbalance()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aHeldRegionAloneFixesTheLevel() {
        Solved solved = Solved.of("""
                equation.exact = "5 + x - 2*y"
                region.core = {where = "abs(x - 0.5) < 0.2 && abs(y - 0.5) < 0.2", value = "exact"}
                default-boundary.flux-in = "exact"
                """, GridFamily.PERTURBED.level(2));
        assertThat(solved.largestError()).isLessThan(1e-8);
        assertThat(solved.largestError((x, y) -> 5 + x - 2 * y)).isLessThan(1e-8);
    }

    @Test
    void theRestIsSolvedBesideARegionThatDoesNotConduct() {
        Solved solved = Solved.of(CaseFile.parse("case.toml", FROM_ONE_TO_ZERO + """
                grid.cells = [20, 20]
                equation.diffusivity = 1
                region.dead = {where = "y > 0.5", diffusivity = 0}
                output.probes = [[0.25, 0.25]]
                """));
        assertThat(solved.probes()[0]).isCloseTo(0.75, within(1e-9));
        assertThat(solved.flux("right")).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void anInflowThatNothingDefinesIsBlamedOnTheDiffusivity() {
        assertThatThrownBy(() -> solve("""
                        grid.cells = [8, 8]
                        equation = {diffusivity = 0, velocity = [1, 0]}
                        boundary.right.value = 1
                        default-boundary.flux-in = 0
                        """))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("case.toml", "diffusivity is 0");
    }
}
