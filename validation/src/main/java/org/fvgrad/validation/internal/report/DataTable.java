package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.stream.IntStream;

/** A table of plain text. The report sorts a column by value if its cells begin with numbers. */
public record DataTable(String caption, List<String> headers, List<List<String>> rows) implements Section.Block {
    public DataTable {
        headers = List.copyOf(headers);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != headers.size()) {
                throw new IllegalArgumentException("The row " + row + " does not fit the columns " + headers);
            }
        }
    }

    /** The same without the columns in which no row has an entry. */
    public DataTable withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, headers.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new DataTable(
                caption,
                kept.stream().map(headers::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }
}
