package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The pure Neumann problem, in which nothing ties φ to a level.
 *
 * <p>Its operator is made regular by a uniform sink σ × mean(φ). The sink takes up the imbalance that quadrature leaves
 * in compatible data, spread evenly, and removing the mean afterwards gives the solution.
 */
public final class FloatingLevel {
    /** The share of all supply and loss that may be out of balance. */
    private static final double TOLERATED = 0.1;

    /** The rate σ of the sink, about that of the slowest mode of diffusion; 0 if the level is fixed. */
    public final double rate;

    private final Terms terms;
    private final Anchoring.Freedom freedom;
    /** The volume that the sink acts on. */
    public final double volume;

    FloatingLevel(Terms terms, InteriorFaces faces, WallFaces walls, Anchoring.Freedom freedom) {
        this.terms = terms;
        this.freedom = freedom;
        rate = freedom == Anchoring.Freedom.NONE ? 0 : slowestRate(terms, faces, walls);
        volume = floats()
                ? IntStream.range(0, terms.mesh().cells())
                        .mapToDouble(this::share)
                        .sum()
                : 0;
    }

    /** Γ / L² + u / L for a domain of size L, with Γ and u taken from the faces. */
    private static double slowestRate(Terms terms, InteriorFaces faces, WallFaces walls) {
        Mesh mesh = terms.mesh();
        int dimension = mesh.dimension();
        double surface = IntStream.range(0, walls.outer)
                .mapToDouble(face -> mesh.faceArea(mesh.boundaryCell(face), mesh.boundarySide(face)))
                .sum();
        double size = Math.pow(surface / (2 * dimension), 1.0 / (dimension - 1));
        double diffusivity = IntStream.range(0, walls.size())
                .filter(face -> !walls.is(Zone.Role.DEAD, face))
                .mapToDouble(face -> walls.diffusivity[face])
                .filter(gamma -> gamma > 0)
                .min()
                .orElseGet(() -> sizes(faces.conductance) / faces.size() / Math.pow(mesh.spacing(), dimension - 2));
        double speed = sizes(faces.flow)
                * mesh.spacing()
                / IntStream.range(0, mesh.cells()).mapToDouble(terms::volume).sum();
        return diffusivity / (size * size) + speed / size;
    }

    private static double sizes(double[] values) {
        return Arrays.stream(values).map(Math::abs).sum();
    }

    public boolean floats() {
        return rate > 0;
    }

    /** Whether a constant can be added to a solution. */
    public boolean shifts() {
        return freedom == Anchoring.Freedom.CONSTANT;
    }

    Optional<String> warning() {
        return freedom != Anchoring.Freedom.PROFILE
                ? Optional.empty()
                : Optional.of(
                        "Only given fluxes cross the boundary, so nothing fixes how much the domain holds, and the flow makes that more than a constant. This is the solution of zero mean; give a value somewhere for another.");
    }

    /** The volume of a cell that the sink acts on. */
    public double share(int cell) {
        return terms.is(Zone.Role.DEAD, cell) ? 0 : terms.volume(cell);
    }

    /** The mean over the cells, by volume. */
    public double mean(double[] phi) {
        return Parallel.sum(terms.mesh().cells(), (from, to) -> {
                    double sum = 0;
                    for (int cell = from; cell < to; cell++) {
                        sum += share(cell) * phi[cell];
                    }
                    return sum;
                })
                / volume;
    }

    /** Refuses data that no steady state can balance, given what leaves through each boundary face. */
    public void requireBalance(Load load, double[] leaving) {
        double net = -Arrays.stream(leaving).sum();
        double size = sizes(leaving);
        for (int cell = 0; cell < terms.mesh().cells(); cell++) {
            net += load.supply(terms, cell);
            size += Math.abs(load.supply(terms, cell));
        }
        if (size > 0 && Math.abs(net) > TOLERATED * size) {
            throw new InputException("There is no steady state: sources and boundary fluxes have an imbalance of "
                    + Numbers.brief(net) + ", and no boundary takes it up."
                    + "\nBalance them, or give one boundary a value or a transfer.");
        }
    }
}
