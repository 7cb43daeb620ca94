package org.fvgrad.validation.internal.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.RowOrigin;

/**
 * The rows of one field or problem on one series of grids.
 *
 * @param varying the options that differ among them, and so join the scheme in the name of a line
 */
record Comparison(String grid, String caseName, Results results, List<Column> varying) {
    static List<Comparison> of(Results results) {
        return groups(
                        results,
                        row -> List.of(
                                row.series(), row.caseName(), RowOrigin.inTimeAlone(row) ? "level " + row.level() : ""))
                .entrySet()
                .stream()
                .map(group -> new Comparison(
                        group.getKey().get(0), group.getKey().get(1), group.getValue(), varying(group.getValue())))
                .toList();
    }

    /** Splits results, keeping their order. */
    static <K> Map<K, Results> groups(Results results, Function<Row, K> key) {
        return results.rows().stream()
                .collect(Collectors.groupingBy(
                        key, LinkedHashMap::new, Collectors.collectingAndThen(Collectors.toList(), Results::of)));
    }

    private static List<Column> varying(Results results) {
        return Column.CHOICES.stream()
                .filter(column -> column != Column.SCHEME)
                .filter(column -> results.rows().stream()
                                .map(column::of)
                                .filter(value -> value != null || column == Column.BOUNDARY_SCHEME)
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    String title() {
        // A problem's own grid is named after it already.
        return (grid.endsWith(" of " + caseName) ? caseName : caseName + " on " + grid)
                + (inTimeAlone() ? ", steps on level " + finestLevel() : "");
    }

    /** Whether it refines the step in time, on one mesh. */
    boolean inTimeAlone() {
        return RowOrigin.inTimeAlone(results.rows().get(0));
    }

    /** Such as {@code LS(2), boundary scheme LS(3), wall closure linear}. */
    String nameOf(Row row) {
        return row.scheme() + optionsOf(row);
    }

    String optionsOf(Row row) {
        StringBuilder text = new StringBuilder();
        for (Column column : Column.CHOICES) {
            Object value = column.of(row);
            if (value != null && (varying.contains(column) || column == Column.BOUNDARY_SCHEME)) {
                text.append(", " + column.toString().replace('_', ' ') + " ").append(value);
            }
        }
        return text.toString();
    }

    /** The rows of a quantity by the name of their line. */
    Map<String, Results> lines(Quantity quantity) {
        return groups(results.quantity(quantity), this::nameOf);
    }

    /** The quantities that have an error to show. */
    List<Quantity> errors() {
        return results.rows().stream()
                .filter(row -> row.error().isPresent())
                .map(Row::quantity)
                .distinct()
                .sorted()
                .toList();
    }

    /** The rows of the mean error on a level, with its most steps in time, the smallest first. */
    List<Row> ranking(Quantity quantity, int level) {
        return lines(quantity).values().stream()
                .flatMap(line -> line.level(level).series().stream().reduce((fewer, more) -> more).stream())
                .filter(row -> row.error().isPresent())
                .sorted(Comparator.comparingDouble(row -> row.error().orElseThrow()))
                .toList();
    }

    /** Whether the study is one of how boundary cells are treated. */
    boolean variesAtBoundary() {
        return varying.contains(Column.BOUNDARY_SCHEME) || varying.contains(Column.BOUNDARY_FACES);
    }

    int finestLevel() {
        return results.rows().stream().mapToInt(Row::level).max().orElseThrow();
    }

    boolean hasSeveralLevels() {
        int finest = finestLevel();
        return results.rows().stream().anyMatch(row -> row.level() != finest);
    }

    /** Another solver's results have none. */
    boolean hasIterations() {
        return results.rows().stream().anyMatch(row -> row.iterations().isPresent());
    }
}
