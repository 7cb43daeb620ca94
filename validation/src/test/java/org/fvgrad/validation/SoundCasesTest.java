package org.fvgrad.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fvgrad.validation.internal.report.CaseWarnings;
import org.fvgrad.validation.internal.store.Batch;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.all.Suites;
import org.junit.jupiter.api.Test;

class SoundCasesTest {
    @Test
    void theDefaultSchemeDrawsNoFalseWarningInTheQuickSuiteOrTheBenchmarks() {
        Results results = Batch.of(
                        Suites.named(List.of("quick", "benchmarks")), SuiteContext.DEFAULT.withFinestLevel(3))
                .run((done, total, share) -> {})
                .results()
                .level(3)
                .scheme("AUTO");
        assertThat(results.quantity(Quantity.SOLUTION).rows()).isNotEmpty();
        // Where a layer bends by several thicknesses within a cell, the solution can be far off, and must say so.
        assertThat(results.quantity(Quantity.SOLUTION)
                        .where(row -> row.norm().orElse(Norm.MAX) == Norm.MAX
                                && row.subset().orElse(Subset.ALL) == Subset.ALL)
                        .rows())
                .allSatisfy(row -> assertThat(
                                row.warnings().isEmpty() || row.error().orElse(0) > 0.5)
                        .as("%s", row)
                        .isTrue());
        assertThat(CaseWarnings.of(results.where(row -> !row.caseName().equals("boundary-layer"))))
                .isEmpty();
    }
}
