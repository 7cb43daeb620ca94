package org.fvgrad.grids.internal.format.fluent;

import static org.fvgrad.grids.internal.mesh.Tolerances.MOST_VERTICES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;

/** Makes cells of Fluent's faces, each of which names the cell on either side. Messages count as Fluent does. */
final class FluentMesh {
    private static final int INTERIOR = 2;
    private static final int WALL = 3;
    private static final int REFINED_CELLS = 32;

    final List<Zone> cellZones = new ArrayList<>();
    final List<Zone> faceZones = new ArrayList<>();
    final Map<Integer, String> names = new HashMap<>();
    final IntList rings = new IntList();

    /** For each periodic zone, its shadow. */
    final Map<Integer, Integer> shadows = new TreeMap<>();

    /** For each face that refinement made, the face that it is part of. */
    final Map<Integer, Integer> parents = new HashMap<>();

    /** Faces that Fluent made where two interfaces overlap. The interfaces' own faces close the cells. */
    final List<Zone> interfaceChildren = new ArrayList<>();

    private final Draft draft;
    private final IntList start = IntList.of(0);

    /** Two for each face: the cells that it points to and from, or -1. */
    private final IntList sides = new IntList();

    /** Items {@code first} to {@code last}, counted from 1. Before a zone of faces, {@code offset} faces were read. */
    record Zone(int id, int first, int last, int type, int offset) {
        int size() {
            return last - first + 1;
        }
    }

    FluentMesh(Draft draft) {
        this.draft = draft;
    }

    int faces() {
        return start.size() - 1;
    }

    void endFace(int ahead, int behind) {
        start.add(rings.size());
        sides.add(ahead);
        sides.add(behind);
    }

    RawMesh build(int declaredCells) {
        IntRows faces = new IntRows(start.toArray(), rings.toArray());
        boolean flat = faces.size(0) == 2;
        int[] cells = sides.toArray();
        int count = Arrays.stream(cells).max().orElseThrow() + 1;
        if (count == 0) {
            throw draft.unsupported(
                    "it is a surface mesh: its faces have no cells.\nMesh the volume, and export it again.");
        }
        checkFaces(faces, flat, declaredCells > 0 ? Math.min(declaredCells, faces()) : faces());
        dropChildren(cells);
        numberCells(cells, count);
        for (int face = 0; face < faces.rows(); face++) {
            // A boundary face is to point out of its cell.
            if (!flat && cells[2 * face + 1] < 0) {
                faces.reverse(face);
            }
        }
        Set<Integer> bulk = defaultInteriors(count);
        faceZones.forEach(zone -> addFaces(zone, faces, cells, flat, !bulk.contains(zone.id)));
        if (flat) {
            IntRows edges = facesOfCells(cells);
            int[] marks = draft.marks.toArray();
            draft.marks.truncate(0);
            for (int cell = 0; cell < marks.length; cell++) {
                addPolygon(faces, edges.row(cell), marks[cell]);
            }
            return draft.finish(FluentMesh::markName);
        }
        RawPolyhedra mesh = polyhedra(faces, cells);
        draft.boundaries.forEach(mesh::boundary);
        draft.interiors.forEach(mesh::interior);
        draft.regions.forEach(mesh::region);
        return mesh;
    }

    private static String markName(int cell) {
        return "Fluent's " + hexadecimal(cell);
    }

    private static String hexadecimal(int number) {
        return "0x" + Integer.toHexString(number);
    }

    private InputException damaged(String item, int number, String fault) {
        return draft.error("Fluent's " + item + " " + hexadecimal(number) + " " + fault + ". Export the mesh again.");
    }

    private void checkFaces(IntRows faces, boolean flat, int mostCells) {
        for (Zone zone : faceZones) {
            for (int i = 0; i < zone.size(); i++) {
                int face = zone.offset + i;
                if (flat ? faces.size(face) != 2 : faces.size(face) < 3) {
                    throw damaged(
                            "face", zone.first + i, "has " + faces.size(face) + " nodes in " + (flat ? "2D" : "3D"));
                }
                for (int at = faces.start[face]; at < faces.start[face + 1]; at++) {
                    if (faces.items[at] < 0 || faces.items[at] >= draft.nodeCount()) {
                        throw damaged(
                                "face",
                                zone.first + i,
                                "uses node " + hexadecimal(faces.items[at] + 1) + ", which the file lacks");
                    }
                }
                int cell = Math.max(sides.get(2 * face), sides.get(2 * face + 1));
                if (cell >= mostCells) {
                    throw damaged(
                            "face", zone.first + i, "names cell " + hexadecimal(cell + 1) + ", which the file lacks");
                }
            }
        }
    }

    /** A coarse cell is named by a face and by its children. It keeps the face, and is joined as at any hanging node. */
    private void dropChildren(int[] cells) {
        TreeMap<Integer, Zone> zones = new TreeMap<>();
        faceZones.forEach(zone -> zones.put(zone.first, zone));
        parents.forEach((child, parent) -> {
            int whole = 2 * position(zones, parent);
            for (int side = 2 * position(zones, child), end = side + 2; side < end; side++) {
                if (cells[side] == sides.get(whole) || cells[side] == sides.get(whole + 1)) {
                    cells[side] = -1;
                }
            }
        });
        interfaceChildren.sort(Comparator.comparingInt(Zone::first));
        int next = 0;
        for (Zone range : interfaceChildren) {
            for (next = Math.max(next, range.first); next <= range.last; next++) {
                int side = 2 * position(zones, next);
                Arrays.fill(cells, side, side + 2, -1);
            }
        }
    }

    private int position(NavigableMap<Integer, Zone> zones, int face) {
        Map.Entry<Integer, Zone> entry = zones.floorEntry(face);
        if (entry == null || face > entry.getValue().last) {
            throw damaged("face", face, "has a parent or a child, but is not in the file");
        }
        return entry.getValue().offset + face - entry.getKey();
    }

    /** Leaves out the cells that were refined, and makes the zones of the others regions. */
    private void numberCells(int[] cells, int count) {
        Group[] regions = new Group[count];
        int[] renamed = new int[count];
        for (Zone zone : cellZones) {
            Group region = group(zone);
            for (int cell = zone.first - 1; cell < zone.last; cell++) {
                if (cell < 0 || cell >= count || regions[cell] != null) {
                    throw damaged("cell", cell + 1, cell < 0 || cell >= count ? "has no faces" : "is in two zones");
                }
                regions[cell] = region;
                renamed[cell] = zone.type == REFINED_CELLS ? -1 : 0;
            }
            draft.regions.add(region);
        }
        for (int cell = 0; cell < count; cell++) {
            if (renamed[cell] == 0) {
                renamed[cell] = draft.cellCount();
                draft.marks.add(cell + 1);
                if (regions[cell] != null) {
                    regions[cell].items().add(renamed[cell]);
                }
            }
        }
        Arrays.setAll(cells, side -> cells[side] < 0 ? -1 : renamed[cells[side]]);
    }

    Declarations declarations() {
        List<PeriodicPair> pairs = shadows.entrySet().stream()
                .filter(pair -> !pair.getKey().equals(pair.getValue()))
                .map(pair -> new PeriodicPair(name(pair.getKey()), name(pair.getValue())))
                .toList();
        return new Declarations(null, pairs, true);
    }

    private String name(int zone) {
        String name = names.getOrDefault(zone, "");
        return name.isBlank() ? Integer.toString(zone) : name;
    }

    private Group group(Zone zone) {
        return new Group(name(zone.id), OptionalInt.of(zone.id), new IntList());
    }

    /** Their names vary, so they are known by this: in each zone of cells, the interior zone with the most faces. */
    private Set<Integer> defaultInteriors(int cells) {
        int[] zoneOf = new int[cells];
        for (int i = 0; i < cellZones.size(); i++) {
            Arrays.fill(zoneOf, cellZones.get(i).first - 1, cellZones.get(i).last, i + 1);
        }
        int[] most = new int[cellZones.size() + 1];
        Map<Integer, Integer> largest = new HashMap<>();
        for (Zone zone : faceZones) {
            Map<Integer, Integer> within = new HashMap<>();
            for (int face = zone.offset; zone.type == INTERIOR && face < zone.offset + zone.size(); face++) {
                int a = sides.get(2 * face);
                int b = sides.get(2 * face + 1);
                if (a >= 0 && b >= 0 && zoneOf[a] == zoneOf[b]) {
                    within.merge(zoneOf[a], 1, Integer::sum);
                }
            }
            within.forEach((home, count) -> {
                if (count > most[home]) {
                    most[home] = count;
                    largest.put(home, zone.id);
                }
            });
        }
        return Set.copyOf(largest.values());
    }

    private void addFaces(Zone zone, IntRows faces, int[] cells, boolean flat, boolean keepsInterior) {
        Group boundary = group(zone);
        Group interior = group(zone);
        boolean twoSided = false;
        for (int face = zone.offset; face < zone.offset + zone.size(); face++) {
            boolean inside = sides.get(2 * face) >= 0 && sides.get(2 * face + 1) >= 0;
            twoSided |= inside;
            if ((keepsInterior || !inside) && Math.max(cells[2 * face], cells[2 * face + 1]) >= 0) {
                IntList items = (inside ? interior : boundary).items();
                if (!flat) {
                    items.add(faces.size(face));
                }
                items.addAll(faces.row(face));
            }
        }
        draft.interiors.add(interior);
        if (twoSided && zone.type == WALL) {
            draft.warn("the wall '" + boundary.name()
                    + "' has cells on both sides, so its faces are taken as interior ones.");
        }
        draft.boundaries.add(boundary);
        if (zone.type == WALL) {
            draft.walls.add(boundary);
        }
    }

    private IntRows facesOfCells(int[] cells) {
        int[] first = new int[faces() + 1];
        for (int face = 0; face < faces(); face++) {
            first[face + 1] = first[face] + (cells[2 * face] < 0 ? 0 : 1) + (cells[2 * face + 1] < 0 ? 0 : 1);
        }
        return new IntRows(first, Arrays.stream(cells).filter(cell -> cell >= 0).toArray())
                .transposed(draft.cellCount());
    }

    /** Follows a cell's edges round it, whichever way each runs. */
    private void addPolygon(IntRows faces, int[] edges, int mark) {
        if (edges.length < 3 || edges.length > MOST_VERTICES) {
            throw damaged("cell", mark, "has " + edges.length + " faces, outside the limits of 3 and " + MOST_VERTICES);
        }
        int first = faces.get(edges[0], 0);
        int node = first;
        for (int done = 0; done < edges.length; done++) {
            int next = done;
            while (next < edges.length && faces.indexOf(edges[next], node) < 0) {
                next++;
            }
            if (next == edges.length) {
                throw damaged("cell", mark, "is open at node " + hexadecimal(node + 1));
            }
            draft.nodes.add(node);
            node = faces.next(edges[next], faces.indexOf(edges[next], node));
            edges[next] = edges[done];
        }
        if (node != first) {
            throw damaged("cell", mark, "is open at node " + hexadecimal(node + 1));
        }
        draft.endCell(mark);
    }

    private RawPolyhedra polyhedra(IntRows faces, int[] cells) {
        RawPolyhedra mesh = draft.polyhedra(FluentMesh::markName);
        if (parents.isEmpty() && interfaceChildren.isEmpty()) {
            // A wall and its shadow stay apart, though they have the same nodes.
            mesh.addFaces(faces, side(cells, 0), side(cells, 1));
            return mesh;
        }
        IntRows facesOfCells = facesOfCells(cells);
        for (int cell = 0; cell < facesOfCells.rows(); cell++) {
            for (int face : facesOfCells.row(cell)) {
                mesh.addFace(faces.items, faces.start[face], faces.start[face + 1]);
            }
            mesh.endCell();
        }
        return mesh;
    }

    private int[] side(int[] cells, int side) {
        return IntStream.range(0, faces()).map(face -> cells[2 * face + side]).toArray();
    }
}
