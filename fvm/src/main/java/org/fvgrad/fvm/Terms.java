package org.fvgrad.fvm;

import java.util.List;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/** The data of an equation on a mesh, as its builder collected and checked them. */
final class Terms {
    final Mesh mesh;

    /** The diffusivity of each zone. */
    final List<Diffusivity> diffusivities;

    /** The zone of each cell, or null if there is one zone. */
    final int @Nullable [] zones;

    final Flow flow;

    /** f and c in each cell. */
    final double[] source;

    final double @Nullable [] reaction;
    final List<BoundaryCondition.OnFace> conditions;
    final @Nullable VectorField exactGradient;

    Terms(
            Mesh mesh,
            List<Diffusivity> diffusivities,
            int @Nullable [] zones,
            Flow flow,
            double[] source,
            double @Nullable [] reaction,
            List<BoundaryCondition.OnFace> conditions,
            @Nullable VectorField exactGradient) {
        this.mesh = mesh;
        this.diffusivities = List.copyOf(diffusivities);
        this.zones = zones;
        this.flow = flow;
        this.source = source;
        this.reaction = reaction;
        this.conditions = conditions;
        this.exactGradient = exactGradient;
    }

    int zone(int cell) {
        return zones == null ? 0 : zones[cell];
    }

    Diffusivity diffusivity(int cell) {
        return diffusivities.get(zone(cell));
    }

    GradientOperator gradient(GradientScheme scheme) {
        return zones == null ? scheme.on(mesh) : scheme.on(mesh, zones);
    }

    boolean convects() {
        return !flow.equals(Flow.NONE);
    }

    /** cΩ: what a cell loses by reaction, per unit of φ. */
    double decay(int cell) {
        return reaction == null ? 0 : reaction[cell] * mesh.area(cell);
    }

    /** fΩ: what a cell's source supplies. */
    double supply(int cell) {
        return source[cell] * mesh.area(cell);
    }
}
