package org.fvgrad.gradients.internal.scheme;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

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

    /** Takes the gradients of one chunk of cells, in their order. */
    public interface Sink {
        void take(int scheme, int field, int cell, Vector3 gradient);
    }

    /**
     * Hands the gradients to a sink for each chunk. Returns false, and stops, if some scheme is degenerate: its operator
     * will say where.
     */
    public static boolean gradients(
            Mesh mesh, List<GradientScheme> schemes, double[][] fields, IntFunction<Sink> sinks) {
        Projection[] rules = schemes.stream()
                .map(scheme -> projectionOf(scheme).orElseThrow())
                .toArray(Projection[]::new);
        try {
            Parallel.forRange(mesh.cells(), (from, to) -> {
                Neighbourhood points = new Neighbourhood(mesh, "", false, null);
                Sink sink = sinks.apply(from / Parallel.CHUNK);
                Vector3 gradient = new Vector3();
                for (int cell = from; cell < to; cell++) {
                    points.moveTo(cell);
                    points.gather(rules[0].stencil());
                    for (int rule = 0; rule < rules.length; rule++) {
                        points.projector.project(rules[rule].weights());
                        for (int field = 0; field < fields.length; field++) {
                            sink.take(
                                    rule,
                                    field,
                                    cell,
                                    apply(points, fields[field], field == fields.length - 1, gradient));
                        }
                    }
                }
            });
            return true;
        } catch (DegenerateStencilException e) {
            return false;
        }
    }

    /** Applies the cell's coefficients. The last field clears them for the next scheme. */
    private static Vector3 apply(Neighbourhood points, double[] phi, boolean last, Vector3 gradient) {
        double own = phi[points.cell];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            double difference = phi[f.point] - own;
            x += f.k.x * difference;
            y += f.k.y * difference;
            z += f.k.z * difference;
            if (last) {
                f.k.set(0, 0, 0);
            }
        }
        if (!Double.isFinite(x + y + z)) {
            throw points.degenerate("the gradient is not finite.");
        }
        return gradient.set(x, y, z);
    }
}
