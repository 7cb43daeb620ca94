package org.fvgrad.grids.internal.plane;

import java.util.HashMap;
import java.util.Map;
import org.fvgrad.grids.internal.support.IntList;

/** Changes to the nodes of cells: nodes that become one, and nodes that are put into an edge. Nodes keep their numbers. */
final class Mending {
    private static final int[] NONE = {};

    private final Map<Integer, Integer> mergedInto = new HashMap<>();
    private final Map<Edge, int[]> inserted = new HashMap<>();

    private record Edge(int from, int to) {}

    /** Merges the ends of every edge of no length, as in a quadrilateral that stands for a triangle. */
    static Mending ofCollapsedEdges(Polygons cells) {
        Mending mending = new Mending();
        for (int cell = 0; cell < cells.cells(); cell++) {
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                if (cells.coincide(cells.nodes[side], cells.endNode(cell, side))) {
                    mending.merge(cells.nodes[side], cells.endNode(cell, side));
                }
            }
        }
        return mending;
    }

    void merge(int a, int b) {
        int first = survivor(a);
        int second = survivor(b);
        if (first != second) {
            mergedInto.put(Math.max(first, second), Math.min(first, second));
        }
    }

    void insert(int from, int to, int[] nodes) {
        inserted.put(new Edge(from, to), nodes);
    }

    boolean isEmpty() {
        return mergedInto.isEmpty() && inserted.isEmpty();
    }

    /** The node that stands for this one after the merges. */
    int survivor(int node) {
        int root = node;
        for (Integer next = mergedInto.get(root); next != null; next = mergedInto.get(root)) {
            root = next;
        }
        for (int step = node; step != root; ) {
            Integer next = mergedInto.put(step, root);
            step = next == null ? root : next;
        }
        return root;
    }

    Polygons applyTo(Polygons cells) {
        int[] start = new int[cells.start.length];
        IntList nodes = new IntList(cells.nodes.length + inserted.size());
        for (int cell = 0; cell < cells.cells(); cell++) {
            for (int side = cells.start[cell]; side < cells.start[cell + 1]; side++) {
                append(nodes, start[cell], survivor(cells.nodes[side]));
                for (int node : inserted.getOrDefault(new Edge(cells.nodes[side], cells.endNode(cell, side)), NONE)) {
                    append(nodes, start[cell], survivor(node));
                }
            }
            if (nodes.size() > start[cell] + 1 && nodes.last() == nodes.get(start[cell])) {
                nodes.truncate(nodes.size() - 1);
            }
            start[cell + 1] = nodes.size();
        }
        return new Polygons(cells.x, cells.y, start, nodes.toArray());
    }

    private static void append(IntList nodes, int cellStart, int node) {
        if (nodes.size() == cellStart || nodes.last() != node) {
            nodes.add(node);
        }
    }

    /** What becomes of edges, given as pairs of nodes in either order: a split edge becomes all its pieces. */
    int[] applyToEdges(int[] pairs) {
        IntList pieces = new IntList(pairs.length);
        for (int i = 0; i < pairs.length; i += 2) {
            boolean backward = inserted.containsKey(new Edge(pairs[i + 1], pairs[i]));
            Edge edge = backward ? new Edge(pairs[i + 1], pairs[i]) : new Edge(pairs[i], pairs[i + 1]);
            pieces.add(survivor(edge.from));
            for (int node : inserted.getOrDefault(edge, NONE)) {
                pieces.add(survivor(node));
                pieces.add(survivor(node));
            }
            pieces.add(survivor(edge.to));
        }
        return pieces.toArray();
    }
}
