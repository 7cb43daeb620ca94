package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.gradients.Neighbour;
import org.fvgrad.gradients.WeightRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Vector3;

/** Point f of a stencil, with the paper's quantities. It is reused from cell to cell. */
public final class StencilPoint implements Neighbour, WeightRule.Weight {
    /** R, in the mesh's units. */
    public final Vector3 r = new Vector3();

    /** The weight vector V. */
    public final Vector3 v = new Vector3();

    /** The coefficient, which starts at zero. */
    public final Vector3 k = new Vector3();

    /** ‖R‖, in the mesh's units. */
    public double length;

    public int point;

    /** The side that the point lies across, in a compact stencil. */
    int side;

    /** The direction factor, or 0 until it is asked for. It takes a pass over the stencil, and schemes may share it. */
    double direction;

    /** R in the frame of the projector. */
    final Vector3 inFrame = new Vector3();

    private final Neighbourhood points;
    private final Mesh mesh;
    private final Vector3 standIn = new Vector3();
    private final Vector3 toFace = new Vector3();

    StencilPoint(Neighbourhood points) {
        this.points = points;
        this.mesh = points.mesh;
    }

    /** S, in the mesh's units, or its stand-in; not to be changed. */
    public Vector3 s() {
        return points.compact
                ? points.faces().of(side)
                : standIn.setScaled(points.faces().meanSize() / length, r);
    }

    /** x_f − C₀, in a compact stencil. */
    public Vector3 toFace() {
        return points.toFace(side, toFace);
    }

    /** V = w R. */
    public void weighAlongR(double w) {
        double unit = points.perUnit;
        v.set(w * (r.x * unit), w * (r.y * unit), w * (r.z * unit));
    }

    /** V = w S. */
    public void weighAlongS(double w) {
        v.setScaled(w * points.perUnitFace, s());
    }

    @Override
    public void set(double x, double y) {
        if (points.dimension == 3) {
            throw new InputException(
                    "The weight rule of " + points.scheme + " sets two components, and this mesh is 3D."
                            + " Call v.set(x, y, z), with rz() or sz(): that serves in 2D too.");
        }
        v.set(x, y, 0);
    }

    @Override
    public void set(double x, double y, double z) {
        v.set(x, y, z);
    }

    @Override
    public double rx() {
        return r.x * points.perUnit;
    }

    @Override
    public double ry() {
        return r.y * points.perUnit;
    }

    @Override
    public double rz() {
        return r.z * points.perUnit;
    }

    @Override
    public double distance() {
        return length * points.perUnit;
    }

    @Override
    public double sx() {
        return s().x * points.perUnitFace;
    }

    @Override
    public double sy() {
        return s().y * points.perUnitFace;
    }

    @Override
    public double sz() {
        return s().z * points.perUnitFace;
    }

    @Override
    public double faceLength() {
        return s().length() * points.perUnitFace;
    }

    @Override
    public double interpolationFactor() {
        if (isBoundaryFace()) {
            return 1;
        }
        return points.compact ? toFace().dot(r) / (length * length) : 0.5;
    }

    @Override
    public double directionFactor() {
        if (direction > 0) {
            return direction;
        }
        double sum = 0;
        for (int j = 0; j < points.size; j++) {
            StencilPoint other = points.get(j);
            double dot = r.dot(other.r);
            sum += (dot + Math.abs(dot)) / other.length;
        }
        direction = 2 * length / sum;
        return direction;
    }

    @Override
    public boolean isBoundaryFace() {
        return point >= mesh.cells();
    }
}
