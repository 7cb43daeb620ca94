package org.fvgrad.problems;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Rectangle;
import org.fvgrad.problems.internal.posing.StatedGrid;
import org.jspecify.annotations.Nullable;

/**
 * The grid that a problem brings with it: a family at some level, a mesh file, or a rectangle. A rectangle has levels
 * too: each has twice as many cells a side as the one before.
 */
public final class CaseGrid {
    private final @Nullable GridFamily family;
    private final @Nullable Path file;
    private final @Nullable Rectangle rectangle;
    private final int level;
    private final GridOptions options;
    private final InputPlace origin;

    CaseGrid(StatedGrid stated) {
        family = stated.family();
        file = stated.file();
        rectangle = stated.rectangle();
        level = stated.level();
        options = stated.options();
        origin = stated.origin();
    }

    /** The name in results: that of the family or the file, or {@code rectangle}. */
    public String name() {
        return family != null ? family.name() : file != null ? String.valueOf(file.getFileName()) : "rectangle";
    }

    /** The family, if the grid is of one. */
    public Optional<GridFamily> family() {
        return Optional.ofNullable(family);
    }

    /** The mesh file, if the grid is one. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The level that the problem names; 5 if it names none. */
    public int level() {
        return level;
    }

    /** The seed and the other options that the problem names. */
    public GridOptions options() {
        return options;
    }

    /** The mesh as the problem has it. */
    public Mesh mesh() {
        return level(level, options);
    }

    /**
     * The mesh at another level, or with other options.
     *
     * @throws InputException if it cannot be made; a mesh file has only its own level
     */
    public Mesh level(int otherLevel, GridOptions otherOptions) {
        if (family != null) {
            return family.level(otherLevel, otherOptions);
        }
        Mesh mesh = origin.blame(() -> rectangle != null ? rectangle.mesh(otherLevel - level) : read(otherLevel));
        return otherOptions.centre().map(mesh::withCentres).orElse(mesh);
    }

    private Mesh read(int otherLevel) {
        if (file == null || (otherLevel != level && Files.exists(file))) {
            throw new InputException("A mesh file has no levels. For a study, give a series of files with --meshes.");
        }
        return MeshFiles.read(file);
    }

    /** About how many cells a level has, without making it; 0 for a mesh file. */
    public long cells(int otherLevel) {
        return family != null ? family.cells(otherLevel) : rectangle != null ? rectangle.cells(otherLevel - level) : 0;
    }
}
