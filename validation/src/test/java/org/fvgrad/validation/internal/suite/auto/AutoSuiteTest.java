package org.fvgrad.validation.internal.suite.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.validation.internal.suite.Check;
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
        Files.writeString(folder.resolve("notes.txt"), "Not a mesh.");
        assertThat(verdicts(COARSE.withMeshDir(folder)))
                .containsEntry("converges", Verdict.PASS)
                .containsEntry("converges-public", Verdict.PASS)
                .containsEntry("solution-mean", Verdict.PASS)
                .containsEntry("solution-worst", Verdict.PASS)
                .containsEntry("solution-kershaw", Verdict.SKIPPED);
    }

    @Test
    void greenGaussInItsPlaceFails() {
        SuiteContext swapped =
                COARSE.withSubstitution(scheme -> scheme.name().equals("AUTO") ? GradientScheme.GREEN_GAUSS : scheme);
        assertThat(verdicts(swapped))
                .containsEntry("score-mean", Verdict.FAIL)
                .containsEntry("score-worst", Verdict.FAIL)
                .containsEntry("order", Verdict.FAIL)
                .containsEntry("solution-worst", Verdict.FAIL)
                .containsEntry("converges-public", Verdict.SKIPPED);
    }
}
