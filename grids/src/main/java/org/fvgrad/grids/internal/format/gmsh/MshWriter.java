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
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.format.text.TextRows;
import org.fvgrad.grids.internal.support.IntList;
import org.slf4j.LoggerFactory;

/**
 * Writes MSH 2.2 in ASCII. The format has triangles and quadrilaterals alone, so a coarse cell is written without its
 * hanging nodes, as Gmsh does, and reading joins them again. An element in two groups is written twice.
 */
public final class MshWriter {
    /** A vertex is no corner if it is within this part of the cell's thickness from the line of its neighbours. */
    private static final double STRAIGHT = 1e-6;

    private final Mesh mesh;

    /** The sides that start at a hanging node, which is left out. */
    private final BitSet hanging = new BitSet();

    private final List<String> names = new ArrayList<>();
    private final Elements lines;
    private final Elements cells;

    /** For each element to write: its boundary face or cell, its physical group, and its elementary entity. */
    private record Elements(IntList members, IntList groups, IntList entities) {}

    /** Prepares to write, and refuses a mesh that the format cannot hold. */
    public MshWriter(Mesh mesh) {
        this.mesh = mesh;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (corners(cell) > 4) {
                dropHangingNodes(cell);
            }
        }
        lines = elements(1, mesh.boundaries(), mesh.boundaryFaces());
        cells = elements(2, mesh.regions(), mesh.cells());
        if (!hanging.isEmpty()) {
            LoggerFactory.getLogger(MshWriter.class)
                    .warn(
                            "MSH cannot list a hanging node in its coarse cell. fvgrad joins the {} of them again, but other programs may see walls there; .typ2 and .vtu list them.",
                            hanging.cardinality());
        }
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
                .filter(group -> dimension == 2 || !group.name().equals(MeshGroup.UNTAGGED))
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
        tagsOfEntity.set(0, dimension == 2 ? List.of(0) : List.of());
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
                        + "', which is blank or has a quote or a control character. Rename it, or write .typ2.");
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
                        .append(" 0\n"));
        out.write("$EndNodes\n$Elements\n" + (lines.members.size() + cells.members.size()) + "\n");
        TextRows.write(out, lines.members.size(), this::appendLine);
        TextRows.write(out, cells.members.size(), this::appendCell);
        out.write("$EndElements\n");
    }

    private void appendLine(StringBuilder text, int index) {
        int face = lines.members.get(index);
        int side = mesh.boundarySide(face);
        appendTags(text.append(index + 1).append(" 1"), lines, index);
        text.append(' ')
                .append(mesh.startNode(side) + 1)
                .append(' ')
                .append(mesh.endNode(mesh.boundaryCell(face), side) + 1)
                .append('\n');
    }

    private void appendCell(StringBuilder text, int index) {
        int cell = cells.members.get(index);
        appendTags(
                text.append(lines.members.size() + index + 1).append(corners(cell) == 3 ? " 2" : " 3"), cells, index);
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            if (!hanging.get(side)) {
                text.append(' ').append(mesh.startNode(side) + 1);
            }
        }
        text.append('\n');
    }

    private static void appendTags(StringBuilder text, Elements elements, int index) {
        text.append(" 2 ").append(elements.groups.get(index)).append(' ').append(elements.entities.get(index));
    }
}
