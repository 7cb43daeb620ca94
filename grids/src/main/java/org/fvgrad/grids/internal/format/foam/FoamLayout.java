package org.fvgrad.grids.internal.format.foam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.periodic.Seam;
import org.fvgrad.grids.internal.support.IntList;

/**
 * A mesh in OpenFOAM's order and names. Cells keep their numbers. The interior faces come first, by their lower cell and
 * then their higher one; then the faces of each patch; and for a 2D mesh, last, those of {@link #emptyPatch}.
 */
public final class FoamLayout {
    private final Mesh mesh;
    private final IntList owners = new IntList();
    private final IntList sides = new IntList();
    private final int interiorFaces;
    private final List<Part> patches = new ArrayList<>();
    private final List<Part> zones = new ArrayList<>();
    private final String emptyPatch;
    private final Map<String, String> neighbours = new HashMap<>();

    /** For a side on the second patch of a cyclic pair, the node that must come first, as the image of its partner's. */
    private final Map<Integer, Integer> anchors = new HashMap<>();

    /**
     * A patch or a cell zone.
     *
     * @param name the group's name as a word of OpenFOAM
     * @param members the mesh's boundary faces or cells, in the order in which a field lists them
     */
    public record Part(String name, MeshGroup group, IntList members) {}

    public FoamLayout(Mesh mesh) {
        this(mesh, List.of());
    }

    /** With periodic pairs. Where each side of one is a whole patch, the two are cyclic, and list their faces alike. */
    public FoamLayout(Mesh mesh, List<Seam> seams) {
        this.mesh = mesh;
        orderInteriorFaces();
        interiorFaces = sides.size();
        Set<String> taken = new HashSet<>();
        addPatches(words(mesh.boundaries(), "patch", taken));
        seams.forEach(this::couple);
        for (Part patch : patches) {
            for (int face : patch.members().toArray()) {
                owners.add(mesh.boundaryCell(face));
                sides.add(mesh.boundarySide(face));
            }
        }
        emptyPatch = unique("frontAndBack", taken);
        List<String> names = words(mesh.regions(), "zone", new HashSet<>());
        for (MeshGroup region : mesh.regions()) {
            zones.add(new Part(
                    names.get(zones.size()), region, IntList.of(region.members().toArray())));
        }
    }

    private void orderInteriorFaces() {
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int first = sides.size();
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                if (mesh.across(side) > cell && mesh.across(side) < mesh.cells()) {
                    int at = sides.size();
                    owners.add(cell);
                    sides.add(side);
                    for (; at > first && mesh.across(sides.get(at - 1)) > mesh.across(side); at--) {
                        sides.set(at, sides.get(at - 1));
                    }
                    sides.set(at, side);
                }
            }
        }
    }

    /** A face can be in one patch only. It goes to the smallest of its boundaries, which says the most about it. */
    private void addPatches(List<String> names) {
        List<MeshGroup> boundaries = mesh.boundaries();
        int[] patchOf = new int[mesh.boundaryFaces()];
        Arrays.fill(patchOf, -1);
        IntStream.range(0, boundaries.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> boundaries.get(index).size()))
                .forEach(index -> boundaries
                        .get(index)
                        .members()
                        .filter(face -> patchOf[face] < 0)
                        .forEach(face -> patchOf[face] = index));
        for (int index = 0; index < boundaries.size(); index++) {
            int patch = index;
            int[] faces = boundaries
                    .get(index)
                    .members()
                    .filter(face -> patchOf[face] == patch)
                    .toArray();
            patches.add(new Part(names.get(index), boundaries.get(index), IntList.of(faces)));
        }
    }

    private void couple(Seam seam) {
        int[] faces = seam.faces();
        int[] partners = seam.partners();
        int first = patchOf(partners);
        int second = patchOf(faces);
        if (first >= 0 && second >= 0) {
            patches.set(first, new Part(patches.get(first).name, patches.get(first).group, IntList.of(partners)));
            patches.set(second, new Part(patches.get(second).name, patches.get(second).group, IntList.of(faces)));
            neighbours.put(patches.get(first).name, patches.get(second).name);
            neighbours.put(patches.get(second).name, patches.get(first).name);
            for (int i = 0; i < faces.length; i++) {
                anchors.put(
                        mesh.boundarySide(faces[i]),
                        seam.imageOf(mesh.sideNode(mesh.boundaryCell(partners[i]), mesh.boundarySide(partners[i]), 0)));
            }
        }
    }

    private int patchOf(int[] faces) {
        int[] sorted = Arrays.stream(faces).sorted().toArray();
        return IntStream.range(0, patches.size())
                .filter(patch -> Arrays.equals(
                        Arrays.stream(patches.get(patch).members.toArray())
                                .sorted()
                                .toArray(),
                        sorted))
                .findFirst()
                .orElse(-1);
    }

    /** The other patch of a cyclic pair. */
    public Optional<String> neighbour(Part patch) {
        return Optional.ofNullable(neighbours.get(patch.name));
    }

    /** The nodes of a side, from the one that OpenFOAM needs first. */
    int[] anchored(int side, int[] ring) {
        Integer anchor = anchors.get(side);
        if (anchor == null) {
            return ring;
        }
        int start = Arrays.stream(ring).boxed().toList().indexOf(anchor);
        return IntStream.range(0, ring.length)
                .map(i -> ring[(start + i) % ring.length])
                .toArray();
    }

    /** Names that are words already stay as they are, whatever the others become. */
    private static List<String> words(List<MeshGroup> groups, String prefix, Set<String> taken) {
        groups.stream()
                .map(MeshGroup::name)
                .filter(name -> word(name, prefix).equals(name))
                .forEach(taken::add);
        List<String> words = new ArrayList<>();
        for (MeshGroup group : groups) {
            String word = word(group.name(), prefix);
            words.add(word.equals(group.name()) ? word : unique(word, taken));
        }
        return words;
    }

    private static String word(String name, String prefix) {
        if (name.equals(MeshGroup.UNTAGGED)) {
            return PolyMesh.DEFAULT_FACES;
        }
        String word = name.replaceAll("[^\\p{L}\\p{N}_.-]+", "_");
        return word.matches("[\\p{L}_].*") ? word : prefix + word;
    }

    private static String unique(String word, Set<String> taken) {
        String name = word;
        for (int copy = 2; !taken.add(name); copy++) {
            name = word + "_" + copy;
        }
        return name;
    }

    public Mesh mesh() {
        return mesh;
    }

    public int interiorFaces() {
        return interiorFaces;
    }

    /** The number of faces, without those of {@link #emptyPatch}. */
    public int faces() {
        return sides.size();
    }

    public int owner(int face) {
        return owners.get(face);
    }

    /** The side of its owner that a face is. */
    public int side(int face) {
        return sides.get(face);
    }

    /** One for each boundary of the mesh. It has no faces if smaller boundaries hold them all. */
    public List<Part> patches() {
        return List.copyOf(patches);
    }

    /** One for each region of the mesh. */
    public List<Part> zones() {
        return List.copyOf(zones);
    }

    /** The name of the patch that holds the back and the front of a 2D mesh. */
    public String emptyPatch() {
        return emptyPatch;
    }
}
