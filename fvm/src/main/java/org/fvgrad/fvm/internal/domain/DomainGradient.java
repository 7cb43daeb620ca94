package org.fvgrad.fvm.internal.domain;

import java.util.Arrays;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** A gradient operator for the solver's mesh, whose stencils may reach across periodic pairs. For one thread at a time. */
public final class DomainGradient {
    private final Mesh mesh;
    /** On the mesh or, with periodic pairs, on a wider one whose first cells are the mesh's. */
    public final GradientOperator operator;
    /** For each point of the wider mesh, the point that it is a copy of. */
    private final int @Nullable [] source;

    private final double[] wideField;
    private final double[] wideGradient;

    DomainGradient(Mesh mesh, GradientOperator operator, int @Nullable [] source) {
        this.mesh = mesh;
        this.operator = operator;
        this.source = source;
        wideField = new double[source == null ? 0 : source.length];
        wideGradient = new double
                [source == null ? 0 : mesh.dimension() * operator.mesh().cells()];
    }

    /** The same, with these values, in the user's numbering, for the cells of the scheme {@code exact}; without any, zeros. */
    public DomainGradient withExact(@Nullable VectorField exact, Renumbering numbering) {
        if (!operator.needsExact()) {
            return this;
        }
        int width = mesh.dimension();
        double[] components = new double[width * operator.mesh().cells()];
        Arrays.setAll(
                components,
                i -> exact == null || i / width >= mesh.cells()
                        ? 0
                        : exact.component(numbering.source(i / width), i % width));
        return new DomainGradient(mesh, operator.withExact(VectorField.ofComponents(components, width)), source);
    }

    /** The solver's point that one of a cell's stencil stands for. */
    public int point(int cell, int index) {
        int point = operator.stencilPoint(cell, index);
        return source == null ? point : source[point];
    }

    public void apply(double[] field, double[] gradient) {
        int[] from = source;
        if (from == null) {
            operator.apply(field, gradient);
            return;
        }
        Parallel.forRange(from.length, (first, end) -> {
            for (int point = first; point < end; point++) {
                wideField[point] = field[from[point]];
            }
        });
        operator.apply(wideField, wideGradient);
        System.arraycopy(wideGradient, 0, gradient, 0, gradient.length);
    }
}
