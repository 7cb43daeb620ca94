package org.fvgrad.cli.option;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.validation.internal.plan.Series;

/** Reads the values of options: numbers, names, and lists of them. */
public final class Arguments {
    private Arguments() {}

    /** The items of an option that may be repeated and may hold commas, each once. Commas in brackets do not split. */
    public static <T> List<T> list(String option, List<String> typed, Function<String, T> parser) {
        return typed.stream()
                .flatMap(text -> split(option, text).stream())
                .map(parser)
                .distinct()
                .toList();
    }

    /** As {@link #list}, where an item may be a file. A file whose name has a comma stays whole. */
    public static <T> List<T> listWithFiles(String option, List<String> typed, Function<String, T> parser) {
        return typed.stream()
                .flatMap(text -> (exists(text) ? List.of(text) : split(option, text)).stream())
                .distinct()
                .map(parser)
                .toList();
    }

    static <E extends Enum<E>> List<E> names(String option, List<String> typed, Class<E> type) {
        String kind = option.substring(2).replace('-', ' ');
        return list(option, typed, name -> Names.parse(kind, name, type));
    }

    static boolean exists(String path) {
        try {
            return !path.isBlank() && Files.exists(Path.of(path));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<String> split(String option, String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == ',' && depth <= 0)) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            } else if (text.charAt(i) == '(' || text.charAt(i) == ')') {
                depth += text.charAt(i) == '(' ? 1 : -1;
            }
        }
        items.removeIf(String::isEmpty);
        if (items.isEmpty()) {
            throw new InputException(option + " is empty. Give it a value, or leave it out.");
        }
        return items;
    }

    /** The only item, for a command that runs one case. */
    static <T> T single(String what, List<T> items) {
        if (items.size() > 1) {
            throw new InputException("This command takes one value for " + what
                    + ", and decimals have a point. 'fvgrad study' takes lists.");
        }
        return items.get(0);
    }

    public static double number(String option, String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new InputException(option + " takes a number, such as 0.25 or 1e-8, not '" + text + "'.", e);
        }
    }

    static long whole(String option, String text) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new InputException(option + " takes a whole number, not '" + text + "'.", e);
        }
    }

    public static int integer(String option, String text) {
        long value = whole(option, text);
        if (value != (int) value) {
            throw new InputException(value + " is out of range for " + option + ".");
        }
        return (int) value;
    }

    /** Levels such as {@code 5}, {@code 2-6}, {@code 2..6} and {@code 2,4,6-8}. */
    public static List<Integer> levels(List<String> typed) {
        return list("--levels", typed, Arguments::range).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Integer> range(String text) {
        String[] ends = text.split("(?<=\\d) *(-|\\.\\.|:|–) *", 2);
        for (String end : ends) {
            if (!end.matches("-?\\d{1,9}")) {
                throw new InputException(
                        "'" + text + "' is not a level or a range. Write --levels 2-6 or --levels 3,5,7.");
            }
        }
        return Series.range(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
    }

    /** Words as a POSIX shell would have to be given them. */
    static String quoted(List<String> words) {
        return String.join(
                " ",
                words.stream()
                        .map(word -> word.matches("[\\w.,:/=+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .toList());
    }
}
