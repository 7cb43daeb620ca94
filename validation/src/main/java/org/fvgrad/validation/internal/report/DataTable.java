package org.fvgrad.validation.internal.report;

import java.util.List;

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
}
