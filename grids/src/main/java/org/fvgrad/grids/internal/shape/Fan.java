package org.fvgrad.grids.internal.shape;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * A face as the triangles between its edges and the mean of its vertices; a triangular face is its own one triangle.
 * Positions are relative to an {@link #origin} nearby, so that a mesh far from (0, 0, 0) loses no digits. Keep one for
 * each thread, load a face, and {@link #select} its triangles in turn.
 */
public final class Fan {
    public final Vector3 origin = new Vector3();

    /** The mean of the vertices. */
    public final Vector3 hub = new Vector3();

    /** The corners of the selected triangle. */
    public final Vector3 a = new Vector3();

    public final Vector3 b = new Vector3();
    public final Vector3 c = new Vector3();

    /** The area vector s_t of the selected triangle. */
    public final Vector3 s = new Vector3();

    private final Vector3 work = new Vector3();
    private double[] ring = new double[12];
    private int size;

    /** Loads a side of a 3D mesh, with the cell's first vertex as the origin. The area vectors point out of the cell. */
    public Fan load(Mesh mesh, int cell, int side) {
        origin.setNode(mesh, mesh.vertex(cell, 0));
        begin(mesh.sideNodes(cell, side));
        for (int i = 0; i < size; i++) {
            int node = mesh.sideNode(cell, side, i);
            put(i, mesh.nodeX(node), mesh.nodeY(node), mesh.nodeZ(node));
        }
        return this;
    }

    public Fan load(double[][] nodes, IntRows rings, int row, int originNode) {
        double[] x = nodes[0];
        double[] y = nodes[1];
        double[] z = nodes[2];
        origin.set(x[originNode], y[originNode], z[originNode]);
        begin(rings.size(row));
        for (int i = 0, at = rings.start[row]; i < size; i++) {
            int node = rings.items[at + i];
            put(i, x[node], y[node], z[node]);
        }
        return this;
    }

    private void begin(int vertices) {
        size = vertices;
        if (ring.length < 3 * size) {
            ring = new double[3 * size];
        }
        hub.set(0, 0, 0);
    }

    private void put(int index, double x, double y, double z) {
        ring[3 * index] = x - origin.x;
        ring[3 * index + 1] = y - origin.y;
        ring[3 * index + 2] = z - origin.z;
        hub.x += x - origin.x;
        hub.y += y - origin.y;
        hub.z += z - origin.z;
        if (index == size - 1) {
            hub.set(hub.x / size, hub.y / size, hub.z / size);
        }
    }

    public int vertices() {
        return size;
    }

    public Vector3 vertex(int index, Vector3 into) {
        return into.set(ring[3 * index], ring[3 * index + 1], ring[3 * index + 2]);
    }

    public int triangles() {
        return size == 3 ? 1 : size;
    }

    public void select(int triangle) {
        vertex(triangle, a);
        vertex(triangle + 1 == size ? 0 : triangle + 1, b);
        if (size == 3) {
            vertex(2, c);
        } else {
            c.set(hub);
        }
        double ux = a.x - c.x;
        double uy = a.y - c.y;
        double uz = a.z - c.z;
        double vx = b.x - c.x;
        double vy = b.y - c.y;
        double vz = b.z - c.z;
        s.set((uy * vz - uz * vy) / 2, (uz * vx - ux * vz) / 2, (ux * vy - uy * vx) / 2);
    }

    /** The centroid x_t of the selected triangle. */
    public Vector3 centroid(Vector3 into) {
        return into.set((a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3, (a.z + b.z + c.z) / 3);
    }

    /** The signed volume of the tetrahedron between the origin and the selected triangle. */
    public double cone() {
        return s.dot(c) / 3;
    }

    /** The area vector of the face, S = Σ s_t. */
    public Vector3 vector(Vector3 into) {
        select(0);
        into.set(s);
        for (int t = 1; t < triangles(); t++) {
            select(t);
            into.addScaled(1, s);
        }
        return into;
    }

    /** The centre of the face, Σ w_t x_t / Σ w_t with w_t = ‖s_t‖ sign(s_t·S). */
    public Vector3 centre(Vector3 vector, Vector3 into) {
        if (size == 3) {
            return into.set(hub);
        }
        into.set(0, 0, 0);
        double total = 0;
        for (int t = 0; t < size; t++) {
            select(t);
            double weight = s.length() * Math.signum(s.dot(vector));
            into.addScaled(weight, centroid(work).subtract(hub));
            total += weight;
        }
        return into.scale(1 / total).addScaled(1, hub);
    }

    /** Twice the largest distance of a vertex from the hub. */
    public double diameter() {
        double radius = 0;
        for (int i = 0; i < vertices(); i++) {
            radius = Math.max(radius, vertex(i, work).subtract(hub).length());
        }
        return 2 * radius;
    }

    /** The largest distance of a vertex from the plane through a position. */
    public double depart(Vector3 position, Vector3 normal) {
        double most = 0;
        for (int i = 0; i < size; i++) {
            most = Math.max(most, Math.abs(vertex(i, work).subtract(position).dot(normal)));
        }
        return most;
    }

    /** How far a position is above the face, along its unit normal; NaN if it is more than {@code slack} beside it. */
    public double height(Vector3 position, Vector3 normal, double slack) {
        int cover = 0;
        double height = Double.NaN;
        for (int t = 0; t < triangles(); t++) {
            select(t);
            double area = s.dot(normal);
            // A triangle that is turned over takes back what others cover beyond a concave face.
            Vector3 up = area > 0 ? normal : new Vector3().setScaled(-1, normal);
            double margin = area > 0 ? -slack : slack;
            if (inward(a, b, position, up) >= margin
                    && inward(b, c, position, up) >= margin
                    && inward(c, a, position, up) >= margin) {
                cover += (int) Math.signum(area);
                height = area > 0 ? work.set(position).subtract(c).dot(s) / area : height;
            }
        }
        return cover > 0 ? height : Double.NaN;
    }

    /** The solid angle under which a position sees the face from behind, by Van Oosterom and Strackee's formula. */
    public double solidAngle(Vector3 position) {
        double angle = 0;
        for (int t = 0; t < triangles(); t++) {
            select(t);
            double la = a.subtract(position).length();
            double lb = b.subtract(position).length();
            double lc = c.subtract(position).length();
            angle += 2 * Math.atan2(2 * s.dot(c), la * lb * lc + a.dot(b) * lc + b.dot(c) * la + c.dot(a) * lb);
        }
        return angle;
    }

    /** The distance of a position from the line of an edge, as seen from above: positive to its left. */
    public double inward(Vector3 from, Vector3 to, Vector3 position, Vector3 up) {
        work.setCross(up, work.set(to).subtract(from));
        return (work.x * (position.x - from.x) + work.y * (position.y - from.y) + work.z * (position.z - from.z))
                / work.length();
    }
}
