package org.fvgrad.fvm.internal.terms;

import java.util.List;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of an equation: all that its operator depends on.
 *
 * @param zones the zone of each cell, which picks its diffusivity; null if there is one zone
 * @param reaction c in each cell
 */
@SuppressWarnings("ArrayRecordComponent")
public record Terms(
        Mesh mesh,
        List<Conduction> diffusivities,
        int @Nullable [] zones,
        @Nullable VolumeFlux flow,
        double @Nullable [] reaction,
        List<Wall> conditions) {
    public int zone(int cell) {
        return zones == null ? 0 : zones[cell];
    }

    public GradientOperator gradient(GradientScheme scheme) {
        return zones == null ? scheme.on(mesh) : scheme.on(mesh, zones);
    }

    public boolean convects() {
        return flow != null;
    }

    double outflow(int cell, int side) {
        return flow == null ? 0 : flow.through(mesh, cell, side);
    }

    /** cΩ: what a cell loses by reaction, per unit of φ. */
    public double decay(int cell) {
        return reaction == null ? 0 : reaction[cell] * mesh.area(cell);
    }
}
