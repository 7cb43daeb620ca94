package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.internal.terms.FaceGeometry;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The flux from P to N through each interior face. Every scheme has the form
 *
 * <pre>F = ṁ φ_P + a (φ_N − φ_P) + p·g_P + n·g_N</pre>
 *
 * with ṁ the volume flux and g the gradients, so one loop serves them all.
 */
final class InteriorFluxes {
    /** The damping that makes the flux fourth-order on a uniform line of cells (Nishikawa, 2010). */
    private static final double ALPHA = 4.0 / 3;

    private static final int STRIDE = 5;

    private final InteriorFaces faces;

    /** For each face in turn: a, p_x, p_y, n_x, n_y. */
    private final double[] c;

    InteriorFluxes(Terms terms, InteriorFaces faces, DiffusionScheme diffusion, ConvectionScheme convection) {
        this.faces = faces;
        c = new double[STRIDE * faces.size()];
        Parallel.forRange(faces.size(), (from, to) -> {
            FaceGeometry geometry = new FaceGeometry(terms);
            for (int face = from; face < to; face++) {
                geometry.select(faces.owner[face], faces.side[face]);
                diffuse(face, geometry, diffusion);
                if (faces.flow.length > 0) {
                    convect(face, geometry, convection);
                }
            }
        });
    }

    /** Adds −ΓS·∇φ. */
    private void diffuse(int face, FaceGeometry f, DiffusionScheme scheme) {
        double gx = f.conormalP[0];
        double gy = f.conormalP[1];
        if (scheme == DiffusionScheme.TWO_POINT || f.k == 0) {
            add(face, -f.k, 0, 0, 0, 0);
        } else if (f.jump) {
            // An over-relaxed flux from each centre to the face; asking that the two be equal removes the face value.
            double shareP = f.k / f.kP;
            double shareN = f.k / f.kN;
            add(face, 0, -shareP * gx, -shareP * gy, -shareN * f.conormalN[0], -shareN * f.conormalN[1]);
            addJump(face, f, -f.k);
        } else if (scheme == DiffusionScheme.ALPHA_DAMPING) {
            add(face, 0, -gx / 2, -gy / 2, -gx / 2, -gy / 2);
            addJump(face, f, -ALPHA * f.k);
        } else {
            double w = f.dotS(f.fromPX, f.fromPY) / f.dotS(f.dx, f.dy);
            double tx = gx - f.k * f.dx;
            double ty = gy - f.k * f.dy;
            add(face, -f.k, -(1 - w) * tx, -(1 - w) * ty, -w * tx, -w * ty);
        }
    }

    /** Adds ṁ (φ_f − φ_P), where φ_f = φ_L + share × (φ_R − φ_L). */
    private void convect(int face, FaceGeometry f, ConvectionScheme scheme) {
        double volume = faces.flow[face];
        if (scheme == ConvectionScheme.UPWIND) {
            add(face, Math.min(volume, 0), 0, 0, 0, 0);
        } else {
            add(face, 0, volume * f.fromPX, volume * f.fromPY, 0, 0);
            addJump(face, f, scheme == ConvectionScheme.CENTRAL ? volume / 2 : Math.min(volume, 0));
        }
    }

    /** Adds a multiple of φ_R − φ_L, the jump between the values that the two cells extrapolate to the face. */
    private void addJump(int face, FaceGeometry f, double factor) {
        add(face, factor, -factor * f.fromPX, -factor * f.fromPY, factor * f.fromNX, factor * f.fromNY);
    }

    private void add(int face, double a, double px, double py, double nx, double ny) {
        c[STRIDE * face] += a;
        c[STRIDE * face + 1] += px;
        c[STRIDE * face + 2] += py;
        c[STRIDE * face + 3] += nx;
        c[STRIDE * face + 4] += ny;
    }

    /** Adds to each cell what leaves it. Both cells get the same rounded number, so round-off is conserved too. */
    void addTo(double[] balance, double[] phi, double[] g) {
        faces.scatter((from, to) -> addTo(balance, phi, g, from, to));
    }

    private void addTo(double[] balance, double[] phi, double[] g, int from, int to) {
        int[] owner = faces.owner;
        int[] neighbour = faces.neighbour;
        double[] flow = faces.flow;
        for (int face = from; face < to; face++) {
            int p = owner[face];
            int n = neighbour[face];
            int at = STRIDE * face;
            double flux = c[at] * (phi[n] - phi[p])
                    + (c[at + 1] * g[2 * p] + c[at + 2] * g[2 * p + 1])
                    + (c[at + 3] * g[2 * n] + c[at + 4] * g[2 * n + 1]);
            if (flow.length > 0) {
                flux += flow[face] * phi[p];
            }
            balance[p] += flux;
            balance[n] -= flux;
        }
    }

    void assemble(Assembly matrix) {
        for (int face = 0; face < faces.size(); face++) {
            if (matrix.rows().test(faces.owner[face]) || matrix.rows().test(faces.neighbour[face])) {
                assemble(matrix, face, faces.owner[face], 1);
                assemble(matrix, face, faces.neighbour[face], -1);
            }
        }
    }

    private void assemble(Assembly matrix, int face, int row, double sign) {
        int p = faces.owner[face];
        int n = faces.neighbour[face];
        int at = STRIDE * face;
        matrix.add(row, p, sign * faces.flow(face));
        matrix.addDifference(row, n, p, sign * c[at]);
        matrix.addGradient(row, p, sign * c[at + 1], sign * c[at + 2]);
        matrix.addGradient(row, n, sign * c[at + 3], sign * c[at + 4]);
    }
}
