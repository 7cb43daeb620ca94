package org.fvgrad.grids.internal.format.foam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.foam.FoamFile.Dictionary;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Names;

/**
 * Reads an OpenFOAM {@code polyMesh} that is one cell thick along an axis. The faces of its back plane are the cells,
 * its patches the boundaries, and its cell zones the regions.
 */
public final class FoamReader {
    /** A point is on the back or the front plane if it is within this part of the thickness from it. */
    private static final double ON_PLANE = 1e-3;

    private final MeshFolders folders;
    private final Draft draft;
    private final IntList facePoints;
    private final IntList faceStart;
    private final IntList owner;
    private final List<Patch> patches = new ArrayList<>();

    private record Patch(String name, String type, int from, int to) {}

    private FoamReader(MeshFolders folders) {
        this.folders = folders;
        draft = FoamFile.read(require("points"), file -> file.points(new Draft(folders.newest())));
        FoamFile.Faces listed = FoamFile.read(require("faces"), FoamFile::faces);
        faceStart = listed.start();
        facePoints = listed.points();
        int faces = faceStart.size() - 1;
        owner = FoamFile.read(require("owner"), file -> file.owners(faces));
        if (owner.size() != faces) {
            throw damaged("it has " + faces + " faces but " + owner.size() + " owners");
        }
        for (int i = 0; i < facePoints.size(); i++) {
            if (facePoints.get(i) >= draft.nodeCount()) {
                throw damaged("a face uses point " + facePoints.get(i) + " of only " + draft.nodeCount());
            }
        }
        dictionaries(require("boundary"), "patches")
                .forEach((name, entries) -> patches.add(patch(name, entries.words())));
    }

    /** Reads the mesh of a folder, as {@link MeshFolders#of} finds it. */
    public static RawMesh read(Path given) {
        MeshFolders folders = MeshFolders.of(given);
        folders.announce(given);
        return new FoamReader(folders).flatten();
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
        String type = words.getOrDefault("type", "");
        if (type.equals("wedge")) {
            throw draft.error(
                    "patch '" + name
                            + "' is a wedge, so the mesh is axisymmetric.\nOnly flat 2D meshes can be used: for the plane problem, mesh the section between two planes of constant z, with empty patches.");
        }
        String start = words.getOrDefault("startFace", "");
        String count = words.getOrDefault("nFaces", "");
        int earliest = patches.isEmpty() ? 0 : patches.get(patches.size() - 1).to;
        if (!start.matches("\\d{1,9}")
                || !count.matches("\\d{1,9}")
                || Integer.parseInt(start) < earliest
                || Integer.parseInt(start) + Integer.parseInt(count) > owner.size()) {
            throw damaged("in 'boundary', startFace and nFaces of patch '" + name + "' do not fit the " + owner.size()
                    + " faces");
        }
        return new Patch(name, type, Integer.parseInt(start), Integer.parseInt(start) + Integer.parseInt(count));
    }

    private RawMesh flatten() {
        int axis = thinAxis();
        BitSet back = backPoints(axis).orElseThrow(this::notFlat);
        for (int face : backFaces(back)) {
            for (int i = faceStart.get(face); i < faceStart.get(face + 1); i++) {
                draft.nodes.add(facePoints.get(i));
            }
            draft.endCell(face);
        }
        addBoundaries(back);
        warnOfCoupling();
        folders.find("cellZones").ifPresent(path -> dictionaries(path, "zones").forEach(this::addRegion));
        draft.dropAxis(axis);
        return draft.finish(face -> "face " + face);
    }

    /** The axis along which the mesh has two layers of points. Of several, one that an empty patch faces is preferred. */
    private int thinAxis() {
        int found = -1;
        for (int axis = 2; axis >= 0; axis--) {
            Optional<BitSet> back = backPoints(axis);
            if (back.isPresent() && hasEmptyFace(back.get())) {
                return axis;
            }
            found = found < 0 && back.isPresent() ? axis : found;
        }
        return Math.max(found, 0);
    }

    private boolean hasEmptyFace(BitSet back) {
        for (Patch patch : patches) {
            for (int face = patch.from; face < patch.to && patch.type.equals("empty"); face++) {
                if (isBack(face, back)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The points at the low end of an axis, if all the others are at its high end. */
    private Optional<BitSet> backPoints(int axis) {
        DoubleList u = draft.axes.get(axis);
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int point = 0; point < u.size(); point++) {
            least = Math.min(least, u.get(point));
            greatest = Math.max(greatest, u.get(point));
        }
        double tolerance = ON_PLANE * (greatest - least);
        BitSet back = new BitSet();
        for (int point = 0; point < u.size(); point++) {
            if (u.get(point) - least <= tolerance) {
                back.set(point);
            } else if (greatest - u.get(point) > tolerance) {
                return Optional.empty();
            }
        }
        return Optional.of(back);
    }

    private boolean isBack(int face, BitSet back) {
        for (int i = faceStart.get(face); i < faceStart.get(face + 1); i++) {
            if (!back.get(facePoints.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** For each cell, its face on the back plane. */
    private int[] backFaces(BitSet back) {
        int cells = Arrays.stream(owner.toArray()).max().orElse(-1) + 1;
        if (cells > owner.size()) {
            throw damaged("'owner' names cell " + (cells - 1) + ", but there are only " + owner.size() + " faces");
        }
        int[] backFace = new int[cells];
        Arrays.fill(backFace, -1);
        for (int face = 0; face < owner.size(); face++) {
            if (isBack(face, back)) {
                if (backFace[owner.get(face)] >= 0) {
                    throw notFlat();
                }
                backFace[owner.get(face)] = face;
            }
        }
        if (Arrays.stream(backFace).anyMatch(face -> face < 0)) {
            throw notFlat();
        }
        return backFace;
    }

    private void addBoundaries(BitSet back) {
        Set<List<Integer>> seen = new HashSet<>();
        Set<String> baffles = new LinkedHashSet<>();
        for (Patch patch : patches) {
            Group boundary = new Group(patch.name);
            for (int face = patch.from; face < patch.to; face++) {
                int end = faceStart.get(face + 1);
                for (int i = isBack(face, back) ? end : faceStart.get(face); i < end; i++) {
                    int a = facePoints.get(i);
                    int b = facePoints.get(i + 1 < end ? i + 1 : faceStart.get(face));
                    if (back.get(a) && back.get(b)) {
                        boundary.items().addAll(new int[] {a, b});
                        if (!seen.add(List.of(Math.min(a, b), Math.max(a, b)))) {
                            baffles.add(patch.name);
                        }
                    }
                }
            }
            draft.boundaries.add(boundary);
            // Converters put into this patch whatever nobody named, gaps between parts included.
            if (!patch.name.equals("defaultFaces")) {
                draft.walls.add(boundary);
            }
        }
        if (!baffles.isEmpty()) {
            draft.warn(
                    "the two sides of baffle " + String.join(", ", baffles)
                            + " share their points, so it is read as no wall. To keep it, run mergeOrSplitBaffles -split -overwrite.");
        }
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
        List<String> named = patches.stream()
                .filter(patch -> patch.to > patch.from && patch.type.matches(types))
                .map(patch -> "'" + patch.name + "' (" + patch.type + ")")
                .toList();
        if (!named.isEmpty()) {
            draft.warn("it has coupled patches, which are no walls: " + Names.some(named) + ".\n" + consequence);
        }
    }

    private void addRegion(String name, Dictionary zone) {
        if (Arrays.stream(zone.cellLabels().toArray()).anyMatch(cell -> cell >= draft.cellCount())) {
            throw damaged("cell zone '" + name + "' names more than its " + draft.cellCount() + " cells");
        }
        draft.regions.add(new Group(name, OptionalInt.empty(), zone.cellLabels()));
    }

    private InputException notFlat() {
        return draft.error(
                "this is a 3D mesh: it is not one cell thick along x, y or z.\nOnly 2D meshes can be used: extrude one flat patch by a single layer, with extrudeMesh.");
    }

    private InputException damaged(String fault) {
        return draft.error(fault + ". Its files are damaged, or belong to different meshes: export it again.");
    }
}
