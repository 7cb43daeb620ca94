package org.fvgrad.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.cli.output.ErrorTables;
import org.fvgrad.cli.output.Format;
import org.fvgrad.cli.output.Printer;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.report.CaseWarnings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options that choose which rows are printed. Files always hold them all. */
public final class RowOptions {
    private static final int MOST_REASONS = 10;

    @Option(
            names = "--quantity",
            paramLabel = "Q",
            description =
                    "Print only these: gradient, solution, solution-gradient, wall-flux, truncation, probe, flux.")
    List<String> quantities = new ArrayList<>();

    @Option(names = "--subset", paramLabel = "S", description = "Print only these: all, interior, boundary, interface.")
    List<String> subsets = new ArrayList<>();

    @Option(names = "--norm", paramLabel = "N", description = "Print only these: mean, l1, l2, max.")
    List<String> norms = new ArrayList<>();

    /** What was typed; a list is empty where nothing was. Call this before the work, to refuse a wrong name. */
    public ErrorTables chosen() {
        return new ErrorTables(
                Arguments.names("--quantity", quantities, Quantity.class),
                Arguments.names("--subset", subsets, Subset.class),
                Arguments.names("--norm", norms, Norm.class));
    }

    /** Prints the chosen rows; where nothing was chosen, a table has the usual columns, and the other formats all rows. */
    public void print(Results results, List<CaseNote> notes, ErrorTables usual, Printer printer) {
        explainFailures(results);
        CaseWarnings.of(results)
                .forEach(warning -> LoggerFactory.getLogger(RowOptions.class).warn("{}", warning));
        ErrorTables chosen = chosen();
        explainAbsent(results, chosen);
        if (printer.format() == Format.TABLE) {
            new ErrorTables(
                            chosen.quantities().isEmpty() ? usual.quantities() : chosen.quantities(),
                            chosen.subsets().isEmpty() ? usual.subsets() : chosen.subsets(),
                            chosen.norms().isEmpty() ? usual.norms() : chosen.norms())
                    .print(results, notes, printer.out());
        } else {
            explainUnreliable(results);
            printer.printRows(select(results));
        }
    }

    /** The chosen rows; all, where nothing was chosen. */
    public Results select(Results results) {
        ErrorTables chosen = chosen();
        return results.where(row -> admits(chosen.quantities(), Optional.of(row.quantity()))
                && admits(chosen.subsets(), row.subset())
                && admits(chosen.norms(), row.norm()));
    }

    private static <T> boolean admits(List<T> chosen, Optional<T> value) {
        return chosen.isEmpty() || value.filter(chosen::contains).isPresent();
    }

    private static void explainAbsent(Results results, ErrorTables chosen) {
        Logger log = LoggerFactory.getLogger(RowOptions.class);
        if (results.rows().stream().noneMatch(row -> admits(chosen.quantities(), Optional.of(row.quantity())))) {
            log.warn("No row has that --quantity. A field has only a gradient; the errors of a solution need a"
                    + " problem with an exact one.");
        }
        if (chosen.subsets().contains(Subset.INTERFACE)
                && results.subset(Subset.INTERFACE).rows().isEmpty()) {
            log.warn("No row has the subset interface, which is the cells at hanging nodes.");
        }
    }

    /** A table has these reasons below it. */
    private static void explainUnreliable(Results results) {
        results.rows().stream()
                .flatMap(row -> row.convergence().flatMap(GridConvergence::reason).stream()
                        .map(reason -> row.caseName() + " on " + row.grid() + " level " + row.level()
                                + " has unreliable rows: " + reason))
                .distinct()
                .forEach(reason -> LoggerFactory.getLogger(RowOptions.class).info("{}", reason));
    }

    private static void explainFailures(Results results) {
        Logger log = LoggerFactory.getLogger(RowOptions.class);
        List<String> reasons = results.rows().stream()
                .filter(row -> row.reason().isPresent())
                .map(RowOptions::reason)
                .distinct()
                .toList();
        reasons.stream().limit(MOST_REASONS).forEach(reason -> log.warn("{}", reason));
        if (reasons.size() > MOST_REASONS) {
            log.warn("{} more cases have no result.", reasons.size() - MOST_REASONS);
        }
    }

    private static String reason(Row row) {
        String level = row.cells().isPresent() ? " level " + row.level() : " is skipped";
        return row.grid() + level + ": " + row.reason().orElseThrow();
    }
}
