package org.fvgrad.fvm.internal.flow;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Vector3;

/** The velocity u, by what it carries through a face. */
@FunctionalInterface
public interface VolumeFlux {
    /** A gauge for one thread. */
    Gauge on(Mesh mesh);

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

    /** The difference of a stream function along a face. */
    static VolumeFlux ofStreamFunction(ScalarFunction psi) {
        return mesh -> new Gauge() {
            private double size;

            @Override
            public double through(int cell, int side) {
                double from = at(mesh.startNode(side));
                double to = at(mesh.endNode(cell, side));
                size = Math.abs(from) + Math.abs(to);
                return to - from;
            }

            private double at(int node) {
                return psi.at(mesh.nodeX(node), mesh.nodeY(node));
            }

            @Override
            public double doubt() {
                return Math.ulp(size);
            }
        };
    }
}
