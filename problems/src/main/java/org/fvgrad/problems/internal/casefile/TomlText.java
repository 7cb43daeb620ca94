package org.fvgrad.problems.internal.casefile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.grids.InputException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Parses the TOML of a case file, and explains the slips that people make in it. */
final class TomlText {
    private static final int LONGEST_SHOWN = 100;

    /** A comment or a string, to be left alone; or else, in groups 1 and 2, a number with Fortran's exponent. */
    private static final Pattern FORTRAN = Pattern.compile("#[^\n]*+|\"[^\"\n]*+\"|'[^'\n]*+'"
            + "|(?<![\\w.])(\\d++(?:\\.\\d++)?)\\.?[dD]([+-]?\\d++)(?![\\w.]|\\s*+=)");

    private static final String[][] ADVICE = {
        {"[“”‘’]", "Use straight quotes: \"...\"."},
        {"[^\\x00-\\x7f]\\\\", "Save the file as UTF-8; and write a path with /."},
        {"\"[^\"]*\\\\", "Write a path with /, or put it in single quotes."},
        {
            "^\\s*\\[[^=\"']*[^\\w\\s.\\[\\]-][^=]*$|^\\s*\\[[^=\"']*\\w +\\w",
            "Quote such a name: [boundary.\"hot wall\"]."
        },
        {"=\\s*[+-]?\\d+,\\d", "Decimals take a point."},
        {"\\d\\s*;\\s*[+-]?\\d", "Separate numbers by commas; decimals take a point."},
        {"[=\\[,\\s+-](\\.\\d|\\d+\\.(?!\\d))", "A decimal point needs a digit on both sides: 0.5, 1.0."},
        {"=[^\"']*[a-zA-Z*/^][^\"']*$", "A formula or a name goes in quotes: \"...\"."},
        {"^[^=\\[]*$", "A line is key = value, a [heading], or a comment that starts with #."}
    };

    private TomlText() {}

    static TomlTable parse(String file, String text) {
        String standard = FORTRAN.matcher(text.replace('\u00a0', ' '))
                .replaceAll(match -> match.group(1) == null ? Matcher.quoteReplacement(match.group()) : "$1e$2");
        TomlParseResult result = Toml.parse(standard);
        if (!result.hasErrors()) {
            if (result.isEmpty()) {
                throw new InputException(file + " is empty. A case needs boundary conditions, or an exact solution.");
            }
            return result;
        }
        TomlParseError error = result.errors().get(0);
        int number = error.position().line();
        String line = brief(text.lines().skip(number - 1L).findFirst().orElse(""));
        throw new InputException(
                file + ", line " + number + ": " + brief(String.valueOf(error.getMessage())) + ", in: " + line
                        + advice(line),
                error);
    }

    private static String brief(String text) {
        String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return start.strip().replaceAll("\\p{Cntrl}", " ");
    }

    private static String advice(String line) {
        String code = line.replaceFirst("#.*", "");
        for (String[] slip : ADVICE) {
            if (!code.isBlank() && Pattern.compile(slip[0]).matcher(code).find()) {
                return "\n" + slip[1];
            }
        }
        return "";
    }
}
