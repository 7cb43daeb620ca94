package org.fvgrad.validation.internal.page;

import java.util.stream.Collectors;
import org.fvgrad.validation.Results;

/** What a reader needs to make a report again. */
public record Provenance(String command, String version, String seed) {
    /** With the seeds of the random grids among the results. */
    public static Provenance of(String command, String version, Results results) {
        String seeds = results.rows().stream()
                .flatMapToLong(row -> row.seed().stream())
                .distinct()
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", "));
        return new Provenance(command, version, seeds.isEmpty() ? "None: no row is of a random grid" : seeds);
    }
}
