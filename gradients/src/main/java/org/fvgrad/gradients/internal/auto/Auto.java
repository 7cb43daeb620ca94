package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;

/**
 * AUTO: the gradient of a cubic that is fitted to the stencil of LSXB, in a frame where that is straight and round. Each
 * fit is trusted as far as its {@link Noise} allows, and the rest is taken from a simpler one. The steps are those of
 * docs/auto.md, which says what each constant buys.
 *
 * <p>An instance is one thread's workspace, so that a cell costs no allocation.
 */
public final class Auto implements CellRule {
    /** The penalty on the cubic terms, against a weight of 1 for each point. */
    private static final double PENALTY = 0.05;

    /** A penalty on terms that should be free, which keeps a fit solvable on any stencil. */
    private static final double LEAST_PENALTY = 1e-8;

    private static final double LEFT_OUT = Double.POSITIVE_INFINITY;

    /** The cubic terms only refine the gradient, and must leave it quiet enough for strong convection. */
    private static final double QUIET = 0.3;

    /** The terms that its order rests on are given up only where the stencil all but fails to determine them. */
    private static final double SOUND = 4;

    private static final double ROUND_OFF = 1e-14;

    private final Layer layer = new Layer();
    private final Noise noise = new Noise(false);
    private final Noise evenNoise = new Noise(true);
    private final StencilFrame frame = new StencilFrame();
    private final PolynomialFit fit = new PolynomialFit(frame);
    private final Estimate k = new Estimate();
    private final Estimate quadratic = new Estimate();
    private final Estimate linear = new Estimate();
    private final Estimate sharp = new Estimate();

    @Override
    public CellRule forOneThread() {
        return new Auto();
    }

    @Override
    public void fill(Neighbourhood points) {
        points.gather(Stencil.VERTICES_AND_BOUNDARY);
        layer.measure(points);
        evenNoise.measure(points, layer);
        frame.place(points, layer);
        double p = layer.presence;
        fit.sumMoments(p > 0 ? 4 : 3);

        fit.solve(3, LEAST_PENALTY, PENALTY, PENALTY, PENALTY, k);
        double cubicTrust = trust(QUIET, evenNoise.of(k, 0, 0));
        if (cubicTrust < 1 || p > 0) {
            noise.measure(points, layer);
        }
        double quadraticTrust = 1;
        if (cubicTrust < 1) {
            fit.solve(p > 0 ? 3 : 2, LEAST_PENALTY, 1 / p, LEFT_OUT, LEFT_OUT, quadratic);
            quadraticTrust = trust(SOUND, noise.of(quadratic, p * layer.slopeX, p * layer.slopeY));
        }
        double sharpTrust = 0;
        double alongTrust = 1;
        if (p > 0) {
            // What is left of a term along the layer would enter the derivative across it, times the thinness.
            double a = layer.thinness;
            // Only simplices need the terms in w² and w³, and their noise. In other cells that would let convection
            // grow.
            boolean simplex = points.mesh.vertices(points.cell) == points.dimension + 1;
            fit.solve(
                    4,
                    LEAST_PENALTY / a,
                    LEAST_PENALTY + PENALTY / (a * a),
                    PENALTY / a,
                    simplex ? PENALTY : LEFT_OUT,
                    sharp);
            sharpTrust = p * trust(simplex ? QUIET * a : QUIET, noise.across(sharp));
            alongTrust = trust(1, layer.mismatch(points));
        }
        boolean hasLinear = p > 0 || quadraticTrust < 1;
        if (hasLinear) {
            fitPlane();
        }

        quadratic.keep(quadraticTrust, linear);
        k.keep(cubicTrust, quadratic);
        k.keepAlong(alongTrust, linear);
        k.keepAcross(1 - sharpTrust, sharp);
        // In a bent frame a linear field has quadratic terms, whose least penalty leaves it not quite exact.
        if (k.findDefect(frame) > ROUND_OFF) {
            k.mendDefect(hasLinear ? linear : fitPlane());
        }
        for (int i = 0; i < points.size; i++) {
            layer.toMesh(k.x[i], k.y[i], k.z[i], points.get(i).k);
        }
    }

    /** The share of a fit to keep. What it then adds to the coefficients has a noise of at most the bound. */
    private static double trust(double bound, double found) {
        return Double.isNaN(found) ? 0 : bound / Math.max(bound, found);
    }

    private Estimate fitPlane() {
        if (layer.presence > 0) {
            frame.unbend();
            fit.sumMoments(1);
        }
        fit.solve(1, LEFT_OUT, LEFT_OUT, LEFT_OUT, LEFT_OUT, linear);
        return linear;
    }
}
