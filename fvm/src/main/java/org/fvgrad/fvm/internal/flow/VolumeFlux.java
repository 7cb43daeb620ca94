package org.fvgrad.fvm.internal.flow;

import java.util.function.UnaryOperator;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** The velocity u, by what it carries through a face. */
public interface VolumeFlux {
    /** A gauge for one thread, on a mesh that may be turned about an axis. */
    Gauge on(Mesh mesh, @Nullable SymmetryAxis axis);

    /** Measures one side of a cell at a time. */
    interface Gauge {
        /** The volume that leaves through the side. */
        double through(int cell, int side);

        /** A bound on the error of the last volume. */
        double doubt();

        /** Sets Σ (u·s_t)(x_t − x_f) over the triangles of the side, which carries a gradient through a warped face. */
        default void warp(int cell, int side, Vector3 moment) {
            moment.set(0, 0, 0);
        }
    }

    /** A velocity by its components. */
    record Velocity(SpatialFunction u, SpatialFunction v, SpatialFunction w) implements VolumeFlux {
        @Override
        public Gauge on(Mesh mesh, @Nullable SymmetryAxis axis) {
            UnaryOperator<SpatialFunction> swept = part -> axis == null
                    ? part
                    : (x, y, z) -> axis.radius(x, y) > 0 ? 2 * Math.PI * axis.radius(x, y) * part.at(x, y, z) : 0;
            return new VelocityIntegral(mesh, swept.apply(u), swept.apply(v), w);
        }
    }

    /** The difference of a stream function along a face. Stokes's gives the velocity (∂ψ/∂r) / r along the axis. */
    record StreamFunction(ScalarFunction psi) implements VolumeFlux {
        @Override
        public Gauge on(Mesh mesh, @Nullable SymmetryAxis axis) {
            double factor = axis == null ? 1 : axis == SymmetryAxis.X ? 2 * Math.PI : -2 * Math.PI;
            return new Gauge() {
                private double size;

                @Override
                public double through(int cell, int side) {
                    double from = at(mesh.startNode(side));
                    double to = at(mesh.endNode(cell, side));
                    size = Math.abs(from) + Math.abs(to);
                    return to - from;
                }

                private double at(int node) {
                    return factor * psi.at(mesh.nodeX(node), mesh.nodeY(node));
                }

                @Override
                public double doubt() {
                    return Math.ulp(size);
                }
            };
        }
    }
}
