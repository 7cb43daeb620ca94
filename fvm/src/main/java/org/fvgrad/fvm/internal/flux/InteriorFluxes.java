package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.fvm.internal.terms.FaceGeometry;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The flux from P to N through each interior face. Every scheme has the form
 *
 * <pre>F = ṁ φ_P + a (φ_N − φ_P) + p·g_P + n·g_N</pre>
 *
 * with ṁ the volume flux and g the gradients, so one loop serves them all. Each cell is given F less ṁ times its own
 * value; the sum of those parts is its divergence times that value. So no round-off in ṁ can move a constant.
 */
final class InteriorFluxes {
    /** The damping that makes the flux fourth-order on a uniform line of cells (Nishikawa, 2010). */
    private static final double ALPHA = 4.0 / 3;

    private final InteriorFaces faces;
    private final int dimension;
    /** With the conductance k, a = −stiffness × k + (ṁ − upwinding × |ṁ|) / 2. */
    private final double stiffness;

    private final double upwinding;

    /** For each face in turn: p and n. */
    private final double[] coefficients;

    InteriorFluxes(Terms terms, InteriorFaces faces, DiffusionScheme diffusion, ConvectionScheme convection) {
        this.faces = faces;
        dimension = terms.mesh().dimension();
        stiffness = diffusion == DiffusionScheme.ALPHA_DAMPING ? ALPHA : 1;
        upwinding = convection == ConvectionScheme.CENTRAL ? 0 : 1;
        coefficients = new double[2 * dimension * faces.size()];
        Parallel.forRange(faces.size(), (from, to) -> {
            Coefficients flux = new Coefficients(terms);
            for (int face = from; face < to; face++) {
                faces.select(flux.f, face);
                flux.diffuse(diffusion);
                flux.convect(face, convection);
                flux.store(face);
            }
        });
    }

    /** One thread's workspace: p and n of the face at hand. */
    private final class Coefficients {
        final FaceGeometry f;
        private final VolumeFlux.@Nullable Gauge gauge;
        private final Vector3 p = new Vector3();
        private final Vector3 n = new Vector3();
        private final Vector3 t = new Vector3();

        Coefficients(Terms terms) {
            f = new FaceGeometry(terms);
            gauge = terms.gauge();
        }

        /** Starts with −ΓS·∇φ. */
        void diffuse(DiffusionScheme scheme) {
            if (scheme == DiffusionScheme.TWO_POINT || f.k == 0) {
                n.set(p.set(0, 0, 0));
            } else if (scheme == DiffusionScheme.ALPHA_DAMPING) {
                n.set(p.setScaled(-0.5, f.conormal));
                addJump(-ALPHA * f.k);
            } else {
                double w = f.s.dot(f.fromP) / f.s.dot(f.d);
                t.set(f.conormal).addScaled(-f.k, f.d);
                p.setScaled(-(1 - w), t);
                n.setScaled(-w, t);
            }
        }

        /** Adds ṁ (φ_f − φ_P), where φ_f = φ_L + share × (φ_R − φ_L), and what a warped face carries besides. */
        void convect(int face, ConvectionScheme scheme) {
            if (gauge == null || scheme == ConvectionScheme.UPWIND) {
                return;
            }
            double volume = faces.flow[face];
            p.addScaled(volume, f.fromP);
            addJump(carried(volume));
            gauge.warp(faces.owner[face], faces.side[face], t);
            p.addScaled(0.5, t);
            n.addScaled(0.5, t);
        }

        /** Adds a multiple of φ_R − φ_L, the jump between the values that the two cells extrapolate to the face. */
        private void addJump(double factor) {
            p.addScaled(-factor, f.fromP);
            n.addScaled(factor, f.fromN);
        }

        void store(int face) {
            int at = 2 * dimension * face;
            p.store(coefficients, at, dimension);
            faces.forNeighbour(face, n).store(coefficients, at + dimension, dimension);
        }
    }

    private double carried(double volume) {
        return (volume - upwinding * Math.abs(volume)) / 2;
    }

    private double a(int face) {
        double diffused = -stiffness * faces.conductance[face];
        return faces.flow.length > 0 ? diffused + carried(faces.flow[face]) : diffused;
    }

    /** Adds to each cell what leaves it. Both cells get the same rounded number, so round-off is conserved too. */
    void addTo(double[] balance, double[] phi, double[] g) {
        faces.scatter((from, to) -> {
            if (dimension == 2) {
                addInPlane(balance, phi, g, from, to);
            } else {
                addInSpace(balance, phi, g, from, to);
            }
        });
    }

    private void addInPlane(double[] balance, double[] phi, double[] g, int from, int to) {
        int[] owner = faces.owner;
        int[] neighbour = faces.neighbour;
        double[] flow = faces.flow;
        double[] k = faces.conductance;
        double[] c = coefficients;
        double perK = -stiffness;
        boolean flows = flow.length > 0;
        for (int face = from; face < to; face++) {
            int p = owner[face];
            int n = neighbour[face];
            int at = 4 * face;
            double rise = phi[n] - phi[p];
            double a = flows ? a(face) : perK * k[face];
            double flux = a * rise
                    + (c[at] * g[2 * p] + c[at + 1] * g[2 * p + 1])
                    + (c[at + 2] * g[2 * n] + c[at + 3] * g[2 * n + 1]);
            balance[p] += flux;
            balance[n] -= flows ? flux - flow[face] * rise : flux;
        }
    }

    private void addInSpace(double[] balance, double[] phi, double[] g, int from, int to) {
        int[] owner = faces.owner;
        int[] neighbour = faces.neighbour;
        double[] flow = faces.flow;
        double[] k = faces.conductance;
        double[] c = coefficients;
        double perK = -stiffness;
        boolean flows = flow.length > 0;
        for (int face = from; face < to; face++) {
            int p = owner[face];
            int n = neighbour[face];
            int at = 6 * face;
            double rise = phi[n] - phi[p];
            double a = flows ? a(face) : perK * k[face];
            double flux = a * rise
                    + (c[at] * g[3 * p] + c[at + 1] * g[3 * p + 1] + c[at + 2] * g[3 * p + 2])
                    + (c[at + 3] * g[3 * n] + c[at + 4] * g[3 * n + 1] + c[at + 5] * g[3 * n + 2]);
            balance[p] += flux;
            balance[n] -= flows ? flux - flow[face] * rise : flux;
        }
    }

    /** The whole flux through one face. */
    double flux(int face, double[] phi, double[] g) {
        int p = faces.owner[face];
        int n = faces.neighbour[face];
        int at = 2 * dimension * face;
        double flux = faces.flow(face) * phi[p] + a(face) * (phi[n] - phi[p]);
        for (int axis = 0; axis < dimension; axis++) {
            flux += coefficients[at + axis] * g[dimension * p + axis]
                    + coefficients[at + dimension + axis] * g[dimension * n + axis];
        }
        return flux;
    }

    void assemble(Assembly matrix) {
        Vector3 v = new Vector3();
        for (int face = 0; face < faces.size(); face++) {
            if (matrix.rows().test(faces.owner[face])) {
                assemble(matrix, face, faces.owner[face], 1, v);
            }
            if (matrix.rows().test(faces.neighbour[face])) {
                assemble(matrix, face, faces.neighbour[face], -1, v);
            }
        }
    }

    private void assemble(Assembly matrix, int face, int row, double sign, Vector3 v) {
        int p = faces.owner[face];
        int n = faces.neighbour[face];
        int at = 2 * dimension * face;
        matrix.addDifference(row, n, p, sign > 0 ? a(face) : faces.flow(face) - a(face));
        matrix.addGradient(row, p, sign, v.load(coefficients, at, dimension));
        matrix.addGradient(row, n, sign, v.load(coefficients, at + dimension, dimension));
    }
}
