package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.internal.format.foam.PolyMesh.Patch;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.support.Names;

/** Reads an OpenFOAM {@code polyMesh}. Its patches are the boundaries, and its cell zones the regions. */
public final class FoamReader {
    private final PolyMesh mesh;

    FoamReader(PolyMesh mesh) {
        this.mesh = mesh;
    }

    /** Reads the mesh of a folder, as {@link MeshFolders#of} finds it. */
    public static RawMesh read(Path given) {
        MeshFolders folders = MeshFolders.of(given);
        folders.announce(given);
        return new FoamReader(new PolyMesh(folders)).cells();
    }

    RawMesh cells() {
        Optional<RawMesh> flat =
                mesh.isNotedSolid || !mesh.ofType("wedge").isEmpty() ? Optional.empty() : Slab.flatten(mesh);
        warnOfCoupling();
        return flat.orElseGet(this::polyhedra);
    }

    private RawMesh polyhedra() {
        BitSet walls = new BitSet();
        mesh.patches.stream().filter(Patch::isWall).forEach(patch -> walls.set(patch.from(), patch.to()));
        RawPolyhedra cells = mesh.draft.polyhedra(mark -> "");
        cells.addFaces(mesh.faces, mesh.owner, mesh.neighbours(), walls::get);
        for (Patch patch : mesh.patches) {
            Group boundary = new Group(patch.name());
            for (int face = patch.from(); face < patch.to(); face++) {
                boundary.items().add(mesh.faces.size(face));
                boundary.items().addAll(mesh.faces.row(face));
            }
            cells.boundary(boundary);
        }
        mesh.zones(cells.cells()).forEach(cells::region);
        named("wedge")
                .ifPresent(names -> mesh.draft.note("it is a wedge, which is read as the 3D body that it is."
                        + " For an axisymmetric problem, insulate " + names + "."));
        named("empty")
                .ifPresent(
                        names -> mesh.draft.warn(
                                "it has empty patches, but is read as 3D: " + names
                                        + ".\nThey are boundaries, which need conditions. A 2D mesh is one cell thick along x, y or z."));
        return cells;
    }

    /** OpenFOAM passes values across these patches, which nothing here does. */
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
        List<String> named = mesh.ofType(types).stream()
                .map(patch -> "'" + patch.name() + "' (" + patch.type() + ")")
                .toList();
        return named.isEmpty() ? Optional.empty() : Optional.of(Names.some(named));
    }
}
