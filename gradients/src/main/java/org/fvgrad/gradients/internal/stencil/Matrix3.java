package org.fvgrad.gradients.internal.stencil;

import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * A small mutable matrix, 2×2 or 3×3; as a frame, its rows are the axes. The products are spelled out here, and only
 * here, because the quick compiler inlines little.
 */
public final class Matrix3 {
    /** A determinant this small against its own two products is round-off, whatever the scale or aspect ratio. */
    private static final double SINGULAR = 4 * Math.ulp(1.0);

    private final @Nullable Elimination elimination;
    private final boolean plane;
    private double xx;
    private double xy;
    private double xz;
    private double yx;
    private double yy;
    private double yz;
    private double zx;
    private double zy;
    private double zz;
    private double perDeterminant;

    public Matrix3(int dimension) {
        plane = dimension == 2;
        elimination = plane ? null : new Elimination();
    }

    public void clear() {
        xx = xy = xz = yx = yy = yz = zx = zy = zz = 0;
    }

    /** Makes this the frame of the plane with this first axis, and these units along and across it. */
    public Matrix3 setPlaneFrame(double axisX, double axisY, double length, double thickness) {
        xx = axisX / length;
        xy = axisY / length;
        yx = -axisY / thickness;
        yy = axisX / thickness;
        return this;
    }

    void setRows(Vector3 x, Vector3 y, Vector3 z) {
        xx = x.x;
        xy = x.y;
        xz = x.z;
        yx = y.x;
        yy = y.y;
        yz = y.z;
        zx = z.x;
        zy = z.y;
        zz = z.z;
    }

    /**
     * Makes this a frame in space in which some vectors are round, with the identity as their mean u uᵀ, and replaces
     * them by their components in it. Orthogonalising the components keeps the digits that moments would lose.
     */
    public Matrix3 setRoundFrame(Vector3[] u, int count) {
        double uu = 0;
        double uv = 0;
        double uw = 0;
        for (int i = 0; i < count; i++) {
            uu += u[i].x * u[i].x;
            uv += u[i].x * u[i].y;
            uw += u[i].x * u[i].z;
        }
        double vOnU = uv / uu;
        double wOnU = uw / uu;
        double vv = 0;
        double vw = 0;
        for (int i = 0; i < count; i++) {
            Vector3 p = u[i].set(u[i].x, u[i].y - vOnU * u[i].x, u[i].z - wOnU * u[i].x);
            vv += p.y * p.y;
            vw += p.y * p.z;
        }
        double wOnV = vw / vv;
        double ww = 0;
        for (int i = 0; i < count; i++) {
            u[i].z -= wOnV * u[i].y;
            ww += u[i].z * u[i].z;
        }
        xx = Math.sqrt(count / uu);
        yy = Math.sqrt(count / vv);
        zz = Math.sqrt(count / ww);
        xy = xz = yz = 0;
        yx = -vOnU * yy;
        zx = (wOnV * vOnU - wOnU) * zz;
        zy = -wOnV * zz;
        for (int i = 0; i < count; i++) {
            u[i].set(xx * u[i].x, yy * u[i].y, zz * u[i].z);
        }
        return this;
    }

    /** Adds a bᵀ. */
    public void addOuter(Vector3 a, Vector3 b) {
        xx += a.x * b.x;
        xy += a.x * b.y;
        yx += a.y * b.x;
        yy += a.y * b.y;
        if (!plane) {
            xz += a.x * b.z;
            yz += a.y * b.z;
            zx += a.z * b.x;
            zy += a.z * b.y;
            zz += a.z * b.z;
        }
    }

    /** Sets {@code result}, which may be v, to M v: the components of v in this frame. */
    public Vector3 times(Vector3 v, Vector3 result) {
        double x = xx * v.x + xy * v.y;
        double y = yx * v.x + yy * v.y;
        return plane ? result.set(x, y, 0) : result.set(x + xz * v.z, y + yz * v.z, zx * v.x + zy * v.y + zz * v.z);
    }

    /** Adds Mᵀ v, which leads back from this frame, to a sum. */
    void addTransposed(Vector3 v, Vector3 sum) {
        sum.x += xx * v.x + yx * v.y;
        sum.y += xy * v.x + yy * v.y;
        if (!plane) {
            sum.x += zx * v.z;
            sum.y += zy * v.z;
            sum.z += xz * v.x + yz * v.y + zz * v.z;
        }
    }

    public double diagonalProduct() {
        return plane ? xx * yy : xx * yy * zz;
    }

    /** Prepares {@link #solve}, and returns the determinant, or 0 if round-off is all there is of it. */
    public double factorise() {
        if (elimination != null) {
            elimination.setRow(0, xx, xy, xz);
            elimination.setRow(1, yx, yy, yz);
            elimination.setRow(2, zx, zy, zz);
            return elimination.factorise();
        }
        double determinant = xx * yy - xy * yx;
        perDeterminant = 1 / determinant;
        boolean sound = Math.abs(determinant) > SINGULAR * (Math.abs(xx * yy) + Math.abs(xy * yx));
        return sound && Double.isFinite(perDeterminant) ? determinant : 0;
    }

    /** Replaces v by M⁻¹ v. */
    public Vector3 solve(Vector3 v) {
        return elimination != null
                ? elimination.solve(v)
                : v.set((yy * v.x - xy * v.y) * perDeterminant, (xx * v.y - yx * v.x) * perDeterminant, 0);
    }
}
