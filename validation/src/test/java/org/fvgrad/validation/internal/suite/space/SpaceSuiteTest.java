package org.fvgrad.validation.internal.suite.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.page.Reports;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceSuiteTest {
    private static final SuiteContext SMALL = SuiteContext.DEFAULT.withFinestLevel(1);

    private static SuiteContext withGreenGaussAs(String name) {
        return SMALL.withSubstitution(scheme -> scheme.name().equals(name) ? GradientScheme.GREEN_GAUSS : scheme);
    }

    @Test
    void oneWrongGradientFailsTheSuiteWhichStillDrawsItsFigures(@TempDir Path folder) throws IOException {
        Findings findings = SuiteRun.run(new SpaceSuite(), withGreenGaussAs("LSDX(3)"));
        Map<String, Verdict> verdicts = verdicts(findings.checks());

        assertThat(verdicts)
                .containsEntry("linear-exact", Verdict.FAIL)
                .containsEntry("directions-extended", Verdict.FAIL)
                .containsEntry("fvca6-1-kershaw", Verdict.SKIPPED);
        assertThat(Reports.of(folder, findings)).doesNotContain("Not drawn");
        assertThat(Reports.figures(folder))
                .contains("3d-gradient-and-solution.svg", "3d-exponents-harc-3d.svg", "3d-grid-patched-3d.svg");
    }

    @Test
    void theRightGradientsPassTheLinearCheck() {
        Results results = SolutionFindings.linear(SMALL).run();

        assertThat(verdicts(new SolutionFindings(results).checks())).containsEntry("linear-exact", Verdict.PASS);
    }

    @Test
    void aMissDiffersOnlyWhileItsCauseShows() {
        Check miss = Check.of("id", "statement", "expected", () -> Check.measured("something else", false));

        assertThat(causes(SMALL).unpairedDirections(miss).verdict()).isEqualTo(Verdict.DIFFERS);
        assertThat(causes(withGreenGaussAs("LSX(3)")).unpairedDirections(miss).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void errorsInTheThinLayerAreDividedByItsAverageGradient() {
        Results results =
                Sweep.THIN.studies(SMALL).get(0).schemes("LS(0)").levels(2, 2).run();
        double average = (Math.tanh(3) - Math.tanh(1)) / 0.0005;

        assertThat(Sweep.THIN.in(results).error("LS(0)")).isCloseTo(results.error() / average, within(1e-12));
    }

    private static Causes causes(SuiteContext context) {
        Experiment directions = new Causes(context).directions();
        return new Causes(new SuiteContext(
                context.meshDir(),
                context.finestLevel(),
                context.substitution(),
                Map.of(directions.name(), directions.run())));
    }

    private static Map<String, Verdict> verdicts(List<Check> checks) {
        return checks.stream().collect(Collectors.toMap(Check::id, Check::verdict));
    }
}
