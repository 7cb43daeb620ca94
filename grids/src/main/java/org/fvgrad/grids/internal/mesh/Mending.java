package org.fvgrad.grids.internal.mesh;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;

/** Changes to rings of nodes: nodes that become one, and nodes that are put into an edge. Nodes keep their numbers. */
public final class Mending {
    private static final int[] NONE = {};

    private final Map<Integer, Integer> mergedInto = new HashMap<>();
    private final Map<Edge, int[]> inserted = new HashMap<>();

    /** The nodes that the maps know, which spares the many others a look-up. */
    private final BitSet touched = new BitSet();

    private record Edge(int from, int to) {}

    public void merge(int a, int b) {
        int first = survivor(a);
        int second = survivor(b);
        if (first != second) {
            mergedInto.put(Math.max(first, second), Math.min(first, second));
            touched.set(Math.max(first, second));
        }
    }

    public void insert(int from, int to, int[] nodes) {
        inserted.put(new Edge(from, to), nodes);
        touched.set(from);
    }

    public boolean isEmpty() {
        return mergedInto.isEmpty() && inserted.isEmpty();
    }

    /** Whether the node is merged into another, or starts an edge that is split. */
    public boolean touches(int node) {
        return touched.get(node);
    }

    /** The node that stands for this one after the merges. */
    public int survivor(int node) {
        if (!touched.get(node)) {
            return node;
        }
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

    public IntRows applyTo(IntRows rings) {
        int[] start = new int[rings.start.length];
        IntList nodes = new IntList(rings.items.length + inserted.size());
        for (int ring = 0; ring < rings.rows(); ring++) {
            for (int i = 0; i < rings.size(ring); i++) {
                int from = rings.get(ring, i);
                append(nodes, start[ring], survivor(from));
                if (touched.get(from)) {
                    for (int node : inserted.getOrDefault(new Edge(from, rings.next(ring, i)), NONE)) {
                        append(nodes, start[ring], survivor(node));
                    }
                }
            }
            if (nodes.size() > start[ring] + 1 && nodes.last() == nodes.get(start[ring])) {
                nodes.truncate(nodes.size() - 1);
            }
            start[ring + 1] = nodes.size();
        }
        return new IntRows(start, nodes.toArray());
    }

    private static void append(IntList nodes, int ringStart, int node) {
        if (nodes.size() == ringStart || nodes.last() != node) {
            nodes.add(node);
        }
    }

    /** What becomes of edges, given as pairs of nodes in either order: a split edge becomes all its pieces. */
    public int[] applyToEdges(int[] pairs) {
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
