package org.fvgrad.fvm.internal.iteration;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.factor.FlowOrder;
import org.fvgrad.fvm.internal.factor.IncompleteLu;
import org.fvgrad.fvm.internal.factor.MinimumDegree;
import org.fvgrad.fvm.internal.flux.Discretisation;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The LU factors with which the default solver can follow its multigrid cycle. Their bounds are fixed numbers of entries,
 * at 12 bytes each, so that no result depends on the heap.
 */
final class Factorisations {
    private static final Logger LOG = LoggerFactory.getLogger(Factorisations.class);

    /** The factors are those of A + damping × its two-point part. */
    record Fineness(double threshold, int entriesPerRow, double damping) {}

    static final Fineness COARSE = new Fineness(1e-3, 48, 0);
    static final Fineness FINE = new Fineness(1e-5, 128, 0);

    /** Central convection has no diagonal to speak of, and its incomplete factors are stable only with some upwinding. */
    static final Fineness DAMPED = new Fineness(1e-3, 128, 0.1);

    private static final Fineness EXACT = new Fineness(0, Integer.MAX_VALUE, 0);

    /** The entries that complete factors of the whole operator may have, however few its rows. */
    private static final long COMPLETE = 20_000_000;

    /** Incomplete factors that magnify a defect this much, rather than remove it, are unstable. */
    private static final double UNSTABLE = 1e3;

    private final Discretisation system;
    private final Preconditioner cycle;
    private final int size;

    Factorisations(Discretisation system, Preconditioner cycle) {
        this.system = system;
        this.cycle = cycle;
        size = system.numRows();
    }

    /** Complete factors of the equations of a few points, if there are any and the factors are small. */
    Optional<Polish> local(BitSet points) {
        return points.isEmpty()
                ? Optional.empty()
                : MinimumDegree.within(
                                (long) FINE.entriesPerRow() * points.cardinality(),
                                system::entries,
                                size,
                                points.stream().toArray())
                        .map(order -> factors(order, EXACT).overOwnRows(system::entries, size));
    }

    /** Complete factors of the operator, if it is small. */
    Optional<Polish> complete() {
        return (long) FINE.entriesPerRow() * size > COMPLETE
                ? Optional.empty()
                : MinimumDegree.within(
                                COMPLETE,
                                system::entries,
                                size,
                                IntStream.range(0, size).toArray())
                        .map(order -> factors(order, EXACT).over(system));
    }

    /** Incomplete factors of the operator, if they are stable on a defect for which the cycle estimates this error. */
    Optional<Polish> incomplete(Fineness fineness, DenseVector defect, DenseVector estimate) {
        Polish polish = factors(FlowOrder.of(system.twoPointMatrix()), fineness).over(system);
        DenseVector step = estimate.copy();
        DenseVector left = new DenseVector(size);
        polish.improve(defect.getData(), step.getData());
        system.mult(step, left).add(-1, defect);
        double share = Vectors.largest(Vectors.data(cycle.apply(left, step))) / Vectors.largest(estimate.getData());
        LOG.debug("The factors leave {} of the error", share);
        return share < UNSTABLE ? Optional.of(polish) : Optional.empty();
    }

    private Function<IntPredicate, MatrixEntries> damped(double share) {
        if (share == 0) {
            return system::entries;
        }
        SparseRows part = system.twoPointMatrix();
        return rows -> sink -> {
            system.entries(rows).listTo(sink);
            IntStream.range(0, size).filter(rows).forEach(row -> {
                for (int entry = part.start[row]; entry < part.start[row + 1]; entry++) {
                    sink.add(row, part.column[entry], share * part.value[entry]);
                }
            });
        };
    }

    private IncompleteLu factors(int[] order, Fineness fineness) {
        IncompleteLu factors = new IncompleteLu(
                damped(fineness.damping()),
                size,
                order,
                fineness.threshold(),
                (long) fineness.entriesPerRow() * order.length);
        LOG.debug(
                "Factors of {} rows, with the threshold {}: {} entries",
                order.length,
                fineness.threshold(),
                factors.entries());
        return factors;
    }
}
