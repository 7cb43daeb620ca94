package org.fvgrad.grids.internal.format.draft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.PointTree;

/** Merges nodes at one place, for formats in which nothing but position says that two blocks are joined. */
public final class Joins {
    /** Nodes are at one place if they are closer than this part of the shortest edge at either. */
    private static final double NEAR = 1e-3;

    /** Many nodes meet at a pole. Each needs to find only some of the others, for all to become one. */
    private static final int MOST_FOUND = 16;

    private Joins() {}

    /** Merges those of these nodes that coincide. */
    public static void merge(Draft draft, int[] candidates) {
        int normal = draft.normalAxis();
        double[] x = draft.firstAxis(normal).toArray();
        double[] y = draft.secondAxis(normal).toArray();
        double[] shortest = shortestEdges(draft, x, y);
        int[] used = Arrays.stream(candidates)
                .filter(node -> shortest[node] < Double.POSITIVE_INFINITY)
                .toArray();
        PointTree tree = new PointTree(x, y, used);
        int[] parent = IntStream.range(0, x.length).toArray();
        for (int node : used) {
            for (int other : tree.near(x[node], y[node], x[node], y[node], NEAR * shortest[node], MOST_FOUND)) {
                if (Math.hypot(x[other] - x[node], y[other] - y[node])
                        <= NEAR * Math.min(shortest[node], shortest[other])) {
                    int first = root(parent, node);
                    int second = root(parent, other);
                    parent[Math.max(first, second)] = Math.min(first, second);
                }
            }
        }
        for (int i = 0; i < draft.nodes.size(); i++) {
            draft.nodes.set(i, root(parent, draft.nodes.get(i)));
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

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
