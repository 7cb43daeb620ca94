package org.fvgrad.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.validation.internal.report.CaseWarnings;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.store.Finished;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Verdict;
import org.slf4j.LoggerFactory;

/** Prints what suites found: for people, each suite's main tables and then its checks. */
public final class Verdicts {
    private static final int WIDTH = 80;
    private static final int INDENT = 9;

    private Verdicts() {}

    /** Returns the exit code. */
    public static int print(Finished finished, Printer printer) {
        // Suites try unsound schemes on purpose, and their checks say what came of it.
        CaseWarnings.of(finished.results())
                .forEach(warning -> LoggerFactory.getLogger(Verdicts.class).debug("{}", warning));
        if (printer.format() == Format.TABLE) {
            finished.findings().forEach((suite, findings) -> printSuite(suite, findings, printer.out()));
            printer.out().print(tally(finished) + "\n");
        } else {
            TextTable table = new TextTable("suite", "check", "statement", "expected", "measured", "verdict", "cause");
            finished.findings()
                    .forEach((suite, findings) -> findings.checks()
                            .forEach(check -> table.add(
                                    suite,
                                    check.id(),
                                    check.statement(),
                                    check.expected(),
                                    check.measured(),
                                    check.verdict(),
                                    check.cause())));
            printer.print(table);
        }
        return finished.hasFailure() ? ExitCode.FAILED : ExitCode.DONE;
    }

    private static void printSuite(String suite, Findings findings, PrintWriter out) {
        out.print("Suite " + suite + "\n\n");
        for (Section.Block block : findings.sections().isEmpty()
                ? List.<Section.Block>of()
                : findings.sections().get(0).blocks()) {
            if (block instanceof org.fvgrad.validation.internal.report.DataTable found) {
                wrap("", found.caption(), out);
                TextTable table = new TextTable(found.headers());
                found.rows().forEach(table::addLine);
                table.printAligned(out);
                out.print('\n');
            }
        }
        for (Check check : findings.checks()) {
            String verdict = check.verdict().toString();
            wrap(verdict + " ".repeat(INDENT - verdict.length()), check.id() + ": " + check.statement(), out);
            if (check.verdict() != Verdict.SKIPPED) {
                wrap(" ".repeat(INDENT), "Measured " + check.measured() + "; expected " + check.expected(), out);
            }
            if (!check.cause().isEmpty()) {
                wrap(" ".repeat(INDENT), check.cause(), out);
            }
        }
        out.print('\n');
    }

    private static String tally(Finished finished) {
        List<Verdict> verdicts = finished.findings().values().stream()
                .flatMap(findings -> findings.checks().stream())
                .map(Check::verdict)
                .toList();
        List<String> counts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            long count = verdicts.stream().filter(verdict::equals).count();
            if (count > 0 || verdict == Verdict.FAIL) {
                counts.add(count + " " + verdict);
            }
        }
        return verdicts.size() + " checks: " + String.join(", ", counts);
    }

    /** Breaks text into lines, the first after the margin and the others as far in. */
    static void wrap(String margin, String text, PrintWriter out) {
        StringBuilder line = new StringBuilder(margin);
        for (String word : text.replace("`", "").split("\\s+", -1)) {
            if (line.length() > margin.length() && line.length() + word.length() > WIDTH) {
                out.print(line.toString().stripTrailing() + "\n");
                line = new StringBuilder(" ".repeat(margin.length()));
            }
            line.append(word).append(' ');
        }
        out.print(line.toString().stripTrailing() + "\n");
    }
}
