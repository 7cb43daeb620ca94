package org.fvgrad.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.internal.support.Csv;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.rows.Column;
import org.jspecify.annotations.Nullable;

/** Lines of cells under headers, printable in each format. A cell is a number, a text, or empty: null or an empty optional. */
public final class TextTable {
    private final List<String> headers;
    private final List<List<@Nullable Object>> lines = new ArrayList<>();
    private List<String> groups = List.of();

    public TextTable(String... headers) {
        this(List.of(headers));
    }

    public TextTable(List<String> headers) {
        this.headers = headers;
    }

    static TextTable ofRows(List<Row> rows) {
        List<Column> columns = List.of(Column.values());
        TextTable table = new TextTable(columns.stream().map(Column::toString).toList());
        for (Row row : rows) {
            List<@Nullable Object> line = new ArrayList<>(columns.size());
            columns.forEach(column -> line.add(column.of(row)));
            table.lines.add(line);
        }
        return table;
    }

    /** For people only: a line above the headers. Each of its texts starts over its column, and may run on. */
    public TextTable withGroups(List<String> texts) {
        groups = texts;
        return this;
    }

    public TextTable add(@Nullable Object... cells) {
        return addLine(Arrays.asList(cells));
    }

    public TextTable addLine(List<? extends @Nullable Object> cells) {
        List<@Nullable Object> line = new ArrayList<>();
        cells.forEach(cell -> line.add(Column.unwrap(cell)));
        lines.add(line);
        return this;
    }

    public void printCsv(PrintWriter out) {
        out.print(String.join(",", headers.stream().map(Csv::field).toList()) + "\n");
        lines.forEach(line ->
                out.print(String.join(",", line.stream().map(Csv::field).toList()) + "\n"));
    }

    /** A list with an object for each line. */
    public void writeJson(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (List<@Nullable Object> line : lines) {
            json.writeStartObject();
            for (int column = 0; column < headers.size(); column++) {
                json.writeFieldName(headers.get(column));
                Object cell = line.get(column);
                if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
                    json.writeNull();
                } else if (cell instanceof Number) {
                    json.writeNumber(cell.toString());
                } else if (cell instanceof Boolean flag) {
                    json.writeBoolean(flag);
                } else {
                    json.writeString(cell.toString());
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** For people. Columns of numbers stand to the right. */
    public void printAligned(PrintWriter out) {
        List<List<String>> texts = new ArrayList<>(List.of(headers));
        lines.forEach(line -> texts.add(line.stream().map(TextTable::text).toList()));
        int[] widths = new int[headers.size()];
        int[] numbersOverWords = new int[headers.size()];
        for (int i = 0; i < texts.size(); i++) {
            for (int column = 0; column < widths.length; column++) {
                String text = texts.get(i).get(column);
                widths[column] = Math.max(widths[column], text.length());
                numbersOverWords[column] += i == 0 || text.isEmpty() ? 0 : standsForNumber(text) ? 1 : -1;
            }
        }
        printGroups(widths, out);
        for (List<String> line : texts) {
            StringBuilder printed = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                printed.append(numbersOverWords[column] >= 0 ? padding + line.get(column) : line.get(column) + padding);
                printed.append("  ");
            }
            out.print(printed.toString().stripTrailing() + "\n");
        }
    }

    private void printGroups(int[] widths, PrintWriter out) {
        StringBuilder printed = new StringBuilder();
        int start = 0;
        for (int column = 0; column < groups.size(); column++) {
            if (!groups.get(column).isEmpty()) {
                // Where the text before is too long for its columns, this one makes room.
                int overlap = printed.isEmpty() ? 0 : Math.max(0, printed.length() + 2 - start);
                widths[column] += overlap;
                printed.append(" ".repeat(start + overlap - printed.length())).append(groups.get(column));
            }
            start += widths[column] + 2;
        }
        out.print(printed.isEmpty() ? "" : printed + "\n");
    }

    private static String text(@Nullable Object cell) {
        return cell instanceof Double number ? Numbers.brief(number) : cell == null ? "" : cell.toString();
    }

    private static boolean standsForNumber(String text) {
        boolean digits =
                Character.isDigit(text.charAt(text.length() - 1)) && "0123456789-".indexOf(text.charAt(0)) >= 0;
        return digits || text.equals("exact");
    }
}
