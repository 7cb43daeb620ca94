package org.fvgrad.fvm.internal.factor;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.fvgrad.fvm.internal.linear.LinearOperator;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * LU factors without their small entries, after Saad's ILUT (1994). What is dropped from a row goes to its pivot, so that
 * the factors act on a constant as the matrix does. While they outgrow their share of a budget, the threshold rises.
 */
public final class IncompleteLu {

    /** Rows are not exchanged, so a pivot is raised to this share of its row, or to the threshold. */
    private static final double SMALLEST_PIVOT = 1e-8;

    /** The share of the budget that the first rows may draw in advance, and over which the threshold rises to 1. */
    private static final double MARGIN = 0.1;

    private final int[] order;
    private final PagedRows lower;

    /** Its diagonal is 1. */
    private final PagedRows upper;

    private final double[] inversePivot;
    private final double[] work;

    /**
     * @param matrix lists the entries of some rows
     * @param size the number of all its rows
     * @param order the unknowns in the order of their elimination; any others are held
     * @param threshold entries below this share of the largest in their row of the matrix are dropped
     * @param budget the most entries that the factors may have, but for those of one row
     */
    public IncompleteLu(
            Function<IntPredicate, MatrixEntries> matrix, int size, int[] order, double threshold, long budget) {
        this.order = order;
        lower = new PagedRows(order.length);
        upper = new PagedRows(order.length);
        inversePivot = new double[order.length];
        work = new double[order.length];
        Elimination elimination = new Elimination(new OrderedRows(matrix, size, order));
        Parallel.inOrder(order.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                double share = MARGIN + (1 - 2 * MARGIN) * row / order.length;
                double overdraft = ((double) entries() / budget - share) / MARGIN;

                elimination.eliminate(
                        row,
                        overdraft <= 0
                                ? threshold
                                : overdraft < 1 ? Math.pow(threshold, 1 - overdraft) : Double.POSITIVE_INFINITY);
            }
        });
    }

    public long entries() {
        return lower.entries() + upper.entries();
    }

    /** The step for all unknowns, which takes its residual from the operator. */
    public Polish over(LinearOperator operator) {
        double[] product = new double[operator.numRows()];
        return (b, x) -> {
            operator.apply(x, product);
            correct(row -> b[order[row]] - product[order[row]], x);
        };
    }

    /** The step for a few unknowns, which keeps their rows so that it need not apply the whole operator. */
    public Polish overOwnRows(Function<IntPredicate, MatrixEntries> matrix, int size) {
        OrderedRows source = new OrderedRows(matrix, size, order);
        PagedRows rows = new PagedRows(order.length);
        EntryList entries = new EntryList();
        for (int row = 0; row < order.length; row++) {
            source.list(row, (same, column, value) -> entries.add(column, value));
            rows.set(row, entries, 1);
        }
        return (b, x) -> correct(row -> b[order[row]] - rows.times(row, x), x);
    }

    private void correct(IntToDoubleFunction residual, double[] x) {
        Parallel.inOrder(work.length, (from, to) -> {
            for (int row = from; row < to; row++) {
                work[row] = inversePivot[row] * residual.applyAsDouble(row) - lower.times(row, work);
            }
        });
        Parallel.inOrder(work.length, (from, to) -> {
            for (int row = work.length - 1 - from; row >= work.length - to; row--) {
                work[row] -= upper.times(row, work);
                x[order[row]] += work[row];
            }
        });
    }

    private final class Elimination {
        private final OrderedRows rows;
        private final WorkingRow rest = new WorkingRow(order.length);
        private final EntryList left = new EntryList();
        private final EntryList right = new EntryList();
        private double largest;

        Elimination(OrderedRows rows) {
            this.rows = rows;
        }

        void eliminate(int row, double threshold) {
            largest = 0;

            rows.list(row, (same, column, value) -> {
                if (rows.rank(column) < order.length) {
                    rest.add(rows.rank(column), value);
                }
                largest = Math.max(largest, Math.abs(value));
            });
            double small = threshold * largest;
            double pivot = 0;
            for (int column = rest.first(); column < order.length; column = rest.first()) {
                double value = rest.remove(column);
                if (column == row) {
                    pivot += value;
                } else if (!(Math.abs(value) > small)) {
                    pivot += value;
                } else if (column < row) {
                    left.add(column, value);
                    upper.addTo(rest, column, -value);
                } else {
                    right.add(column, value);
                }
            }
            double least = Math.min(1, Math.max(threshold, SMALLEST_PIVOT)) * largest;
            inversePivot[row] = largest == 0 ? 0 : 1 / Math.copySign(Math.max(Math.abs(pivot), least), pivot);
            lower.set(row, left, inversePivot[row]);
            upper.set(row, right, inversePivot[row]);
        }
    }
}
