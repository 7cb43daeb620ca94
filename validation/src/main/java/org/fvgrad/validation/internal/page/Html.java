package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.validation.internal.report.DataTable;

/** Prepares text and tables for the template. What it returns as HTML is escaped already. */
final class Html {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern NUMBER = Pattern.compile("[-−]?[0-9][-+0-9.e]*[%×]?( \\(.*\\))?");
    private static final Set<String> OUTCOMES =
            Set.of("pass", "fail", "differs", "short", "skipped", "not-converged", "degenerate", "diverges");

    /** A cell longer than this wraps. */
    private static final int SENTENCE = 40;

    private Html() {}

    /** Escapes text, and sets what stands between backticks as code. */
    static String text(String text) {
        return CODE.matcher(Markup.escape(text)).replaceAll("<code>$1</code>");
    }

    static Map<String, Object> table(DataTable table, String id) {
        List<Map<String, Object>> columns = new ArrayList<>();
        List<String> kinds = new ArrayList<>();
        for (int column = 0; column < table.headers().size(); column++) {
            kinds.add(kindOf(table, column));
            columns.add(Map.of(
                    "header",
                    table.headers().get(column),
                    "numeric",
                    kinds.get(column).equals("number")));
        }
        boolean prose = kinds.contains("text") && kinds.size() <= 7;
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<String> row : table.rows()) {
            List<Map<String, String>> cells = IntStream.range(0, row.size())
                    .mapToObj(i -> Map.of(
                            "html", text(row.get(i)),
                            "kind", OUTCOMES.contains(row.get(i)) ? row.get(i) : kinds.get(i),
                            "label", prose ? table.headers().get(i) : ""))
                    .toList();
            rows.add(Map.of("cells", cells));
        }
        return Map.of("id", id, "caption", text(table.caption()), "prose", prose, "columns", columns, "rows", rows);
    }

    private static String kindOf(DataTable table, int column) {
        List<String> cells = table.rows().stream().map(row -> row.get(column)).toList();
        if (cells.stream().anyMatch(cell -> cell.length() > SENTENCE)) {
            return "text";
        }
        return cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches()) ? "number" : "";
    }
}
