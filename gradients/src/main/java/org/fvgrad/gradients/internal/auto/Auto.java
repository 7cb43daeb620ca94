package org.fvgrad.gradients.internal.auto;

import org.fvgrad.gradients.Stencil;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.Weights;
import org.fvgrad.grids.internal.support.Vector3;

/**
 * AUTO: the gradient of a quadratic with damped cubic terms, fitted to the stencil of LSXB in a frame where it is round.
 * It backs off to LSXB where the points do not determine a quadratic. docs/auto.md gives the reasons.
 *
 * <p>An instance is one thread's workspace, so that a cell costs no allocation.
 */
public final class Auto implements CellRule {
    /** Penalties on the cubic terms. The twelve or so points round a triangle bear a lighter one than other stencils. */
    private static final double TRIANGLE_PENALTY = 0.1;

    private static final double POLYGON_PENALTY = 1;

    /** Added where a boundary cuts the stencil short: a one-sided cubic makes convection unstable. */
    private static final double ONE_SIDED_PENALTY = 10;

    /** Added for the derivative along a layer of thin triangles. */
    private static final double ALONG_LAYER_PENALTY = 0.2;

    /** Added along a sagging layer: to the cubic terms, and to the quadratic ones that vary across it. */
    private static final double SAGGING_CUBIC_PENALTY = 10;

    private static final double SAGGING_QUADRATIC_PENALTY = 30;

    /** What is left of a boundary face's weight along a sagging layer: just enough to keep the fit solvable. */
    private static final double SAGGING_BOUNDARY_WEIGHT = 1e-4;

    /** The quadratic terms may add this many times the variance of a linear fit, before the scheme backs off. */
    private static final double MOST_NOISE = 30;

    /** Round a tetrahedron, a stencil that is hollower than this makes the fit unstable in the solver. */
    private static final double MOST_HOLLOWNESS = 5;

    private final Weights fallback;
    private final Weights spatialFallback;
    private final SpatialFit spatialFit = new SpatialFit();
    private final Layer layer = new Layer();
    private final StencilFrame frame = new StencilFrame();
    private final PolynomialFit fit = new PolynomialFit();
    private double[] weight = new double[0];

    public Auto(Weights fallback, Weights spatialFallback) {
        this.spatialFallback = spatialFallback;
        this.fallback = fallback;
    }

    @Override
    public CellRule forOneThread() {
        return new Auto(fallback, spatialFallback);
    }

    @Override
    public void fill(Neighbourhood points) {
        points.gather(Stencil.VERTICES_AND_BOUNDARY);
        double trust = points.dimension == 2 ? fitInPlane(points) : fitInSpace(points);
        if (!(trust > 0 && points.projector.makeExact(trust))) {
            trust = 0;
        }
        if (trust < 1) {
            points.projector.project(points.dimension == 2 ? fallback : spatialFallback, 1 - trust);
        }
    }

    /** Sets the projector's frame and the weight vectors, and returns how far they can be trusted. */
    private double fitInSpace(Neighbourhood points) {
        double noise = spatialFit.solve(points, POLYGON_PENALTY + (isOneSided(points) ? ONE_SIDED_PENALTY : 0));
        double hollowness = Math.max(1, spatialFit.hollowness(points));
        double trust = Math.min(1, MOST_NOISE * hollowness * hollowness / noise);
        // Prisms and hexahedra stack in columns, and bear any bend. Tetrahedra and pyramids are tilted against a layer.
        boolean stacks = points.mesh.vertices(points.cell) > 5;
        return stacks ? trust : trust * Math.min(1, MOST_HOLLOWNESS / hollowness);
    }

    /** As {@link #fitInSpace}, in a frame that follows a thin layer. */
    private double fitInPlane(Neighbourhood points) {
        if (weight.length < points.size) {
            weight = new double[2 * points.size];
        }
        layer.measure(points);
        frame.place(points, layer);
        boolean triangle = points.mesh.firstSide(points.cell + 1) - points.mesh.firstSide(points.cell) == 3;
        double penalty = (triangle ? TRIANGLE_PENALTY : POLYGON_PENALTY) + (isOneSided(points) ? ONE_SIDED_PENALTY : 0);
        double thinTriangle = triangle ? layer.presence : 0;

        double trust = fitGradient(points, triangle, penalty, thinTriangle);
        if (thinTriangle > 0) {
            trust *= refitAlongLayer(points, penalty, thinTriangle);
        }
        points.projector.frame.setPlaneFrame(layer.axisX, layer.axisY, 1, 1);
        return trust;
    }

    private static boolean isOneSided(Neighbourhood points) {
        for (int i = 0; i < points.size; i++) {
            if (points.get(i).isBoundaryFace()) {
                return true;
            }
        }
        return points.incomplete;
    }

    /**
     * Sets V to the coefficients of the derivatives along and across the layer. Round a thin triangle, u³ and u⁴ are
     * all but free: what is left of them would enter the derivative across the layer, multiplied by the aspect ratio.
     */
    private double fitGradient(Neighbourhood points, boolean triangle, double penalty, double thinTriangle) {
        for (int i = 0; i < points.size; i++) {
            // Triangles have neighbours very near, which must not take over.
            weight[i] = triangle ? 1 : 1 / frame.squaredDistance(i);
        }
        fit.solve(frame, weight, points.size, 0, penalty, thinTriangle * layer.thinness * layer.thinness);
        for (int i = 0; i < points.size; i++) {
            double across = weight[i] * fit.slopeV(frame.u[i], frame.v[i]) * frame.perThickness;
            points.get(i).v.set(frame.along(weight[i] * fit.slopeU(frame.u[i], frame.v[i]), across), across, 0);
        }
        return trust();
    }

    /**
     * Replaces this share of the derivative along a thin triangle by a smoother one. A sharp one takes the sawtooth
     * between upper and lower triangles for a gradient, and so cancels the damping in the flux between them.
     */
    private double refitAlongLayer(Neighbourhood points, double penalty, double share) {
        double sagging = Layer.ramp(layer.sag, 6, 14);
        for (int i = 0; i < points.size; i++) {
            weight[i] = points.get(i).isBoundaryFace() ? 1 - sagging * (1 - SAGGING_BOUNDARY_WEIGHT) : 1;
        }
        double cubic = penalty + ALONG_LAYER_PENALTY + sagging * SAGGING_CUBIC_PENALTY;
        fit.solve(frame, weight, points.size, sagging * SAGGING_QUADRATIC_PENALTY, cubic, 0);
        for (int i = 0; i < points.size; i++) {
            double u = frame.u[i];
            double v = frame.v[i];
            double smooth = weight[i] * frame.along(fit.slopeU(u, v), fit.slopeV(u, v) * frame.perThickness);
            Vector3 sharp = points.get(i).v;
            sharp.x += share * (smooth - sharp.x);
        }
        return 1 - share + share * trust();
    }

    /** From 1 for a sound fit down to 0. The ends of a sagging layer look noisy, but need their quadratic most. */
    private double trust() {
        double allowed = MOST_NOISE * (1 + layer.sag * layer.sag / 100);
        return fit.noise() <= allowed ? 1 : allowed / fit.noise();
    }
}
