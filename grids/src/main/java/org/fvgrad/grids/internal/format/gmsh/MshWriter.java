package org.fvgrad.grids.internal.format.gmsh;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.format.text.TextRows;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.IntList;
import org.slf4j.LoggerFactory;

/**
 * Writes MSH 2.2 in ASCII. The format has the standard shapes alone, so in 2D a coarse cell is written without its
 * hanging nodes, as Gmsh does, and reading joins them again. An element in two groups is written twice.
 */
public final class MshWriter {
    /** A vertex is no corner if it is within this part of the cell's thickness from the line of its neighbours. */
    private static final double STRAIGHT = 1e-6;

    private final Mesh mesh;

    /** The sides that start at a hanging node, which is left out. */
    private final BitSet hanging = new BitSet();

    private final List<String> names = new ArrayList<>();
    private final Elements faces;
    private final Elements cells;

    /** For each element to write: its boundary face or cell, its physical group, and its elementary entity. */
    private record Elements(IntList members, IntList groups, IntList entities) {}

    /** Prepares to write, and refuses a mesh that the format cannot hold. */
    public MshWriter(Mesh mesh) {
        this.mesh = mesh;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (mesh.dimension() == 3 && Solid.cornersOf(mesh, cell).length == 0) {
                throw new InputException(
                        "MSH holds only tetrahedra, pyramids, prisms and hexahedra, but " + mesh.describe(cell)
                                + " has " + mesh.vertices(cell) + " vertices and "
                                + (mesh.firstSide(cell + 1) - mesh.firstSide(cell))
                                + " faces. Write .vtu or an OpenFOAM folder instead.");
            }
            if (mesh.dimension() == 2 && corners(cell) > 4) {
                dropHangingNodes(cell);
            }
        }
        faces = elements(mesh.dimension() - 1, mesh.boundaries(), mesh.boundaryFaces());
        cells = elements(mesh.dimension(), mesh.regions(), mesh.cells());
        warnOfBaffles();
        if (!hanging.isEmpty()) {
            LoggerFactory.getLogger(MshWriter.class)
                    .warn(
                            "MSH cannot list a hanging node in its coarse cell. fvgrad joins the {} of them again, but other programs may see walls there; .typ2 and .vtu list them.",
                            hanging.cardinality());
        }
    }

    /** Only formats that list faces can tell a wall of no thickness, whose sides share their nodes, from no wall. */
    private void warnOfBaffles() {
        Set<List<Integer>> seen = new HashSet<>();
        for (int face = 0; face < mesh.boundaryFaces() && mesh.dimension() == 3; face++) {
            if (!seen.add(Arrays.stream(ring(face)).sorted().boxed().toList())) {
                LoggerFactory.getLogger(MshWriter.class)
                        .warn(
                                "MSH cannot hold a baffle whose sides share their nodes, such as {}: it is no wall in the file."
                                        + " An OpenFOAM folder keeps it.",
                                mesh.describe(mesh.cells() + face));
                return;
            }
        }
    }

    private int[] ring(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        int[] ring = new int[mesh.sideNodes(cell, side)];
        Arrays.setAll(ring, i -> mesh.sideNode(cell, side, i));
        return ring;
    }

    private int corners(int cell) {
        int corners = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            corners += hanging.get(side) ? 0 : 1;
        }
        return corners;
    }

    private void dropHangingNodes(int cell) {
        int before = mesh.firstSide(cell + 1) - 1;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); before = side++) {
            double cross = mesh.faceVectorX(cell, before) * mesh.faceVectorY(cell, side)
                    - mesh.faceVectorY(cell, before) * mesh.faceVectorX(cell, side);
            int node = mesh.startNode(side);
            double length = mesh.faceLength(cell, before) + mesh.faceLength(cell, side);
            double shortest = Math.min(mesh.faceLength(cell, before), mesh.faceLength(cell, side));
            double noise = 4 * Math.ulp(Math.abs(mesh.nodeX(node)) + Math.abs(mesh.nodeY(node)));
            boolean straight =
                    Math.abs(cross) / length <= STRAIGHT * Math.min(shortest, mesh.area(cell) / length) + noise;
            // With the same cell or a wall on both sides, nothing would bring the node back.
            hanging.set(
                    side,
                    straight
                            && mesh.across(side) != mesh.across(before)
                            && Math.min(mesh.across(side), mesh.across(before)) < mesh.cells());
        }
        if (corners(cell) > 4 || corners(cell) < 3) {
            throw new InputException("MSH holds only triangles and quadrilaterals, but " + mesh.describe(cell) + " has "
                    + (mesh.firstSide(cell + 1) - mesh.firstSide(cell)) + " vertices. Write .typ2 or .vtu instead.");
        }
    }

    private Elements elements(int dimension, List<MeshGroup> all, int count) {
        List<MeshGroup> groups = all.stream()
                .filter(group -> dimension == mesh.dimension() || !group.name().equals(MeshGroup.UNTAGGED))
                .toList();
        int[] tags = tags(dimension, groups);
        // Members of the same groups share an entity. Each entity is an earlier one with one more group.
        List<List<Integer>> tagsOfEntity = new ArrayList<>(List.of(List.of()));
        int[] entity = new int[count];
        for (int group = 0; group < tags.length; group++) {
            int tag = tags[group];
            Map<Integer, Integer> widened = new HashMap<>();
            groups.get(group)
                    .members()
                    .forEach(member -> entity[member] = widened.computeIfAbsent(entity[member], old -> {
                        List<Integer> more = new ArrayList<>(tagsOfEntity.get(old));
                        more.add(tag);
                        tagsOfEntity.add(more);
                        return tagsOfEntity.size() - 1;
                    }));
        }
        tagsOfEntity.set(0, dimension == mesh.dimension() ? List.of(restTag(tags, entity)) : List.of());
        Elements elements = new Elements(new IntList(), new IntList(), new IntList());
        for (int member = 0; member < count; member++) {
            for (int tag : tagsOfEntity.get(entity[member])) {
                elements.members.add(member);
                elements.groups.add(tag);
                elements.entities.add(entity[member] + 1);
            }
        }
        return elements;
    }

    /** The group of the cells that are in no region. Without one, Gmsh would save a 3D mesh again as its surface. */
    private int restTag(int[] tags, int[] entity) {
        if (mesh.dimension() == 2 || Arrays.stream(entity).allMatch(each -> each > 0)) {
            return 0;
        }
        Set<Integer> taken = new HashSet<>(Arrays.stream(tags).boxed().toList());
        int free = 1;
        while (taken.contains(free)) {
            free++;
        }
        names.add("3 " + free + " \"" + MeshGroup.UNTAGGED + "\"\n");
        return free;
    }

    /** A group keeps its number, and one without gets the first that is free. */
    private int[] tags(int dimension, List<MeshGroup> groups) {
        int[] tags = groups.stream().mapToInt(group -> group.number().orElse(0)).toArray();
        Set<Integer> taken = new HashSet<>(Arrays.stream(tags).boxed().toList());
        int free = 1;
        for (int i = 0; i < tags.length; i++) {
            while (tags[i] == 0) {
                tags[i] = taken.add(free) ? free : 0;
                free++;
            }
            String name = groups.get(i).name();
            if (name.isBlank() || name.chars().anyMatch(c -> c == '"' || c < ' ')) {
                throw new InputException("MSH cannot hold the name '" + name
                        + "', which is blank or has a quote or a control character. Rename it, or write "
                        + (mesh.dimension() == 2 ? ".typ2." : ".vtu."));
            }
            if (!name.equals(Integer.toString(tags[i]))) {
                names.add(dimension + " " + tags[i] + " \"" + name + "\"\n");
            }
        }
        return tags;
    }

    public void write(Writer out) throws IOException {
        out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
        if (!names.isEmpty()) {
            out.write("$PhysicalNames\n" + names.size() + "\n" + String.join("", names) + "$EndPhysicalNames\n");
        }
        out.write("$Nodes\n" + mesh.nodes() + "\n");
        TextRows.write(
                out,
                mesh.nodes(),
                (text, node) -> text.append(node + 1)
                        .append(' ')
                        .append(mesh.nodeX(node))
                        .append(' ')
                        .append(mesh.nodeY(node))
                        .append(' ')
                        .append(mesh.dimension() == 2 ? "0" : Double.toString(mesh.nodeZ(node)))
                        .append('\n'));
        out.write("$EndNodes\n$Elements\n" + (faces.members.size() + cells.members.size()) + "\n");
        TextRows.write(out, faces.members.size(), this::appendFace);
        TextRows.write(out, cells.members.size(), this::appendCell);
        out.write("$EndElements\n");
    }

    private void appendFace(StringBuilder text, int index) {
        append(text.append(index + 1), mesh.dimension() - 1, ring(faces.members.get(index)), faces, index);
    }

    private void appendCell(StringBuilder text, int index) {
        int cell = cells.members.get(index);
        int[] corners = mesh.dimension() == 3
                ? Solid.cornersOf(mesh, cell)
                : IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .filter(side -> !hanging.get(side))
                        .map(mesh::startNode)
                        .toArray();
        append(text.append(faces.members.size() + index + 1), mesh.dimension(), corners, cells, index);
    }

    private static void append(StringBuilder text, int dimension, int[] corners, Elements elements, int index) {
        text.append(' ').append(MshElement.linearType(dimension, corners.length));
        text.append(" 2 ").append(elements.groups.get(index)).append(' ').append(elements.entities.get(index));
        for (int corner : corners) {
            text.append(' ').append(corner + 1);
        }
        text.append('\n');
    }
}
