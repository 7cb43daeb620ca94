package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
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

    /** The whole mesh. */
    static MeshView of(Mesh mesh) {
        MeshView plain = covering(mesh, (x, y) -> x, (x, y) -> y, "x", "y");
        double extent = Math.max(length(plain.horizontal), length(plain.vertical));
        if (mesh.area() * THIN > extent * extent) {
            return plain;
        }
        return mesh.boundaries().stream()
                .limit(MOST_CIRCLES)
                .flatMap(boundary -> alongArc(mesh, boundary.members()).stream())
                .filter(view -> view.elongation() > THIN && view.area() < Math.min(plain.area() / 2, 4 * mesh.area()))
                .min(Comparator.comparingDouble(MeshView::area))
                .orElse(plain);
    }

    /** A rectangle in x and y. */
    static MeshView window(double x0, double x1, double y0, double y1) {
        return new MeshView((x, y) -> x, (x, y) -> y, range(x0, x1), range(y0, y1), "x", "y");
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
    private static Optional<MeshView> alongArc(Mesh mesh, IntStream faces) {
        int[] nodes = nodesOf(mesh, faces);
        if (nodes.length < 3) {
            return Optional.empty();
        }
        int a = farthest(mesh, nodes, nodes[0], nodes[0]);
        int b = farthest(mesh, nodes, a, a);
        int middle = farthest(mesh, nodes, a, b);
        double ax = mesh.nodeX(a) - mesh.nodeX(middle);
        double ay = mesh.nodeY(a) - mesh.nodeY(middle);
        double bx = mesh.nodeX(b) - mesh.nodeX(middle);
        double by = mesh.nodeY(b) - mesh.nodeY(middle);
        double cross = ax * by - ay * bx;
        if (Math.abs(cross) <= 1e-6 * (ax * ax + ay * ay)) {
            return Optional.empty();
        }
        // From the centre of the circle to the middle node.
        double rx = (ay * (bx * bx + by * by) - by * (ax * ax + ay * ay)) / (2 * cross);
        double ry = (bx * (ax * ax + ay * ay) - ax * (bx * bx + by * by)) / (2 * cross);
        double cx = mesh.nodeX(middle) - rx;
        double cy = mesh.nodeY(middle) - ry;
        double radius = Math.hypot(rx, ry);
        ScalarFunction along =
                (x, y) -> radius * Math.atan2((x - cx) * ry - (y - cy) * rx, (x - cx) * rx + (y - cy) * ry);
        ScalarFunction r = (x, y) -> Math.sqrt((x - cx) * (x - cx) + (y - cy) * (y - cy));
        double inner = rangeOf(mesh, r).from();
        MeshView view =
                covering(mesh, along, (x, y) -> r.at(x, y) - inner, "Distance along the arc", "Distance across it");
        double widest = Math.max(-view.horizontal.from(), view.horizontal.to());
        return widest < LARGEST_ANGLE * radius ? Optional.of(view) : Optional.empty();
    }

    /** The node that is farthest from the nearer of two others. */
    private static int farthest(Mesh mesh, int[] nodes, int a, int b) {
        return Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.min(distance(mesh, n, a), distance(mesh, n, b))))
                .orElseThrow();
    }

    private static double distance(Mesh mesh, int a, int b) {
        return Math.hypot(mesh.nodeX(a) - mesh.nodeX(b), mesh.nodeY(a) - mesh.nodeY(b));
    }

    private static MeshView covering(Mesh mesh, ScalarFunction u, ScalarFunction v, String uLabel, String vLabel) {
        return new MeshView(u, v, rangeOf(mesh, u), rangeOf(mesh, v), uLabel, vLabel);
    }

    /** The range of a coordinate, which reaches its ends on the boundary. */
    private static Scale rangeOf(Mesh mesh, ScalarFunction coordinate) {
        return range(Arrays.stream(nodesOf(mesh, IntStream.range(0, mesh.boundaryFaces())))
                .mapToDouble(node -> coordinate.at(mesh.nodeX(node), mesh.nodeY(node)))
                .toArray());
    }

    private static int[] nodesOf(Mesh mesh, IntStream faces) {
        return faces.flatMap(face -> IntStream.of(
                        mesh.startNode(mesh.boundarySide(face)),
                        mesh.endNode(mesh.boundaryCell(face), mesh.boundarySide(face))))
                .distinct()
                .toArray();
    }

    private static Scale range(double... values) {
        return Scale.covering(Axis.Kind.LINEAR, Arrays.stream(values).summaryStatistics());
    }

    private static double length(Scale scale) {
        return scale.to() - scale.from();
    }
}
