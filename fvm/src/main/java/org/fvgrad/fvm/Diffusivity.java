package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.fvm.internal.terms.Conduction;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;

/** The diffusivity Γ: a scalar that is not negative, or a symmetric positive definite tensor. It is taken on faces. */
public final class Diffusivity {
    private static final SpatialFunction ZERO = ScalarFunction.constant(0);

    /** 1 for a scalar; otherwise the number of rows. */
    private final int rows;
    /** For a tensor xx, xy, xz, yy, yz and zz. */
    private final SpatialFunction[] entries;

    private Diffusivity(int rows, SpatialFunction... entries) {
        this.rows = rows;
        this.entries = entries;
    }

    /** A constant scalar. */
    public static Diffusivity isotropic(double value) {
        return isotropic(ScalarFunction.constant(value));
    }

    /** A scalar that varies smoothly. Give a jump as a {@linkplain EquationBuilder#region region}. */
    public static Diffusivity isotropic(ScalarFunction value) {
        return new Diffusivity(1, value);
    }

    /** A scalar that varies smoothly with x, y and z. */
    public static Diffusivity isotropic(SpatialFunction value) {
        return new Diffusivity(1, value);
    }

    /** The tensor [[xx, xy], [xy, yy]], for a 2D mesh. */
    public static Diffusivity tensor(ScalarFunction xx, ScalarFunction xy, ScalarFunction yy) {
        return new Diffusivity(2, xx, xy, ZERO, yy, ZERO, ScalarFunction.constant(1));
    }

    /** The tensor [[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]], for a 3D mesh. */
    public static Diffusivity tensor(
            SpatialFunction xx,
            SpatialFunction xy,
            SpatialFunction xz,
            SpatialFunction yy,
            SpatialFunction yz,
            SpatialFunction zz) {
        return new Diffusivity(3, xx, xy, xz, yy, yz, zz);
    }

    Conduction on(Mesh mesh) {
        int dimension = mesh.dimension();
        if (rows > 1 && rows != dimension) {
            throw new InputException("The diffusivity has " + rows + " rows, and the mesh is " + dimension
                    + "D. Give a tensor with " + dimension + " rows, or a scalar.");
        }
        return rows == 1 ? (at, s, product) -> product.setScaled(scalar(at, dimension), s) : this::times;
    }

    private double entry(int index, Vector3 at) {
        return entries[index].at(at.x, at.y, at.z);
    }

    private double scalar(Vector3 at, int dimension) {
        double gamma = entry(0, at);
        if (!(gamma >= 0 && gamma < Double.POSITIVE_INFINITY)) {
            throw new InputException("The diffusivity is " + Numbers.brief(gamma) + " at "
                    + Numbers.position(dimension, at.x, at.y, at.z) + ". It must be finite and not negative.");
        }
        return gamma;
    }

    private void times(Vector3 at, Vector3 s, Vector3 product) {
        double xx = entry(0, at);
        double xy = entry(1, at);
        double xz = entry(2, at);
        double yy = entry(3, at);
        double yz = entry(4, at);
        double zz = entry(5, at);
        // The pivots of the elimination.
        double second = yy - xy / xx * xy;
        double coupling = yz - xy / xx * xz;
        double third = zz - xz / xx * xz - coupling / second * coupling;
        if (!(xx > 0 && second > 0 && third > 0 && Double.isFinite(xx + yy + zz))) {
            throw indefinite(at, new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, zz}});
        }
        product.set(xx * s.x + xy * s.y + xz * s.z, xy * s.x + yy * s.y + yz * s.z, xz * s.x + yz * s.y + zz * s.z);
    }

    private InputException indefinite(Vector3 at, double[][] tensor) {
        List<List<String>> text = Arrays.stream(tensor, 0, rows)
                .map(row -> Arrays.stream(row, 0, rows).mapToObj(Numbers::brief).toList())
                .toList();
        return new InputException("The diffusivity " + text + " at " + Numbers.position(rows, at.x, at.y, at.z)
                + " is not positive definite. It needs xx > 0"
                + (rows == 2 ? " and xx * yy > xy^2." : ", xx * yy > xy^2 and a determinant above 0."));
    }
}
