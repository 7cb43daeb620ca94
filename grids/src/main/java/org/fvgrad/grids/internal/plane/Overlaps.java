package org.fvgrad.grids.internal.plane;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.PointTree;

/**
 * Finds a place that two cells cover. The cells are anticlockwise and share their inner edges, so the number that cover
 * a point is the winding number of the boundary about it, and only the boundary needs to be searched.
 */
final class Overlaps {
    /** Parts touch, and do not overlap, up to this part of a cell's size. It is above what {@link Seams} joins. */
    private static final double TOUCHING = 2e-4;

    /** The same for walls that a file states, since the chords of a curved sliding interface do overlap a little. */
    private static final double STATED = 0.25;

    /** Where along a face it is tried. No regular mesh has a node opposite this place. */
    private static final double ALONG = 0.381966;

    /** A suspicion that round-off raised costs a pass over the boundary, so the search ends after this many. */
    private static final int MOST_SUSPICIONS = 100;

    private final Polygons cells;
    private final BitSet walls;
    private final RimFace[] faces;
    private final PointTree tree;
    private int suspicions;

    /** The points (x, y) + t (dx, dy), for t from 0 to its reach. */
    private record Ray(double x, double y, double dx, double dy, double reach) {}

    private Overlaps(Polygons cells, Topology topology, BitSet walls) {
        this.cells = cells;
        this.walls = walls;
        faces = IntStream.range(0, topology.boundarySide.length)
                .mapToObj(face -> RimFace.of(cells, topology, face))
                .toArray(RimFace[]::new);
        double[][] starts = Stream.of(cells.x, cells.y)
                .map(u -> Stream.of(faces).mapToDouble(face -> u[face.from()]).toArray())
                .toArray(double[][]::new);
        tree = new PointTree(starts, IntStream.range(0, faces.length).toArray(), this::widen);
    }

    private void widen(int face, double[] box) {
        for (int node : new int[] {faces[face].from(), faces[face].to()}) {
            box[0] = Math.min(box[0], cells.x[node]);
            box[1] = Math.max(box[1], cells.x[node]);
            box[2] = Math.min(box[2], cells.y[node]);
            box[3] = Math.max(box[3], cells.y[node]);
        }
    }

    private int first(Ray ray, IntToDoubleFunction meets) {
        return tree.firstAlong(new double[] {ray.x, ray.y}, new double[] {ray.dx, ray.dy}, ray.reach, meets);
    }

    static void warn(Polygons cells, Topology topology, BitSet walls, MeshSource source) {
        Overlaps search = new Overlaps(cells, topology, walls);
        for (int face = 0; face < search.faces.length; face++) {
            Optional<String> place = search.covered(face);
            place = place.isPresent() ? place : search.crossing(face);
            if (place.isPresent()) {
                source.warnOfOverlap(place.get(), search.faces[face].cell());
                return;
            }
        }
    }

    private double margin(int index) {
        RimFace face = faces[index];
        return (walls.get(index) ? STATED : TOUCHING) * Math.min(face.length(), face.depth())
                + 4 * (cells.noise(face.from()) + cells.noise(face.to()));
    }

    /** Looks outward from just behind a face. The next face should be seen from its outside, or none at all. */
    private Optional<String> covered(int index) {
        RimFace face = faces[index];
        double dx = cells.x[face.to()] - cells.x[face.from()];
        double dy = cells.y[face.to()] - cells.y[face.from()];
        double inward = margin(index) / face.length();
        double x = cells.x[face.from()] + (ALONG * dx - inward * dy);
        double y = cells.y[face.from()] + (ALONG * dy + inward * dx);
        Ray ray = new Ray(x, y, dy, -dx, Double.POSITIVE_INFINITY);
        int next = first(ray, other -> other == index ? Double.NaN : meeting(ray, faces[other]));
        boolean suspect = next >= 0 && leftOf(ray, faces[next].to()) > leftOf(ray, faces[next].from());
        return suspect && suspicions++ < MOST_SUSPICIONS && windingNumber(ray) > 1
                ? Optional.of(Numbers.position(cells.x[face.from()] + ALONG * dx, cells.y[face.from()] + ALONG * dy))
                : Optional.empty();
    }

    /** Where another face passes clean through this one, as at a corner that cuts into a cell. */
    private Optional<String> crossing(int index) {
        RimFace face = faces[index];
        double x = cells.x[face.from()];
        double y = cells.y[face.from()];
        Ray ray = new Ray(x, y, cells.x[face.to()] - x, cells.y[face.to()] - y, 1);
        int other = first(
                ray, each -> straddles(each, index) && straddles(index, each) ? meeting(ray, faces[each]) : Double.NaN);
        if (other < 0) {
            return Optional.empty();
        }
        double t = meeting(ray, faces[other]);
        return Optional.of(Numbers.position(x + t * ray.dx(), y + t * ray.dy()));
    }

    /** Whether the ends of one face lie clearly on either side of the line of another. */
    private boolean straddles(int one, int other) {
        RimFace line = faces[other];
        double from = cells.cross(line.from(), line.to(), faces[one].from());
        double to = cells.cross(line.from(), line.to(), faces[one].to());
        return (from < 0) != (to < 0)
                && Math.min(Math.abs(from), Math.abs(to)) > line.length() * Math.max(margin(one), margin(other));
    }

    private int windingNumber(Ray ray) {
        int winding = 0;
        for (RimFace face : faces) {
            if (meeting(ray, face) > 0) {
                winding += leftOf(ray, face.to()) > 0 ? 1 : -1;
            }
        }
        return winding;
    }

    /** Where the line of a ray meets a face, or NaN. A node on the line counts as lying to its right. */
    private double meeting(Ray ray, RimFace face) {
        double from = leftOf(ray, face.from());
        double to = leftOf(ray, face.to());
        if ((from > 0) == (to > 0)) {
            return Double.NaN;
        }
        double x = cells.x[face.from()] - ray.x();
        double y = cells.y[face.from()] - ray.y();
        return (x * (cells.y[face.to()] - cells.y[face.from()]) - y * (cells.x[face.to()] - cells.x[face.from()]))
                / (to - from);
    }

    private double leftOf(Ray ray, int node) {
        return ray.dx() * (cells.y[node] - ray.y()) - ray.dy() * (cells.x[node] - ray.x());
    }
}
