package org.fvgrad.fvm.internal.multigrid;

/** Any entries, one at each place, in double precision. */
final class PlainCouplings implements Couplings {
    private final int[] row;
    private final int[] column;
    private final double[] weight;

    PlainCouplings(int entries) {
        row = new int[entries];
        column = new int[entries];
        weight = new double[entries];
    }

    @Override
    public int places(int count) {
        return count;
    }

    @Override
    public void set(int place, int i, int[] columns, double[] weights, int count) {
        for (int k = 0; k < count; k++) {
            row[place + k] = i;
            column[place + k] = columns[k];
            weight[place + k] = weights[k];
        }
    }

    @Override
    public void addTo(double[] y, double[] x) {
        for (int k = 0; k < weight.length; k++) {
            y[row[k]] += weight[k] * x[column[k]];
        }
    }
}
