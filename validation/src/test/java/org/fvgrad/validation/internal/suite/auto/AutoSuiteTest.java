package org.fvgrad.validation.internal.suite.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoSuiteTest {
    private static final SuiteContext COARSE = SuiteContext.DEFAULT.withFinestLevel(2);

    private static Map<String, Verdict> verdicts(SuiteContext context) {
        return SuiteRun.run(new AutoSuite(), context).checks().stream()
                .collect(Collectors.toMap(Check::id, Check::verdict));
    }

    @Test
    void autoIsStableAndAccurateInTheSolverOnTheCoarsestGrids(@TempDir Path folder) throws IOException {
        MeshFiles.write(GridFamily.PERTURBED.level(2), folder.resolve("mine.msh"));
        MeshFiles.write(GridFamily.PERTURBED_3D.level(1), folder.resolve("solid.vtu"));
        Files.writeString(folder.resolve("notes.txt"), "Not a mesh.");
        assertThat(verdicts(COARSE.withMeshDir(folder)))
                .containsEntry("converges", Verdict.PASS)
                .containsEntry("reads-public", Verdict.PASS)
                .containsEntry("converges-public", Verdict.PASS)
                .containsEntry("solution-mean", Verdict.PASS)
                .containsEntry("solution-worst", Verdict.PASS)
                .containsEntry("3d-converges", Verdict.PASS)
                .containsEntry("hard-converges", Verdict.PASS)
                .containsEntry("decays", Verdict.PASS)
                .containsEntry("solution-kershaw", Verdict.SKIPPED);
    }

    @Test
    void aDamagedPublicMeshFailsAndOtherFilesAreNamed(@TempDir Path folder) throws IOException {
        Path mesh = folder.resolve("cut.msh");
        MeshFiles.write(GridFamily.PERTURBED.level(1), mesh);
        Files.write(mesh, Files.readAllLines(mesh).subList(0, 20));
        Files.writeString(folder.resolve("notes.txt"), "Not a mesh.");
        Check check = PublicMeshes.of(COARSE.withMeshDir(folder)).check();
        assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(check.cause()).contains("cut.msh");
        assertThat(check.measured()).startsWith("0 of 1").endsWith("notes.txt");
    }

    @Test
    void aKnownShortfallIsShortUntilItWorsensOrEnds() {
        assertThat(judged(3).verdict()).isEqualTo(Verdict.PASS);
        assertThat(judged(5).verdict()).isEqualTo(Verdict.SHORT);
        assertThat(judged(5).cause()).isEqualTo("Why. Above 5.1 this check fails.");
        assertThat(new Findings(List.of(judged(5)), List.of()).hasFailure()).isFalse();
        assertThat(judged(5.2).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(judged(Double.NaN).verdict()).isEqualTo(Verdict.FAIL);
    }

    private static Check judged(double figure) {
        return Check.of("id", "", "at most 4", () -> Check.measured("", figure <= 4))
                .orShort(() -> figure, new Check.Shortfall(5.1, "Why."));
    }

    @Test
    void greenGaussInItsPlaceFails() {
        SuiteContext swapped =
                COARSE.withSubstitution(scheme -> scheme.name().equals("AUTO") ? GradientScheme.GREEN_GAUSS : scheme);
        assertThat(verdicts(swapped))
                .containsEntry("score-mean", Verdict.FAIL)
                .containsEntry("score-worst", Verdict.FAIL)
                .containsEntry("score-1200-worst", Verdict.FAIL)
                .containsEntry("order", Verdict.FAIL)
                .containsEntry("3d-gradient-mean", Verdict.FAIL)
                .containsEntry("decays", Verdict.FAIL)
                .containsEntry("solution-worst", Verdict.FAIL)
                .containsEntry("converges-public", Verdict.SKIPPED);
    }
}
