package org.fvgrad.grids.internal.periodic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.Vector3;

/** A turn, by the images of the three axes, followed by a shift. Its vectors are never changed. */
record Motion(Vector3 ex, Vector3 ey, Vector3 ez, Vector3 shift) {
    static final Motion REST = new Motion(
            new Vector3().set(1, 0, 0), new Vector3().set(0, 1, 0), new Vector3().set(0, 0, 1), new Vector3());

    /** The turn that takes the axes to a frame with this first direction, and its second towards another. */
    static Motion frame(Vector3 first, Vector3 towards) {
        Vector3 ex = new Vector3().setScaled(1 / first.length(), first);
        Vector3 ez = new Vector3().setCross(ex, towards);
        ez.scale(1 / ez.length());
        return new Motion(ex, new Vector3().setCross(ez, ex), ez, new Vector3());
    }

    /** The same turn, with the shift that takes one position to another. */
    Motion taking(Vector3 from, Vector3 to) {
        return new Motion(ex, ey, ez, new Vector3().set(to).subtract(turn(new Vector3().set(from))));
    }

    Vector3 turn(Vector3 v) {
        return v.set(
                ex.x * v.x + ey.x * v.y + ez.x * v.z,
                ex.y * v.x + ey.y * v.y + ez.y * v.z,
                ex.z * v.x + ey.z * v.y + ez.z * v.z);
    }

    Vector3 turnBack(Vector3 v) {
        return v.set(ex.dot(v), ey.dot(v), ez.dot(v));
    }

    Vector3 move(Vector3 position) {
        return turn(position).addScaled(1, shift);
    }

    Motion after(Motion first) {
        return new Motion(turn(copy(first.ex)), turn(copy(first.ey)), turn(copy(first.ez)), move(copy(first.shift)));
    }

    Motion inverse() {
        return new Motion(
                turnBack(copy(REST.ex)),
                turnBack(copy(REST.ey)),
                turnBack(copy(REST.ez)),
                turnBack(copy(shift)).scale(-1));
    }

    private static Vector3 copy(Vector3 v) {
        return new Vector3().set(v);
    }

    /** How far it advances along the axis that it turns about. A sector does not. */
    double advance() {
        // The axis is at right angles to what the turn does to any vector.
        List<Vector3> changes =
                List.of(copy(ex).subtract(REST.ex), copy(ey).subtract(REST.ey), copy(ez).subtract(REST.ez));
        Vector3 axis = IntStream.range(0, 3)
                .mapToObj(i -> new Vector3().setCross(changes.get(i), changes.get((i + 1) % 3)))
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow();
        return axis.length() == 0 ? shift.length() : Math.abs(shift.dot(axis)) / axis.length();
    }

    /** How far apart two motions take what lies within a reach of a position. */
    double distance(Motion other, Vector3 position, double reach) {
        return move(copy(position)).subtract(other.move(copy(position))).length()
                + reach
                        * (copy(ex).subtract(other.ex).length()
                                + copy(ey).subtract(other.ey).length());
    }
}
