package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.fvm.internal.terms.FaceGeometry;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.Wall.Kind;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;
import org.jspecify.annotations.Nullable;

/** The flux through each boundary face, and the face's own equation, which determines its value φ_b. */
public final class BoundaryFluxes {
    private final Mesh mesh;
    private final Terms terms;
    private final WallFaces walls;

    /** ΓS·∇φ on each face. */
    private final WallDerivative[] inward;

    /** The side of the face's equation that holds φ, transfer aside, and the side that is given. */
    private final WallDerivative[] constrained;

    /** The given side, for a unit datum. */
    private final double[] given;

    /** The point whose value the flow carries through each face. */
    private final int[] carried;

    /** a (φ_b − φ_P) + t·g_P. */
    private record WallDerivative(double a, double tx, double ty) {
        /** v·g_P + m k (φ_b − φ_L), which stands for v·∇φ on the face. */
        static WallDerivative of(double vx, double vy, double k, FaceGeometry f, Solver options) {
            if (options.diffusion() == DiffusionScheme.TWO_POINT) {
                return new WallDerivative(k, 0, 0);
            }
            double mk = options.wallClosure() == WallClosure.QUADRATIC ? 2 * k : k;
            return new WallDerivative(mk, vx - mk * f.dx, vy - mk * f.dy);
        }

        double at(int cell, int point, double[] phi, double[] g) {
            return a * (phi[point] - phi[cell]) + (tx * g[2 * cell] + ty * g[2 * cell + 1]);
        }

        void assemble(Assembly matrix, int row, int cell, int point, double sign) {
            matrix.addDifference(row, point, cell, sign * a);
            matrix.addGradient(row, cell, sign * tx, sign * ty);
        }
    }

    BoundaryFluxes(Terms terms, WallFaces walls, Solver options) {
        this.mesh = terms.mesh();
        this.terms = terms;
        this.walls = walls;
        inward = new WallDerivative[mesh.boundaryFaces()];
        constrained = new WallDerivative[inward.length];
        given = new double[inward.length];
        carried = new int[inward.length];
        FaceGeometry f = new FaceGeometry(terms);
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            Wall condition = terms.conditions().get(face);
            f.select(cell, mesh.boundarySide(face));
            inward[face] = WallDerivative.of(f.conormalP[0], f.conormalP[1], f.k, f, options);
            constrained[face] = inward[face];
            given[face] = condition.kind() == Kind.FLUX_IN ? Math.sqrt(f.dotS(f.sx, f.sy)) : 0;
            if (condition.kind() == Kind.NORMAL_GRADIENT || f.k == 0) {
                double weight = walls.weight[face];
                double scale = weight * Math.abs(f.dotS(f.dx, f.dy)) / f.dotS(f.sx, f.sy);
                constrained[face] = WallDerivative.of(scale * f.sx, scale * f.sy, weight, f, options);
                given[face] = condition.kind() == Kind.NORMAL_GRADIENT ? scale * Math.sqrt(f.dotS(f.sx, f.sy)) : 0;
            }
            boolean bounded = options.limiter() != Limiter.NONE
                    || (options.convection() == ConvectionScheme.UPWIND && condition.kind() == Kind.VALUE);
            carried[face] = bounded && walls.flow[face] > 0 ? cell : mesh.cells() + face;
        }
    }

    /** Whether the flow through a face carries a value that is given, and not one that depends on the cell's. */
    public boolean carriesGivenValue(int face) {
        return carried[face] >= mesh.cells() && terms.conditions().get(face).kind() == Kind.VALUE;
    }

    /** What diffuses out through a face. */
    public double diffusive(int face, double[] phi, double[] g) {
        return -inward[face].at(mesh.boundaryCell(face), mesh.cells() + face, phi, g);
    }

    /** What the flow carries out through a face. */
    double convective(int face, double[] phi) {
        return walls.flow[face] * phi[carried[face]];
    }

    /** Adds to each boundary cell what leaves it, and sets the faces' own equations, with or without their data. */
    void addTo(double[] balance, double[] phi, double[] g, @Nullable Load load) {
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            Wall condition = terms.conditions().get(face);
            double datum = load == null ? 0 : load.datum()[face];
            double excess = phi[point] - datum;
            balance[cell] += diffusive(face, phi, g) + convective(face, phi);
            balance[point] = condition.kind() == Kind.VALUE
                    ? excess
                    : constrained[face].at(cell, point, phi, g) + walls.transfer[face] * excess - given[face] * datum;
        }
    }

    void assemble(Assembly matrix) {
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            inward[face].assemble(matrix, cell, cell, point, -1);
            matrix.add(cell, carried[face], walls.flow[face]);
            if (terms.conditions().get(face).kind() == Kind.VALUE) {
                matrix.add(point, point, 1);
            } else {
                constrained[face].assemble(matrix, point, cell, point, 1);
                matrix.add(point, point, walls.transfer[face]);
            }
        }
    }
}
