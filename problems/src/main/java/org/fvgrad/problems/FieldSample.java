package org.fvgrad.problems;

import java.util.Arrays;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.posing.Sampler;
import org.jspecify.annotations.Nullable;

/** The exact values and gradient of a field on one mesh. */
public final class FieldSample {
    private final double[] values;
    private final VectorField gradient;

    FieldSample(Sampler.Sample sampled) {
        this(sampled.values(), sampled.gradient());
    }

    private FieldSample(double[] values, VectorField gradient) {
        this.values = values;
        this.gradient = gradient;
    }

    /** The same field less its mean over the domain. */
    FieldSample withZeroMean(Mesh mesh, @Nullable SymmetryAxis about) {
        double integral = 0;
        double volume = 0;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double weight = mesh.volume(cell) * (about == null ? 1 : about.radius(mesh.x(cell), mesh.y(cell)));
            integral += values[cell] * weight;
            volume += weight;
        }
        double mean = integral / volume;
        return new FieldSample(Arrays.stream(values).map(value -> value - mean).toArray(), gradient);
    }

    /** A copy of the values at the mesh's points: the cell centres, then the boundary-face centres. */
    public double[] values() {
        return values.clone();
    }

    /** The gradient at the cell centres. */
    public VectorField gradient() {
        return gradient;
    }
}
