package org.fvgrad.fvm.internal.statement;

import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** A field of φ in the user's numbering, at which nonlinear terms are taken. */
public final class Iterate {
    final double[] values;
    /** The size of φ. */
    final double scale;

    private final Mesh mesh;
    private final double @Nullable [] gradient;

    /** Takes over the values at the mesh's points, and the components of their gradient if it is known. */
    public Iterate(Mesh mesh, double[] values, double @Nullable [] gradient) {
        this.mesh = mesh;
        this.values = values;
        this.gradient = gradient;
        scale = Vectors.largest(values);
    }

    /** φ on the faces, to second order but within the range of the values, beyond which Γ may not exist. */
    Terms.State onFaces(int @Nullable [] labels) {
        double most = Parallel.max(values, 1);
        double least = -Parallel.max(values, -1);
        return new Terms.State() {
            @Override
            public double inCell(int cell) {
                return values[cell];
            }

            @Override
            public double onSide(int cell, int side) {
                int other = mesh.across(side);
                if (other >= mesh.cells()) {
                    return values[other];
                }
                double own = extrapolated(cell, cell, side);
                double phi = labels != null && labels[cell] != labels[other]
                        ? own
                        : (own + extrapolated(other, cell, side)) / 2;
                return Math.max(least, Math.min(most, phi));
            }
        };
    }

    private double extrapolated(int cell, int owner, int side) {
        if (gradient == null) {
            return values[cell];
        }
        int at = mesh.dimension() * cell;
        double planar = gradient[at] * (mesh.faceX(owner, side) - mesh.x(cell))
                + gradient[at + 1] * (mesh.faceY(owner, side) - mesh.y(cell));
        return values[cell]
                + (mesh.dimension() == 2
                        ? planar
                        : planar + gradient[at + 2] * (mesh.faceZ(owner, side) - mesh.z(cell)));
    }
}
