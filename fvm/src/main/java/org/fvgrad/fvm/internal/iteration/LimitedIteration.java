package org.fvgrad.fvm.internal.iteration;

import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves the nonlinear equations that a limiter gives: from the upwind solution, by accelerated defect correction. */
public final class LimitedIteration {
    private static final Logger LOG = LoggerFactory.getLogger(LimitedIteration.class);

    private LimitedIteration() {}

    public static Outcome run(DiscreteSystem system, double[] phi) {
        Solver options = system.operator.options;
        Outcome upwind = new LinearIteration(system.operator).run(system, phi);
        if (!upwind.converged()) {
            return upwind;
        }
        system.limit(Vectors.max(phi, 1) + Vectors.max(phi, -1));
        ErrorEstimate estimate = new ErrorEstimate(system.operator, system.operator.cycle(), options.tolerance());
        AndersonMixing mixing = new AndersonMixing(phi.length);
        for (int iterations = upwind.iterations(); ; iterations++) {
            system.defect(phi, estimate.defect.getData());
            estimate.update(phi);
            LOG.debug("Iteration {}: estimated error {}", iterations, estimate.value());
            if (estimate.isMet() || iterations >= options.maxIterations() || !Double.isFinite(estimate.value())) {
                return estimate.outcome(iterations).withWarnings(upwind.warnings());
            }
            mixing.step(phi, estimate.error.getData());
        }
    }
}
