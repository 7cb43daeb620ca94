package org.fvgrad.validation.internal.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.validation.internal.rows.GridKey;

/** A mesh that is yet to be made or read, with its name in results. */
public sealed interface GridLevel {
    GridKey key();

    /** Makes or reads the mesh. */
    Mesh mesh();

    /** About how many cells it has; 0 if that is not known before it is there. */
    long cells();

    /** 2 or 3, if that is known before the mesh is there. */
    OptionalInt dimension();

    /** The files that it is read from. */
    default List<Path> files() {
        return List.of();
    }

    /** The bytes a cell that some work will take here. Cells that are not known yet count as boxes. */
    default long bytesPerCell(Footprint work) {
        return work.on(dimension().orElse(2), 6);
    }

    /** Refuses a grid that cannot be made, or is too large for this work. */
    default void check(Footprint work) {
        Memory.require("Level " + level() + " of " + name(), cells(), bytesPerCell(work));
    }

    /** The mesh, unless it is too large for this work. */
    default Mesh mesh(Footprint work) {
        check(work);
        Mesh mesh = mesh();
        Memory.require(name(), mesh.cells(), work.on(mesh));
        return mesh;
    }

    default String name() {
        return key().name();
    }

    default int level() {
        return key().level();
    }

    /** A level of the grid that a problem brings along. A mesh file has only the one level. */
    static GridLevel ownedBy(String problem, CaseGrid grid, int level, GridOptions options) {
        if (grid.family().isPresent()) {
            return new Generated(grid.family().get(), level, options);
        }
        // A file that is not there is left to the case, whose error gives the line that names it.
        if (grid.file().filter(Files::exists).isPresent()) {
            return Stored.alone(grid.file().get(), options);
        }
        Optional<CentreRule> centre = Optional.of(options.centre().orElse(CentreRule.CENTROID));
        GridKey key = GridKey.plain(grid.name() + " of " + problem, grid.name(), level, centre);
        return new Custom(key, grid.cells(level), grid.dimension(), () -> grid.level(level, options));
    }

    /** A level of a family. */
    record Generated(GridFamily family, int level, GridOptions options) implements GridLevel {
        @Override
        public GridKey key() {
            return new GridKey(
                    family.name(),
                    family.name(),
                    level,
                    family.usesSeed() ? OptionalLong.of(options.seed()) : OptionalLong.empty(),
                    Optional.of(options.centre().orElse(family.defaultCentre())),
                    family.usesAspectRatio() ? OptionalDouble.of(options.aspectRatio()) : OptionalDouble.empty(),
                    family.usesAmplitude() ? OptionalDouble.of(family.amplitude(options)) : OptionalDouble.empty());
        }

        @Override
        public Mesh mesh() {
            return family.level(level, options);
        }

        @Override
        public long cells() {
            return family.cells(level);
        }

        @Override
        public OptionalInt dimension() {
            return OptionalInt.of(family.dimension());
        }

        @Override
        public long bytesPerCell(Footprint work) {
            boolean tetrahedra = family.name().endsWith("-tet") || family.equals(GridFamily.GMSH_3D);
            return work.on(family.dimension(), tetrahedra ? 4 : family.name().endsWith("-prism") ? 5 : 6);
        }

        @Override
        public void check(Footprint work) {
            GridLevel.super.check(work);
            family.check(level, options);
        }
    }

    /** A file at some place of a series. */
    record Stored(String series, Path file, int level, CentreRule centre) implements GridLevel {
        /** A file that is a series of its own. */
        public static Stored alone(Path file, GridOptions options) {
            return new Stored(nameOf(file), file, 1, options.centre().orElse(CentreRule.CENTROID));
        }

        static String nameOf(Path file) {
            Path whole = file.toAbsolutePath().normalize();
            return String.valueOf(whole.getNameCount() == 0 ? whole : whole.getFileName());
        }

        @Override
        public GridKey key() {
            return GridKey.plain(series, nameOf(file), level, Optional.of(centre));
        }

        @Override
        public Mesh mesh() {
            return MeshFiles.read(file).withCentres(centre);
        }

        @Override
        public long cells() {
            return 0;
        }

        @Override
        public OptionalInt dimension() {
            return OptionalInt.empty();
        }

        @Override
        public List<Path> files() {
            return List.of(file);
        }
    }

    /** A mesh that a function makes. */
    record Custom(GridKey key, long cells, OptionalInt dimension, Supplier<Mesh> maker) implements GridLevel {
        @Override
        public Mesh mesh() {
            Mesh mesh = maker.get();
            return key.centre().map(mesh::withCentres).orElse(mesh);
        }
    }
}
