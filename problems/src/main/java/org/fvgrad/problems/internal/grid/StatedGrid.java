package org.fvgrad.problems.internal.grid;

import java.nio.file.Path;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.jspecify.annotations.Nullable;

/** The grid as it is written. Exactly one of the first three is given. */
public record StatedGrid(
        @Nullable GridFamily family,
        @Nullable Path file,
        @Nullable BoxGrid box,
        int level,
        GridOptions options,
        InputPlace origin) {}
