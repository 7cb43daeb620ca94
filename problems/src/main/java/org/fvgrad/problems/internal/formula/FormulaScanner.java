package org.fvgrad.problems.internal.formula;

import java.util.List;
import org.fvgrad.grids.InputException;

/** The text of a formula, read from left to right, and the errors that point into it. */
final class FormulaScanner {
    private static final int LONGEST = 100_000;
    private static final int SHOWN = 40;
    private static final List<String> RELATIONS = List.of("<=", ">=", "==", "!=", "<", ">");

    private final String text;
    private int place;

    FormulaScanner(String typed) {
        if (typed.length() > LONGEST) {
            throw new InputException("A formula is limited to " + LONGEST + " characters; this has " + typed.length());
        }
        // Signs as they come when pasted from a document.
        text = typed.replace('−', '-').replace('–', '-').replace('×', '*').replace('·', '*');
        advance(0);
    }

    int place() {
        return place;
    }

    boolean atEnd() {
        return place == text.length();
    }

    boolean atNumber() {
        return isDigit(place) || (charAt(place) == '.' && isDigit(place + 1));
    }

    boolean take(String symbol) {
        boolean found = text.startsWith(symbol, place);
        if (found) {
            advance(symbol.length());
        }
        return found;
    }

    /** The comparison that comes next, or an empty string. */
    String takeRelation() {
        for (String relation : RELATIONS) {
            if (take(relation)) {
                return relation;
            }
        }
        return "";
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    /** The digits of a number, whose exponent may be written with Fortran's D. */
    String number() {
        int end = skipDigits(place);
        if (charAt(end) == '.') {
            end = skipDigits(end + 1);
        }
        if ("eEdD".indexOf(charAt(end)) >= 0) {
            int exponent = "+-".indexOf(charAt(end + 1)) >= 0 ? end + 2 : end + 1;
            end = isDigit(exponent) ? skipDigits(exponent) : end;
        }
        String digits = text.substring(place, end).replace('d', 'e').replace('D', 'e');
        if (Double.isInfinite(Double.parseDouble(digits))) {
            throw error(place, "The number is too large");
        }
        advance(end - place);
        return digits;
    }

    String name() {
        if (!Character.isLetter(charAt(place))) {
            throw unexpected("a number, a name or '('");
        }
        int end = place;
        while (Character.isLetterOrDigit(charAt(end)) || charAt(end) == '_') {
            end++;
        }
        String name = text.substring(place, end);
        advance(name.length());
        return name;
    }

    InputException unexpected(String wanted) {
        char found = charAt(place);
        String advice = switch (found) {
            case '=' -> " (equality is ==)";
            case '&', '|' -> " (conditions are joined by && and ||)";
            case ',' -> " (decimals take a point)";
            case '²', '³' -> " (powers are written x^2)";
            default -> Character.isLetterOrDigit(found) || found == '(' ? " (a product needs its *)" : "";
        };
        return error(place, "Expected " + wanted + advice);
    }

    InputException error(int at, String what) {
        return new InputException(what + ", " + locate(at));
    }

    String locate(int at) {
        String before = at > SHOWN ? "..." + text.substring(at - SHOWN, at) : text.substring(0, at);
        String marked = at == text.length()
                ? "at the end of the formula '" + before + "'"
                : "at character " + (at + 1) + " of the formula '" + before + ">>>" + shorten(text.substring(at)) + "'";
        return marked.replaceAll("[\\s\\p{Cntrl}]+", " ");
    }

    static String shorten(String part) {
        return shorten(part, SHOWN);
    }

    static String shorten(String part, int longest) {
        return part.length() > longest ? part.substring(0, longest) + "..." : part;
    }

    private void advance(int characters) {
        place += characters;
        while (Character.isWhitespace(charAt(place)) || Character.isSpaceChar(charAt(place))) {
            place++;
        }
    }

    private int skipDigits(int from) {
        int end = from;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int at) {
        return charAt(at) >= '0' && charAt(at) <= '9';
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : '\0';
    }
}
