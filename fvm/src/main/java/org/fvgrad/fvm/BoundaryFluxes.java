package org.fvgrad.fvm;

import org.fvgrad.fvm.BoundaryCondition.Kind;
import org.fvgrad.grids.Mesh;

/** The flux through each boundary face, and the face's own equation, which determines its value φ_b. */
final class BoundaryFluxes {
    private final Mesh mesh;
    private final Terms terms;
    private final BoundaryFaces walls;

    /** ΓS·∇φ on each face. */
    private final WallDerivative[] inward;

    /** The side of the face's equation that holds φ, transfer aside, and the side that is given. */
    private final WallDerivative[] constrained;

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

    BoundaryFluxes(Terms terms, BoundaryFaces walls, Solver options) {
        this.mesh = terms.mesh;
        this.terms = terms;
        this.walls = walls;
        inward = new WallDerivative[mesh.boundaryFaces()];
        constrained = new WallDerivative[inward.length];
        given = walls.inflow.clone();
        carried = new int[inward.length];
        FaceGeometry f = new FaceGeometry(terms);
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            BoundaryCondition.OnFace condition = terms.conditions.get(face);
            f.select(cell, mesh.boundarySide(face));
            inward[face] = WallDerivative.of(f.conormalP[0], f.conormalP[1], f.k, f, options);
            constrained[face] = inward[face];
            if (condition.kind() == Kind.NORMAL_GRADIENT || f.k == 0) {
                double weight = walls.weight[face];
                double scale = weight * Math.abs(f.dotS(f.dx, f.dy)) / f.dotS(f.sx, f.sy);
                constrained[face] = WallDerivative.of(scale * f.sx, scale * f.sy, weight, f, options);
                given[face] = condition.kind() == Kind.NORMAL_GRADIENT
                        ? scale * Math.sqrt(f.dotS(f.sx, f.sy)) * condition.datum()
                        : 0;
            }
            boolean bounded = options.limiter() != Limiter.NONE
                    || (options.convection() == ConvectionScheme.UPWIND && condition.kind() == Kind.VALUE);
            carried[face] = bounded && walls.flow[face] > 0 ? cell : mesh.cells() + face;
        }
    }

    /** Whether the flow through a face carries a value that is given, and not one that depends on the cell's. */
    boolean carriesGivenValue(int face) {
        return carried[face] >= mesh.cells() && terms.conditions.get(face).kind() == Kind.VALUE;
    }

    /** What diffuses out through a face. */
    double diffusive(int face, double[] phi, double[] g) {
        return -inward[face].at(mesh.boundaryCell(face), mesh.cells() + face, phi, g);
    }

    /** What the flow carries out through a face. */
    double convective(int face, double[] phi) {
        return walls.flow[face] * phi[carried[face]];
    }

    /** Adds to each boundary cell what leaves it, and sets the faces' own equations, with or without their data. */
    void addTo(double[] balance, double[] phi, double[] g, boolean withData) {
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            BoundaryCondition.OnFace condition = terms.conditions.get(face);
            double excess = withData ? phi[point] - condition.datum() : phi[point];
            balance[cell] += diffusive(face, phi, g) + convective(face, phi);
            balance[point] = condition.kind() == Kind.VALUE
                    ? excess
                    : constrained[face].at(cell, point, phi, g)
                            + walls.transfer[face] * excess
                            - (withData ? given[face] : 0);
        }
    }

    void assemble(Assembly matrix) {
        for (int face = 0; face < inward.length; face++) {
            int cell = mesh.boundaryCell(face);
            int point = mesh.cells() + face;
            inward[face].assemble(matrix, cell, cell, point, -1);
            matrix.add(cell, carried[face], walls.flow[face]);
            if (terms.conditions.get(face).kind() == Kind.VALUE) {
                matrix.add(point, point, 1);
            } else {
                constrained[face].assemble(matrix, point, cell, point, 1);
                matrix.add(point, point, walls.transfer[face]);
            }
        }
    }
}
