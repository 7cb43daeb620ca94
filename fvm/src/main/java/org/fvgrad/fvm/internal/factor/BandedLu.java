package org.fvgrad.fvm.internal.factor;

import no.uib.cipr.matrix.BandLU;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.Polish;

/** MTJ's banded LU factorisation, with what it would cost known beforehand. */
public final class BandedLu {
    /** Beyond this the factorisation would take hours. */
    public static final long MOST_BYTES = 8L << 30;

    private final MatrixEntries entries;
    private final double[] rowWeights;
    private final int[] rank;
    private int band;

    /**
     * @param order the unknowns in an order that keeps the band narrow
     * @param rowWeights scales the rows, so that pivoting compares like with like
     */
    public BandedLu(MatrixEntries entries, int[] order, double[] rowWeights) {
        this.entries = entries;
        this.rowWeights = rowWeights;
        rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        entries.listTo((row, column, value) -> band = Math.max(band, Math.abs(rank[row] - rank[column])));
    }

    /** MTJ holds the matrix and its factors, each with room for the fill that pivoting causes. */
    public long bytes() {
        return 2L * Double.BYTES * rank.length * (3L * band + 1);
    }

    /** The solve by the factors, which owes nothing to what came before it. */
    public Polish factorise() {
        // Without these, netlib looks for native libraries and warns that it found none.
        System.getProperties().putIfAbsent("com.github.fommil.netlib.BLAS", "com.github.fommil.netlib.F2jBLAS");
        System.getProperties().putIfAbsent("com.github.fommil.netlib.LAPACK", "com.github.fommil.netlib.F2jLAPACK");
        BandMatrix matrix = new BandMatrix(rank.length, band, 2 * band);
        entries.listTo((row, column, value) -> matrix.add(rank[row], rank[column], rowWeights[row] * value));
        BandLU factors = new BandLU(rank.length, band, band).factor(matrix);
        return (b, x) -> {
            DenseMatrix column = new DenseMatrix(rank.length, 1);
            for (int i = 0; i < rank.length; i++) {
                column.set(rank[i], 0, rowWeights[i] * b[i]);
            }
            // A singular matrix gives no direction, which the caller reports as a failure to converge.
            DenseMatrix solution = factors.isSingular() ? new DenseMatrix(rank.length, 1) : factors.solve(column);
            for (int i = 0; i < rank.length; i++) {
                x[i] = solution.get(rank[i], 0);
            }
        };
    }
}
