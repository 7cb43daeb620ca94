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
    void theDefaultSchemeDrawsNoWarningInTheQuickSuiteOrTheBenchmarks() {
        Results results = Batch.of(
                        Suites.named(List.of("quick", "benchmarks")), SuiteContext.DEFAULT.withFinestLevel(3))
                .run((done, total, share) -> {})
                .results()
                .level(3)
                .scheme("AUTO");
        assertThat(results.quantity(Quantity.SOLUTION).rows()).isNotEmpty();
        assertThat(CaseWarnings.of(results)).isEmpty();
    }
}
