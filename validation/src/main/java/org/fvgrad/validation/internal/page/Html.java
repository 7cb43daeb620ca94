package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.validation.internal.report.DataTable;

/** Prepares text and tables for the template. What it returns as HTML is escaped already. */
final class Html {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern NUMBER = Pattern.compile("[-−]?[0-9][-+0-9.e]*[%×]?( \\(.*\\))?");
    private static final Pattern WITH_EXPONENT = Pattern.compile("(?<![\\w#])[0-9][0-9.]*e-[0-9]+");
    private static final Set<String> OUTCOMES =
            Set.of("pass", "fail", "differs", "short", "skipped", "not-converged", "degenerate", "diverges");

    /** A column with a longer cell is one of sentences, which may break anywhere. */
    private static final int SENTENCE = 40;

    /** A longer word, such as a file's name, is cut into parts between which a line may break. */
    private static final int LONGEST_WORD = 20;

    private static final Pattern PART = Pattern.compile("(?s).{1,12}$|.{1,12}[-_/.*+]|.{1,12}");

    /** A table of up to this many rows is printed on one page. */
    private static final int SHORT_TABLE = 12;

    /** How much wider a header is set. */
    private static final double BOLD = 1.16;

    // In em, as in the style sheet.
    private static final double PADDING = 1.2;
    private static final double SENTENCES = 10;

    private Html() {}

    /** Escapes text, and sets what stands between backticks as code. */
    static String text(String text) {
        return CODE.matcher(Markup.escape(text)).replaceAll("<code>$1</code>");
    }

    static Map<String, Object> table(DataTable table, String id) {
        List<Map<String, Object>> columns = new ArrayList<>();
        List<String> kinds = new ArrayList<>();
        double ems = 0;
        for (int column = 0; column < table.headers().size(); column++) {
            String kind = kindOf(table, column);
            kinds.add(kind);
            columns.add(Map.of("header", words(table.headers().get(column)), "numeric", kind.equals("number")));
            ems += PADDING + leastWidth(table, column, kind);
        }
        boolean prose = kinds.contains("text") && kinds.size() <= 7;
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<String> row : table.rows()) {
            List<Map<String, String>> cells = IntStream.range(0, row.size())
                    .mapToObj(i -> Map.of(
                            "html", kinds.get(i).equals("text") ? sentences(row.get(i)) : words(row.get(i)),
                            "kind", OUTCOMES.contains(row.get(i)) ? row.get(i) : kinds.get(i),
                            "label", prose ? table.headers().get(i) : ""))
                    .toList();
            rows.add(Map.of("cells", cells));
        }
        return Map.of(
                "id", id,
                "caption", text(table.caption()),
                "prose", prose,
                "short", !prose && rows.size() <= SHORT_TABLE,
                "ems", (int) Math.ceil(ems),
                "columns", columns,
                "rows", rows);
    }

    /** A browser would break a number at the minus of its exponent. */
    private static String sentences(String cell) {
        return WITH_EXPONENT.matcher(text(cell)).replaceAll("<span>$0</span>");
    }

    /** A short cell, which breaks at its spaces, and within a word only if that is long. */
    private static String words(String cell) {
        return wordsOf(cell)
                .map(word -> parts(word)
                        .map(Markup::escape)
                        .map(part -> part.contains("-") || part.contains(" ") ? "<span>" + part + "</span>" : part)
                        .collect(Collectors.joining("<wbr>")))
                .collect(Collectors.joining(" "));
    }

    /** A number stays on one line with its order. */
    private static Stream<String> wordsOf(String cell) {
        return NUMBER.matcher(cell).matches()
                ? Stream.of(cell)
                : Stream.of(cell.replace("`", "").split(" ", -1));
    }

    private static Stream<String> parts(String word) {
        return word.length() <= LONGEST_WORD
                ? Stream.of(word)
                : PART.matcher(word).results().map(MatchResult::group);
    }

    /** In em, without padding, if every line breaks where it may. */
    private static double leastWidth(DataTable table, int column, String kind) {
        double header = BOLD * widestPart(Stream.of(table.headers().get(column)));
        return Math.max(
                header,
                kind.equals("text")
                        ? SENTENCES
                        : widestPart(table.rows().stream().map(row -> row.get(column))));
    }

    private static double widestPart(Stream<String> cells) {
        return cells.flatMap(Html::wordsOf)
                .flatMap(Html::parts)
                .mapToDouble(part -> part.chars().mapToDouble(Html::widthOf).sum())
                .max()
                .orElse(0);
    }

    /** In em, and no less than in DejaVu Sans, the broadest of the usual fonts. */
    private static double widthOf(int character) {
        if (character > '~' || "mwMW%@".indexOf(character) >= 0) {
            return 1;
        }
        if (" .,:;()/-fijlrt".indexOf(character) >= 0) {
            return 0.42;
        }
        return Character.isLowerCase(character) || Character.isDigit(character) ? 0.64 : 0.84;
    }

    private static String kindOf(DataTable table, int column) {
        List<String> cells = table.rows().stream().map(row -> row.get(column)).toList();
        if (cells.stream().anyMatch(cell -> cell.length() > SENTENCE)) {
            return "text";
        }
        // Beside numbers there may be a word or two, such as a status.
        boolean numbers = cells.stream().anyMatch(NUMBER.asMatchPredicate())
                && cells.stream().allMatch(NUMBER.asMatchPredicate().or(cell -> cell.length() <= LONGEST_WORD));
        return numbers ? "number" : "";
    }
}
