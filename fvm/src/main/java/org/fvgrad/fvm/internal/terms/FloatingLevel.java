package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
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

    /** A flow that gains or loses more than this share of its strength acts as a reaction, and fixes the level. */
    private static final double DIVERGENT = 0.02;

    /** The rate σ of the sink, about that of the slowest mode of diffusion; 0 if the level is fixed. */
    public final double rate;

    private final Terms terms;

    FloatingLevel(Terms terms, InteriorFaces faces, WallFaces walls, Renumbering numbering) {
        this.terms = terms;
        if (terms.conditions().stream().allMatch(Wall::anchors)) {
            rate = 0;
            return;
        }
        boolean floats = floats(terms, faces, numbering) && !(terms.convects() && diverges(terms.mesh(), faces, walls));
        rate = floats ? slowestRate(terms.mesh(), faces, walls) : 0;
    }

    /** Whether the mesh is one piece that nothing anchors. A loose piece beside others is an error. */
    private static boolean floats(Terms terms, InteriorFaces faces, Renumbering numbering) {
        Mesh mesh = terms.mesh();
        int[] piece = new int[mesh.cells()];
        Arrays.setAll(piece, cell -> cell);
        for (int face = 0; face < faces.size(); face++) {
            if (faces.conductance[face] > 0 || faces.flow(face) != 0) {
                int a = root(piece, faces.owner[face]);
                int b = root(piece, faces.neighbour[face]);
                piece[Math.max(a, b)] = Math.min(a, b);
            }
        }
        boolean[] anchored = new boolean[mesh.cells()];
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            anchored[root(piece, mesh.boundaryCell(face))] |=
                    terms.conditions().get(face).anchors();
        }
        boolean whole = true;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            anchored[root(piece, cell)] |= terms.decay(cell) != 0;
            whole &= root(piece, cell) == 0;
        }
        for (int cell = 0; cell < mesh.cells() && !whole; cell++) {
            if (piece[cell] == cell && !anchored[cell]) {
                throw new InputException("The part of the mesh round " + numbering.describe(cell) + " is cut off from"
                        + " the rest, and nothing fixes its level. Join it up, or give it a value or a transfer.");
            }
        }
        return whole && !anchored[0];
    }

    private static int root(int[] piece, int cell) {
        int root = cell;
        while (piece[root] != root) {
            piece[root] = piece[piece[root]];
            root = piece[root];
        }
        return root;
    }

    private static boolean diverges(Mesh mesh, InteriorFaces faces, WallFaces walls) {
        double[] net = new double[mesh.cells()];
        for (int face = 0; face < faces.size(); face++) {
            net[faces.owner[face]] += faces.flow[face];
            net[faces.neighbour[face]] -= faces.flow[face];
        }
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            net[mesh.boundaryCell(face)] += walls.flow[face];
        }
        return sizes(net) > DIVERGENT * (sizes(faces.flow) + sizes(walls.flow)) / Math.sqrt(mesh.cells());
    }

    /** Γ / L² + u / L for a domain of size L, with Γ and u taken from the faces. */
    private static double slowestRate(Mesh mesh, InteriorFaces faces, WallFaces walls) {
        double perimeter = 0;
        double diffusivity = Double.POSITIVE_INFINITY;
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            double length = mesh.faceLength(cell, mesh.boundarySide(face));
            perimeter += length;
            diffusivity = Math.min(diffusivity, walls.conductance[face] * mesh.area(cell) / (2 * length * length));
        }
        double size = perimeter / 4;
        double speed = sizes(faces.flow) / (mesh.cells() * mesh.spacing());
        return diffusivity / (size * size) + speed / size;
    }

    private static double sizes(double[] values) {
        return Arrays.stream(values).map(Math::abs).sum();
    }

    public boolean floats() {
        return rate > 0;
    }

    /** The area-weighted mean over the cells. */
    public double mean(double[] phi) {
        Mesh mesh = terms.mesh();
        return Parallel.sum(mesh.cells(), (from, to) -> {
                    double sum = 0;
                    for (int cell = from; cell < to; cell++) {
                        sum += mesh.area(cell) * phi[cell];
                    }
                    return sum;
                })
                / mesh.area();
    }

    /** Refuses data that no steady state can balance, given what leaves through each boundary face. */
    public void requireBalance(Load load, double[] leaving) {
        double net = -Arrays.stream(leaving).sum();
        double size = sizes(leaving);
        for (int cell = 0; cell < terms.mesh().cells(); cell++) {
            net += load.supply(terms.mesh(), cell);
            size += Math.abs(load.supply(terms.mesh(), cell));
        }
        if (Math.abs(net) > TOLERATED * size) {
            throw new InputException("There is no steady state: sources and boundary fluxes have an imbalance of "
                    + Numbers.brief(net) + ", and no boundary takes it up."
                    + "\nBalance them, or give one boundary a value or a transfer.");
        }
    }
}
