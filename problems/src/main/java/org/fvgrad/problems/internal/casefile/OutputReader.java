package org.fvgrad.problems.internal.casefile;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.ProbePoint;
import org.jspecify.annotations.Nullable;

/** Reads the probes and lines of the [output] table. */
final class OutputReader {
    static final List<String> KEYS = List.of("probes", "times", "lines");
    private static final int DEFAULT_POINTS = 101;
    private static final int MOST_POINTS = 100_000;

    private OutputReader() {}

    static List<ProbePoint> probes(@Nullable Entry output) {
        String form = "a list of points, such as [[0.5, 0.25], [1, 0]]";
        Set<List<Double>> seen = new HashSet<>();
        return listed(output, "probes", form).stream()
                .map(probe -> probe.point(form))
                .filter(point -> seen.add(List.of((double) point.dimension(), point.x(), point.y(), point.z())))
                .toList();
    }

    static List<Statement.Line> lines(@Nullable Entry output) {
        String form = "a list of lines, such as [{ from = [0, 0], to = [1, 0], points = 101 }]";
        return listed(output, "lines", form).stream()
                .map(line -> line(line, form))
                .toList();
    }

    private static Statement.Line line(Entry line, String form) {
        Entry from =
                line.isTable() ? line.allow(List.of("from", "to", "points")).find("from") : null;
        Entry to = line.isTable() ? line.find("to") : null;
        if (from == null || to == null) {
            throw line.error("Expected " + form + ".");
        }
        int points = Objects.requireNonNullElse(line.read("points", entry -> entry.wholeNumber(2)), DEFAULT_POINTS);
        if (points > MOST_POINTS) {
            throw line.error("A line is limited to " + MOST_POINTS + " points.");
        }
        return new Statement.Line(from.point("[x, y] or [x, y, z]"), to.point("[x, y] or [x, y, z]"), points);
    }

    private static List<Entry> listed(@Nullable Entry output, String key, String form) {
        Entry entry = output == null ? null : output.find(key);
        return entry == null ? List.of() : entry.list(form);
    }
}
