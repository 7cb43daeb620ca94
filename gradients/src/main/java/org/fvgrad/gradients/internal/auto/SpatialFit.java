package org.fvgrad.gradients.internal.auto;

import static org.fvgrad.gradients.internal.auto.NormalEquations.LEAST_PENALTY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * A cubic in three variables, fitted with weights 1/‖u‖² in the frame where the stencil is round. The penalties are on
 * the coefficients of the terms times the roots of their multiplicities, and so are the same in every such frame.
 */
final class SpatialFit {
    /** The moment of uᵃ vᵇ wᶜ, for a + b + c up to 6, is at 49a + 7b + c. */
    private static final int BASE = 7;

    /** Each term as the place of its moment, so that a product of terms is their sum. */
    private static final int[] TERMS = terms();

    private static final int FIRST_CUBIC = 9;
    private static final int[] MULTIPLICITY = {1, 1, 1, 1, 2, 2, 1, 2, 1, 1, 3, 3, 3, 6, 3, 1, 3, 3, 1};

    /** The volume of the ball whose second moments are the identity. */
    private static final double BALL = 4 * Math.PI / 3 * Math.pow(5, 1.5);

    private final NormalEquations normal = new NormalEquations(3, TERMS.length);
    private final double[] moment = new double[BASE * BASE * BASE];
    private final Vector3 mean = new Vector3();
    private Vector3[] u = new Vector3[0];

    /** For each point, its weight times the powers of u and v at hand. */
    private double[] byU = new double[0];

    private double[] byUv = byU;

    /** u, v, w; u², uv, uw, v², vw, w²; u³, u²v, u²w, uv², uvw, uw², v³, v²w, vw², w³. */
    private static int[] terms() {
        List<Integer> terms = new ArrayList<>();
        for (int degree = 1; degree <= 3; degree++) {
            for (int a = degree; a >= 0; a--) {
                for (int b = degree - a; b >= 0; b--) {
                    terms.add((a * BASE + b) * BASE + degree - a - b);
                }
            }
        }
        return terms.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Sets the projector's frame, and each V to the point's coefficient in that frame.
     *
     * @return the {@link NormalEquations#noise}
     */
    double solve(Neighbourhood points, double cubicPenalty) {
        int size = points.size;
        if (u.length < size) {
            u = Stream.generate(Vector3::new).limit(2L * size).toArray(Vector3[]::new);
            byU = new double[u.length];
            byUv = new double[u.length];
        }
        for (int i = 0; i < size; i++) {
            u[i].set(points.get(i).r);
        }
        points.projector.frame.setRoundFrame(u, size);
        sumMoments(size);
        for (int row = 0; row < TERMS.length; row++) {
            double[] entries = normal.n[row];
            for (int column = 0; column <= row; column++) {
                entries[column] = moment[TERMS[row] + TERMS[column]];
            }
            if (row >= 3) {
                normal.penalise(row, (row < FIRST_CUBIC ? LEAST_PENALTY : cubicPenalty) / MULTIPLICITY[row]);
            }
        }
        normal.solve(TERMS.length);
        for (int i = 0; i < size; i++) {
            Vector3 p = u[i];
            points.get(i)
                    .v
                    .set(cubic(normal.byU, p), cubic(normal.byV, p), cubic(normal.byW, p))
                    .scale(1 / p.dot(p));
        }
        return normal.noise();
    }

    /**
     * The volume of the ellipsoid that has the points' central moments, over that of the stencil's cells. It is about 1
     * however stretched the cells are, and grows where they form a shell that bends by more than its depth.
     */
    double hollowness(Neighbourhood points) {
        double filled = points.mesh.volume(points.cell);
        mean.set(0, 0, 0);
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            filled += f.isBoundaryFace() ? 0 : points.mesh.volume(f.point);
            mean.addScaled(1.0 / points.size, u[i]);
        }
        // The round frame is triangular, and in it the central moments have the determinant 1 − ‖mean‖².
        return BALL * Math.sqrt(Math.max(0, 1 - mean.dot(mean))) / (points.projector.frame.diagonalProduct() * filled);
    }

    private void sumMoments(int size) {
        for (int i = 0; i < size; i++) {
            byU[i] = 1 / u[i].dot(u[i]);
        }
        for (int a = 0; a < BASE; a++) {
            System.arraycopy(byU, 0, byUv, 0, size);
            for (int b = 0; a + b < BASE; b++) {
                sumPowersOfW(size, (a * BASE + b) * BASE, BASE - a - b);
            }
            for (int i = 0; i < size; i++) {
                byU[i] *= u[i].x;
            }
        }
    }

    /** Sums the moments of one a and b, in registers, and steps on to the next b. */
    private void sumPowersOfW(int size, int at, int count) {
        double[] factor = byUv;
        Vector3[] points = u;
        double m0 = 0;
        double m1 = 0;
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        double m5 = 0;
        double m6 = 0;
        for (int i = 0; i < size; i++) {
            Vector3 p = points[i];
            double term = factor[i];
            factor[i] = term * p.y;
            m0 += term;
            m1 += term *= p.z;
            m2 += term *= p.z;
            if (count > 3) {
                m3 += term *= p.z;
                m4 += term *= p.z;
                m5 += term *= p.z;
                m6 += term * p.z;
            }
        }
        moment[at] = m0;
        moment[at + 1] = m1;
        moment[at + 2] = m2;
        moment[at + 3] = m3;
        moment[at + 4] = m4;
        moment[at + 5] = m5;
        moment[at + 6] = m6;
    }

    private static double cubic(double[] c, Vector3 p) {
        double u = p.x;
        double v = p.y;
        double w = p.z;
        return u
                        * (c[0]
                                + u * (c[3] + u * c[9] + v * c[10] + w * c[11])
                                + v * (c[4] + v * c[12] + w * c[13])
                                + w * (c[5] + w * c[14]))
                + v * (c[1] + v * (c[6] + v * c[15] + w * c[16]) + w * (c[7] + w * c[17]))
                + w * (c[2] + w * (c[8] + w * c[18]));
    }
}
