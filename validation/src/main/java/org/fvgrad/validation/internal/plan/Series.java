package org.fvgrad.validation.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.rows.GridKey;

/** Meshes of one shape, from coarse to fine. */
@FunctionalInterface
public interface Series {
    /** More levels than any heap could hold. */
    int MOST_LEVELS = 100;

    /** The meshes of these levels, or of the usual ones if none is named. */
    List<GridLevel> at(List<Integer> levels, GridOptions options);

    /** The chosen levels, or else the usual ones: of a 3D family fewer, as each has eight times the cells. */
    static List<Integer> orUsual(List<Integer> chosen, Optional<GridFamily> family) {
        if (!chosen.isEmpty()) {
            return chosen;
        }
        return family.filter(known -> known.dimension() == 3).isPresent() ? range(1, 4) : range(2, 6);
    }

    /** The levels from one to another, inclusive. */
    static List<Integer> range(int from, int to) {
        if (from > to) {
            throw new InputException(
                    "The levels " + from + "-" + to + " run backwards. Write " + to + "-" + from + ".");
        }
        if (from < 0 || to > MOST_LEVELS) {
            throw new InputException("There is no level " + (from < 0 ? from : to)
                    + ". Levels start at 0, and level l has 2^(l+1) cells along a side.");
        }
        return IntStream.rangeClosed(from, to).boxed().toList();
    }

    static Series ofFamily(GridFamily family) {
        return (levels, options) -> orUsual(levels, Optional.of(family)).stream()
                .<GridLevel>map(level -> new GridLevel.Generated(family, level, options))
                .toList();
    }

    static Series ofFunction(String name, IntFunction<Mesh> meshOfLevel) {
        return (levels, options) -> orUsual(levels, Optional.empty()).stream()
                .<GridLevel>map(level -> new GridLevel.Custom(
                        GridKey.plain(name, name, level, options.centre()),
                        0,
                        OptionalInt.empty(),
                        () -> meshOfLevel.apply(level)))
                .toList();
    }

    static Series ofFiles(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("A series of meshes needs at least one file.");
        }
        String first = GridLevel.Stored.nameOf(files.get(0));
        String last = GridLevel.Stored.nameOf(files.get(files.size() - 1));
        String name = first.equals(last) ? first : first + " to " + last;
        return (levels, options) -> IntStream.range(0, files.size())
                .<GridLevel>mapToObj(i -> new GridLevel.Stored(
                        name, files.get(i), i + 1, options.centre().orElse(CentreRule.CENTROID)))
                .toList();
    }
}
