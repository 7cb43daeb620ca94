package org.fvgrad.fvm.internal.iteration;

import java.util.List;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The test for stopping. A residual norm misleads on fine grids and on badly scaled ones, so the true residual is put
 * through the preconditioner, which turns it into an estimate of the error of φ.
 */
final class ErrorEstimate {
    private static final double EPSILON = Math.ulp(1.0);

    /** How far above the noise that one rounding of φ causes the estimate may settle. */
    private static final double MARGIN = 8;

    /** Noise beyond this share of φ is too large to be round-off. */
    private static final double LOUDEST_NOISE = 1e-7;

    /** A φ − b, and the error of φ that it suggests. */
    final DenseVector defect;

    final DenseVector error;

    private final Discretisation system;
    private final Preconditioner preconditioner;
    private final double tolerance;
    private double estimate = Double.POSITIVE_INFINITY;
    private double spread;
    private double size;
    private double noise;

    ErrorEstimate(Discretisation system, Preconditioner preconditioner, double tolerance) {
        this.system = system;
        this.preconditioner = preconditioner;
        this.tolerance = tolerance;
        defect = new DenseVector(system.numRows());
        error = new DenseVector(system.numRows());
    }

    /** Estimates the error of φ, whose defect has been put into {@link #defect}. */
    void update(double[] phi) {
        double previous = estimate;
        preconditioner.apply(defect, error);
        estimate = Vectors.largest(error.getData());
        double max = Parallel.max(phi, 1);
        double min = -Parallel.max(phi, -1);
        spread = max - min;
        size = Math.max(Math.abs(max), Math.abs(min));
        if (noise == 0 && !isMet() && estimate > previous / 4 && estimate < LOUDEST_NOISE * size) {
            noise = noise(phi);
        }
    }

    /** What the estimate would read if φ were right but for its last bit. */
    private double noise(double[] phi) {
        DenseVector rounding = new DenseVector(phi.length);
        DenseVector product = new DenseVector(phi.length);
        for (int point = 0; point < phi.length; point++) {
            rounding.set(point, (Long.bitCount(point * 0x9E3779B97F4A7C15L) % 2 - 0.5) * EPSILON * size);
        }
        preconditioner.apply(system.mult(rounding, product), rounding);
        return Math.min(Vectors.largest(rounding.getData()), LOUDEST_NOISE * size / MARGIN);
    }

    /** Takes what is left for round-off, if it is small enough for that. */
    void settle() {
        noise = Math.max(noise, Math.min(estimate, LOUDEST_NOISE * size) / MARGIN);
    }

    double value() {
        return estimate;
    }

    /** The error at which to stop. */
    double allowed() {
        return Math.max(tolerance * spread, Math.max(2 * EPSILON * size, MARGIN * noise));
    }

    /** The factor by which the error has yet to fall. A first guess has no spread to speak of, but its error has. */
    double reductionNeeded() {
        return Math.max(allowed() / estimate, tolerance);
    }

    boolean isMet() {
        return estimate <= allowed() && Double.isFinite(spread);
    }

    Outcome outcome(int iterations) {
        return new Outcome(
                isMet(),
                iterations,
                estimate,
                allowed(),
                Math.max(spread, EPSILON * size / Math.max(tolerance, EPSILON)),
                error.getData(),
                List.of());
    }
}
