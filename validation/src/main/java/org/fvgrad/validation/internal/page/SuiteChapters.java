package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Verdict;

/** The order of a suite's report: what did not pass, the headlines, every check, and then the evidence. */
final class SuiteChapters {
    private SuiteChapters() {}

    static List<Chapter> of(Map<String, Findings> bySuite) {
        List<Chapter> chapters = new ArrayList<>();
        List<Section> headlines = new ArrayList<>();
        List<Section> checks = new ArrayList<>();
        List<Chapter> evidence = new ArrayList<>();
        bySuite.forEach((suite, findings) -> {
            List<Section> sections = findings.sections();
            if (!sections.isEmpty()) {
                Section first = sections.get(0);
                headlines.add(bySuite.size() == 1 ? first : new Section(suite + ": " + first.title(), first.blocks()));
            }
            if (sections.size() > 1) {
                evidence.add(new Chapter("Suite " + suite + " in detail", sections.subList(1, sections.size())));
            }
            checks.add(Section.titled(bySuite.size() == 1 ? "" : suite).table(checks(suite, findings)));
        });
        chapters.add(new Chapter("Verdicts", List.of(verdicts(bySuite))));
        if (!headlines.isEmpty()) {
            chapters.add(new Chapter("Findings", headlines));
        }
        chapters.add(new Chapter("Every check", checks));
        chapters.addAll(evidence);
        return chapters;
    }

    private static Section verdicts(Map<String, Findings> bySuite) {
        List<Check> checks = bySuite.values().stream()
                .flatMap(findings -> findings.checks().stream())
                .toList();
        List<List<String>> others = checks.stream()
                .filter(check -> check.verdict() != Verdict.PASS)
                .sorted(Comparator.comparing(Check::verdict))
                .map(c -> List.of(c.id(), c.verdict().toString(), c.statement(), c.expected(), c.measured(), c.cause()))
                .toList();
        Section section =
                Section.titled("").paragraph(checks.size() - others.size() + " of " + checks.size() + " checks pass.");
        if (bySuite.size() > 1) {
            section = section.table(counts(bySuite));
        }
        return section.table(new DataTable(
                "The other checks. `fail`: a correct program passes it. `differs`: a published claim does not"
                        + " reproduce here, for the cause given. `short`: a target is known to be missed, and the check"
                        + " fails if its figure worsens. `skipped`: a program or a file is missing.",
                List.of("Check", "Verdict", "Statement", "Expected", "Measured", "Cause"),
                others));
    }

    private static DataTable counts(Map<String, Findings> bySuite) {
        List<List<String>> rows = new ArrayList<>();
        bySuite.forEach((suite, findings) -> {
            List<String> row = new ArrayList<>(List.of(suite));
            for (Verdict verdict : Verdict.values()) {
                row.add(Long.toString(findings.checks().stream()
                        .filter(check -> check.verdict() == verdict)
                        .count()));
            }
            rows.add(row);
        });
        Stream<String> verdicts = Stream.of(Verdict.values()).map(Verdict::toString);
        return new DataTable(
                "Checks by suite.", Stream.concat(Stream.of("Suite"), verdicts).toList(), rows);
    }

    private static DataTable checks(String suite, Findings findings) {
        return new DataTable(
                "The checks of the suite `" + suite + "`.",
                List.of("Check", "Verdict", "Statement", "Expected", "Measured"),
                findings.checks().stream()
                        .map(c -> List.of(c.id(), c.verdict().toString(), c.statement(), c.expected(), c.measured()))
                        .toList());
    }
}
