package org.fvgrad.grids.internal.format.draft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.PointTree;

/** Merges nodes, for formats in which each block has its own. */
public final class Joins {
    /** Nodes are at one place if they are closer than this part of the shortest edge at either. */
    private static final double NEAR = 1e-3;

    /** Many nodes meet at a pole. Each needs to find only some of the others, for all to become one. */
    private static final int MOST_FOUND = 16;

    private final Draft draft;
    private final double[] x;
    private final double[] y;
    private final double[] shortest;
    private final int[] parent;

    public Joins(Draft draft) {
        this.draft = draft;
        int normal = draft.normalAxis();
        x = draft.firstAxis(normal).toArray();
        y = draft.secondAxis(normal).toArray();
        shortest = shortestEdges(draft, x, y);
        parent = IntStream.range(0, x.length).toArray();
    }

    /** Joins those of these nodes that coincide. */
    public void joinCoinciding(int[] candidates) {
        int[] used = Arrays.stream(candidates)
                .filter(node -> shortest[node] < Double.POSITIVE_INFINITY)
                .toArray();
        PointTree tree = new PointTree(x, y, used);
        for (int node : used) {
            for (int other : tree.near(x[node], y[node], x[node], y[node], NEAR * shortest[node], MOST_FOUND)) {
                if (gap(node, other) <= NEAR) {
                    join(node, other);
                }
            }
        }
    }

    /** The distance between two nodes, over the shortest edge at either. */
    public double gap(int a, int b) {
        return Math.hypot(x[a] - x[b], y[a] - y[b]) / Math.min(shortest[a], shortest[b]);
    }

    public void join(int a, int b) {
        int first = survivor(a);
        int second = survivor(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** Puts the survivors into the draft's cells and boundaries. */
    public void apply() {
        rename(draft.nodes);
        draft.boundaries.forEach(boundary -> rename(boundary.items()));
    }

    private void rename(IntList nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            nodes.set(i, survivor(nodes.get(i)));
        }
    }

    /** For each node its shortest edge, apart from those that have collapsed. */
    private static double[] shortestEdges(Draft draft, double[] x, double[] y) {
        double[] shortest = new double[x.length];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < draft.cellCount(); cell++) {
            int a = draft.nodes.get(draft.start.get(cell + 1) - 1);
            for (int i = draft.start.get(cell); i < draft.start.get(cell + 1); i++) {
                int b = draft.nodes.get(i);
                double length = Math.sqrt((x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]));
                if (length > 4 * Math.ulp(Math.abs(x[a]) + Math.abs(y[a]))) {
                    shortest[a] = Math.min(shortest[a], length);
                    shortest[b] = Math.min(shortest[b], length);
                }
                a = b;
            }
        }
        return shortest;
    }

    /** The node that stands for this one, and for all that it is joined to. */
    public int survivor(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
