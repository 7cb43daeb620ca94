package org.fvgrad.validation.internal.run;

import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.FieldSample;
import org.jspecify.annotations.Nullable;

/** A field's exact values and gradient on a mesh, and how much of an error in them is round-off. For one thread. */
final class Exact {
    /** The relative error of a rounded double. */
    static final double ROUND_OFF = 0x1p-53;

    /** An error within this multiple of what round-off and tolerance explain reads "exact". */
    static final double MARGIN = 4;

    final Subsets subsets;
    final double[] values;
    final VectorField gradient;
    private final Mesh mesh;
    private @Nullable Norms gradientNoise;

    Exact(Subsets subsets, FieldSample sample) {
        this.subsets = subsets;
        mesh = subsets.mesh();
        values = sample.values();
        gradient = sample.gradient();
    }

    Norms errorsOf(VectorField computed) {
        return Norms.overCells(subsets, cell -> errorOf(cell, computed.x(cell), computed.y(cell), computed.z(cell)));
    }

    double errorOf(int cell, double x, double y, double z) {
        double dx = x - gradient.x(cell);
        double dy = y - gradient.y(cell);
        double dz = z - gradient.z(cell);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The error of a standalone gradient that round-off explains. */
    Norms.Floor floor() {
        Norms noise = gradientNoise();
        return (subset, norm) -> MARGIN * noise.of(subset, norm);
    }

    /** What round-off in the values does to a gradient. */
    Norms gradientNoise() {
        if (gradientNoise == null) {
            gradientNoise = Norms.overCells(subsets, cell -> noise(cell) * amplification(cell));
        }
        return gradientNoise;
    }

    /** The round-off in a cell's value: its own, and that of the coordinates it is computed from. */
    double noise(int cell) {
        double reach = Math.abs(mesh.x(cell)) + Math.abs(mesh.y(cell)) + Math.abs(mesh.z(cell));
        return ROUND_OFF * (Math.abs(values[cell]) + slope(cell) * reach);
    }

    /** The sum of the sizes of the gradient's components. */
    double slope(int cell) {
        return Math.abs(gradient.x(cell)) + Math.abs(gradient.y(cell)) + Math.abs(gradient.z(cell));
    }

    /** The error in a gradient for a unit error in the values: about the cell's surface over its volume. */
    double amplification(int cell) {
        double surface = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            surface += Math.abs(mesh.faceVectorX(cell, side))
                    + Math.abs(mesh.faceVectorY(cell, side))
                    + Math.abs(mesh.faceVectorZ(cell, side));
        }
        return surface / mesh.volume(cell);
    }
}
