package org.fvgrad.fvm.internal.iteration;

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
    private enum Stage {
        CYCLE(16, 60),
        COARSE_FACTORS(16, 120),

        /** Coarse factors did not help, and what comes next is dear, so the cycle gets a longer trial. */
        CYCLE_AGAIN(48, 300),
        FINE_FACTORS(48, 120),
        COMPLETE_FACTORS(Integer.MAX_VALUE, 0),
        CYCLE_AFTER_ALL(Integer.MAX_VALUE, 0);

        /** The rate is judged over at least this many iterations. */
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
    private @Nullable Polish atOutlets;
    private @Nullable Polish factors;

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

    /** GMRES for one solve. */
    Corrector corrector() {
        return new WatchedGmres();
    }

    private Polish polish() {
        if (factors != null) {
            return factors;
        }
        if (atOutlets == null) {
            atOutlets = factorisations.atOutlets();
        }
        return atOutlets;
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
                    .orElse(null);
            stage = complete.isPresent() ? Stage.COMPLETE_FACTORS : factors == null ? Stage.CYCLE_AFTER_ALL : next;
        }
    }

    private final class WatchedGmres implements Corrector {
        private @Nullable Gmres gmres;

        /** The iterations since the rate was last judged, and the error then. */
        private int iterations;

        private double startError;

        @Override
        public int correct(double[] x, DenseVector defect, DenseVector estimate, double reduction, int budget) {
            double error = Vectors.largest(estimate.getData());
            if (iterations >= stage.trial) {
                double rate = Math.pow(error / startError, 1.0 / iterations);
                cycleRate = factors == null ? rate : cycleRate;
                if (Math.pow(rate, stage.tolerable) > reduction && after(rate) != stage) {
                    gmres = null;
                    enter(after(rate), defect, estimate);
                }
                iterations = 0;
            }
            if (iterations == 0) {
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
