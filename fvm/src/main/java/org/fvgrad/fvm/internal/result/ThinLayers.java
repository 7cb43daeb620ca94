package org.fvgrad.fvm.internal.result;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/** Finds walls at which the solution has a layer that is thinner than the cell, and that the result depends on. */
public final class ThinLayers {
    /** A layer counts if φ falls by this share of its spread across it. */
    private static final double STEEP = 0.1;

    private ThinLayers() {}

    /** The warnings, given φ at the cells and the domain's own faces, in the solver's order. */
    public static Stream<String> warnings(Medium medium, double[] values) {
        return Stream.concat(ofDrift(medium).stream(), ofReaction(medium, values).stream());
    }

    /** A wall that holds a flow back has a layer of depth Γ / u. */
    private static Optional<String> ofDrift(Medium medium) {
        WallFaces walls = medium.walls;
        return IntStream.range(0, walls.outer)
                .filter(face ->
                        walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN && walls.flow[face] > walls.conductance[face])
                .boxed()
                .findFirst()
                .map(face -> "The flow piles up against "
                        + describe(medium, face, walls.flow[face] / walls.conductance[face])
                        + ", so the values there are wrong. Refine the mesh towards that wall.");
    }

    /** A reaction uses up what diffuses in within a depth of sqrt(Γ / c), unless the flow brings more. */
    private static Optional<String> ofReaction(Medium medium, double[] values) {
        double[] reaction = medium.terms.reaction();
        if (reaction == null) {
            return Optional.empty();
        }
        Mesh mesh = medium.mesh;
        WallFaces walls = medium.walls;
        double steep = STEEP * (Parallel.max(values, 1) + Parallel.max(values, -1));
        IntToDoubleFunction thinness = face -> Math.sqrt(reaction[mesh.boundaryCell(face)] * walls.diffusivity[face])
                * walls.area(face)
                / walls.conductance[face];
        return IntStream.range(0, walls.outer)
                .filter(face -> walls.conductance[face] > Math.abs(walls.flow[face])
                        && walls.is(Zone.Role.LIVE, face)
                        && thinness.applyAsDouble(face) > 1
                        && Math.abs(values[mesh.cells() + face] - values[mesh.boundaryCell(face)]) > steep)
                .boxed()
                .findFirst()
                .map(face -> "The reaction uses up what enters through "
                        + describe(medium, face, thinness.applyAsDouble(face))
                        + ", so the flux there is wrong. Refine the mesh towards that wall.");
    }

    private static String describe(Medium medium, int face, double thinness) {
        return medium.describe(medium.mesh.cells() + face) + " in a layer "
                + Numbers.brief(Math.round(10 * thinness) / 10.0) + " times thinner than the half cell before it";
    }
}
