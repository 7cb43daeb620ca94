package org.fvgrad.fvm.internal.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.Polish;
import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.junit.jupiter.api.Test;

class FactorsTest {
    private static final int N = 24;
    private static final int SIZE = N * N;
    private static final int[] ALL = IntStream.range(0, SIZE).toArray();

    /** Upwind convection and a reaction on a lattice, with diffusion, for a stream function of the cells' corners. */
    private static SparseRows lattice(double diffusion, DoubleBinaryOperator psi) {
        return RowWriter.build(SIZE, SIZE, (writer, row) -> {
            writer.add(row, 0.01);
            for (int[] step : new int[][] {{0, -1}, {-1, 0}, {1, 0}, {0, 1}}) {
                int i = row % N + step[0];
                int j = row / N + step[1];
                double x = i + 0.5 - step[0] / 2.0;
                double y = j + 0.5 - step[1] / 2.0;
                double outflow = psi.applyAsDouble(x - step[1] / 2.0, y + step[0] / 2.0)
                        - psi.applyAsDouble(x + step[1] / 2.0, y - step[0] / 2.0);
                double pull = diffusion + Math.max(0, -outflow);
                writer.add(row, pull);
                if (i >= 0 && i < N && j >= 0 && j < N) {
                    writer.add(j * N + i, -pull);
                }
            }
        });
    }

    private static Function<IntPredicate, MatrixEntries> entries(SparseRows a) {
        return rows -> sink -> IntStream.range(0, SIZE).filter(rows).forEach(row -> {
            for (int entry = a.start[row]; entry < a.start[row + 1]; entry++) {
                if (a.value[entry] != 0) {
                    sink.add(row, a.column[entry], a.value[entry]);
                }
            }
        });
    }

    /** The number of couplings to unknowns that come later. */
    private static int againstOrder(SparseRows a, int[] order) {
        assertThat(IntStream.of(order).sorted().toArray()).isEqualTo(ALL);
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            for (int j = i + 1; j < SIZE; j++) {
                count += a.entry(order[i], order[j]) < -1e-9 ? 1 : 0;
            }
        }
        return count;
    }

    @Test
    void aFlowThatPassesThroughIsTriangularInItsOrder() {
        SparseRows a = lattice(0, (x, y) -> (x - 10) * (y - 7));
        assertThat(againstOrder(a, FlowOrder.of(a))).isZero();
    }

    @Test
    void anEddyIsCutAboutOnceForEachRing() {
        SparseRows a = lattice(0, (x, y) -> Math.sin(Math.PI * x / N) * Math.sin(Math.PI * y / N));
        assertThat(againstOrder(a, FlowOrder.of(a))).isBetween(N / 2, 3 * N);
    }

    @Test
    void completeFactorsSolveExactlyAndHaveTheSizeThatTheirOrderPromised() {
        SparseRows a = lattice(1, (x, y) -> x - 2 * y);
        int[] order =
                MinimumDegree.within(Long.MAX_VALUE, entries(a), SIZE, ALL).orElseThrow();
        IncompleteLu factors = new IncompleteLu(entries(a), SIZE, order, 0, Long.MAX_VALUE);
        assertThat(MinimumDegree.within(factors.entries(), entries(a), SIZE, ALL))
                .isPresent();
        assertThat(MinimumDegree.within(factors.entries() - 1, entries(a), SIZE, ALL))
                .isEmpty();
        assertThat(factors.entries())
                .isLessThan(new IncompleteLu(entries(a), SIZE, FrontOrder.of(a), 0, Long.MAX_VALUE).entries());

        double[] exact = new Random(1).doubles(SIZE).toArray();
        assertThat(solve(a, factors.over(a.asOperator()), exact)).containsExactly(exact, within(1e-12));
        assertThat(solve(a, factors.overOwnRows(entries(a), SIZE), exact)).containsExactly(exact, within(1e-12));
    }

    @Test
    void incompleteFactorsKeepToTheirBudgetAndAreExactForAConstant() {
        SparseRows a = lattice(1, (x, y) -> x - 2 * y);
        IncompleteLu factors = new IncompleteLu(entries(a), SIZE, FlowOrder.of(a), 1e-9, 10 * SIZE);
        assertThat(factors.entries()).isBetween(8L * SIZE, 10L * SIZE);
        double[] constant = new double[SIZE];
        Arrays.fill(constant, 3);
        assertThat(solve(a, factors.over(a.asOperator()), constant)).containsExactly(constant, within(1e-10));
    }

    private static double[] solve(SparseRows a, Polish polish, double[] exact) {
        double[] b = new double[SIZE];
        a.asOperator().apply(exact, b);
        double[] x = new double[SIZE];
        polish.improve(b, x);
        return x;
    }
}
