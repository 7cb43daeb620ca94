package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.format.foam.PolyMesh.Patch;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.support.Names;
import org.jspecify.annotations.Nullable;

/** Reads an OpenFOAM {@code polyMesh}. Its patches are the boundaries, and its cell zones the regions. */
public final class FoamReader {
    private final PolyMesh mesh;
    private final List<PeriodicPair> pairs;

    /** Once the cells are made: the axis of the files that runs against the mesh's own, or -1. */
    int reversedAxis = -1;

    FoamReader(PolyMesh mesh) {
        this.mesh = mesh;
        pairs = mesh.cyclicPairs();
    }

    /** Reads the mesh of a folder, as {@link MeshFolders#of} finds it. */
    public static RawMesh read(Path given) {
        MeshFolders folders = MeshFolders.of(given);
        folders.announce(given);
        return new FoamReader(new PolyMesh(folders)).cells();
    }

    RawMesh cells() {
        if (!mesh.isNotedSolid && mesh.ofType("wedge").isEmpty()) {
            return declared(Slab.flatten(mesh).orElseGet(this::polyhedra), null);
        }
        Optional<Wedge> wedge = mesh.isNotedSolid ? Optional.empty() : Wedge.of(mesh);
        if (wedge.isPresent()) {
            reversedAxis = wedge.get().reversedAxis();
            return declared(wedge.get().flatten(), wedge.get().axis());
        }
        if (!mesh.isNotedSolid) {
            mesh.draft.warn(
                    "it has wedge patches, but is not one layer of cells about a line along x, y or z, so it is read as 3D.\n"
                            + "Turn it with transformPoints, or insulate its wedge patches.");
        }
        return declared(polyhedra(), null);
    }

    private RawMesh declared(RawMesh cells, @Nullable SymmetryAxis axis) {
        warnOfCoupling();
        return cells.declare(new Declarations(axis, pairs, true));
    }

    private Group rings(String name, IntStream faces) {
        Group rings = new Group(name);
        faces.forEach(face -> {
            rings.items().add(mesh.faces.size(face));
            rings.items().addAll(mesh.faces.row(face));
        });
        return rings;
    }

    private RawMesh polyhedra() {
        BitSet walls = new BitSet();
        mesh.patches.stream().filter(Patch::isWall).forEach(patch -> walls.set(patch.from(), patch.to()));
        RawPolyhedra cells = mesh.draft.polyhedra(mark -> "");
        cells.addFaces(mesh.faces, mesh.owner, mesh.neighbours(), walls::get);
        for (Patch patch : mesh.patches) {
            cells.boundary(rings(patch.name(), IntStream.range(patch.from(), patch.to())));
        }
        mesh.faceZones()
                .forEach(zone -> cells.interior(
                        rings(zone.name(), IntStream.of(zone.items().toArray()))));
        mesh.zones(cells.cells()).forEach(cells::region);
        named("empty")
                .ifPresent(
                        names -> mesh.draft.warn(
                                "it has empty patches, but is read as 3D: " + names
                                        + ".\nThey are boundaries, which need conditions. A 2D mesh is one cell thick along x, y or z."));
        return cells;
    }

    /** OpenFOAM passes values across these patches, which nothing here does, but for the pairs that a problem makes periodic. */
    private void warnOfCoupling() {
        warnOf(
                "(?i)(?!processor).*cyclic.*",
                "They are read as boundaries, which need conditions: nothing passes from one to the other.");
        warnOf(
                "processor.*",
                "This is one part of a decomposed mesh, and its cuts are read as boundaries. For the whole, name the case folder.");
        warnOf("overset", "They are read as boundaries, which need conditions: the overlaid meshes are not coupled.");
    }

    private void warnOf(String types, String consequence) {
        named(types)
                .ifPresent(names ->
                        mesh.draft.warn("it has coupled patches, which are no walls: " + names + ".\n" + consequence));
    }

    private Optional<String> named(String types) {
        Set<String> paired = pairs.stream()
                .flatMap(pair -> Stream.of(pair.boundary(), pair.partner()))
                .collect(Collectors.toSet());
        List<String> named = mesh.ofType(types).stream()
                .filter(patch -> !paired.contains(patch.name()))
                .map(patch -> "'" + patch.name() + "' (" + patch.type() + ")")
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Names.some(named));
    }
}
