package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.fvm.internal.domain.DomainGradient;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.terms.FaceGeometry;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** The flux through each boundary face, and the face's own equation, which determines its value φ_b. */
public final class BoundaryFluxes {
    private final Mesh mesh;
    private final int dimension;
    private final WallFaces walls;
    private final Outlets outlets;
    private final Face[] faces;
    /** Workspace: what leaves through each face, less ṁ φ_P. */
    private final double[] outflow;

    /**
     * The terms of one face.
     *
     * @param inward ΓS·∇φ
     * @param carried what the flow carries out, less ṁ φ_P
     * @param constrained the derivative that a condition on a flux or a gradient is about
     * @param given what that equals for a unit datum, transfer aside
     * @param excess φ_b − φ_L, where the face leans to φ_L
     * @param obeying the factor of the condition in the face's equation
     * @param leaning that of the excess
     */
    private record Face(
            WallForm inward,
            WallForm carried,
            WallForm constrained,
            double given,
            double transfer,
            double resistance,
            @Nullable WallForm excess,
            double obeying,
            double leaning) {}

    BoundaryFluxes(Medium medium, Outlets outlets, DomainGradient gradient, Solver options) {
        mesh = medium.mesh;
        dimension = mesh.dimension();
        walls = medium.walls;
        this.outlets = outlets;
        faces = new Face[walls.size()];
        outflow = new double[faces.length];

        Parallel.forRange(faces.length, (from, to) -> {
            FaceGeometry f = new FaceGeometry(medium.terms);
            VolumeFlux.Gauge gauge = medium.terms.gauge();
            for (int face = from; face < to; face++) {
                f.select(mesh.boundaryCell(face), mesh.boundarySide(face));
                faces[face] = termsOf(face, f, carried(face, gauge, options), gradient, options);
            }
        });
    }

    private Face termsOf(int face, FaceGeometry f, WallForm carried, DomainGradient gradient, Solver options) {
        int cell = mesh.boundaryCell(face);
        WallForm inward = walls.kind(face) == Wall.Kind.PERIODIC
                ? derivative(face, new Vector3(), 0, f, options)
                : derivative(face, f.conormal, f.k, f, options);
        WallForm constrained = inward;
        double given = walls.inflow(face, 1);
        if (walls.kind(face) == Wall.Kind.NORMAL_GRADIENT || f.k == 0) {
            double scale = walls.weight(face) * Math.abs(f.s.dot(f.d)) / f.s.dot(f.s);
            constrained = derivative(face, new Vector3().setScaled(scale, f.s), walls.weight(face), f, options);
            given = walls.kind(face) == Wall.Kind.NORMAL_GRADIENT ? scale * f.s.length() : given;
        }
        WallForm excess = outlets.obedience(face) == 1
                ? null
                : new WallForm(
                        mesh.cells() + face,
                        cell,
                        1,
                        Extrapolation.slopedCell(mesh, cell, gradient, outlets),
                        new Vector3().setScaled(-1, f.d));
        double scale = outlets.scale(face);
        return new Face(
                inward,
                carried,
                constrained,
                given,
                walls.transfer(face),
                walls.resistance(face),
                excess,
                scale * outlets.obedience(face),
                scale * outlets.leaning(face));
    }

    /** v·g_P + m k (φ_b − φ_L), which stands for v·∇φ on the face. */
    private WallForm derivative(int face, Vector3 v, double k, FaceGeometry f, Solver options) {
        int cell = mesh.boundaryCell(face);
        if (options.diffusion() == DiffusionScheme.TWO_POINT || options.wallClosure() == WallClosure.UNCORRECTED) {
            return new WallForm(mesh.cells() + face, cell, k, cell, new Vector3());
        }
        double mk = options.wallClosure() == WallClosure.QUADRATIC ? 2 * k : k;
        return new WallForm(
                mesh.cells() + face, cell, mk, cell, new Vector3().set(v).addScaled(-mk, f.d));
    }

    /** The flow carries φ_b, but a scheme that promises bounds carries out the cell's own value. */
    private WallForm carried(int face, VolumeFlux.@Nullable Gauge gauge, Solver options) {
        int cell = mesh.boundaryCell(face);
        boolean limited = options.limiter() != Limiter.NONE;
        boolean upwind = options.convection() == ConvectionScheme.UPWIND;
        Vector3 warp = new Vector3();
        if (gauge != null && walls.kind(face) != Wall.Kind.PERIODIC && !limited && !upwind) {
            gauge.warp(cell, mesh.boundarySide(face), warp);
        }
        boolean ownValue = limited
                ? LimitedConvection.leavesBy(walls, face)
                : upwind && walls.flow[face] > 0 && (outlets.namesValue(face) || outlets.obedience(face) < 1);
        return new WallForm(mesh.cells() + face, cell, ownValue ? 0 : walls.flow[face], cell, warp);
    }

    /** All that leaves through a face, as it is reported: by its condition, where that tells it with less round-off. */
    double leaving(int face, double[] phi, double[] g, double datum) {
        if (walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN) {
            return faces[face].transfer * phi[mesh.cells() + face] - faces[face].given * datum;
        }
        double convected = faces[face].carried.at(phi, g, dimension) + walls.flow[face] * phi[mesh.boundaryCell(face)];
        return faces[face].excess == null ? convected + diffusive(face, phi, g, datum) : leaving(face, phi, g);
    }

    private double leaving(int face, double[] phi, double[] g) {
        return beyondOwn(face, phi, g) + walls.flow[face] * phi[mesh.boundaryCell(face)];
    }

    /** That, less ṁ φ_P. */
    private double beyondOwn(int face, double[] phi, double[] g) {
        return faces[face].carried.at(phi, g, dimension) - faces[face].inward.at(phi, g, dimension);
    }

    /** What diffuses out through a face. */
    double diffusive(int face, double[] phi, double[] g, double datum) {
        Face terms = faces[face];
        boolean stated = switch (walls.kind(face)) {
            case INSULATED, FLUX_IN -> true;
            case TRANSFER -> terms.excess != null || terms.transfer < walls.conductance[face];
            case VALUE, NORMAL_GRADIENT, TOTAL_FLUX_IN, FOLLOWS, BALANCES, PERIODIC -> false;
        };
        return stated
                ? terms.transfer * (wallValue(face, phi, g, datum) - datum) - terms.given * datum + 0.0
                : -terms.inward.at(phi, g, dimension);
    }

    /** φ on the face itself: at an outlet, beyond the layer that the unknown φ_b leaves out. */
    double wallValue(int face, double[] phi, double[] g, double datum) {
        Face terms = faces[face];
        if (walls.kind(face) == Wall.Kind.VALUE) {
            return datum;
        }
        if (terms.excess == null || outlets.namesValue(face)) {
            return phi[mesh.cells() + face];
        }
        double excess = terms.excess.at(phi, g, dimension);
        double stiffness = terms.constrained.a() + terms.transfer;
        double theta = outlets.obedience(face);
        double layer = theta * terms.constrained.a() + (1 - theta) * walls.flow[face] + terms.transfer;
        return phi[mesh.cells() + face] - excess - (condition(face, phi, g, datum) - stiffness * excess) / layer;
    }

    /** Adds to each boundary cell what leaves it, and sets the faces' own equations, with or without their data. */
    void addTo(double[] balance, double[] phi, double[] g, @Nullable Load load) {

        Parallel.forRange(faces.length, (from, to) -> {
            for (int face = from; face < to; face++) {
                Face terms = faces[face];
                outflow[face] = beyondOwn(face, phi, g);
                double equation = terms.obeying * condition(face, phi, g, load == null ? 0 : load.datum()[face]);
                balance[mesh.cells() + face] =
                        terms.excess == null ? equation : equation + terms.leaning * terms.excess.at(phi, g, dimension);
            }
        });
        for (int face = 0; face < faces.length; face++) {
            balance[mesh.boundaryCell(face)] += outflow[face];
        }
    }

    private double condition(int face, double[] phi, double[] g, double datum) {
        Face terms = faces[face];
        double value = phi[mesh.cells() + face];
        int other = walls.partner[face];
        return switch (walls.kind(face)) {
            case VALUE -> value - datum;
            case PERIODIC -> 0;
            case FOLLOWS -> value - phi[mesh.cells() + other] + terms.resistance * terms.inward.at(phi, g, dimension);
            case BALANCES ->
                -beyondOwn(face, phi, g)
                        - beyondOwn(other, phi, g)
                        - walls.flow[face] * (phi[mesh.boundaryCell(face)] - phi[mesh.boundaryCell(other)]);
            case TOTAL_FLUX_IN -> terms.transfer * value - leaving(face, phi, g) - terms.given * datum;
            case INSULATED, FLUX_IN, NORMAL_GRADIENT, TRANSFER ->
                terms.constrained.at(phi, g, dimension) + terms.transfer * (value - datum) - terms.given * datum;
        };
    }

    void assemble(Assembly matrix) {
        for (int face = 0; face < faces.length; face++) {
            Face terms = faces[face];
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            int other = walls.partner[face];
            assembleBeyondOwn(matrix, cell, face, 1);
            switch (walls.kind(face)) {
                case VALUE, PERIODIC -> matrix.add(point, point, terms.obeying);
                case FOLLOWS -> {
                    matrix.addDifference(point, point, mesh.cells() + other, terms.obeying);
                    terms.inward.assemble(matrix, point, terms.obeying * terms.resistance);
                }
                case BALANCES -> {
                    assembleBeyondOwn(matrix, point, face, -1);
                    assembleBeyondOwn(matrix, point, other, -1);
                    matrix.addDifference(point, cell, mesh.boundaryCell(other), -walls.flow[face]);
                }
                case TOTAL_FLUX_IN -> {
                    assembleBeyondOwn(matrix, point, face, -1);
                    matrix.add(point, cell, -walls.flow[face]);
                    matrix.add(point, point, terms.transfer);
                }
                case INSULATED, FLUX_IN, NORMAL_GRADIENT, TRANSFER -> {
                    terms.constrained.assemble(matrix, point, terms.obeying);
                    matrix.add(point, point, terms.obeying * terms.transfer);
                }
            }
            if (terms.excess != null) {
                terms.excess.assemble(matrix, point, terms.leaning);
            }
        }
    }

    private void assembleBeyondOwn(Assembly matrix, int row, int face, double factor) {
        faces[face].carried.assemble(matrix, row, factor);
        faces[face].inward.assemble(matrix, row, -factor);
    }
}
