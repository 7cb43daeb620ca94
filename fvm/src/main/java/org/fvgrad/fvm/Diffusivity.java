package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.fvm.internal.statement.Constant;
import org.fvgrad.fvm.internal.terms.Conduction;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** The diffusivity Γ: a scalar that is not negative, or a symmetric positive definite tensor. It is taken on faces. */
public final class Diffusivity {
    private static final SpatialFunction ZERO = new Constant(0);

    /** 1 for a scalar; otherwise the number of rows. */
    private final int rows;
    /** For a tensor xx, xy, xz, yy, yz and zz. */
    private final NonlinearFunction[] entries;

    /** A function of position alone, which equals another for the same function. */
    private record Linear(SpatialFunction function) implements NonlinearFunction {
        @Override
        public double at(double x, double y, double z, double phi) {
            return function.at(x, y, z);
        }
    }

    private Diffusivity(int rows, SpatialFunction... entries) {
        this(rows, Arrays.stream(entries).<NonlinearFunction>map(Linear::new).toList());
    }

    private Diffusivity(int rows, List<NonlinearFunction> entries) {
        this.rows = rows;
        this.entries = entries.toArray(NonlinearFunction[]::new);
    }

    /** A constant scalar. */
    public static Diffusivity isotropic(double value) {
        return isotropic(new Constant(value));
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
        return new Diffusivity(2, xx, xy, ZERO, yy, ZERO, new Constant(1));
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

    /**
     * A diffusivity that depends on φ, by one function for a scalar, three (xx, xy, yy) for a tensor in 2D, or six (xx, xy,
     * xz, yy, yz, zz) in 3D.
     */
    public static Diffusivity nonlinear(NonlinearFunction... entries) {
        Linear zero = new Linear(ZERO);
        return switch (entries.length) {
            case 1, 6 -> new Diffusivity(entries.length == 1 ? 1 : 3, List.of(entries));
            case 3 ->
                new Diffusivity(
                        2, List.of(entries[0], entries[1], zero, entries[2], zero, new Linear(new Constant(1))));
            default -> throw new InputException("A diffusivity has " + entries.length + " entries. Give 1, 3 or 6.");
        };
    }

    Conduction on(Mesh mesh) {
        int dimension = mesh.dimension();
        if (rows > 1 && rows != dimension) {
            throw new InputException("The diffusivity has " + rows + " rows, and the mesh is " + dimension
                    + "D. Give a tensor with " + dimension + " rows, or a scalar.");
        }
        return new Bound(dimension);
    }

    /** This diffusivity on a mesh. It equals another of the same functions. */
    private final class Bound implements Conduction {
        private final int dimension;

        /** A scalar that is the same everywhere, and finite; otherwise NaN. */
        private final double uniform;

        Bound(int dimension) {
            this.dimension = dimension;
            uniform = rows == 1
                            && entries[0] instanceof Linear linear
                            && linear.function instanceof Constant constant
                            && constant.value() < Double.POSITIVE_INFINITY
                    ? constant.value()
                    : Double.NaN;
        }

        @Override
        public void times(Vector3 at, double phi, Vector3 s, Vector3 product) {
            if (rows == 1) {
                product.setScaled(uniform >= 0 ? uniform : scalar(at, phi, dimension), s);
            } else {
                tensorTimes(at, phi, s, product);
            }
        }

        @Override
        public boolean isNonlinear() {
            return !(entries[0] instanceof Linear);
        }

        private NonlinearFunction[] functions() {
            return entries;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bound that && Arrays.equals(entries, that.functions());
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(entries);
        }
    }

    private double entry(int index, Vector3 at, double phi) {
        return entries[index].at(at.x, at.y, at.z, phi);
    }

    private double scalar(Vector3 at, double phi, int dimension) {
        double gamma = entry(0, at, phi);
        if (!(gamma >= 0 && gamma < Double.POSITIVE_INFINITY)) {
            throw new InputException("The diffusivity is " + Numbers.brief(gamma) + " at "
                    + Numbers.position(dimension, at.x, at.y, at.z) + ". It must be finite and not negative.");
        }
        return gamma;
    }

    private void tensorTimes(Vector3 at, double phi, Vector3 s, Vector3 product) {
        double xx = entry(0, at, phi);
        double xy = entry(1, at, phi);
        double xz = entry(2, at, phi);
        double yy = entry(3, at, phi);
        double yz = entry(4, at, phi);
        double zz = entry(5, at, phi);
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
