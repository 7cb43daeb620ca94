package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.NEAR;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * Finds a boundary face that lies in another part of the mesh. The number of cells that cover a point is the winding
 * number of the boundary about it, so only the boundary needs to be searched. Keep one for each thread.
 */
final class Intrusions {
    /** Parts touch, and do not overlap, up to so many times the reach of a face. */
    private static final double TOUCHING = 2;

    /** The same for walls that a file states: a quarter of a cell, since curved sliding interfaces do overlap a little. */
    private static final double STATED = 0.25 / NEAR;

    /** A suspicion that warp or round-off raised costs a pass over the boundary, so the search ends after this many. */
    private static final int MOST_SUSPICIONS = 20;

    private final Polyhedra cells;
    private final Contacts contacts;
    private final Fan fan = new Fan();
    private final Vector3 start = new Vector3();
    private final Vector3 outward = new Vector3();
    private final Vector3 local = new Vector3();
    private final Vector3 up = new Vector3();

    private Intrusions(Polyhedra cells, Contacts contacts) {
        this.cells = cells;
        this.contacts = contacts;
    }

    /** The first such face, among the open ones. */
    static OptionalInt first(Polyhedra cells, Contacts contacts) {
        PointTree tree = contacts.faces();
        boolean[] suspect = new boolean[contacts.side.length];
        Parallel.forRange(suspect.length, (from, to) -> {
            Intrusions search = new Intrusions(cells, contacts);
            for (int face = from; face < to; face++) {
                suspect[face] = search.seesAnInside(tree, face);
            }
        });
        return IntStream.range(0, suspect.length)
                .filter(face -> suspect[face])
                .limit(MOST_SUSPICIONS)
                .filter(new Intrusions(cells, contacts)::isCoveredTwice)
                .findFirst();
    }

    private void startBehind(int face) {
        contacts.load(fan, face).select(0);
        double depth = (cells.walls.get(contacts.side[face]) ? STATED : TOUCHING) * contacts.reach(face);
        fan.centroid(start).addScaled(-depth, contacts.normal(face, outward)).addScaled(1, fan.origin);
    }

    /** Looks outward from just behind a face. The next face should be seen from its outside, or none at all. */
    private boolean seesAnInside(PointTree tree, int face) {
        startBehind(face);
        int next = tree.firstAlong(
                new double[] {start.x, start.y, start.z},
                new double[] {outward.x, outward.y, outward.z},
                Double.POSITIVE_INFINITY,
                other -> other == face ? Double.NaN : distanceTo(other));
        return next >= 0 && contacts.normal(next, up).dot(outward) > 0;
    }

    private double distanceTo(int face) {
        double sign = contacts.normal(face, up).dot(outward) > 0 ? 1 : -1;
        local.set(start).subtract(contacts.load(fan, face).origin);
        return -sign * fan.height(local, up.setScaled(sign, outward), contacts.reach(face));
    }

    private boolean isCoveredTwice(int face) {
        startBehind(face);
        double angle = 0;
        for (int other = 0; other < contacts.side.length; other++) {
            angle += contacts.load(fan, other).solidAngle(local.set(start).subtract(fan.origin));
        }
        return angle > 1.5 * 4 * Math.PI;
    }
}
