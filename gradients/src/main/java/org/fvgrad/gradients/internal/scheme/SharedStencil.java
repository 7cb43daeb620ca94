package org.fvgrad.gradients.internal.scheme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The gradients of some fields by several of the paper's schemes that have one stencil. Gathering that takes as long as
 * weighing it, so each cell's is gathered once. No coefficient is kept, and the results are those of each scheme's operator.
 */
public final class SharedStencil {
    private SharedStencil() {}

    /** The stencil of a built-in projection scheme that has no options, and so can share it. */
    public static Optional<Stencil> of(GradientScheme scheme) {
        return projectionOf(scheme).map(Projection::stencil);
    }

    private static Optional<Projection> projectionOf(GradientScheme scheme) {
        try {
            return GradientScheme.parse(scheme.name()).equals(scheme)
                            && SchemeParser.parse(scheme.name()).get(0).rule() instanceof Projection projection
                    ? Optional.of(projection)
                    : Optional.empty();
        } catch (InputException usersOwn) {
            return Optional.empty();
        }
    }

    /** The gradients by scheme and field, or nothing if some scheme is degenerate: its operator will say where. */
    public static Optional<VectorField[][]> gradients(Mesh mesh, List<GradientScheme> schemes, double[][] fields) {
        Projection[] rules = schemes.stream()
                .map(scheme -> projectionOf(scheme).orElseThrow())
                .toArray(Projection[]::new);
        double[][][] found = new double[rules.length][fields.length][mesh.dimension() * mesh.cells()];
        try {
            Parallel.forRange(mesh.cells(), (from, to) -> {
                Neighbourhood points = new Neighbourhood(mesh, "", false, null);
                for (int cell = from; cell < to; cell++) {
                    points.moveTo(cell);
                    points.gather(rules[0].stencil());
                    for (int rule = 0; rule < rules.length; rule++) {
                        points.projector.project(rules[rule].weights());
                        apply(points, fields, found[rule]);
                    }
                }
            });
        } catch (DegenerateStencilException e) {
            return Optional.empty();
        }
        VectorField[][] gradients = new VectorField[rules.length][];
        for (int rule = 0; rule < rules.length; rule++) {
            gradients[rule] = Stream.of(found[rule])
                    .map(components -> VectorField.ofComponents(components, mesh.dimension()))
                    .toArray(VectorField[]::new);
            found[rule] = new double[0][];
        }
        return Optional.of(gradients);
    }

    /** Applies the cell's coefficients, and clears them for the next scheme. */
    private static void apply(Neighbourhood points, double[][] fields, double[][] gradients) {
        int at = points.dimension * points.cell;
        for (int field = 0; field < fields.length; field++) {
            double[] phi = fields[field];
            double x = 0;
            double y = 0;
            double z = 0;
            for (int i = 0; i < points.size; i++) {
                StencilPoint f = points.get(i);
                double difference = phi[f.point] - phi[points.cell];
                x += f.k.x * difference;
                y += f.k.y * difference;
                z += f.k.z * difference;
            }
            if (!Double.isFinite(x + y + z)) {
                throw points.degenerate("the gradient is not finite.");
            }
            gradients[field][at] = x;
            gradients[field][at + 1] = y;
            if (points.dimension == 3) {
                gradients[field][at + 2] = z;
            }
        }
        for (int i = 0; i < points.size; i++) {
            points.get(i).k.set(0, 0, 0);
        }
    }
}
