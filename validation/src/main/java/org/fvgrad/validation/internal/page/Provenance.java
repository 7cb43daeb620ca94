package org.fvgrad.validation.internal.page;

import java.util.List;
import java.util.stream.Collectors;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.report.CaseNote;

/**
 * What a reader needs to make a report again.
 *
 * @param ran the build that computed the results
 * @param writer the one that writes the report, which is another if it merges an earlier run
 */
public record Provenance(String command, Build ran, Build writer, String seed, List<CaseNote> cases) {
    /** With the seeds of the random grids among the results. */
    public static Provenance of(String command, Build ran, Build writer, Results results, List<CaseNote> cases) {
        String seeds = results.rows().stream()
                .flatMapToLong(row -> row.seed().stream())
                .distinct()
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", "));
        return new Provenance(
                command, ran, writer, seeds.isEmpty() ? "None: no row is of a random grid" : seeds, cases);
    }
}
