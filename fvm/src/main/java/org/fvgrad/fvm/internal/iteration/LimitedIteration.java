package org.fvgrad.fvm.internal.iteration;

import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.grids.internal.support.Parallel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves the nonlinear equations that a limiter gives: from the upwind solution, by accelerated defect correction. */
public final class LimitedIteration {
    private static final Logger LOG = LoggerFactory.getLogger(LimitedIteration.class);

    /** An iteration that takes longer than this to gain a digit has stalled. */
    private static final int STALLED = 150;

    private LimitedIteration() {}

    public static Outcome run(LinearIteration linear, DiscreteSystem system, double[] phi) {
        Solver options = system.operator.options;
        Outcome upwind = linear.run(system, phi);
        if (!upwind.converged()) {
            return upwind;
        }
        system.limit(Parallel.max(phi, 1) + Parallel.max(phi, -1));
        ErrorEstimate estimate = new ErrorEstimate(system.operator, system.operator.cycle(), options.tolerance());
        AndersonMixing mixing = new AndersonMixing(phi.length);
        double mark = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        boolean ratcheted = false;
        for (int iterations = upwind.iterations(); ; iterations++) {
            system.defect(phi, estimate.defect.getData());
            estimate.update(phi);
            LOG.debug("Iteration {}: estimated error {}", iterations, estimate.value());
            if (estimate.isMet() || iterations >= options.maxIterations() || !Double.isFinite(estimate.value())) {
                return estimate.outcome(iterations).withWarnings(upwind.warnings());
            }
            if (estimate.value() < mark / 10) {
                mark = estimate.value();
                lastGain = iterations;
            } else if (!ratcheted && iterations - lastGain > STALLED) {
                LOG.debug("The limiter may only tighten from here on");
                system.ratchetLimiter();
                ratcheted = true;
            }
            mixing.step(phi, estimate.error.getData());
        }
    }
}
