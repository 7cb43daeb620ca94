package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.BULGE;
import static org.fvgrad.grids.internal.mesh.Tolerances.NEAR;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * Finds boundary faces that lie against each other, and so would be hidden walls. A face that others cover exactly, as
 * at hanging nodes that the coarse cell does not list, is to be replaced by them. What stays apart gets a warning.
 */
final class Covers {
    /** An edge runs along an outline if its middle is within this part of its length from it. */
    private static final double ALONG = 0.25;

    /** For each side that is to be replaced, the sides that cover it. */
    final Map<Integer, int[]> replaced = new HashMap<>();

    /** The duplicated corners of parts that hanging nodes show to belong together. */
    final Mending merges = new Mending();

    private final Polyhedra cells;
    private final IntRows rings;
    private final Contacts contacts;

    private final BitSet taken = new BitSet();
    private final BitSet merged = new BitSet();
    private final BitSet bulging = new BitSet();
    private final Fan fan = new Fan();
    private final Vector3 up = new Vector3();
    private final Vector3 p = new Vector3();
    private final Vector3 q = new Vector3();

    Covers(Polyhedra cells, Contacts contacts) {
        this.cells = cells;
        rings = cells.rings;
        this.contacts = contacts;
    }

    /** Returns whether there is anything to join. */
    boolean find(MeshSource source) {
        int[] faces = IntStream.range(0, contacts.side.length)
                .filter(face -> contacts.facing[face].length > 0 && !isWall(face))
                .toArray();
        // What the nodes alone show comes first: a flat triangle beside another can look like a hanging node.
        for (int face : faces) {
            join(
                    face,
                    Arrays.stream(contacts.facing[face])
                            .filter(other -> contacts.isPart(other, face))
                            .toArray());
        }
        for (int face : faces) {
            if (!taken.get(face)) {
                join(face, attached(face));
            }
        }
        source.warnOfDuplicates(merged, cells::position, true);
        if (!bulging.isEmpty()) {
            source.warn("joined " + bulging.cardinality()
                    + " hanging nodes that lie a little off their coarse face, the first at "
                    + cells.position(bulging.nextSetBit(0))
                    + ". If a thin hole is meant there, give each of its sides two faces or more.");
        }
        return !replaced.isEmpty();
    }

    private boolean isWall(int face) {
        return cells.walls.get(contacts.side[face]);
    }

    /** Of the faces that face this one, those that hang together with its vertices. */
    private int[] attached(int face) {
        Set<Integer> reached = new HashSet<>();
        IntList cover = new IntList();
        BitSet done = new BitSet();
        int[] facing = contacts.facing[face];
        for (int before = -1; before < cover.size(); ) {
            before = cover.size();
            for (int i = done.nextClearBit(0); i < facing.length; i = done.nextClearBit(i + 1)) {
                int other = facing[i];
                int[] ring = rings.row(contacts.side[other]);
                if (Arrays.stream(ring).anyMatch(node -> reached.contains(node) || vertexAt(face, other, node) >= 0)) {
                    Arrays.stream(ring).forEach(reached::add);
                    cover.add(other);
                    done.set(i);
                }
            }
        }
        return cover.toArray();
    }

    /** The vertex of a face that is, or is at the place of, a node of another; or -1. */
    private int vertexAt(int face, int other, int node) {
        int side = contacts.side[face];
        if (rings.indexOf(side, node) >= 0) {
            return node;
        }
        double reach = Math.min(contacts.reach(face), contacts.reach(other));
        for (int i = 0; i < rings.size(side); i++) {
            if (cells.between(node, rings.get(side, i), p).length() <= reach) {
                return rings.get(side, i);
            }
        }
        return -1;
    }

    private void join(int face, int[] cover) {
        if (taken.get(face) || Arrays.stream(cover).anyMatch(other -> taken.get(other) || isWall(other))) {
            return;
        }
        int side = contacts.side[face];
        if (cover.length == 0 || (cover.length == 1 && !isFuller(contacts.side[cover[0]], side))) {
            return;
        }
        Map<Integer, Integer> copies = new HashMap<>();
        IntList hanging = new IntList();
        for (int other : cover) {
            for (int node : rings.row(contacts.side[other])) {
                int vertex = vertexAt(face, other, node);
                if (vertex >= 0) {
                    copies.put(vertex, node);
                } else {
                    hanging.add(node);
                }
            }
        }
        boolean doubled =
                copies.entrySet().stream().anyMatch(copy -> !copy.getKey().equals(copy.getValue()));
        contacts.load(fan, face);
        if ((doubled && hanging.size() == 0) || !hasCorners(side, copies.keySet()) || !fills(cover)) {
            return;
        }
        copies.forEach((vertex, node) -> {
            merges.merge(vertex, node);
            merged.set(Math.max(vertex, node), !vertex.equals(node) || merged.get(vertex));
        });
        double flat = 100 * contacts.reach(face) + fan.depart(fan.hub, contacts.normal(face, up));
        Arrays.stream(hanging.toArray())
                .filter(node -> Math.abs(cells.node(node, fan.origin, p)
                                .subtract(fan.hub)
                                .dot(up))
                        > flat)
                .forEach(bulging::set);
        replaced.put(
                side, Arrays.stream(cover).map(other -> contacts.side[other]).toArray());
        taken.set(face);
        Arrays.stream(cover).forEach(taken::set);
    }

    /** Of two faces that differ only in the nodes that hang on their edges, the one with more stays. */
    private boolean isFuller(int other, int side) {
        return rings.size(other) >= rings.size(side)
                && hasCorners(other, Arrays.stream(rings.row(side)).boxed().collect(Collectors.toSet()));
    }

    /** Whether the nodes hold every vertex of a side at which its outline turns. */
    private boolean hasCorners(int side, Set<Integer> nodes) {
        int size = rings.size(side);
        for (int i = 0; i < size; i++) {
            int vertex = rings.get(side, i);
            cells.between(rings.get(side, (i + size - 1) % size), vertex, p);
            cells.between(vertex, rings.next(side, i), q);
            double straight = p.dot(q);
            if (!nodes.contains(vertex) && p.setCross(p, q).length() > 4 * BULGE * straight) {
                return false;
            }
        }
        return true;
    }

    /** Whether the outline of some faces together runs along that of the face in the fan. */
    private boolean fills(int[] cover) {
        Set<List<Integer>> outline = new HashSet<>();
        for (int other : cover) {
            int side = contacts.side[other];
            for (int i = 0; i < rings.size(side); i++) {
                if (!outline.remove(List.of(rings.next(side, i), rings.get(side, i)))) {
                    outline.add(List.of(rings.get(side, i), rings.next(side, i)));
                }
            }
        }
        return outline.stream().allMatch(edge -> runsAlongOutline(edge.get(0), edge.get(1)) || isSeam(edge, outline));
    }

    /** Whether other edges run back along this one, as where the cover has hanging nodes of its own. */
    private boolean isSeam(List<Integer> edge, Set<List<Integer>> outline) {
        Vector3 along = cells.between(edge.get(0), edge.get(1), new Vector3());
        Vector3 middle = cells.node(edge.get(0), fan.origin, new Vector3()).addScaled(0.5, along);
        return outline.stream()
                .anyMatch(other -> cells.between(other.get(0), other.get(1), q).dot(along) < 0
                        && distance(middle, cells.node(other.get(0), fan.origin, p), q) <= NEAR * along.length());
    }

    private boolean runsAlongOutline(int from, int to) {
        Vector3 along = cells.between(from, to, new Vector3());
        Vector3 middle = cells.node(from, fan.origin, new Vector3()).addScaled(0.5, along);
        for (int i = 0; i < fan.vertices(); i++) {
            fan.vertex((i + 1) % fan.vertices(), q).subtract(fan.vertex(i, p));
            if (q.dot(along) < 0 && distance(middle, p, q) <= ALONG * along.length()) {
                return true;
            }
        }
        return false;
    }

    /** The distance of a position from the segment that leads from {@code start} by {@code edge}. Changes the start. */
    private static double distance(Vector3 position, Vector3 start, Vector3 edge) {
        start.subtract(position);
        return start.addScaled(Math.max(0, Math.min(1, -start.dot(edge) / edge.dot(edge))), edge)
                .length();
    }

    /** Warns of the faces that touch and stay apart, unless a file says that they are walls. */
    void warnOfWalls(MeshSource source) {
        BitSet doubled = new BitSet();
        BitSet unmatched = new BitSet();
        for (int face = 0; face < contacts.side.length; face++) {
            for (int other : contacts.facing[face]) {
                double reach = Math.min(contacts.reach(face), contacts.reach(other));
                double gap = contacts.load(fan, face)
                        .height(contacts.middle(other, fan, q), contacts.normal(face, up), reach);
                if (!(Math.abs(gap) <= reach) || isWall(face) || isWall(other)) {
                    continue;
                }
                for (int node : rings.row(contacts.side[other])) {
                    int vertex = vertexAt(face, other, node);
                    if (vertex < 0) {
                        unmatched.set(contacts.side[other]);
                    } else if (vertex != node) {
                        doubled.set(Math.max(vertex, node));
                    }
                }
            }
        }
        source.warnOfDuplicates(doubled, cells::position, false);
        if (!unmatched.isEmpty()) {
            source.warn("parts of the mesh touch at " + cells.sidePosition(unmatched.nextSetBit(0))
                    + " with faces that do not match, so a wall lies between them.\n"
                    + "If no wall is meant, mesh the parts together (in Gmsh: BooleanFragments).");
        }
    }
}
