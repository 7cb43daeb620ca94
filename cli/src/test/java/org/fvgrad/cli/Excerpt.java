package org.fvgrad.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The output that a page shows, in which a line of "..." stands for lines left out. */
record Excerpt(List<String> lines) {
    private static final String GAP = "...";

    /**
     * This excerpt as it reads today: unchanged if it is true. Otherwise it keeps its gaps, as long as its lines can be
     * told by their words and whole numbers, or by their words alone; failing that, it is the whole output.
     */
    List<String> takenFrom(List<String> output) {
        return match(0, output, line -> line)
                .or(() -> match(0, output, line -> masked(line, "-?\\d+(\\.\\d+(e-?\\d+)?|e-?\\d+)")))
                .or(() -> match(0, output, line -> masked(line, "-?\\d[-.\\de]*")))
                .orElse(output);
    }

    private static String masked(String line, String numbers) {
        return line.replaceAll(numbers, "#").replaceAll(" +", " ").strip();
    }

    private Optional<List<String>> match(int from, List<String> rest, UnaryOperator<String> key) {
        if (from == lines.size()) {
            return rest.isEmpty() ? Optional.of(List.of()) : Optional.empty();
        }
        String line = lines.get(from);
        if (line.strip().equals(GAP)) {
            for (int skipped = 0; skipped <= rest.size(); skipped++) {
                Optional<List<String>> after = match(from + 1, rest.subList(skipped, rest.size()), key);
                if (after.isPresent()) {
                    return Optional.of(joined(line, after.get()));
                }
            }
        } else if (!rest.isEmpty() && key.apply(line).equals(key.apply(rest.get(0)))) {
            return match(from + 1, rest.subList(1, rest.size()), key).map(after -> joined(rest.get(0), after));
        }
        return Optional.empty();
    }

    private static List<String> joined(String first, List<String> rest) {
        List<String> all = new ArrayList<>(List.of(first));
        all.addAll(rest);
        return all;
    }
}
