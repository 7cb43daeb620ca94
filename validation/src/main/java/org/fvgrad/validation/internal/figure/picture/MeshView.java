package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.Scale;

/** The coordinates in which a mesh is shown: x and y or, for a thin arc, along it and across it. */
record MeshView(ScalarFunction u, ScalarFunction v, Scale horizontal, Scale vertical, String uLabel, String vLabel) {
    /** A domain this many times as long as it is wide cannot be read at its true shape. */
    private static final double THIN = 8;
    /** An arc that closes on itself has nowhere to be cut. */
    private static final double LARGEST_ANGLE = 3;

    private static final int MOST_CIRCLES = 32;

    /** All the polygons. */
    static MeshView of(ShownCells shown) {
        MeshView plain = covering(shown, (x, y) -> x, (x, y) -> y, shown.xName, shown.yName);
        double extent = Math.max(length(plain.horizontal), length(plain.vertical));
        double area = shown.area();
        if (area * THIN > extent * extent) {
            return plain;
        }
        return shown.boundaryNodes(MOST_CIRCLES).stream()
                .flatMap(nodes -> alongArc(shown, nodes).stream())
                .filter(view -> view.elongation() > THIN && view.area() < Math.min(plain.area() / 2, 4 * area))
                .min(Comparator.comparingDouble(MeshView::area))
                .orElse(plain);
    }

    /** A rectangle in the polygons' own axes. */
    static MeshView window(ShownCells shown, double x0, double x1, double y0, double y1) {
        return new MeshView((x, y) -> x, (x, y) -> y, range(x0, x1), range(y0, y1), shown.xName, shown.yName);
    }

    /** Width over height. */
    double elongation() {
        return length(horizontal) / length(vertical);
    }

    /** Whether the axes need different scales. */
    boolean isThin() {
        return elongation() > THIN || elongation() < 1 / THIN;
    }

    private double area() {
        return length(horizontal) * length(vertical);
    }

    /** Unrolls the mesh about the circle through three nodes of a boundary, if they lie on one. */
    private static Optional<MeshView> alongArc(ShownCells shown, int[] nodes) {
        if (nodes.length < 3) {
            return Optional.empty();
        }
        int a = farthest(shown, nodes, nodes[0], nodes[0]);
        int b = farthest(shown, nodes, a, a);
        int middle = farthest(shown, nodes, a, b);
        double ax = shown.x[a] - shown.x[middle];
        double ay = shown.y[a] - shown.y[middle];
        double bx = shown.x[b] - shown.x[middle];
        double by = shown.y[b] - shown.y[middle];
        double cross = ax * by - ay * bx;
        if (Math.abs(cross) <= 1e-6 * (ax * ax + ay * ay)) {
            return Optional.empty();
        }
        // From the centre of the circle to the middle node.
        double rx = (ay * (bx * bx + by * by) - by * (ax * ax + ay * ay)) / (2 * cross);
        double ry = (bx * (ax * ax + ay * ay) - ax * (bx * bx + by * by)) / (2 * cross);
        double cx = shown.x[middle] - rx;
        double cy = shown.y[middle] - ry;
        double radius = Math.hypot(rx, ry);
        ScalarFunction along =
                (x, y) -> radius * Math.atan2((x - cx) * ry - (y - cy) * rx, (x - cx) * rx + (y - cy) * ry);
        ScalarFunction r = (x, y) -> Math.sqrt((x - cx) * (x - cx) + (y - cy) * (y - cy));
        double inner = rangeOf(shown, r).from();
        MeshView view =
                covering(shown, along, (x, y) -> r.at(x, y) - inner, "Distance along the arc", "Distance across it");
        double widest = Math.max(-view.horizontal.from(), view.horizontal.to());
        return widest < LARGEST_ANGLE * radius ? Optional.of(view) : Optional.empty();
    }

    /** The node that is farthest from the nearer of two others. */
    private static int farthest(ShownCells shown, int[] nodes, int a, int b) {
        return Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.min(distance(shown, n, a), distance(shown, n, b))))
                .orElseThrow();
    }

    private static double distance(ShownCells shown, int a, int b) {
        return Math.hypot(shown.x[a] - shown.x[b], shown.y[a] - shown.y[b]);
    }

    private static MeshView covering(
            ShownCells shown, ScalarFunction u, ScalarFunction v, String uLabel, String vLabel) {
        return new MeshView(u, v, rangeOf(shown, u), rangeOf(shown, v), uLabel, vLabel);
    }

    /** The range of a coordinate, which reaches its ends on the boundary. */
    private static Scale rangeOf(ShownCells shown, ScalarFunction coordinate) {
        return range(Arrays.stream(shown.outline())
                .mapToDouble(node -> coordinate.at(shown.x[node], shown.y[node]))
                .toArray());
    }

    private static Scale range(double... values) {
        return Scale.covering(Axis.Kind.LINEAR, Arrays.stream(values).summaryStatistics());
    }

    private static double length(Scale scale) {
        return scale.to() - scale.from();
    }
}
