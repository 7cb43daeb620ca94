package org.fvgrad.validation.internal.suite;

import java.util.List;
import org.fvgrad.validation.internal.report.Section;

/** What a suite found. Its first section holds the headlines, and the tables of that one are printed in the terminal. */
public record Findings(List<Check> checks, List<Section> sections) {
    public Findings {
        checks = List.copyOf(checks);
        sections = List.copyOf(sections);
    }

    public boolean hasFailure() {
        return checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL);
    }
}
