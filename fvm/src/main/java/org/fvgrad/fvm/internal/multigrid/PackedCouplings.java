package org.fvgrad.fvm.internal.multigrid;

/**
 * Entries within one block, where a multigrid cycle spends its time. Indices take 16 bits and weights single precision,
 * and each place holds two or four entries of a row, so that fewer sums wait for each other.
 */
final class PackedCouplings implements Couplings {
    private final int first;
    private final int width;

    /** For each place its row, then its columns, all counted from the {@link #first} row of the block. */
    private final char[] index;

    private final float[] weight;

    PackedCouplings(int first, int width, int places) {
        this.first = first;
        this.width = width;
        index = new char[(width + 1) * places];
        weight = new float[width * places];
    }

    @Override
    public int places(int count) {
        return width == 2 ? (count + 1) >> 1 : (count + 3) >> 2;
    }

    /** The first place of a row is filled up with weights of 0. */
    @Override
    public void set(int place, int row, int[] columns, double[] weights, int count) {
        int at = place * (width + 1);
        int to = place * width;
        for (int k = count - width * places(count); k < count; ) {
            index[at++] = (char) (row - first);
            for (int end = k + width; k < end; k++) {
                index[at++] = (char) (columns[k < 0 ? 0 : k] - first);
                weight[to++] = k < 0 ? 0 : (float) weights[k];
            }
        }
    }

    @Override
    public void addTo(double[] y, double[] x) {
        if (width == 2) {
            addPairs(y, x, index, weight, first);
        } else {
            addFours(y, x, index, weight, first);
        }
    }

    private static void addPairs(double[] y, double[] x, char[] index, float[] weight, int first) {
        for (int place = 0, places = weight.length / 2; place < places; place++) {
            int row = first + index[3 * place];
            y[row] = y[row]
                    + weight[2 * place] * x[first + index[3 * place + 1]]
                    + weight[2 * place + 1] * x[first + index[3 * place + 2]];
        }
    }

    private static void addFours(double[] y, double[] x, char[] index, float[] weight, int first) {
        for (int place = 0, places = weight.length / 4; place < places; place++) {
            int row = first + index[5 * place];
            double sum = weight[4 * place] * x[first + index[5 * place + 1]]
                    + weight[4 * place + 1] * x[first + index[5 * place + 2]]
                    + weight[4 * place + 2] * x[first + index[5 * place + 3]];
            y[row] = y[row] + sum + weight[4 * place + 3] * x[first + index[5 * place + 4]];
        }
    }
}
