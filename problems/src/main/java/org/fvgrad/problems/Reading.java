package org.fvgrad.problems;

import java.util.OptionalDouble;
import org.fvgrad.grids.internal.support.Numbers;

/** A number read off a solution: what a study follows from grid to grid where there is no exact solution. */
public sealed interface Reading {
    /** The position of a probe, or the name of a boundary. */
    String label();

    /** The number read. */
    double value();

    /** The absolute error of the value that round-off and the solver's tolerance explain. */
    double uncertainty();

    /**
     * The value of φ at a point, which has a z on a 3D mesh.
     *
     * @param side on a contact, 1 for the side of lower x, or else y, or else z, and 2 for the other; elsewhere 0
     */
    record Probe(double x, double y, double value, double uncertainty, OptionalDouble z, int side) implements Reading {
        /** A probe in the plane. */
        public Probe(double x, double y, double value, double uncertainty) {
            this(x, y, value, uncertainty, OptionalDouble.empty(), 0);
        }

        @Override
        public String label() {
            return Numbers.position(z.isPresent() ? 3 : 2, x, y, z.orElse(0)) + (side == 0 ? "" : " side " + side);
        }
    }

    /** The total flux, convective and diffusive, that leaves the domain through a boundary. */
    record Flux(String label, double value, double uncertainty) implements Reading {}
}
