package org.fvgrad.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose one grid. */
public final class GridChoice {

    @Option(names = "--grid", paramLabel = "G", description = "A grid family, or the path of a mesh.")
    @Nullable
    String grid;

    @Option(
            names = "--level",
            paramLabel = "L",
            description = "2^(L+1) cells along a side; 5 by default, and 3 on a 3D family.")
    @Nullable
    String level;

    @Mixin
    GridParameters parameters = new GridParameters();

    public boolean isGiven() {
        return grid != null;
    }

    /** The rule of --centre, for a mesh that comes with values. */
    public CentreRule centreOfFile() {
        return parameters.over(GridOptions.DEFAULT).centre().orElse(CentreRule.CENTROID);
    }

    /** The grid of --grid. */
    public GridLevel resolve() {
        if (grid == null) {
            throw new InputException(
                    "Name a grid: a family, as in --grid perturbed or perturbed-3d, or a file, as in --grid wing.msh.");
        }
        GridOptions options = parameters.over(GridOptions.DEFAULT);
        Optional<GridFamily> family = family(grid);
        return heeded(
                family.isPresent()
                        ? new GridLevel.Generated(
                                family.get(), level(family.get().defaultLevel()), options)
                        : GridLevel.Stored.alone(Path.of(grid), options));
    }

    /** The grid of --grid if there is one, and otherwise the problem's own, with the options that were typed. */
    public GridLevel resolve(String problem, Optional<CaseGrid> own) {
        if (isGiven() || own.isEmpty()) {
            return resolve();
        }
        CaseGrid written = own.get();
        return heeded(GridLevel.ownedBy(problem, written, level(written.level()), parameters.over(written.options())));
    }

    private int level(int usual) {
        return level == null ? usual : Arguments.integer("--level", level);
    }

    private GridLevel heeded(GridLevel chosen) {
        if (level != null && !chosen.files().isEmpty()) {
            LoggerFactory.getLogger(GridChoice.class).warn("--level has no effect on the mesh file {}.", chosen.name());
        }
        parameters.warnOfUnused(chosen.key());
        return chosen;
    }

    /** The family of this name; empty for what is, or looks like, a path. Anything else is an unknown name. */
    public static Optional<GridFamily> family(String name) {
        boolean path = Arguments.exists(name) || name.contains(".") || name.contains("/") || name.contains("\\");
        return path ? GridFamily.find(name) : Optional.of(GridFamily.named(name));
    }
}
