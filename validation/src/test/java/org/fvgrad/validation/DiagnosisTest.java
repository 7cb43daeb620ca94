package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fvgrad.validation.Planted.SOUND;
import static org.fvgrad.validation.Planted.by;
import static org.fvgrad.validation.Planted.series;
import static org.fvgrad.validation.Planted.troubles;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Finding.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each defect is planted in our own solver or its results, and must be named, and no other with it. */
class DiagnosisTest {
    private static List<Kind> faults(Assessment assessment) {
        return troubles(assessment).stream()
                .filter(kind -> kind != Kind.UNSETTLED)
                .toList();
    }

    private static Finding only(Assessment assessment, Kind kind) {
        assertThat(faults(assessment)).as("%s", assessment).containsExactly(kind);
        return finding(assessment, kind);
    }

    private static Finding finding(Assessment assessment, Kind kind) {
        return assessment.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kind + " in " + assessment));
    }

    private static Solver with(String scheme) {
        return Solver.with(GradientScheme.parse(scheme));
    }

    @ParameterizedTest
    @CsvSource({"perturbed, 4", "perturbed-tri-random, 4", "patched, 3", "perturbed-3d, 3"})
    void oneWall(String grid, int level) {
        Assessment found = series(grid, level, Planted.misplacedWall((mesh, point) -> mesh.x(point) > 1 - 1e-9))
                .run();
        assertThat(only(found, Kind.ONE_BOUNDARY).place()).contains("right");
    }

    @ParameterizedTest
    @CsvSource({"elliptic, 4", "cartesian-3d, 3"})
    void everyWall(String grid, int level) {
        Assessment found = series(grid, level, Planted.misplacedWall((mesh, point) -> true))
                .run();
        assertThat(only(found, Kind.BOUNDARY_CELLS).text()).doesNotContain("skew");
    }

    @ParameterizedTest
    @CsvSource({"elliptic, 4", "perturbed, 4", "perturbed-3d-tet, 2"})
    void wallsWithoutACorrectionForSkew(String grid, int level) {
        Solver likeOpenFoam =
                with("leastSquares").diffusion(DiffusionScheme.OVER_RELAXED).wallClosure(WallClosure.UNCORRECTED);
        assertThat(only(series(grid, level, by(likeOpenFoam)).run(), Kind.BOUNDARY_CELLS)
                        .text())
                .contains("no correction for skew");
    }

    @ParameterizedTest
    @CsvSource({"cartesian, 4", "perturbed-tri-random, 4", "cartesian-3d, 3"})
    void aCorner(String grid, int level) {
        Assessment found = series(grid, level, Planted.forgottenCorner(1, 1, 0)).run();
        assertThat(only(found, Kind.POINT).place().orElseThrow()).matches("\\(0\\.9\\d*, 0\\.9\\d*(, 0\\.0\\d*)?\\)");
    }

    @Test
    void aLeakInOneCell() {
        Assessment found = series("perturbed", 4, Planted.leak(0.35, 0.65, 0)).run();
        assertThat(only(found, Kind.POINT).place().orElseThrow()).matches("\\(0\\.3\\d*, 0\\.6\\d*\\)");
    }

    @Test
    void aCoarseFineInterface() {
        only(
                series("patched", 3, by(SOUND.diffusion(DiffusionScheme.TWO_POINT)))
                        .run(),
                Kind.HANGING_NODES);
    }

    @Test
    void aMeshThatIsMostlyInterfaceCannotTell() {
        Assessment found = series("patched-3d", 2, by(SOUND.diffusion(DiffusionScheme.TWO_POINT)))
                .run();
        assertThat(only(found, Kind.UNLOCATED).text()).contains("may be lost at the hanging nodes");
    }

    @ParameterizedTest
    @CsvSource({"perturbed, 4", "perturbed-tri-random, 4", "perturbed-3d, 3"})
    void anInconsistentGradientInTheSolver(String grid, int level) {
        assertThat(faults(series(grid, level, by(with("GG"))).run()))
                .containsExactly(Kind.EVERYWHERE, Kind.INCONSISTENT);
    }

    @Test
    void anInconsistentGradientOfASoundSolution() {
        Verification verification = Verification.create().exact("exp(x)*sin(2*y + 0.3)");
        for (int level = 2; level <= 4; level++) {
            Mesh mesh = GridFamily.PERTURBED.level(level);
            double[] values = by(SOUND).apply(mesh);
            verification = verification.cellValues(
                    mesh, values, GradientScheme.GREEN_GAUSS.on(mesh).apply(values));
        }
        Assessment found = verification.run();
        only(found, Kind.GRADIENT);
        assertThat(finding(found, Kind.SCHEME).place()).contains("GG");
        assertThat(finding(found, Kind.SCHEME).text()).contains("a linear field's gradient is off");
    }

    @Test
    void anIterationThatStopsEarly() {
        assertThat(faults(series("cartesian", 4, Planted.stoppedAt(1e-4)).run()))
                .containsExactly(Kind.EVERYWHERE, Kind.ITERATION);
    }

    @ParameterizedTest
    @CsvSource({"perturbed-tri-random, 4", "cartesian-3d, 3"})
    void aWrongSource(String grid, int level) {
        assertThat(faults(series(grid, level, Planted.sourceTimes(1.05)).run()))
                .containsExactly(Kind.EVERYWHERE, Kind.OTHER_EQUATION);
    }

    @Test
    void aSourceOfFirstOrder() {
        only(series("perturbed", 4, Planted.sourceAtAVertex()).run(), Kind.EVERYWHERE);
    }

    @Test
    void aConstant() {
        Function<Mesh, double[]> raised = by(SOUND)
                .andThen(values -> Arrays.stream(values).map(phi -> phi + 0.25).toArray());
        assertThat(only(series("perturbed", 4, raised).run(), Kind.OFFSET).text())
                .contains("2.50e-1");
    }

    @Test
    void sixDigitsOfAValueNear300() {
        Function<Mesh, double[]> written = by(SOUND)
                .andThen(values -> Planted.rounded(
                        Arrays.stream(values).map(phi -> phi + 300).toArray(), 6));
        Assessment found = series("perturbed", 4, written)
                .exact("300 + exp(x)*sin(2*y + 0.3)")
                .run();
        assertThat(only(found, Kind.DIGITS).text()).contains("6 digits");
        assertThat(found.results().status()).isEqualTo(Status.EXACT);
    }

    private static Assessment solved(Problem solved, Problem stated, Solver solver, int finest) {
        Verification verification = Verification.create().problem(stated);
        for (int level = finest - 2; level <= finest; level++) {
            Mesh mesh = GridFamily.PERTURBED.level(level);
            verification =
                    verification.cellValues(mesh, solved.solve(solver, mesh).values());
        }
        return verification.run();
    }

    @Test
    void upwindingIsFoundEverywhereThoughItsErrorIsLargestAtTheOutlet() {
        Problem problem = Problems.CONVECTED_TANH;
        Assessment found = solved(problem, problem, SOUND.convection(ConvectionScheme.UPWIND), 4);
        only(found, Kind.EVERYWHERE);
        assertThat(finding(found, Kind.COMPARISON).text()).contains("our default has the mean error");
    }

    @Test
    void aWrongFluxIsFoundOnItsWallThoughItsErrorCoversTheDomain() {
        String text = """
                [equation]
                exact = "exp(x)*cos(y)"
                [boundary.bottom]
                flux-in = %s
                [boundary.top]
                normal-gradient = "-exp(x)*sin(y)"
                """;
        Assessment found = solved(
                CaseFile.parse("leaky", text.formatted(0.1)), CaseFile.parse("tight", text.formatted(0)), SOUND, 4);
        assertThat(only(found, Kind.ONE_BOUNDARY).place()).contains("bottom");
    }

    @ParameterizedTest
    @CsvSource({
        "cartesian, 4, LS(2), LINEAR",
        "perturbed, 4, AUTO, QUADRATIC",
        "perturbed-tri-orderly, 4, TG(2), LINEAR",
        "elliptic, 4, AUTO, LINEAR",
        "patched, 3, LSX(2), LINEAR",
        "perturbed-3d, 3, TG(1), QUADRATIC",
        "curved-3d, 3, TG(1), QUADRATIC",
        "perturbed-3d-tet, 2, AUTO, QUADRATIC"
    })
    void soundResultsShowNothing(String grid, int level, String scheme, WallClosure wall) {
        Solver solver = with(scheme).wallClosure(wall);
        Assessment found = series(
                        grid,
                        level,
                        by(wall == WallClosure.LINEAR ? solver.diffusion(DiffusionScheme.OVER_RELAXED) : solver))
                .expectOrder(2)
                .run();
        assertThat(troubles(found)).as("%s", found).isEmpty();
        assertThat(found.passed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"LS(2), 4", "LSX(2), 4"})
    void aSoundSchemeThatIsShortOfItsOrderOnCoarseGridsHasNoFault(String scheme, int level) {
        assertThat(troubles(solved(Problems.HARMONIC, Problems.HARMONIC, with(scheme), level)))
                .containsExactly(Kind.UNSETTLED);
    }
}
