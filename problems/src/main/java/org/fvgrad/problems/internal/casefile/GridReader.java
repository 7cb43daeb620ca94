package org.fvgrad.problems.internal.casefile;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.grid.BoxGrid;
import org.fvgrad.problems.internal.grid.StatedGrid;
import org.jspecify.annotations.Nullable;

/** Reads the [grid] table of a case file. */
final class GridReader {
    private static final int DEFAULT_LEVEL = 5;
    private static final List<String> KINDS = List.of("file", "family", "cells");
    private static final List<String> BOX = List.of("x", "y", "z", "without");

    private GridReader() {}

    /** The grid; null if the table gives only an axis, for a grid from the command line. */
    static @Nullable StatedGrid read(Entry table, Path caseFile, GridOptions options) {
        table.allow(CaseReader.join(
                CaseReader.join(KINDS, BOX), CaseReader.join(List.of("level", "axis"), OptionsReader.OF_GRID)));
        Entry kind = table.oneOf(KINDS);
        if (kind == null && table.find("axis") != null && table.entries().size() == 1) {
            return null;
        }
        if (kind == null) {
            throw table.error(
                    "Give file = \"...\", or family = \"...\", or cells = [nx, ny] for a rectangle or [nx, ny, nz] for a box.");
        }
        Optional<Integer> level = Optional.ofNullable(table.read("level", entry -> entry.wholeNumber(0)));
        if (Names.normalise(kind.key).equals("cells")) {
            return new StatedGrid(null, null, box(table, kind), level.orElse(DEFAULT_LEVEL), options, table.origin());
        }
        refuse(table, BOX, "a rectangle or a box, which has cells = [...]");
        if (Names.normalise(kind.key).equals("family")) {
            GridFamily family = kind.origin().blame(() -> GridFamily.named(kind.text()));
            return new StatedGrid(family, null, null, level.orElse(family.defaultLevel()), options, kind.origin());
        }
        refuse(table, List.of("level"), "a family, a rectangle or a box");
        return new StatedGrid(null, path(kind, caseFile), null, DEFAULT_LEVEL, options, kind.origin());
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
    static Path path(Entry entry, Path caseFile) {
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

    private static BoxGrid box(Entry table, Entry cells) {
        List<Entry> counts = cells.components("[nx, ny] or [nx, ny, nz]");
        if (counts.size() == 2) {
            refuse(table, List.of("z"), "a box, which has cells = [nx, ny, nz]");
        }
        List<BoxGrid.Extent> axes = new ArrayList<>();
        for (Entry count : counts) {
            double[] range = range(table, BOX.get(axes.size()));
            axes.add(new BoxGrid.Extent(range[0], range[1], count.wholeNumber(1)));
        }
        Formula without = table.read("without", Entry::selection);
        if (without != null) {
            without.requireFit(axes.size());
        }
        return new BoxGrid(List.copyOf(axes), without);
    }

    private static double[] range(Entry table, String axis) {
        Entry entry = table.find(axis);
        if (entry == null) {
            return new double[] {0, 1};
        }
        double[] ends =
                entry.list("[from, to]", 2).stream().mapToDouble(Entry::number).toArray();
        if (ends[0] >= ends[1]) {
            throw entry.error("The range is empty. Give the smaller number first.");
        }
        return ends;
    }
}
