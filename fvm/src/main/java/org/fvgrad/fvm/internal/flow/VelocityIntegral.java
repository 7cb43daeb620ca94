package org.fvgrad.fvm.internal.flow;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * ∫ u·dS over a face, by adaptive quadrature. One point a face would leave a flow that is free of divergence out of
 * balance in every cell, and that acts as a source in proportion to φ.
 */
public final class VelocityIntegral implements VolumeFlux.Gauge {
    /** What two rules may differ by, as a share of |u||S|, on a line and on a triangle. The better one is kept. */
    private static final double LINE_TOLERANCE = 1e-9;

    private static final double TRIANGLE_TOLERANCE = 1e-6;
    /** A jump in u costs a panel a level on a line, and twice as many at each level on a triangle. */
    private static final int LINE_DEPTH = 40;

    private static final int TRIANGLE_DEPTH = 6;
    /** Samples keep this share of a face away from its nodes, where a formula may jump or be singular. */
    private static final double INSET = 1e-9;
    /** Where the flow is slower than this share of its usual speed, it is not resolved further. */
    private static final double CALM = 1e-3;

    private static final int SPEED_SAMPLES = 64;
    private static final double ROUND_OFF = 16 * Math.ulp(1.0);
    /** Radon's rule of degree 5 has the centroid and two orbits (a, a, 1 − 2a), with these a and weights. */
    private static final double[] ORBIT = {(6 - Math.sqrt(15)) / 21, (6 + Math.sqrt(15)) / 21};

    private static final double[] ORBIT_WEIGHT = {(155 - Math.sqrt(15)) / 1200, (155 + Math.sqrt(15)) / 1200};

    private final Mesh mesh;
    private final SpatialFunction ux;
    private final SpatialFunction uy;
    private final SpatialFunction uz;
    private final double calm;
    private final Fan fan = new Fan();
    private final Vector3 u = new Vector3();
    private final Vector3 at = new Vector3();
    /** The line or triangle at hand is origin + a × first + b × second, and has the vector s. */
    private final Vector3 origin = new Vector3();

    private final Vector3 first = new Vector3();
    private final Vector3 second = new Vector3();
    private final Vector3 s = new Vector3();
    /** The speed at the last sample. */
    private double strength;

    private double allowed;
    private double doubt;

    public VelocityIntegral(Mesh mesh, SpatialFunction ux, SpatialFunction uy, SpatialFunction uz) {
        this.mesh = mesh;
        this.ux = ux;
        this.uy = uy;
        this.uz = uz;
        // Faces, since a velocity may be singular at the centre of a cell.
        double sum = 0;
        int count = Math.min(SPEED_SAMPLES, mesh.cells());
        for (int i = 0; i < count; i++) {
            int cell = (int) ((i * 0x9E3779B1L + mesh.cells() / 2) % mesh.cells());
            sum += velocity(at.setFaceCentre(mesh, cell, mesh.firstSide(cell))).length();
        }
        calm = CALM * sum / count;
    }

    @Override
    public double doubt() {
        return doubt;
    }

    @Override
    public double through(int cell, int side) {
        doubt = 0;
        if (mesh.dimension() == 2) {
            origin.setNode(mesh, mesh.sideNode(cell, side, 0));
            first.setNode(mesh, mesh.sideNode(cell, side, 1)).subtract(origin);
            s.setFaceVector(mesh, cell, side);
            return line();
        }
        fan.load(mesh, cell, side);
        double sum = 0;
        for (int t = 0; t < fan.triangles(); t++) {
            fan.select(t);
            origin.set(fan.origin).addScaled(1, fan.c);
            first.set(fan.a).subtract(fan.c);
            second.set(fan.b).subtract(fan.c);
            s.set(fan.s);
            sum += triangle();
        }
        return sum;
    }

    @Override
    public void warp(int cell, int side, Vector3 moment) {
        moment.set(0, 0, 0);
        if (mesh.sideNodes(cell, side) > 3) {
            velocity(at.setFaceCentre(mesh, cell, side));
            at.subtract(fan.load(mesh, cell, side).origin);
            for (int t = 0; t < fan.triangles(); t++) {
                fan.select(t);
                moment.addScaled(u.dot(fan.s), fan.centroid(s).subtract(at));
            }
        }
    }

    private Vector3 velocity(Vector3 x) {
        return u.set(ux.at(x.x, x.y, x.z), uy.at(x.x, x.y, x.z), uz.at(x.x, x.y, x.z));
    }

    /** u·s at a point of the line or triangle, drawn a little towards its middle. */
    private double sample(double a, double b) {
        double middle = INSET / mesh.dimension();
        velocity(at.set(origin).addScaled(a * (1 - INSET) + middle, first).addScaled(b * (1 - INSET) + middle, second));
        strength = Math.abs(u.x) + Math.abs(u.y) + Math.abs(u.z);
        return u.dot(s);
    }

    /** Sets what may be neglected from the sample in the middle, and tells whether that is the mean of the corners. */
    private boolean isLinear(double middle, double corners, double tolerance) {
        double size = (Double.isFinite(calm) ? Math.max(strength, calm) : strength) * s.length();
        double bend = Math.abs(middle - corners);
        allowed = tolerance * size;
        doubt += ROUND_OFF * size + 2 * INSET * bend;
        return !(bend > ROUND_OFF * size);
    }

    private double line() {
        double left = sample(0, 0);
        double right = sample(1, 0);
        double middle = sample(0.5, 0);
        return isLinear(middle, (left + right) / 2, LINE_TOLERANCE)
                ? middle
                : panel(0, 1, left, middle, right, LINE_DEPTH);
    }

    /** Simpson's rule on a panel and on its halves, which combine into Boole's. */
    private double panel(double from, double length, double left, double middle, double right, int depth) {
        double quarter = sample(from + length / 4, 0);
        double threeQuarters = sample(from + 3 * length / 4, 0);
        double whole = length * (left + 4 * middle + right) / 6;
        double halves = length * (left + 4 * quarter + 2 * middle + 4 * threeQuarters + right) / 12;
        double difference = Math.abs(halves - whole);
        if (difference > allowed && depth > 0) {
            return panel(from, length / 2, left, quarter, middle, depth - 1)
                    + panel(from + length / 2, length / 2, middle, threeQuarters, right, depth - 1);
        }
        doubt += difference;
        return halves + (halves - whole) / 15;
    }

    private double triangle() {
        double corners = (sample(0, 0) + sample(1, 0) + sample(0, 1)) / 3;
        double middle = sample(1.0 / 3, 1.0 / 3);
        return isLinear(middle, corners, TRIANGLE_TOLERANCE) ? middle : patch(0, 0, 1, TRIANGLE_DEPTH);
    }

    /** The triangle (a, b), (a + size, b), (a, b + size), by a rule of degree 3 that sees its corners, and by Radon's. */
    private double patch(double a, double b, double size, int depth) {
        double centroid = sample(a + size / 3, b + size / 3);
        double cubic = 9.0 / 20 * centroid + orbit(a, b, size, 0) / 20 + 2.0 / 15 * orbit(a, b, size, 0.5);
        double quintic = 9.0 / 40 * centroid
                + ORBIT_WEIGHT[0] * orbit(a, b, size, ORBIT[0])
                + ORBIT_WEIGHT[1] * orbit(a, b, size, ORBIT[1]);
        double difference = size * size * Math.abs(quintic - cubic);
        if (difference > allowed && depth > 0) {
            double half = size / 2;
            return patch(a, b, half, depth - 1)
                    + patch(a + half, b, half, depth - 1)
                    + patch(a, b + half, half, depth - 1)
                    + patch(a + half, b + half, -half, depth - 1);
        }
        doubt += difference;
        return size * size * quintic;
    }

    private double orbit(double a, double b, double size, double share) {
        double near = share * size;
        double far = size - 2 * near;
        return sample(a + near, b + near) + sample(a + far, b + near) + sample(a + near, b + far);
    }
}
