package org.fvgrad.grids.internal.support;

import org.jspecify.annotations.Nullable;

/** Fields of comma-separated values, after RFC 4180. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /**
     * A number to full precision, nothing for null, and anything else as text. Text that a spreadsheet would run as a
     * formula gets an apostrophe in front.
     */
    public static String field(@Nullable Object value) {
        String text = value == null ? "" : value.toString();
        if (value instanceof Number || text.isEmpty()) {
            return text;
        }
        if (FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 && !isNumber(text)) {
            text = "'" + text;
        }
        boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    private static boolean isNumber(String text) {
        return text.matches("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    }
}
