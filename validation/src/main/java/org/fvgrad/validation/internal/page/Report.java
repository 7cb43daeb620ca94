package org.fvgrad.validation.internal.page;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Verdict;

/** Writes {@code report.html}, which needs no other file and no network, and each figure into {@code figures/}. */
public final class Report {
    private Report() {}

    /**
     * Writes the report of some suites or, if there are none, of a study.
     *
     * @param plan the cases behind the results, of which a few small ones are run again to draw maps
     * @param slice the plane of a study's pictures of 3D meshes, if not the middle
     */
    public static void write(
            Path folder,
            Provenance provenance,
            Results results,
            Map<String, Findings> bySuite,
            Plan plan,
            Optional<Slice> slice) {
        Page page = new Page(folder, provenance);
        if (bySuite.isEmpty()) {
            StudyChapters study = new StudyChapters(results, provenance.cases(), plan, slice);
            page.write(
                    study.title(),
                    study.tally(),
                    study.chapters(),
                    Glossary.of(results, provenance.cases(), List.of()));
        } else {
            List<Check> checks = bySuite.values().stream()
                    .flatMap(findings -> findings.checks().stream())
                    .toList();
            page.write(
                    "fvgrad validation: " + String.join(", ", bySuite.keySet()),
                    tally(Verdict.values(), checks.stream().map(Check::verdict).toList()),
                    SuiteChapters.of(bySuite),
                    Glossary.of(
                            results,
                            provenance.cases(),
                            checks.stream()
                                    .map(check -> check.statement() + " " + check.expected())
                                    .toList()));
        }
    }

    /** Refuses, before a study runs, a slice in which its report could show nothing. */
    public static void checkSlice(Plan plan, Slice slice) {
        new StudyPictures(plan, Optional.of(slice)).checkSlice(slice);
    }

    /** How often each kind occurs, for those that do. */
    static <T> Map<String, Long> tally(T[] kinds, Collection<T> outcomes) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Arrays.stream(kinds)
                .filter(outcomes::contains)
                .forEach(kind -> counts.put(
                        String.valueOf(kind),
                        outcomes.stream().filter(one -> one == kind).count()));
        return counts;
    }
}
