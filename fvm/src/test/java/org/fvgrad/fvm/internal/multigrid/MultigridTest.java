package org.fvgrad.fvm.internal.multigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.RowWriter;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.junit.jupiter.api.Test;

class MultigridTest {
    /** The five-point Laplacian on n × n points, with zero beyond them. */
    private static SparseRows laplacian(int n) {
        return RowWriter.build(n * n, n * n, (writer, row) -> {
            writer.add(row, 4);
            for (int[] step : new int[][] {{0, -1}, {-1, 0}, {1, 0}, {0, 1}}) {
                int i = row % n + step[0];
                int j = row / n + step[1];
                if (i >= 0 && i < n && j >= 0 && j < n) {
                    writer.add(j * n + i, -1);
                }
            }
        });
    }

    private static double[] times(Transfer matrix, double[] x) {
        double[] y = new double[matrix.rows()];
        matrix.multiply(y, null, x, 0, y.length);
        return y;
    }

    private static double[] times(SparseRows matrix, double[] x) {
        double[] y = new double[matrix.rows()];
        matrix.asOperator().apply(x, y);
        return y;
    }

    @Test
    void thinningALatticeKeepsEveryOtherPointAndInterpolatesBilinearly() {
        SparseRows a = laplacian(9);
        assertThat(new Coarsening(a, false).coarsePoints).isEqualTo(41);
        Coarsening split = new Coarsening(a, true);
        assertThat(split.coarsePoints).isEqualTo(25);
        double[] coarse = new double[25];
        Arrays.setAll(coarse, point -> 2 * (point % 5) * 2 * (point / 5));
        double[] fine = times(Interpolation.of(a, split), coarse);
        for (int j = 1; j < 8; j++) {
            for (int i = 1; i < 8; i++) {
                // The wall lowers the weights of the points on the rim, and the corners of a square lean on those.
                boolean leansOnRim = i % 2 == 1 && j % 2 == 1 && (i % 6 == 1 || j % 6 == 1);
                if (!leansOnRim) {
                    assertThat(fine[9 * j + i]).isCloseTo(i * j, within(1e-6));
                }
            }
        }
    }

    @Test
    void theCoarseMatrixActsAsInterpolationThenTheFineOneThenRestriction() {
        SparseRows a = laplacian(12);
        Transfer p = Interpolation.of(a, new Coarsening(a, true));
        Transfer r = p.transpose();
        double[] x = new Random(1).doubles(p.columns).toArray();
        assertThat(times(Galerkin.product(r, a, p), x)).containsExactly(times(r, times(a, times(p, x))), within(1e-12));
    }

    /** The seven-point Laplacian on n × n × n points, with zero beyond them. */
    private static SparseRows cube(int n) {
        return RowWriter.build(n * n * n, n * n * n, (writer, row) -> {
            writer.add(row, 6);
            for (int stride = 1; stride < n * n * n; stride *= n) {
                if (row / stride % n > 0) {
                    writer.add(row - stride, -1);
                }
                if (row / stride % n < n - 1) {
                    writer.add(row + stride, -1);
                }
            }
        });
    }

    @Test
    void aggregationKeepsTheCoarseMatricesOfACubeSmallerThanTheFineOne() {
        SparseRows fine = cube(24);
        int entries = 0;
        for (SparseRows a = fine; a.rows() > 0; entries += a.value.length) {
            Transfer p = Aggregation.interpolation(a, true);
            Transfer r = p.transpose();
            SparseRows coarse = Galerkin.product(r, a, p);
            double[] x = new Random(1).doubles(p.columns).toArray();
            assertThat(times(coarse, x)).containsExactly(times(r, times(a, times(p, x))), within(1e-10));
            a = coarse;
        }
        assertThat(entries).isLessThan(fine.value.length);
    }

    @Test
    void softeningScalesTheCouplingsAndKeepsTheLossToTheWalls() {
        SparseRows a = cube(4);
        double[] ones = new double[a.rows()];
        Arrays.fill(ones, 1);
        double[] loss = times(a, ones);
        Galerkin.soften(a, 0.5);
        assertThat(a.entry(0, 1)).isEqualTo(-0.5);
        assertThat(times(a, ones)).containsExactly(loss, within(1e-14));
    }

    @Test
    void cyclesAloneSolveACubeOfSeveralBlocks() {
        assertThat(errorAfterTenCycles(cube(36), 3)).isLessThan(Math.pow(0.5, 10));
    }

    @Test
    void cyclesAloneSolveALaplacianOfSeveralBlocksAtTheRateOfGeometricMultigrid() {
        assertThat(errorAfterTenCycles(laplacian(300), 2)).isLessThan(Math.pow(0.4, 10));
    }

    private static double errorAfterTenCycles(SparseRows a, int dimension) {
        Preconditioner cycle = new Multigrid(a, true, dimension).cycle();
        double[] error = new Random(1).doubles(a.rows()).toArray();
        for (int i = 0; i < 10; i++) {
            DenseVector change = new DenseVector(error.length);
            cycle.apply(new DenseVector(times(a, error)), change);
            Vectors.add(error, -1, change.getData(), 0, error.length);
        }
        return Vectors.largest(error);
    }
}
