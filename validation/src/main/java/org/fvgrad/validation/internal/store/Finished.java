package org.fvgrad.validation.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.page.Provenance;
import org.fvgrad.validation.internal.page.Report;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.suite.Findings;

/** The rows of a whole run and, unless it is a plain study, the findings of each suite by its name. */
public record Finished(Results results, Map<String, Findings> findings, List<CaseNote> cases) {
    public boolean hasFailure() {
        return findings.values().stream().anyMatch(Findings::hasFailure);
    }

    void write(Path folder, Header header, Plan plan, Optional<Slice> slice) {
        results.writeCsv(folder.resolve(Journal.RESULTS));
        Report.write(
                folder,
                Provenance.of(header.command(), header.build(), Version.build(), results, cases),
                results,
                findings,
                plan,
                slice);
    }
}
