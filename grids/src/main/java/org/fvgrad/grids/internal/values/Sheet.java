package org.fvgrad.grids.internal.values;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.TextFiles;

/** A table of numbers as people save it: with any common separator, and titles, comments and empty rows. */
final class Sheet {
    private static final char BLANKS = ' ';
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++(,\\d++)?([eEdD][-+]?\\d++)?");

    private final Path file;
    private final List<String> lines;
    private final IntList rows = new IntList();
    private char separator;
    private int width;
    private List<String> header = List.of();

    /** Reads a table. Of several lines that could be its header, one that {@code isPreferred} is taken. */
    Sheet(Path file, Predicate<List<String>> isPreferred) {
        this(file, isPreferred, "Give a row for each cell, with the columns x, y and phi.");
    }

    /** The same, with what to say of a table that has no numbers. */
    Sheet(Path file, Predicate<List<String>> isPreferred, String layout) {
        this.file = file;
        lines = TextFiles.read(file).lines().toList();
        int sample = lines.size() - 1;
        while (sample >= 0 && (isComment(sample) || lines.get(sample).chars().noneMatch(Character::isDigit))) {
            sample--;
        }
        if (sample < 0) {
            throw error("it has no numbers. " + layout);
        }
        separator = separatorOf(lines.get(sample));
        int first = findHeader(sample, isPreferred);
        if (separator == ','
                && header.isEmpty()
                && first > 0
                && fields(first - 1).size() == 1
                && !isComment(first - 1)
                && hasDecimalCommas(lines.get(sample))) {
            // One heading above 0,5 is one column.
            separator = BLANKS;
            first = findHeader(sample, isPreferred);
        }
        for (int line = first; line < lines.size(); line++) {
            if (!isComment(line) && !isEmpty(lines.get(line))) {
                rows.add(line);
            }
        }
    }

    private static char separatorOf(String line) {
        for (char mark : new char[] {';', '\t', '|'}) {
            if (line.strip().indexOf(mark) >= 0) {
                return mark;
            }
        }
        return line.indexOf(',') < 0 || (line.strip().indexOf(' ') > 0 && hasDecimalCommas(line)) ? BLANKS : ',';
    }

    private static boolean hasDecimalCommas(String line) {
        return Arrays.stream(line.strip().split(" +", -1))
                .allMatch(word -> DECIMAL_COMMA.matcher(word).matches());
    }

    /** Sets the header and the width, and returns the first line of data. */
    private int findHeader(int sample, Predicate<List<String>> isPreferred) {
        List<String> model = fields(sample);
        width = model.size();
        long numbers = numbers(model);
        int first = sample;
        for (int line = 0; line < sample && first == sample; line++) {
            List<String> fields = fields(line);
            long found = numbers(fields);
            boolean fits = separator == BLANKS ? fields.size() == width : fields.size() >= Math.min(2, width);
            if (!isComment(line) && found > 0 && (isPreferred.test(header) || (fits && 2 * found > numbers))) {
                first = line;
            } else if (fits
                    && found == 0
                    && !isPreferred.test(header)
                    && (!isComment(line) || isPreferred.test(fields))) {
                header = fields;
            }
        }
        width = header.isEmpty() ? width : header.size();
        return first;
    }

    private static long numbers(List<String> fields) {
        return fields.stream().filter(Numerals::looksLikeNumber).count();
    }

    private boolean isComment(int line) {
        String text = lines.get(line).stripLeading();
        return (text.startsWith("#") && !text.startsWith("#N/A") && !text.matches("#[A-Z/0]+[!?].*"))
                || text.startsWith("%")
                || text.startsWith("//");
    }

    private boolean isEmpty(String line) {
        return line.chars().allMatch(c -> c == separator || c == '"' || isBlank(c));
    }

    private static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    /** The fields of a line, without blanks around them, and without the empty ones at its end. */
    private List<String> fields(int line) {
        String text = isComment(line) ? lines.get(line).replaceFirst("^\\s*[#%/]+", "") : lines.get(line);
        text = separator == BLANKS ? text.strip() : text;
        List<String> fields = new ArrayList<>();
        if (text.indexOf('"') >= 0) {
            fields.addAll(unquote(text));
        } else {
            for (int from = 0, to = 0; to >= 0; from = to + 1) {
                to = text.indexOf(separator, from);
                fields.add(text.substring(from, to < 0 ? text.length() : to));
            }
        }
        fields.replaceAll(Sheet::trim);
        if (separator == BLANKS) {
            fields.removeIf(String::isEmpty);
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private List<String> unquote(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != BLANKS)
                .setLenientEof(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream().flatMap(row -> row.stream()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String trim(String field) {
        int from = 0;
        int to = field.length();
        while (from < to && isBlank(field.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(field.charAt(to - 1))) {
            to--;
        }
        return field.substring(from, to);
    }

    /** The headings, or none. */
    List<String> header() {
        return header;
    }

    int width() {
        return width;
    }

    int rows() {
        return rows.size();
    }

    boolean hasSemicolons() {
        return separator == ';';
    }

    /** The fields of a row of data, as many as the table is wide. */
    List<String> row(int row) {
        List<String> fields = fields(rows.get(row));
        if (fields.size() > width) {
            throw error(
                    row,
                    "it has " + fields.size() + " fields where " + width + " are expected. "
                            + (separator == ','
                                    ? "With decimal commas, put semicolons between the fields."
                                    : "Give every column a heading."));
        }
        while (fields.size() < width) {
            fields.add("");
        }
        return fields;
    }

    int line(int row) {
        return rows.get(row) + 1;
    }

    InputException error(String message) {
        return new InputException(file + ": " + message);
    }

    InputException error(int row, String message) {
        return new InputException(file + ", line " + line(row) + ": " + message);
    }
}
