package org.fvgrad.fvm;

import org.fvgrad.fvm.internal.AndersonMixing;
import org.fvgrad.fvm.internal.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves the nonlinear equations that a limiter gives: from the upwind solution, by accelerated defect correction. */
final class LimitedIteration {
    private static final Logger LOG = LoggerFactory.getLogger(LimitedIteration.class);

    private LimitedIteration() {}

    static Outcome run(DiscreteSystem system, Solver options, double[] phi) {
        Outcome upwind = new LinearIteration(system, options).run(phi);
        if (!upwind.converged()) {
            return upwind;
        }
        system.limit(new LimitedConvection(system.equation, options, Vectors.max(phi, 1) + Vectors.max(phi, -1)));
        ErrorEstimate estimate =
                new ErrorEstimate(system, system.equation.multigrid().cycle(), options.tolerance());
        AndersonMixing mixing = new AndersonMixing(phi.length);
        for (int iterations = upwind.iterations(); ; iterations++) {
            system.defect(phi, estimate.defect.getData());
            estimate.update(phi);
            LOG.debug("Iteration {}: estimated error {}", iterations, estimate.value());
            if (estimate.isMet() || iterations >= options.maxIterations() || !Double.isFinite(estimate.value())) {
                return estimate.outcome(iterations);
            }
            mixing.step(phi, estimate.error.getData());
        }
    }
}
