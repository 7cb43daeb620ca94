package org.fvgrad.validation.internal.suite.fvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.page.Reports;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.run.Runner;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FvmSuiteTest {
    private static final SuiteContext SMALL = SuiteContext.DEFAULT.withFinestLevel(1);
    private static final UnaryOperator<GradientScheme> ONE_WRONG =
            scheme -> scheme.name().equals("TG(1)") ? GradientScheme.GREEN_GAUSS : scheme;

    @Test
    void oneWrongGradientFailsTheSuiteWhichStillDrawsItsFigures(@TempDir Path folder) throws IOException {
        Findings findings = SuiteRun.run(new FvmSuite(), SMALL.withSubstitution(ONE_WRONG));
        assertThat(ids(findings, Verdict.FAIL)).contains("linear-exact", "decay-to-mean", "hill-spread");
        assertThat(ids(findings, Verdict.PASS))
                .contains(
                        "mean-kept",
                        "conservation",
                        "agreement-ilu",
                        "agreement-direct",
                        "agreement-deferred-correction");
        Reports.of(folder, findings);
        assertThat(Reports.figures(folder))
                .contains("fvm-gradient-and-solution.svg", "fvm-wall-flux-radial-on-harco.svg", "fvm-grid-harc.svg");
    }

    @Test
    void theOrderCheckTellsConsistentGradientsFromAWrongOne() {
        GridFamily grid = GridFamily.PERTURBED;
        Study study = Testbed.diffusion(grid).study(Testbed.CONSISTENT).levels(4, 6);
        assertThat(checks(study, UnaryOperator.identity()).diffusionOrder(grid).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(checks(study, ONE_WRONG).diffusionOrder(grid).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theConsistentGradientsPassTheLinearCheck() {
        List<GridFamily> grids = Testbed.GRIDS.stream()
                .filter(grid -> !grid.equals(GridFamily.GMSH))
                .toList();
        Study study = Study.create()
                .grids(grids)
                .levels(1, 1)
                .schemes(Testbed.CONSISTENT)
                .problems(Problems.LINEAR);
        assertThat(new AccuracyChecks(study.run()).linear().verdict()).isEqualTo(Verdict.PASS);
    }

    private static AccuracyChecks checks(Study study, UnaryOperator<GradientScheme> substitution) {
        Plan plan = new Plan(Plan.casesOf(study).stream()
                .map(one -> one.substituting(substitution))
                .toList());
        return new AccuracyChecks(Orders.results(Runner.runAll(plan)));
    }

    private static List<String> ids(Findings findings, Verdict verdict) {
        return findings.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(Check::id)
                .toList();
    }
}
