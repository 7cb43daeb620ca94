package org.fvgrad.validation.internal.suite.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.page.Reports;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundarySuiteTest {
    private static final SuiteContext SMALL = SuiteContext.DEFAULT.withFinestLevel(1);

    @Test
    void secondOrderAtTheWallPaysUnderTheQuadraticClosureOnly() {
        Setup quadratic = Setup.usual(GridFamily.HARC);
        Results results = quadratic
                .study()
                .schemes(Treatment.FIRST_ORDER.scheme, Treatment.LEAST_SQUARES.scheme)
                .wallClosures(WallClosure.LINEAR, WallClosure.QUADRATIC)
                .levels(6, 6)
                .run();
        // An independent program gave 113 and 0.83.
        assertThat(quadratic.gain(results, Treatment.LEAST_SQUARES)).isCloseTo(113, within(1.0));
        assertThat(quadratic.with(WallClosure.LINEAR).gain(results, Treatment.LEAST_SQUARES))
                .isCloseTo(0.83, within(0.01));
        assertThat(new BoundaryChecks(results, SuiteContext.DEFAULT).onHarc())
                .extracting(Check::verdict)
                .containsExactly(Verdict.PASS, Verdict.PASS);
    }

    @Test
    void whatHoldsOnAnyLevelPassesAndEveryFigureIsDrawn(@TempDir Path folder) throws IOException {
        Findings findings = SuiteRun.run(new BoundarySuite(), SMALL);
        assertThat(ids(findings, Verdict.PASS)).contains("linear-exact", "interior-held", "five-point");
        assertThat(Reports.of(folder, findings)).doesNotContain("Not drawn");
        assertThat(Reports.figures(folder))
                .contains(
                        "boundary-map-harc-ls-3.svg",
                        "boundary-profile-harc-neumann-alpha-damping-quadratic-closure.svg");
    }

    @Test
    void aWrongGradientFails() {
        GradientScheme wrong = GradientScheme.GREEN_GAUSS;
        Findings findings = SuiteRun.run(
                new BoundarySuite(),
                SMALL.withSubstitution(scheme -> scheme.equals(Treatment.LEAST_SQUARES.scheme) ? wrong : scheme));
        assertThat(ids(findings, Verdict.FAIL)).contains("linear-exact", "interior-held", "quadratic-closure");
    }

    @Test
    void theDistanceFromTheWallOfASquareIsThatToItsNearestSide() {
        Mesh mesh = GridFamily.PERTURBED.level(2);
        double[] distances = WallProfile.wallDistances(mesh);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double nearest = 0.5 - Math.max(Math.abs(mesh.x(cell) - 0.5), Math.abs(mesh.y(cell) - 0.5));
            assertThat(distances[cell]).isCloseTo(nearest, within(1e-14));
        }
    }

    private static List<String> ids(Findings findings, Verdict verdict) {
        return findings.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(Check::id)
                .toList();
    }
}
