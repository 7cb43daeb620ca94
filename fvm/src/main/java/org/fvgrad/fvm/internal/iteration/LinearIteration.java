package org.fvgrad.fvm.internal.iteration;

import java.util.ArrayList;
import java.util.List;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.factor.BandedLu;
import org.fvgrad.fvm.internal.factor.FrontOrder;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.Corrector;
import org.fvgrad.fvm.internal.linear.Gmres;
import org.fvgrad.fvm.internal.linear.IluBiCgStab;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.grids.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The outer loop of every linear solver: take the true defect, estimate the error, and have a corrector reduce it. */
public final class LinearIteration {
    private static final Logger LOG = LoggerFactory.getLogger(LinearIteration.class);

    /** An error that has grown by this factor will not come back. */
    private static final double DIVERGED = 1e8;

    /** An error that has not halved in this many iterations will not fall; after a factorisation, in far fewer. */
    private static final int STALLED = 500;

    private static final int STALLED_DIRECT = 20;

    /** A solution this much larger than the two-point equations suggest earns a warning. */
    private static final double SUSPECT = 1e3;

    /** A system that amplifies its data this much does the same to round-off, which leaves too few digits to show. */
    private static final double SINGULAR = 1e10;

    private final Discretisation system;
    private final Solver options;

    private final Preconditioner cycle;
    private final Escalation escalation;
    private @Nullable Polish banded;

    public LinearIteration(Discretisation system) {
        this.system = system;
        options = system.options;

        cycle = system.cycle();
        escalation = new Escalation(system, cycle);
    }

    /** Improves φ in place. */
    public Outcome run(DiscreteSystem equations, double[] phi) {
        ErrorEstimate estimate = new ErrorEstimate(system, cycle, options.tolerance());
        equations.defect(phi, estimate.defect.getData());
        estimate.update(phi);
        double expected = Vectors.largest(phi) + estimate.value();
        Corrector corrector = corrector();
        Outcome outcome = iterate(corrector, equations, phi, estimate);
        double growth = Vectors.largest(phi) / expected;
        if (growth > SINGULAR) {
            return outcome.asNoise();
        }
        List<String> warnings = new ArrayList<>();
        if (growth > SUSPECT) {
            warnings.add("With " + options.scheme() + " on these " + system.medium.mesh.cells()
                    + " cells the solution is " + Math.round(growth)
                    + " times as large as its data suggest. The scheme is"
                    + " probably unstable here: try another.");
        }
        if (corrector instanceof DeferredCorrection deferred && deferred.isUnderRelaxed()) {
            warnings.add(
                    "With " + options.scheme() + " deferred correction overshot, and converged with its steps halved."
                            + " A code that lags this gradient needs under-relaxation here.");
        }
        return outcome.converged() ? outcome.withWarnings(warnings) : outcome;
    }

    /** Frees the memory that only iterating needs. */
    public void release() {
        escalation.release();
    }

    private Outcome iterate(Corrector corrector, DiscreteSystem equations, double[] phi, ErrorEstimate estimate) {
        int iterations = 0;

        double least = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        int sinceFactorised = 0;
        while (true) {
            LOG.debug("Iteration {}: estimated error {}", iterations, estimate.value());
            if (estimate.value() < least / 2) {
                least = estimate.value();
                lastGain = iterations;
            }
            if (Math.min(sinceFactorised, iterations - lastGain) > STALLED_DIRECT) {
                // What refining a direct solution cannot remove is the round-off in the defect itself.
                estimate.settle();
                return estimate.outcome(iterations);
            }
            int budget = options.maxIterations() - iterations;
            boolean hopeless = iterations - lastGain > STALLED || !(estimate.value() < DIVERGED * least);
            if (estimate.isMet() || budget <= 0 || hopeless) {
                return estimate.outcome(iterations);
            }

            int taken = corrector.correct(phi, estimate.defect, estimate.error, estimate.reductionNeeded(), budget);
            iterations += taken;
            if (banded != null || escalation.isExact()) {
                sinceFactorised += taken;
            }
            equations.defect(phi, estimate.defect.getData());
            estimate.update(phi);
            if (taken == 0) {
                return estimate.outcome(iterations);
            }
        }
    }

    private Corrector corrector() {
        return switch (options.method()) {
            case MULTIGRID -> escalation.corrector();
            case ILU -> new IluBiCgStab(system, system.twoPointMatrix());
            case DIRECT -> direct();
            case DEFERRED_CORRECTION -> new DeferredCorrection(system.twoPointMatrix(), cycle);
        };
    }

    /** The factorisation serves as a preconditioner, so that GMRES removes its round-off. */
    private Corrector direct() {
        if (banded == null) {
            BandedLu lu = new BandedLu(
                    system.entries(row -> true), FrontOrder.of(system.twoPointMatrix()), system.rowWeights());
            if (lu.bytes() > BandedLu.MOST_BYTES) {
                throw new InputException("The direct solver would need " + (lu.bytes() >> 20) + " MiB for "
                        + system.medium.mesh.cells() + " cells, and takes at most " + (BandedLu.MOST_BYTES >> 20)
                        + ". Take the multigrid solver.");
            }
            try {
                banded = lu.factorise();
            } catch (OutOfMemoryError e) {
                throw new InputException(
                        "The direct solver needs " + (lu.bytes() >> 20) + " MiB for " + system.medium.mesh.cells()
                                + " cells, which is more than Java has left. Take the multigrid solver, or give Java more memory.");
            }
        }
        return new Gmres(system, cycle, banded);
    }
}
