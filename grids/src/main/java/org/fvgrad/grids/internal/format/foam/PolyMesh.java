package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.foam.FoamFile.Dictionary;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** The files of an OpenFOAM mesh, checked against each other. The points are the nodes of the draft. */
final class PolyMesh {
    /** The patch into which converters put whatever nobody named. */
    static final String DEFAULT_FACES = "defaultFaces";

    /** In the header of {@code boundary}, this note says that a mesh is 3D though it is one cell thick. */
    static final String SOLID_NOTE = "3D";

    final Draft draft;
    final IntRows faces;
    final int[] owner;
    final List<Patch> patches = new ArrayList<>();
    final boolean isNotedSolid;

    private final MeshFolders folders;

    /** A run of boundary faces. */
    record Patch(String name, String type, int from, int to, String partner) {
        /** Gaps between parts may be among the default faces. Every other patch is meant, also where it touches another. */
        boolean isWall() {
            return !name.equals(DEFAULT_FACES);
        }
    }

    PolyMesh(MeshFolders folders) {
        this.folders = folders;
        Parallel.Both<Draft, IntRows> read = Parallel.both(
                () -> FoamFile.read(require("points"), file -> file.points(new Draft(folders.newest()))),
                () -> FoamFile.read(require("faces"), FoamFile::faces));
        draft = read.first();
        faces = read.second();
        int count = faces.rows();
        owner = FoamFile.read(require("owner"), file -> file.cellsOfFaces("owners", count, 0));
        if (owner.length != count) {
            throw damaged("it has " + count + " faces but " + owner.length + " owners");
        }
        int highest = Parallel.max(faces.items);
        if (highest >= draft.nodeCount()) {
            throw damaged("a face uses point " + highest + " of only " + draft.nodeCount());
        }
        dictionaries(require("boundary"), "patches")
                .forEach((name, entries) -> patches.add(patch(name, entries.words())));
        isNotedSolid =
                FoamFile.read(require("boundary"), file -> file.header("note").equals(SOLID_NOTE));
    }

    private Path require(String name) {
        return folders.find(name)
                .orElseThrow(() -> new InputException(
                        folders.newest() + ": the file '" + name + "' is missing. Copy the whole polyMesh folder."));
    }

    private static Map<String, Dictionary> dictionaries(Path path, String what) {
        return FoamFile.read(path, file -> file.dictionaries(what));
    }

    private Patch patch(String name, Map<String, String> words) {
        String start = words.getOrDefault("startFace", "");
        String count = words.getOrDefault("nFaces", "");
        int earliest = patches.isEmpty() ? 0 : patches.get(patches.size() - 1).to;
        if (!start.matches("\\d{1,9}")
                || !count.matches("\\d{1,9}")
                || Integer.parseInt(start) < earliest
                || Integer.parseInt(start) + Integer.parseInt(count) > owner.length) {
            throw damaged("in 'boundary', startFace and nFaces of patch '" + name + "' do not fit the " + owner.length
                    + " faces");
        }
        int from = Integer.parseInt(start);
        return new Patch(
                name,
                words.getOrDefault("type", ""),
                from,
                from + Integer.parseInt(count),
                words.getOrDefault("neighbourPatch", ""));
    }

    /** For each interior face, its second cell. Older files go on with -1 for the boundary faces. */
    int[] neighbours() {
        int most = owner.length;
        int[] listed = FoamFile.read(require("neighbour"), file -> file.cellsOfFaces("neighbours", most, -1));
        int interior = patches.isEmpty() ? most : patches.get(0).from;
        for (int face = 0; face < Math.max(interior, listed.length); face++) {
            int cell = face < listed.length ? listed[face] : -1;
            if (face >= most || (cell >= 0) != (face < interior)) {
                throw damaged("'boundary' leaves " + interior + " interior faces, but in 'neighbour' face " + face
                        + (cell < 0 ? " has no second cell" : " has a second cell"));
            }
            if (cell == owner[face]) {
                throw damaged("face " + face + " has cell " + cell + " on both its sides");
            }
        }
        return listed.length == interior ? listed : Arrays.copyOf(listed, interior);
    }

    List<Group> zones(int cells) {
        return zones("cell", cells);
    }

    /** Their items are faces. */
    List<Group> faceZones() {
        try {
            return zones("face", owner.length);
        } catch (InputException e) {
            // Few problems need them, and tools leave stale ones behind.
            draft.warn("its face zones are left out. " + e.getMessage());
            return List.of();
        }
    }

    private List<Group> zones(String kind, int count) {
        List<Group> zones = new ArrayList<>();
        folders.find(kind + "Zones")
                .ifPresent(path -> dictionaries(path, "zones").forEach((name, zone) -> {
                    if (Arrays.stream(zone.labels().toArray()).anyMatch(item -> item >= count)) {
                        throw damaged(kind + " zone '" + name + "' names more than its " + count + " " + kind + "s");
                    }
                    zones.add(new Group(name, OptionalInt.empty(), zone.labels()));
                }));
        return zones;
    }

    /** The {@code cyclic} patches that name each other, each pair once. */
    List<PeriodicPair> cyclicPairs() {
        Map<String, String> earlier = new HashMap<>();
        List<PeriodicPair> pairs = new ArrayList<>();
        for (Patch patch : ofType("cyclic")) {
            if (patch.name.equals(earlier.get(patch.partner))) {
                pairs.add(new PeriodicPair(patch.partner, patch.name));
            }
            earlier.put(patch.name, patch.partner);
        }
        return List.copyOf(pairs);
    }

    /** The patches that have faces, and whose type matches a pattern. */
    List<Patch> ofType(String types) {
        return patches.stream()
                .filter(patch -> patch.to > patch.from && patch.type.matches(types))
                .toList();
    }

    InputException damaged(String fault) {
        return draft.error(fault + ". Its files are damaged, or belong to different meshes: export it again.");
    }
}
