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
import org.fvgrad.validation.internal.rows.RowOrigin;

/** The probes and fluxes of one problem on one series of grids: the three finest values, and what they tend to. */
final class ReadingsTable {
    private static final int GRIDS = 3;

    private ReadingsTable() {}

    /** Prints nothing unless some of the rows are of probes or fluxes. */
    static void print(List<Row> all, PrintWriter out) {
        List<Row> rows = all.stream().filter(row -> row.value().isPresent()).toList();
        Groups.of(rows, row -> RowOrigin.inTimeAlone(row) ? row.level() : -1)
                .forEach(series -> printSeries(series, out));
    }

    /** Its level or, where the step in time is refined on one mesh, its steps. */
    private static int placeOf(Row row) {
        return RowOrigin.inTimeAlone(row) ? row.steps().orElseThrow() : row.level();
    }

    private static void printSeries(List<Row> rows, PrintWriter out) {
        boolean inTime = RowOrigin.inTimeAlone(rows.get(0));
        List<Row> grids = Groups.of(rows, ReadingsTable::placeOf).stream()
                .map(level -> level.get(0))
                .sorted(Comparator.comparingInt(ReadingsTable::placeOf))
                .toList();
        boolean fitted = rows.stream()
                .flatMap(row -> row.convergence().stream())
                .anyMatch(found -> found.uncertainty().isPresent());
        grids = grids.subList(Math.max(0, grids.size() - GRIDS), grids.size());
        List<Column> labels = new ArrayList<>(Column.CHOICES);
        labels.removeIf(column -> rows.stream().map(column::of).distinct().count() == 1);

        List<String> headers =
                new ArrayList<>(labels.stream().map(Column::toString).toList());
        headers.add(inTime ? "reading on " + rows.get(0).cells().orElseThrow() + " cells" : "reading");
        grids.forEach(grid ->
                headers.add(inTime ? placeOf(grid) + " steps" : grid.cells().orElseThrow() + " cells"));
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
        printNotes(verdicts, inTime ? "--steps" : "--levels or --meshes", out);
        out.print(
                inTime && !verdicts.isEmpty()
                        ? "The limit and the GCI are for this mesh: they leave out its error in space.\n"
                        : "");
    }

    private static Optional<Row> at(Row grid, List<Row> series) {
        return series.stream().filter(row -> placeOf(row) == placeOf(grid)).findFirst();
    }

    private static List<String> label(Row row, List<Column> columns) {
        List<String> label = new ArrayList<>();
        columns.forEach(column -> label.add(Objects.toString(column.of(row), "")));
        label.add(row.quantity() + " " + row.target().orElseThrow());
        return label;
    }

    private static String value(Row row) {
        return Numbers.brief(RowOrigin.isNoise(row) ? 0 : row.value().orElseThrow());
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

    private static void printNotes(List<GridConvergence> verdicts, String refined, PrintWriter out) {
        List<Kind> kinds = verdicts.stream().map(GridConvergence::kind).toList();
        if (kinds.isEmpty()) {
            out.print("An order and a grid convergence index need three ever finer " + refined + ".\n");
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
