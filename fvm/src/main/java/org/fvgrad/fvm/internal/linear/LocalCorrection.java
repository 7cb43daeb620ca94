package org.fvgrad.fvm.internal.linear;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;

/** A preconditioner, followed by an exact solve for a few of the unknowns with the rest held: a Schwarz step. */
public final class LocalCorrection extends FixedPreconditioner {
    /** Beyond this the few unknowns are too many, and the step is left out. */
    private static final long MOST_BYTES = 256L << 20;

    private final Preconditioner first;
    private final Preconditioner exact;
    private final int[] points;

    /** Their equations, with rows by local number and columns by global number. */
    private final int[] row;

    private final int[] column;
    private final double[] value;

    private LocalCorrection(
            Preconditioner first, Preconditioner exact, int[] points, int[] row, int[] column, double[] value) {
        this.first = first;
        this.exact = exact;
        this.points = points;
        this.row = row;
        this.column = column;
        this.value = value;
    }

    /**
     * Follows {@code first} with the step, unless the unknowns are too many.
     *
     * @param equations the rows of the few unknowns
     * @param points those unknowns, in an order that keeps their band narrow
     */
    public static Preconditioner after(
            Preconditioner first, MatrixEntries equations, int[] points, double[] rowWeights) {
        int[] local = new int[rowWeights.length];
        Arrays.fill(local, -1);
        for (int i = 0; i < points.length; i++) {
            local[points[i]] = i;
        }
        IntList rows = new IntList(points.length);
        IntList columns = new IntList(points.length);
        DoubleList values = new DoubleList(points.length);
        equations.listTo((i, j, entry) -> {
            rows.add(local[i]);
            columns.add(j);
            values.add(entry);
        });
        int[] row = rows.toArray();
        int[] column = columns.toArray();
        double[] value = values.toArray();
        MatrixEntries within = sink -> {
            for (int k = 0; k < value.length; k++) {
                if (local[column[k]] >= 0) {
                    sink.add(row[k], local[column[k]], value[k]);
                }
            }
        };
        BandedLu lu = new BandedLu(
                within,
                Arrays.stream(points).map(point -> local[point]).toArray(),
                Arrays.stream(points).mapToDouble(point -> rowWeights[point]).toArray());
        return lu.bytes() > MOST_BYTES ? first : new LocalCorrection(first, lu.factorise(), points, row, column, value);
    }

    @Override
    protected void solve(double[] b, double[] x) {
        first.apply(new DenseVector(b, false), new DenseVector(x, false));
        double[] residual = new double[points.length];
        Arrays.setAll(residual, i -> b[points[i]]);
        for (int k = 0; k < value.length; k++) {
            residual[row[k]] -= value[k] * x[column[k]];
        }
        double[] change = Vectors.data(exact.apply(new DenseVector(residual, false), new DenseVector(points.length)));
        for (int i = 0; i < points.length; i++) {
            x[points[i]] += change[i];
        }
    }
}
