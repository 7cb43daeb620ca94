package org.fvgrad.grids.internal.space;

import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/** The searches for a face or a cell that crosses itself. Concave ones pass. Keep one for each thread. */
final class Tangles {
    /** A crossing must be this deep, for the lengths involved, so that round-off in flat parts makes none. */
    private static final double CLEAR = 1e-9;

    private final Polyhedra cells;
    private final IntRows rings;
    private final Fan pierced = new Fan();
    private final Vector3 p = new Vector3();
    private final Vector3 q = new Vector3();
    private final Vector3 u = new Vector3();
    private final Vector3 v = new Vector3();
    private final Vector3 normal = new Vector3();

    Tangles(Polyhedra cells) {
        this.cells = cells;
        rings = cells.rings;
    }

    /** Whether the side in the fan, seen along its area vector, is no simple polygon. Areas up to {@code least} are 0. */
    boolean ringCrossesItself(Fan fan, int side, Vector3 vector, double least) {
        int size = fan.vertices();
        boolean starShaped = true;
        double spread = 0;
        for (int t = 0; t < size; t++) {
            if (rings.indexOf(side, rings.get(side, t)) != t) {
                return true;
            }
            fan.select(t);
            starShaped &= fan.s.dot(vector) > 0;
            spread += fan.s.length();
        }
        if (vector.length() <= least) {
            return spread > 2 * least;
        }
        // From five vertices on, a ring can wind twice round its hub.
        return !(starShaped && size == 4) && edgesCross(fan, normal.setScaled(1 / vector.length(), vector));
    }

    private boolean edgesCross(Fan fan, Vector3 up) {
        int size = fan.vertices();
        for (int i = 0; i < size - 2; i++) {
            for (int j = i + 2; j < (i == 0 ? size - 1 : size); j++) {
                fan.vertex(i, p);
                fan.vertex(i + 1, q);
                fan.vertex(j, u);
                fan.vertex((j + 1) % size, v);
                if (parts(fan, p, q, u, v, up) && parts(fan, u, v, p, q, up)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the line from a to b has c and d on either side. */
    private static boolean parts(Fan fan, Vector3 a, Vector3 b, Vector3 c, Vector3 d, Vector3 up) {
        return straddle(fan.inward(a, b, c, up), fan.inward(a, b, d, up), CLEAR * c.length() + CLEAR * d.length());
    }

    private static boolean straddle(double first, double second, double margin) {
        return Math.min(first, second) < -margin && Math.max(first, second) > margin;
    }

    /** Whether an edge of the cell passes through a face that has neither of its ends. */
    boolean edgeCrossesFace(int cell) {
        for (int face = cells.firstSide[cell]; face < cells.firstSide[cell + 1]; face++) {
            double area = cells.load(pierced, cell, face).vector(normal).length();
            normal.scale(1 / area);
            for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
                for (int i = 0; i < rings.size(side); i++) {
                    int a = rings.get(side, i);
                    int b = rings.next(side, i);
                    if (a < b && rings.indexOf(face, a) < 0 && rings.indexOf(face, b) < 0 && pierces(a, b)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean pierces(int a, int b) {
        cells.node(a, pierced.origin, p);
        cells.node(b, pierced.origin, q);
        double margin = CLEAR * (p.length() + q.length());
        for (int t = 0; t < pierced.triangles(); t++) {
            pierced.select(t);
            double area = pierced.s.length();
            double first = u.set(p).subtract(pierced.c).dot(pierced.s) / area;
            double second = u.set(q).subtract(pierced.c).dot(pierced.s) / area;
            if (straddle(first, second, margin)) {
                u.set(p).addScaled(first / (first - second), v.set(q).subtract(p));
                if (Math.abs(pierced.height(u, normal, margin)) <= margin) {
                    return true;
                }
            }
        }
        return false;
    }
}
