package org.fvgrad.validation.internal.suite.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.validation.internal.page.Reports;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.fvgrad.validation.internal.suite.stability.StabilitySuite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On small levels only the claims that need no fine grid can hold. Those must, and must fail with a wrong scheme. */
class PaperSuitesTest {
    private static final SuiteContext SMALL = SuiteContext.DEFAULT.withFinestLevel(3);

    @Test
    void thePaperSuiteJudgesEveryClaimAndDrawsEveryFigure(@TempDir Path folder) throws IOException {
        Findings findings = SuiteRun.run(new PaperSuite(), SMALL);
        assertThat(findings.checks()).extracting(Check::id).isEqualTo(ids("P", 21));
        assertThat(findings.checks()).extracting(Check::measured).doesNotContain("no result");
        assertThat(idsWith(findings, Verdict.PASS)).contains("P1", "P2", "P8");
        assertThat(findings.checks().get(15))
                .matches(p16 -> p16.verdict() == Verdict.DIFFERS)
                .matches(p16 -> p16.measured().startsWith("false on level 0"));
        assertThat(Reports.of(folder, findings)).doesNotContain("Not drawn");
        assertThat(Reports.figures(folder)).hasSizeGreaterThanOrEqualTo(42);
    }

    @Test
    void greenGaussInThePlaceOfEverySchemeFailsThePapersClaims() {
        Findings findings = SuiteRun.run(new PaperSuite(), SMALL.withSubstitution(any -> GradientScheme.GREEN_GAUSS));
        assertThat(idsWith(findings, Verdict.FAIL)).contains("P1", "P2", "P8", "P16");
        assertThat(idsWith(findings, Verdict.DIFFERS))
                .as("whose cause does not show with this scheme")
                .doesNotContain("P6");
    }

    @Test
    void theStabilitySuiteJudgesEveryClaimAndDrawsEveryFigure(@TempDir Path folder) throws IOException {
        Findings findings = SuiteRun.run(new StabilitySuite(), SMALL);
        assertThat(findings.checks()).extracting(Check::id).isEqualTo(ids("S", 9));
        assertThat(findings.checks()).extracting(Check::measured).doesNotContain("no result");
        assertThat(idsWith(findings, Verdict.PASS)).contains("S8", "S9");
        assertThat(Reports.of(folder, findings)).doesNotContain("Not drawn");
        assertThat(Reports.figures(folder)).hasSize(11);
    }

    @Test
    void aSchemeThatIgnoresItsExponentFailsTheStabilityClaims() {
        GradientScheme unweighted = GradientScheme.projection("wrong", Stencil.FACES, (f, v) -> v.set(f.rx(), f.ry()));
        Findings findings = SuiteRun.run(new StabilitySuite(), SMALL.withSubstitution(any -> unweighted));
        assertThat(idsWith(findings, Verdict.FAIL)).contains("S3", "S4", "S5", "S8", "S9");
    }

    @Test
    void aClaimFailsOnNaNAndOnNoMeasurementsAtAll() {
        assertThat(Evidence.check("", "", "", e -> e.errors("", Band.atMost(1), 0, Double.NaN))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(Evidence.check("", "", "", e -> e.errors("", Band.atMost(1))).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    private static List<String> ids(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> prefix + n).toList();
    }

    private static List<String> idsWith(Findings findings, Verdict verdict) {
        return findings.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(Check::id)
                .toList();
    }
}
