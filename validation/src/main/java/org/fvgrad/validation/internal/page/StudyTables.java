package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.Groups;

/** The tables of a study. */
final class StudyTables {
    private static final List<Column> OF_A_READING = List.of(
            Column.VALUE,
            Column.ORDER,
            Column.EXTRAPOLATED,
            Column.GCI,
            Column.CONVERGENCE,
            Column.UNCERTAINTY,
            Column.ITERATIONS);

    private StudyTables() {}

    static Section of(Comparison comparison) {
        Section section = Section.titled(comparison.title());
        if (comparison.inTimeAlone()) {
            section = section.paragraph(
                            Readout.IN_TIME_ALONE + " A convergence index is likewise that of the error in time.")
                    .table(stepChanges(comparison));
        }
        for (Quantity quantity : comparison.errors()) {
            section = section.table(errors(comparison, quantity));
        }
        DataTable readings = readings("Probes and fluxes.", List.of(comparison), (unused, results) -> results);
        return readings.rows().isEmpty() ? section : section.table(readings);
    }

    private static DataTable stepChanges(Comparison comparison) {
        List<List<String>> rows = new ArrayList<>();
        comparison
                .lines(Quantity.SOLUTION)
                .forEach((name, line) -> line.series().forEach(row -> {
                    Row largest = line.steps(row.steps().orElseThrow()).norm(Norm.MAX).series().stream()
                            .findAny()
                            .orElse(row);
                    rows.add(List.of(
                            name,
                            text(Column.STEPS, row),
                            Readout.changeText(row),
                            Readout.orderText(row),
                            Readout.changeText(largest),
                            Readout.orderText(largest)));
                }));
        return new DataTable(
                "The change of the solution with half the step.",
                List.of("Scheme", "Steps", "Mean", "Order", "Max", "Order"),
                rows);
    }

    private static DataTable errors(Comparison comparison, Quantity quantity) {
        List<Subset> parts = Stream.of(Subset.INTERIOR, Subset.BOUNDARY, Subset.INTERFACE)
                .filter(subset -> quantity != Quantity.WALL_FLUX)
                .filter(subset -> !comparison.results().subset(subset).rows().isEmpty())
                .toList();
        List<String> headers = new ArrayList<>(List.of("Scheme", "Level", "Cells", "Mean", "Order", "Max", "Order"));
        parts.forEach(subset -> headers.add("Mean, " + subset));
        boolean iterations = quantity == Quantity.SOLUTION && comparison.hasIterations();
        if (iterations) {
            headers.add("Iterations");
        }
        List<List<String>> rows = new ArrayList<>();
        comparison.lines(quantity).forEach((name, line) -> {
            for (Row row : line.series()) {
                Results level =
                        line.level(row.level()).where(other -> other.steps().equals(row.steps()));
                List<String> cells = new ArrayList<>(List.of(name, Readout.levelText(row), text(Column.CELLS, row)));
                for (Results norm : List.of(level, level.norm(Norm.MAX))) {
                    cells.addAll(List.of(Readout.errorText(norm), Readout.orderText(norm)));
                }
                parts.forEach(subset -> cells.add(Readout.errorAndOrder(level.subset(subset))));
                if (iterations) {
                    cells.add(text(Column.ITERATIONS, row));
                }
                rows.add(cells);
            }
        });
        return new DataTable(
                "The " + Plots.nameOf(quantity)
                        + (parts.isEmpty() ? "." : ". For a part of the cells, the order is in brackets."),
                headers,
                rows);
    }

    /** The probes and fluxes among the rows that {@code chosen} picks from each comparison. */
    static DataTable readings(
            String caption, List<Comparison> comparisons, BiFunction<Comparison, Results, Results> chosen) {
        List<List<String>> rows = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            Results readings = comparison.results().where(row -> row.value().isPresent());
            for (Row row : bySeries(comparison, chosen.apply(comparison, readings))) {
                String reading = row.quantity() + " " + row.target().orElseThrow();
                // A report leaves out an empty column.
                String subject = comparisons.size() == 1 ? "" : comparison.title();
                List<String> cells =
                        new ArrayList<>(List.of(subject, comparison.nameOf(row), Readout.levelText(row), reading));
                OF_A_READING.forEach(column -> cells.add(text(column, row)));
                rows.add(cells);
            }
        }
        return new DataTable(
                caption
                        + " Order, Richardson extrapolation and grid convergence index (GCI) come from three levels, and the least-squares uncertainty from four or more. Values that go up and down, or change too little, show no order.",
                List.of(
                        "Case",
                        "Scheme",
                        "Level",
                        "Reading",
                        "Value",
                        "Order",
                        "Extrapolated",
                        "GCI",
                        "Convergence",
                        "Uncertainty",
                        "Iterations"),
                rows);
    }

    /** The levels of each reading follow each other. */
    private static List<Row> bySeries(Comparison comparison, Results readings) {
        return Groups.of(readings.rows(), row -> List.of(comparison.nameOf(row), row.quantity(), row.target())).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static String text(Column column, Row row) {
        Object entry = column.of(row);
        if (column == Column.CONVERGENCE && entry != null) {
            return entry
                    + row.convergence()
                            .flatMap(GridConvergence::reason)
                            .map(reason -> ": " + reason)
                            .orElse("");
        }
        if (entry instanceof Double number) {
            return switch (column) {
                case ORDER -> Digits.order(number);
                case UNCERTAINTY -> Digits.error(number);
                case GCI -> Digits.percent(number);
                default -> Numbers.brief(number);
            };
        }
        return Objects.toString(entry, "");
    }
}
