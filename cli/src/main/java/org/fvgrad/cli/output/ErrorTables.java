package org.fvgrad.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.Groups;
import org.fvgrad.validation.internal.rows.RowOrigin;

/**
 * Rows for people: a table for each grid and case, with a line for each scheme and level. It has a column for each
 * quantity, subset and norm that is asked for, with the order beside it, and one for each option that varies.
 */
public record ErrorTables(List<Quantity> quantities, List<Subset> subsets, List<Norm> norms) {
    public static final ErrorTables USUAL = new ErrorTables(
            List.of(Quantity.GRADIENT, Quantity.SOLUTION), List.of(Subset.ALL), List.of(Norm.MEAN, Norm.MAX));

    private static final List<Column> SOLVER_OPTIONS = List.of(
            Column.DIFFUSION,
            Column.WALL_CLOSURE,
            Column.CONVECTION,
            Column.LIMITER,
            Column.SOLVER,
            Column.OUTFLOW,
            Column.TIME_SCHEME);

    private record Measure(Quantity quantity, Optional<Subset> subset, Optional<Norm> norm) {
        static Measure of(Row row) {
            return new Measure(row.quantity(), row.subset(), row.norm());
        }

        String group() {
            return quantity
                    + subset.filter(cells -> cells != Subset.ALL)
                            .map(cells -> ", " + cells)
                            .orElse(" error");
        }
    }

    /** The notes give the cases their titles. */
    public void print(Results results, List<CaseNote> notes, PrintWriter out) {
        String gap = "";
        for (List<Row> rows : Groups.of(results.rows(), row -> List.of(row.series(), row.caseName()))) {
            out.print(gap + title(rows) + "\n");
            CaseNote.titleOf(rows.get(0).caseName(), notes).ifPresent(title -> out.print(title + "\n"));
            table(rows).printAligned(out);
            out.print(rows.stream().anyMatch(RowOrigin::inTimeAlone) ? Readout.IN_TIME_ALONE + "\n" : "");
            ReadingsTable.print(rows, out);
            gap = "\n";
        }
    }

    private String title(List<Row> rows) {
        Row first = rows.get(0);
        String boundary = varies(Column.BOUNDARY_SCHEME, rows)
                ? ""
                : first.boundaryScheme()
                        .map(name -> ", with " + name + " in boundary cells")
                        .orElse("");
        return first.caseName() + " on " + first.series() + boundary;
    }

    private List<Measure> measures(List<Row> rows) {
        List<Measure> present = rows.stream()
                .filter(row ->
                        !Readout.errorText(row).isEmpty() || row.stepChange().isPresent())
                .map(Measure::of)
                .distinct()
                .toList();
        List<Measure> measures = new ArrayList<>();
        for (Quantity quantity : quantities) {
            for (Subset subset : subsets) {
                norms.forEach(norm -> measures.add(new Measure(quantity, Optional.of(subset), Optional.of(norm))));
            }
        }
        measures.retainAll(present);
        return measures;
    }

    private TextTable table(List<Row> rows) {
        List<Column> labels = new ArrayList<>(Column.CHOICES);
        labels.removeIf(column -> column != Column.SCHEME && !varies(column, rows));
        labels.addAll(List.of(varies(Column.GRID, rows) ? Column.GRID : Column.LEVEL, Column.CELLS));
        labels.addAll(rows.stream().anyMatch(row -> row.steps().isPresent()) ? List.of(Column.STEPS) : List.of());
        List<Measure> measures = measures(rows);
        Set<Measure> known = rows.stream()
                .filter(row -> !Readout.errorText(row).isEmpty())
                .map(Measure::of)
                .collect(Collectors.toSet());
        Set<Measure> changing = rows.stream()
                .filter(row -> row.stepChange().isPresent())
                .map(Measure::of)
                .collect(Collectors.toSet());
        boolean orders = rows.stream()
                .anyMatch(
                        row -> row.norm().isPresent() && !Readout.orderText(row).isEmpty());
        boolean solved = rows.stream().anyMatch(row -> row.method().isPresent());

        List<String> headers =
                new ArrayList<>(labels.stream().map(Column::toString).toList());
        List<String> groups = new ArrayList<>(Collections.nCopies(headers.size(), ""));
        for (Measure measure : measures) {
            String norm = measure.norm.orElseThrow().toString();
            String group =
                    known.contains(measure) ? measure.group() : measure.group().replace(" error", "");
            groups.add(groups.contains(group) ? "" : group);
            headers.add(known.contains(measure) ? norm : norm + " change");
            headers.addAll(known.contains(measure) && changing.contains(measure) ? List.of("change") : List.of());
            headers.addAll(orders ? List.of("order") : List.of());
            groups.addAll(Collections.nCopies(headers.size() - groups.size(), ""));
        }
        headers.addAll(solved ? List.of("iter") : List.of());
        TextTable table = new TextTable(headers).withGroups(groups);
        Map<List<?>, List<Row>> gradients = rows.stream()
                .filter(row -> row.method().isEmpty())
                .collect(Collectors.groupingBy(ErrorTables::withoutSolver));
        List<Row> leading =
                rows.stream().filter(row -> row.method().isPresent() == solved).toList();
        for (List<Row> own :
                Groups.of(leading, row -> List.of(withoutSolver(row), texts(SOLVER_OPTIONS, row), row.steps()))) {
            Map<Measure, Row> byMeasure = new HashMap<>();
            gradients
                    .getOrDefault(withoutSolver(own.get(0)), List.of())
                    .forEach(row -> byMeasure.put(Measure.of(row), row));
            own.forEach(row -> byMeasure.put(Measure.of(row), row));
            List<Object> line = new ArrayList<>(texts(labels, own.get(0)));
            for (Measure measure : measures) {
                Optional<Row> row = Optional.ofNullable(byMeasure.get(measure));
                line.addAll(known.contains(measure) ? List.of(row.map(Readout::errorText)) : List.of());
                line.addAll(changing.contains(measure) ? List.of(row.map(Readout::changeText)) : List.of());
                line.addAll(orders ? List.of(row.map(Readout::orderText)) : List.of());
            }
            line.addAll(solved ? List.of(own.get(0).iterations()) : List.of());
            table.addLine(line);
        }
        return table;
    }

    private static List<?> withoutSolver(Row row) {
        List<Column> columns = new ArrayList<>(Column.CHOICES);
        columns.removeAll(SOLVER_OPTIONS);
        return List.of(row.level(), texts(columns, row));
    }

    private static List<String> texts(List<Column> columns, Row row) {
        return columns.stream()
                .map(column -> column.of(row) instanceof Double number
                        ? Numbers.brief(number)
                        : Objects.toString(column.of(row), ""))
                .toList();
    }

    private static boolean varies(Column column, List<Row> rows) {
        return rows.stream()
                        .map(column::of)
                        .filter(Objects::nonNull)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }
}
