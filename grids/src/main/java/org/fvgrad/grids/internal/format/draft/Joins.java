package org.fvgrad.grids.internal.format.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.PointTree;

/** Merges nodes, for formats in which each block has its own. In 3D the cells are hexahedra. */
public final class Joins {
    /** Nodes are at one place if they are closer than this part of the shortest edge at either. */
    private static final double NEAR = 1e-3;

    private static final int HEXAHEDRON = 8;

    private final Draft draft;
    private final double[][] axes;

    /** For each node its shortest edge, apart from those that have collapsed. */
    private final double[] shortest;

    private final int[] parent;

    public Joins(Draft draft, int dimension) {
        this.draft = draft;
        if (dimension == 3) {
            axes = draft.axes.stream().map(DoubleList::toArray).toArray(double[][]::new);
        } else {
            int normal = draft.normalAxis();
            axes = new double[][] {
                draft.firstAxis(normal).toArray(), draft.secondAxis(normal).toArray()
            };
        }
        shortest = new double[draft.nodeCount()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < draft.cellCount(); cell++) {
            measureEdges(draft.start.get(cell), draft.start.get(cell + 1));
        }
        parent = IntStream.range(0, shortest.length).toArray();
    }

    private void measureEdges(int from, int to) {
        int ring = axes.length == 3 ? HEXAHEDRON / 2 : to - from;
        for (int at = from; at < to; at++) {
            measure(draft.nodes.get(at), draft.nodes.get((at + 1 - from) % ring == 0 ? at + 1 - ring : at + 1));
            if (at + ring < to) {
                measure(draft.nodes.get(at), draft.nodes.get(at + ring));
            }
        }
    }

    private void measure(int a, int b) {
        double size = 0;
        for (double[] u : axes) {
            size += Math.abs(u[a]);
        }
        double length = distance(a, b);
        if (length > 4 * Math.ulp(size)) {
            shortest[a] = Math.min(shortest[a], length);
            shortest[b] = Math.min(shortest[b], length);
        }
    }

    private double distance(int a, int b) {
        double square = 0;
        for (double[] u : axes) {
            square += (u[a] - u[b]) * (u[a] - u[b]);
        }
        return Math.sqrt(square);
    }

    /** Joins those of these nodes that coincide. */
    public void joinCoinciding(int[] candidates) {
        int[] used = Arrays.stream(candidates)
                .filter(node -> shortest[node] < Double.POSITIVE_INFINITY)
                .toArray();
        PointTree tree = new PointTree(axes, used);
        double[] box = new double[2 * axes.length];
        IntList near = new IntList();
        // Many nodes meet at a pole, and one search finds them all.
        BitSet found = new BitSet();
        for (int node : used) {
            if (found.get(node)) {
                continue;
            }
            Arrays.setAll(box, end -> axes[end / 2][node] + (end % 2 == 0 ? -NEAR : NEAR) * shortest[node]);
            near.truncate(0);
            tree.meeting(box, near);
            for (int other : near.toArray()) {
                if (gap(node, other) <= NEAR) {
                    join(node, other);
                    found.set(other);
                }
            }
        }
    }

    /** The distance between two nodes, over the shortest edge at either. */
    public double gap(int a, int b) {
        return distance(a, b) / Math.min(shortest[a], shortest[b]);
    }

    public void join(int a, int b) {
        int first = survivor(a);
        int second = survivor(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** Puts the survivors into the draft's cells. */
    public void apply() {
        for (int i = 0; i < draft.nodes.size(); i++) {
            draft.nodes.set(i, survivor(draft.nodes.get(i)));
        }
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
