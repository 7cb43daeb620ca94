package org.fvgrad.problems;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.internal.grid.StatedGrid;

/**
 * The grid that a problem brings with it: a family at some level, a mesh file, or a rectangle or box. These have
 * levels too: each has twice as many cells a side as the one before.
 */
public final class CaseGrid {
    private final StatedGrid stated;

    CaseGrid(StatedGrid stated) {
        this.stated = stated;
    }

    /** The name in results: that of the family or the file, or {@code rectangle} or {@code box}. */
    public String name() {
        return family().map(GridFamily::name)
                .or(() -> file().map(file -> "" + file.getFileName()))
                .orElse(dimension().orElse(2) == 2 ? "rectangle" : "box");
    }

    /** 2 or 3; empty for a mesh file, which would have to be read. */
    public OptionalInt dimension() {
        if (stated.family() != null) {
            return OptionalInt.of(stated.family().dimension());
        }
        return stated.box() == null
                ? OptionalInt.empty()
                : OptionalInt.of(stated.box().axes().size());
    }

    /** The family, if the grid is of one. */
    public Optional<GridFamily> family() {
        return Optional.ofNullable(stated.family());
    }

    /** The mesh file, if the grid is one. */
    public Optional<Path> file() {
        return Optional.ofNullable(stated.file());
    }

    /** The level that the problem names; if it names none, the family's default, or else 5. */
    public int level() {
        return stated.level();
    }

    /** The seed and the other options that the problem names. */
    public GridOptions options() {
        return stated.options();
    }

    /** The mesh as the problem has it. */
    public Mesh mesh() {
        return level(level(), options());
    }

    /**
     * The mesh at another level, or with other options.
     *
     * @throws InputException if it cannot be made; a mesh file has only its own level
     */
    public Mesh level(int otherLevel, GridOptions otherOptions) {
        if (stated.family() != null) {
            return stated.family().level(otherLevel, otherOptions);
        }
        Mesh mesh = stated.origin().blame(() -> boxOrFile(otherLevel));
        return otherOptions.centre().map(mesh::withCentres).orElse(mesh);
    }

    private Mesh boxOrFile(int otherLevel) {
        if (stated.box() != null) {
            return stated.box().mesh(otherLevel - level());
        }
        Path file = stated.file();
        if (file == null || (otherLevel != level() && Files.exists(file))) {
            throw new InputException("A mesh file has no levels. For a study, give a series of files with --meshes.");
        }
        return MeshFiles.read(file);
    }

    /** About how many cells a level has, without making it; 0 for a mesh file. */
    public long cells(int otherLevel) {
        long own = stated.box() == null ? 0 : stated.box().cells(otherLevel - level());
        return stated.family() == null ? own : stated.family().cells(otherLevel);
    }
}
