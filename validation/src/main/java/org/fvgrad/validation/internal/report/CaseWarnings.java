package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.Groups;
import org.fvgrad.validation.internal.rows.RowOrigin;

/** The warnings of many solves, each after the name of its case. */
public final class CaseWarnings {
    private CaseWarnings() {}

    public static List<String> of(Results results) {
        List<Row> solves = Groups.of(
                        results.where(row -> row.method().isPresent()).rows(), RowOrigin::keyOf)
                .stream()
                .map(rows -> rows.get(0))
                .toList();
        List<Column> varying = Column.CHOICES.stream()
                .filter(column -> column != Column.SCHEME && column != Column.CASE)
                .filter(column -> solves.stream().map(column::of).distinct().count() > 1)
                .toList();
        return solves.stream()
                .flatMap(row -> row.warnings().stream().map(warning -> nameOf(row, varying) + ": " + warning))
                .toList();
    }

    private static String nameOf(Row row, List<Column> options) {
        return row.caseName() + " on " + row.grid() + " level " + Readout.levelText(row) + " with " + row.scheme()
                + options.stream()
                        .filter(column -> column.of(row) != null)
                        .map(column -> ", " + column + " " + column.of(row))
                        .collect(Collectors.joining());
    }
}
