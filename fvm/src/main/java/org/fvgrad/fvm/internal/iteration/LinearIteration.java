package org.fvgrad.fvm.internal.iteration;

import java.util.List;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.BandedLu;
import org.fvgrad.fvm.internal.linear.Corrector;
import org.fvgrad.fvm.internal.linear.FlexibleGmres;
import org.fvgrad.fvm.internal.linear.IluBiCgStab;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.CellOrder;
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

    /** Multigrid has this many iterations to show its rate, before a direct solve is considered. */
    private static final int PATIENCE = 100;

    /** The most that the fallback may store. It is fixed, so that results do not depend on the heap. */
    private static final long FALLBACK_BYTES = 800L << 20;

    /** An iteration takes about as long, for each unknown, as this many operations of the factorisation. */
    private static final double OPERATIONS_AN_ITERATION = 300;

    private final Discretisation system;
    private final Solver options;

    private final Preconditioner plainCycle;
    private final Preconditioner cycle;
    private @Nullable BandedLu banded;

    public LinearIteration(Discretisation system) {
        this.system = system;
        options = system.options;

        plainCycle = system.cycle();
        cycle = options.method() == SolverMethod.MULTIGRID
                ? OutflowStrip.after(plainCycle, system, system.rowWeights())
                : plainCycle;
    }

    /** Improves φ in place. */
    public Outcome run(DiscreteSystem equations, double[] phi) {
        ErrorEstimate estimate = new ErrorEstimate(system, cycle, options.tolerance());
        equations.defect(phi, estimate.defect.getData());
        estimate.update(phi);
        double expected = Vectors.largest(phi)
                + (cycle.equals(plainCycle)
                        ? estimate.value()
                        : Vectors.largest(
                                Vectors.data(plainCycle.apply(estimate.defect, new DenseVector(phi.length)))));
        Outcome outcome = iterate(equations, phi, estimate);
        double growth = Vectors.largest(phi) / expected;
        if (growth > SINGULAR) {
            return outcome.asNoise();
        }
        if (growth > SUSPECT && outcome.converged()) {
            return outcome.withWarnings(List.of("With " + options.scheme() + " on these " + system.medium.mesh.cells()
                    + " cells the solution is " + Math.round(growth)
                    + " times as large as its data suggest. The scheme is"
                    + " probably unstable here: try another."));
        }
        return outcome;
    }

    private Outcome iterate(DiscreteSystem equations, double[] phi, ErrorEstimate estimate) {
        Corrector corrector = corrector();
        int iterations = 0;
        double first = estimate.value();
        double least = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        boolean factorised = options.method() == SolverMethod.DIRECT;
        while (true) {
            LOG.debug("Iteration {}: estimated error {}", iterations, estimate.value());
            if (estimate.value() < least / 2) {
                least = estimate.value();
                lastGain = iterations;
            }
            if (factorised && iterations - lastGain > STALLED_DIRECT) {
                // What refining a direct solution cannot remove is the round-off in the defect itself.
                estimate.settle();
                return estimate.outcome(iterations);
            }
            int budget = options.maxIterations() - iterations;
            boolean hopeless = iterations - lastGain > STALLED || !(estimate.value() < DIVERGED * least);
            if (estimate.isMet() || budget <= 0 || hopeless) {
                return estimate.outcome(iterations);
            }
            boolean mayFallBack = options.method() == SolverMethod.MULTIGRID && !factorised;
            if (mayFallBack && iterations >= PATIENCE && directIsQuicker(iterations, first, estimate)) {
                LOG.debug("Falling back on the banded direct solver");
                corrector = direct();
                factorised = true;
                lastGain = iterations;
            }
            int taken = corrector.correct(phi, estimate.defect, estimate.error, estimate.reductionNeeded(), budget);
            iterations += taken;
            equations.defect(phi, estimate.defect.getData());
            estimate.update(phi);
            if (taken == 0) {
                return estimate.outcome(iterations);
            }
        }
    }

    private Corrector corrector() {
        return switch (options.method()) {
            case MULTIGRID -> new FlexibleGmres(system, cycle, system.rowWeights(), true);
            case ILU -> new IluBiCgStab(system, system.twoPointMatrix());
            case DIRECT -> direct();
            case DEFERRED_CORRECTION -> new DeferredCorrection(system.twoPointMatrix(), cycle, system.rowWeights());
        };
    }

    /** The factorisation serves as a preconditioner, so that GMRES removes its round-off. */
    private Corrector direct() {
        BandedLu lu = banded();
        if (lu.bytes() > Math.min(Runtime.getRuntime().maxMemory() * 0.8, BandedLu.LARGEST_BYTES)) {
            throw new InputException("The direct solver needs " + (lu.bytes() >> 20) + " MiB for "
                    + system.medium.mesh.cells() + " cells, which is more than it has. Take the multigrid solver.");
        }
        return new FlexibleGmres(system, lu.factorise(), system.rowWeights(), false);
    }

    private boolean directIsQuicker(int iterations, double first, ErrorEstimate estimate) {
        if (system.numRows() > FALLBACK_BYTES / 4096
                || banded().bytes()
                        > Math.min(FALLBACK_BYTES, Runtime.getRuntime().maxMemory() / 2)) {
            return false;
        }
        double rate = Math.log(first / estimate.value()) / iterations;
        double remaining = rate > 0 ? -Math.log(estimate.reductionNeeded()) / rate : Double.POSITIVE_INFINITY;
        double directCost = banded().operations() / system.numRows() / OPERATIONS_AN_ITERATION;
        return remaining > Math.min(directCost, (options.maxIterations() - iterations) / 2.0);
    }

    private BandedLu banded() {
        if (banded == null) {
            int[] order = system.withBoundaryFaces(CellOrder.breadthFirst(system.medium.mesh));
            banded = new BandedLu(system.entries(row -> true), order, system.rowWeights());
        }
        return banded;
    }
}
