package org.fvgrad.fvm.internal.iteration;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.Corrector;
import org.fvgrad.fvm.internal.linear.Gmres;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What follows the multigrid cycle in the default solver's preconditioner. It starts cheap, and grows stronger when the
 * rate is poor. Only the factors in use are kept, and they serve later solves too.
 */
final class Escalation {
    /** Weak spots are looked for if the rate promises more than this many further iterations. */
    private static final int WORTH_A_SEARCH = 16;

    /** With a flow there is one search only: its defect gathers at fronts and corners too, where this does not help. */
    private static final int MOST_SEARCHES = 3;

    private enum Stage {
        CYCLE(16, 60),
        COARSE_FACTORS(16, 120),

        /** Coarse factors did not help, and what comes next is dear, so the cycle gets a longer trial. */
        CYCLE_AGAIN(48, 300),
        FINE_FACTORS(48, 120),
        COMPLETE_FACTORS(Integer.MAX_VALUE, 0),
        CYCLE_AFTER_ALL(Integer.MAX_VALUE, 0);

        /** The rate is judged after at least this many iterations. */
        final int trial;

        /** It is poor if it would take more than this many further ones, which is about what the next stage costs. */
        final int tolerable;

        Stage(int trial, int tolerable) {
            this.trial = trial;
            this.tolerable = tolerable;
        }
    }

    private final Discretisation system;
    private final Preconditioner cycle;
    private final Factorisations factorisations;
    private Stage stage = Stage.CYCLE;

    /** The weak spots, and their factors, which are null before the first solve. */
    private final BitSet spots = new BitSet();

    private @Nullable Polish local;
    private int searches;

    /** Factors of the whole operator, which take the place of those. */
    private @Nullable Polish factors;

    /** Kept from one solve to the next, for its basis. */
    private @Nullable Gmres gmres;

    /** The factor by which an iteration without factors last reduced the error. */
    private double cycleRate = 1;

    Escalation(Discretisation system, Preconditioner cycle) {
        this.system = system;
        this.cycle = cycle;
        factorisations = new Factorisations(system, cycle);
    }

    boolean isExact() {
        return stage == Stage.COMPLETE_FACTORS;
    }

    void release() {
        if (gmres != null) {
            gmres.release();
        }
    }

    /** GMRES for one solve. */
    Corrector corrector() {
        return new WatchedGmres();
    }

    private Polish polish() {
        if (factors != null) {
            return factors;
        }
        if (local == null) {
            addSpots(WeakSpots.atOutlets(system.medium.mesh, system.medium.walls));
        }
        return Objects.requireNonNull(local);
    }

    /** Solves these points exactly too, if there are new ones and their factors fit. */
    private boolean addSpots(BitSet points) {
        points.or(spots);
        Optional<Polish> wider = points.equals(spots) ? Optional.empty() : factorisations.local(points);
        local = wider.orElse(local == null ? Polish.NONE : local);
        wider.ifPresent(polish -> spots.or(points));
        return wider.isPresent();
    }

    /** Strengthens the preconditioner if the rate calls for it, and tells whether it did. */
    private boolean review(double rate, double reduction, DenseVector defect, DenseVector estimate) {
        if (factors == null) {
            cycleRate = rate;
            if (searches < (system.medium.terms.convects() ? 1 : MOST_SEARCHES)
                    && Math.pow(rate, WORTH_A_SEARCH) > reduction
                    && addSpots(
                            WeakSpots.whereDefectGathers(system.medium.mesh, defect.getData(), system.rowWeights()))) {
                searches++;
                return true;
            }
        }
        if (Math.pow(rate, stage.tolerable) > reduction && after(rate) != stage) {
            enter(after(rate), defect, estimate);
            return true;
        }
        return false;
    }

    /** The stage to try after a poor rate. */
    private Stage after(double rate) {
        return switch (stage) {
            case CYCLE -> Stage.COARSE_FACTORS;
            case COARSE_FACTORS -> rate < cycleRate ? Stage.FINE_FACTORS : Stage.CYCLE_AGAIN;
            case CYCLE_AGAIN -> Stage.FINE_FACTORS;
            case FINE_FACTORS -> rate < cycleRate ? stage : Stage.CYCLE_AFTER_ALL;
            case COMPLETE_FACTORS, CYCLE_AFTER_ALL -> stage;
        };
    }

    private void enter(Stage next, DenseVector defect, DenseVector estimate) {
        factors = null;
        stage = next;
        if (next == Stage.COARSE_FACTORS) {
            factors = factorisations
                    .incomplete(Factorisations.COARSE, defect, estimate)
                    .orElse(null);
            stage = factors == null ? Stage.CYCLE_AGAIN : next;
        } else if (next == Stage.FINE_FACTORS) {
            Optional<Polish> complete = factorisations.complete();
            factors = complete.or(() -> factorisations.incomplete(Factorisations.FINE, defect, estimate))
                    .or(() -> factorisations.incomplete(Factorisations.DAMPED, defect, estimate))
                    .orElse(null);
            stage = complete.isPresent() ? Stage.COMPLETE_FACTORS : factors == null ? Stage.CYCLE_AFTER_ALL : next;
        }
    }

    private final class WatchedGmres implements Corrector {

        /** The iterations since the rate was last judged. */
        private int iterations;

        /** The rate is taken from this one of them, and its error, on: the first ones gain much whatever the system. */
        private int start;

        private double startError;

        @Override
        public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
            double error = Vectors.largest(estimate.getData());
            if (iterations >= stage.trial) {
                if (review(Math.pow(error / startError, 1.0 / (iterations - start)), reduction, defect, estimate)) {
                    gmres = null;
                }
                iterations = 0;
            }
            if (iterations <= stage.trial / 2) {
                start = iterations;
                startError = error;
            }
            if (gmres == null) {
                gmres = new Gmres(system, cycle, polish());
            }
            int taken = gmres.correct(x, defect, estimate, reduction, budget);
            iterations += taken;
            return taken;
        }
    }
}
