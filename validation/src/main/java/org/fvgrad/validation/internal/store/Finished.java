package org.fvgrad.validation.internal.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.page.Provenance;
import org.fvgrad.validation.internal.page.Report;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.suite.Findings;

/** The rows of a whole run and, unless it is a plain study, the findings of each suite by its name. */
public record Finished(Results results, Map<String, Findings> findings) {
    public boolean hasFailure() {
        return findings.values().stream().anyMatch(Findings::hasFailure);
    }

    void write(Path folder, Header header, Plan plan, Optional<Slice> slice) {
        results.writeCsv(folder.resolve(Journal.RESULTS));
        Report.write(
                folder, Provenance.of(header.command(), header.version(), results), results, findings, plan, slice);
    }
}
