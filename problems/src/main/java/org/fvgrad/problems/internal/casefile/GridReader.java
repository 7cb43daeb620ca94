package org.fvgrad.problems.internal.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.posing.Rectangle;
import org.fvgrad.problems.internal.posing.StatedGrid;

/** Reads the [grid] table of a case file. */
final class GridReader {
    private static final int DEFAULT_LEVEL = 5;
    private static final List<String> KINDS = List.of("file", "family", "cells");
    private static final List<String> RECTANGLE = List.of("x", "y", "without");

    private GridReader() {}

    static StatedGrid read(Entry table, Path caseFile, GridOptions options) {
        table.allow(CaseReader.join(
                CaseReader.join(KINDS, RECTANGLE), CaseReader.join(List.of("level"), OptionsReader.OF_GRID)));
        Entry kind = table.oneOf(KINDS);
        if (kind == null) {
            throw table.error("Give file = \"...\", or family = \"...\", or cells = [nx, ny] for a rectangle.");
        }
        int level = Objects.requireNonNullElse(table.read("level", entry -> entry.wholeNumber(0)), DEFAULT_LEVEL);
        if (Names.normalise(kind.key).equals("cells")) {
            return new StatedGrid(null, null, rectangle(table, kind), level, options, table.origin());
        }
        refuse(table, RECTANGLE, "a rectangle, which has cells = [nx, ny]");
        if (Names.normalise(kind.key).equals("family")) {
            GridFamily family = kind.origin().blame(() -> GridFamily.named(kind.text()));
            return new StatedGrid(family, null, null, level, options, kind.origin());
        }
        refuse(table, List.of("level"), "a family or a rectangle");
        return new StatedGrid(null, path(kind, caseFile), null, level, options, kind.origin());
    }

    private static void refuse(Entry table, List<String> keys, String rightPlace) {
        for (String key : keys) {
            Entry entry = table.find(key);
            if (entry != null) {
                throw entry.error("'" + key + "' goes only with " + rightPlace + ".");
            }
        }
    }

    /** A case written on Windows works elsewhere too. */
    private static Path path(Entry entry, Path caseFile) {
        String typed = entry.text();
        if (typed.isBlank() || typed.chars().anyMatch(Character::isISOControl)) {
            throw entry.error("This is not a path. Write it with /, or in single quotes if it has backslashes.");
        }
        try {
            Path path = caseFile.resolveSibling(typed);
            return Files.exists(path) ? path : caseFile.resolveSibling(typed.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw entry.error("This is not a path here: " + e.getReason() + ".");
        }
    }

    private static Rectangle rectangle(Entry table, Entry cells) {
        List<Entry> counts = cells.pair("[nx, ny]");
        double[] x = range(table, "x");
        double[] y = range(table, "y");
        int nx = counts.get(0).wholeNumber(1);
        int ny = counts.get(1).wholeNumber(1);
        return new Rectangle(x[0], x[1], y[0], y[1], nx, ny, table.read("without", Entry::formula));
    }

    private static double[] range(Entry table, String axis) {
        Entry entry = table.find(axis);
        if (entry == null) {
            return new double[] {0, 1};
        }
        double[] ends =
                entry.pair("[from, to]").stream().mapToDouble(Entry::number).toArray();
        if (ends[0] >= ends[1]) {
            throw entry.error("The range is empty. Give the smaller number first.");
        }
        return ends;
    }
}
