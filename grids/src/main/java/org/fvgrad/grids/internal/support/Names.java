package org.fvgrad.grids.internal.support;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.fvgrad.grids.InputException;

/** Looks up names as users type them. An unknown one lists the valid ones and suggests the nearest. */
public final class Names {
    private static final int LONGEST_COMPARED = 80;
    private static final int MOST_LISTED = 100;

    private Names() {}

    /** The name that users know a constant by: {@code OVER_RELAXED} is {@code over-relaxed}. */
    public static String of(Enum<?> constant) {
        return normalise(constant.name());
    }

    /** The constant with this name; {@code kind} is a word for the error message, such as "solver". */
    public static <E extends Enum<E>> E parse(String kind, String typed, Class<E> type) {
        return find(kind, typed, Arrays.asList(type.getEnumConstants()), Names::of);
    }

    /** The choice with this name, ignoring case, surrounding blanks and the difference between - and _. */
    public static <T> T find(String kind, String typed, List<T> choices, Function<? super T, String> name) {
        for (T choice : choices) {
            if (normalise(name.apply(choice)).equals(normalise(typed))) {
                return choice;
            }
        }
        throw unknown(kind, typed, choices.stream().map(name).toList());
    }

    public static InputException unknown(String kind, String typed, Collection<String> valid) {
        String target = normalise(typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)));
        String hint = valid.stream()
                .min(Comparator.comparingInt(name -> distance(target, normalise(name))))
                .filter(name -> distance(target, normalise(name)) <= Math.max(2, name.length() / 2))
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
        return new InputException("Unknown " + kind + " '" + typed + "'." + hint + "\nChoose from: " + listed(valid));
    }

    /** Names for a message. A mesh may have many thousands, of which the first will do. */
    public static String listed(Collection<String> names) {
        String first = String.join(", ", names.stream().limit(MOST_LISTED).toList());
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    public static String normalise(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    /** The first few items, for a message, and how many more there are. */
    public static String some(List<String> items) {
        int shown = Math.min(items.size(), 6);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }
}
