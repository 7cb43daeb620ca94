package org.fvgrad.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.GridConvergence.Kind;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.Groups;

/** The probes and fluxes of one problem on one series of grids: the three finest values, and what they tend to. */
final class ReadingsTable {
    private static final int GRIDS = 3;

    private ReadingsTable() {}

    /** Prints nothing unless some of the rows are of probes or fluxes. */
    static void print(List<Row> all, PrintWriter out) {
        List<Row> rows = all.stream().filter(row -> row.value().isPresent()).toList();
        if (rows.isEmpty()) {
            return;
        }
        List<Row> grids = Groups.of(rows, Row::level).stream()
                .map(level -> level.get(0))
                .sorted(Comparator.comparingInt(Row::level))
                .toList();
        boolean fitted = rows.stream()
                .flatMap(row -> row.convergence().stream())
                .anyMatch(found -> found.uncertainty().isPresent());
        grids = grids.subList(Math.max(0, grids.size() - GRIDS), grids.size());
        List<Column> labels = new ArrayList<>(Column.CHOICES);
        labels.removeIf(column -> rows.stream().map(column::of).distinct().count() == 1);

        List<String> headers =
                new ArrayList<>(labels.stream().map(Column::toString).toList());
        headers.add("reading");
        grids.forEach(grid -> headers.add(grid.cells().orElseThrow() + " cells"));
        headers.addAll(grids.size() == GRIDS ? List.of("order", "extrapolated", "GCI", "convergence") : List.of());
        headers.addAll(fitted ? List.of("uncertainty") : List.of());
        TextTable table = new TextTable(headers);
        List<GridConvergence> verdicts = new ArrayList<>();
        for (List<Row> series : Groups.of(rows, row -> label(row, labels))) {
            List<String> line = label(series.get(0), labels);
            grids.forEach(
                    grid -> line.add(at(grid, series).map(ReadingsTable::value).orElse("")));
            if (grids.size() == GRIDS) {
                Optional<GridConvergence> verdict =
                        at(grids.get(GRIDS - 1), series).flatMap(Row::convergence);
                line.addAll(verdict.map(ReadingsTable::cells).orElse(List.of("", "", "", "")));
                line.addAll(
                        fitted ? List.of(verdict.map(ReadingsTable::uncertainty).orElse("")) : List.of());
                verdict.ifPresent(verdicts::add);
            }
            table.addLine(line);
        }
        out.print("\n");
        table.printAligned(out);
        printNotes(verdicts, out);
    }

    private static Optional<Row> at(Row grid, List<Row> series) {
        return series.stream().filter(row -> row.level() == grid.level()).findFirst();
    }

    private static List<String> label(Row row, List<Column> columns) {
        List<String> label = new ArrayList<>();
        columns.forEach(column -> label.add(Objects.toString(column.of(row), "")));
        label.add(row.quantity() + " " + row.target().orElseThrow());
        return label;
    }

    private static String value(Row row) {
        return Numbers.brief(row.value().orElseThrow());
    }

    static String uncertainty(GridConvergence found) {
        return found.uncertainty().isPresent()
                ? Digits.error(found.uncertainty().getAsDouble())
                : "";
    }

    static List<String> cells(GridConvergence found) {
        return List.of(
                found.order().isPresent() ? Digits.order(found.order().getAsDouble()) : "",
                found.extrapolated().isPresent()
                        ? Numbers.brief(found.extrapolated().getAsDouble())
                        : "",
                found.index().isPresent() ? Digits.percent(found.index().getAsDouble()) : "",
                found.kind().toString());
    }

    private static void printNotes(List<GridConvergence> verdicts, PrintWriter out) {
        List<Kind> kinds = verdicts.stream().map(GridConvergence::kind).toList();
        if (kinds.isEmpty()) {
            out.print("An order and a grid convergence index need three ever finer --levels or --meshes.\n");
        }
        if (kinds.contains(Kind.OSCILLATORY)) {
            out.print("oscillatory: the values go up and down, so they show no order, and any GCI is a wide one.\n");
        }
        if (verdicts.stream()
                .anyMatch(
                        found -> found.kind() == Kind.MONOTONE && found.order().isEmpty())) {
            out.print("no order: the changes are less than what the probe's place in its cell can cause.\n");
        }
        if (kinds.contains(Kind.DIVERGENT)) {
            out.print("divergent: the changes do not shrink. The grids are too coarse, or the quantity is singular.\n");
        }
        verdicts.stream()
                .flatMap(found -> found.reason().stream())
                .distinct()
                .forEach(reason -> out.print("unreliable: " + reason + "\n"));
    }
}
