package org.fvgrad.grids.internal.values;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.grids.internal.format.text.Decimals;
import org.fvgrad.grids.internal.support.IntList;

/**
 * Reads columns of numbers with a decimal point or a decimal comma. Whether 1,234 is a thousand or so depends on the
 * other numbers of the table; where they do not settle it, that is an error.
 */
final class Numerals {
    private static final char TYPOGRAPHIC_MINUS = 0x2212;
    private static final Pattern NUMBER = Pattern.compile("[-+\\u2212]?[.,]?\\d[\\d.,'\\h]*+([eEdD]?[-+]?\\d++)?");
    private static final Pattern MISSING = Pattern.compile("(?i)[-+]?(nan|inf|infinity)|n/a|null|#[a-z/0]+[!?]?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(\\1\\d{3})*+((?!\\1)[.,]\\d*+)?");

    private final Sheet sheet;
    private final Decimals decimals = new Decimals();

    /** The first row that shows each decimal mark beyond doubt, or -1. */
    private int pointRow = -1;

    private int commaRow = -1;

    private Numerals(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Whether the field is a number, or what programs write in the place of one. */
    static boolean looksLikeNumber(String field) {
        return NUMBER.matcher(field).matches() || MISSING.matcher(field).matches();
    }

    /** The numbers in these columns. */
    static List<double[]> read(Sheet sheet, int... columns) {
        Numerals numerals = new Numerals(sheet);
        double[][] numbers = new double[columns.length][sheet.rows()];
        IntList doubtful = new IntList();
        for (int row = 0; row < sheet.rows(); row++) {
            List<String> fields = sheet.row(row);
            for (int i = 0; i < columns.length; i++) {
                numbers[i][row] = numerals.parse(fields.get(columns[i]), row, columns[i]);
                if (Double.isNaN(numbers[i][row])) {
                    doubtful.addAll(new int[] {row, i});
                }
            }
        }
        for (int at = 0; at < doubtful.size(); at += 2) {
            int row = doubtful.get(at);
            int i = doubtful.get(at + 1);
            numbers[i][row] = numerals.settle(sheet.row(row).get(columns[i]), row, columns[i]);
        }
        return List.of(numbers);
    }

    /** The number, or NaN if its one mark could be decimal or stand for thousands. */
    private double parse(String field, int row, int column) {
        String text = field.replace(TYPOGRAPHIC_MINUS, '-');
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String mark = grouped.group(1);
            if (grouped.end(1) + 3 == text.length() && (mark.equals(".") || mark.equals(","))) {
                return Double.NaN;
            }
            text = text.replace(mark, "");
        }
        double value = plain(text.replace(',', '.'), field, row, column);
        pointRow = pointRow < 0 && text.indexOf('.') >= 0 ? row : pointRow;
        commaRow = commaRow < 0 && text.indexOf(',') >= 0 ? row : commaRow;
        if (pointRow >= 0 && commaRow >= 0) {
            throw sheet.error(
                    row,
                    "line " + sheet.line(pointRow) + " has a decimal point and line " + sheet.line(commaRow)
                            + " a decimal comma. Use one of them throughout.");
        }
        return value;
    }

    private double settle(String field, int row, int column) {
        String text = field.replace(TYPOGRAPHIC_MINUS, '-');
        boolean comma = text.indexOf(',') >= 0;
        boolean decimal = comma ? commaRow >= 0 || (pointRow < 0 && sheet.hasSemicolons()) : commaRow < 0;
        if (!decimal && (!comma || pointRow < 0)) {
            throw sheet.error(
                    row,
                    "'" + field
                            + "' could have a decimal mark or a mark for thousands. Write numbers without marks for thousands, and with decimal points.");
        }
        return plain(text.replace(",", decimal ? "." : ""), field, row, column);
    }

    private double plain(String text, String field, int row, int column) {
        byte[] bytes = (text + " ").getBytes(StandardCharsets.ISO_8859_1);
        double value = decimals.parse(bytes, 0);
        if (!Double.isFinite(value) || decimals.end() != bytes.length - 1) {
            String name = sheet.header().isEmpty()
                    ? Integer.toString(column + 1)
                    : "'" + sheet.header().get(column) + "'";
            String found =
                    field.isEmpty() ? "is empty" : "has '" + field.substring(0, Math.min(40, field.length())) + "'";
            throw sheet.error(row, "column " + name + " " + found + ". Give a finite number there, without a unit.");
        }
        return value;
    }
}
