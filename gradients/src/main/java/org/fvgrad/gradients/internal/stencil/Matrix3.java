package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.support.Vector3;

/**
 * A small mutable matrix; as a frame, its rows are the axes. The products are spelled out here, and only here, because
 * the quick compiler inlines little.
 */
public final class Matrix3 {
    /** A determinant this small against its own two products is round-off, whatever the scale or aspect ratio. */
    private static final double SINGULAR = 4 * Math.ulp(1.0);

    private double xx;
    private double xy;
    private double yx;
    private double yy;
    private double perDeterminant;

    public void clear() {
        xx = xy = yx = yy = 0;
    }

    /** Makes this the frame of the plane with this first axis, and these units along and across it. */
    public Matrix3 setPlaneFrame(double axisX, double axisY, double length, double thickness) {
        xx = axisX / length;
        xy = axisY / length;
        yx = -axisY / thickness;
        yy = axisX / thickness;
        return this;
    }

    /** Adds a bᵀ. */
    public void addOuter(Vector3 a, Vector3 b) {
        xx += a.x * b.x;
        xy += a.x * b.y;
        yx += a.y * b.x;
        yy += a.y * b.y;
    }

    /** Sets {@code result}, which may be v, to M v: the components of v in this frame. */
    public Vector3 times(Vector3 v, Vector3 result) {
        return result.set(xx * v.x + xy * v.y, yx * v.x + yy * v.y, 0);
    }

    /** Adds a share of Mᵀ v, which leads back from this frame, to a sum. */
    public void addTransposed(double share, Vector3 v, Vector3 sum) {
        sum.x += share * (xx * v.x + yx * v.y);
        sum.y += share * (xy * v.x + yy * v.y);
    }

    public double diagonalProduct() {
        return xx * yy;
    }

    /** Prepares {@link #solve}, and returns the determinant, or 0 if round-off is all there is of it. */
    public double factorise() {
        double determinant = xx * yy - xy * yx;
        perDeterminant = 1 / determinant;
        boolean sound = Math.abs(determinant) > SINGULAR * (Math.abs(xx * yy) + Math.abs(xy * yx));
        return sound && Double.isFinite(perDeterminant) ? determinant : 0;
    }

    /** Replaces v by M⁻¹ v. */
    public Vector3 solve(Vector3 v) {
        return v.set((yy * v.x - xy * v.y) * perDeterminant, (xx * v.y - yx * v.x) * perDeterminant, 0);
    }
}
