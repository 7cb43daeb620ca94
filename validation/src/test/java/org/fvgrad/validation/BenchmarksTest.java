package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.internal.page.Reports;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.fvgrad.validation.internal.suite.Verdict;
import org.fvgrad.validation.internal.suite.all.Suites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
    private static final Suite SUITE = Suites.named(List.of("benchmarks")).get(0);

    private static List<String> idsOf(Findings findings, Verdict verdict) {
        return findings.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .map(Check::id)
                .toList();
    }

    @Test
    void theDefaultSchemeGetsEveryPublishedAnswer() {
        List<Row> rows = SUITE.studies(SuiteContext.DEFAULT).stream()
                .flatMap(study -> study.schemes(List.of(GradientScheme.defaultScheme())).run().rows().stream())
                .toList();
        Findings findings = SUITE.assess(Results.of(rows), SuiteContext.DEFAULT);
        assertThat(idsOf(findings, Verdict.FAIL)).isEmpty();
        assertThat(idsOf(findings, Verdict.PASS)).hasSize(14);
        assertThat(idsOf(findings, Verdict.SKIPPED)).hasSize(6).allMatch(id -> id.contains("mesh"));
    }

    @Test
    void theFvcaMeshesGiveTheReferenceErrors() {
        Path folder = Path.of("../../shared/meshes");
        assumeTrue(Files.isDirectory(folder), "the public meshes are not at hand");
        Findings findings =
                SuiteRun.run(SUITE, SuiteContext.DEFAULT.withFinestLevel(1).withMeshDir(folder));
        assertThat(idsOf(findings, Verdict.PASS))
                .filteredOn(id -> id.contains("mesh"))
                .hasSize(6);
    }

    @Test
    void aWrongSchemeOrAWrongMeshFails(@TempDir Path folder) throws IOException {
        MeshFiles.write(Grids.rectangle(0, 1, 0, 1, 4, 4), folder.resolve("mesh1_4.typ2"));
        SuiteContext context = SuiteContext.DEFAULT
                .withFinestLevel(3)
                .withMeshDir(folder)
                .withSubstitution(scheme -> GradientScheme.GREEN_GAUSS);
        Findings findings = SuiteRun.run(SUITE, context);
        assertThat(idsOf(findings, Verdict.FAIL))
                .contains("nafems-t4", "smith-hutton", "fvca5-1.2", "fvca5-1.1-mesh1_4");
        assertThat(idsOf(findings, Verdict.SKIPPED)).contains("fvca5-1.1-mesh1_4-order");
        Reports.of(folder.resolve("report"), findings);
        assertThat(folder.resolve("report/figures")).isDirectoryContaining("glob:**l-shape.svg");
    }

    /** In the interior, the central difference of x³ errs by exactly h². */
    @Test
    void ordersDoNotAssumeARatioOfTwo() {
        Results results = Study.create()
                .grid("kershaw-sized", level -> Grids.rectangle(0, 1, 0, 1, 17 * level, 17 * level))
                .levels(1, 4)
                .schemes("LS(2)")
                .fields(Fields.parse("x^3"))
                .run();
        double[] orders = results.subset(Subset.INTERIOR).series().stream()
                .flatMapToDouble(row -> row.order().stream())
                .toArray();
        assertThat(orders).containsExactly(new double[] {2, 2, 2}, within(1e-6));
    }
}
