package org.fvgrad.fvm.internal.multigrid;

import org.fvgrad.fvm.internal.linear.SparseRows;

/** The couplings of a range of rows, each over its diagonal: to earlier and later rows of the range, and to others. */
final class RowBlock {
    /** An index within a block must fit 16 bits. */
    static final int ROWS = 1 << 15;

    final Couplings earlier;
    final Couplings later;
    final Couplings outside;

    /** One of those three while it is counted and filled. */
    private static final class Part {
        int[] columns = {};
        double[] weights = {};
        int count;

        /** The entries of all the rows, and the places that they would take in twos and in fours. */
        int entries;

        int pairs;
        int fours;

        /** The places that are taken. */
        int filled;

        void tally(int inRow) {
            entries += inRow;
            pairs += (inRow + 1) >> 1;
            fours += (inRow + 3) >> 2;
            if (inRow > columns.length) {
                columns = new int[inRow];
                weights = new double[inRow];
            }
        }

        /** Fours, unless they need a quarter more room than pairs. */
        boolean takesFours() {
            return 8L * fours < 5L * pairs;
        }

        int places(boolean plain) {
            return plain ? entries : takesFours() ? fours : pairs;
        }

        Couplings list(int first, boolean plain) {
            return plain
                    ? new PlainCouplings(entries)
                    : new PackedCouplings(first, takesFours() ? 4 : 2, places(false));
        }

        /** The nearest column stays last, since a sweep has only just found its value. */
        void add(int row, int column, double weight) {
            int at = count++;
            if (at > 0 && Math.abs(columns[at - 1] - row) < Math.abs(column - row)) {
                columns[at] = columns[at - 1];
                weights[at] = weights[at - 1];
                at--;
            }
            columns[at] = column;
            weights[at] = weight;
        }

        /** Puts the row after the others, or before them in a list of so many places. */
        void endRow(int row, Couplings list, int backFrom) {
            if (count > 0) {
                int places = list.places(count);
                list.set(backFrom < 0 ? filled : backFrom - filled - places, row, columns, weights, count);
                filled += places;
                count = 0;
            }
        }
    }

    /** The weights are one over the diagonal of {@code a}. */
    RowBlock(SparseRows a, double[] weights, boolean precise, int from, int to) {
        Part l = new Part();
        Part u = new Part();
        Part x = new Part();
        for (int i = from; i < to; i++) {
            tally(a, i, from, to, l, u, x);
        }
        earlier = l.list(from, precise);
        later = u.list(from, precise);
        outside = x.list(from, true);
        int laterPlaces = u.places(precise);
        for (int i = from; i < to; i++) {
            for (int entry = a.start[i] + 1, end = a.start[i + 1]; entry < end; entry++) {
                int j = a.column[entry];
                if (a.value[entry] != 0) {
                    (j < from || j >= to ? x : j < i ? l : u).add(i, j, -a.value[entry] * weights[i]);
                }
            }
            l.endRow(i, earlier, -1);
            x.endRow(i, outside, -1);
            // In the order in which the backward sweep needs them.
            u.endRow(i, later, laterPlaces);
        }
    }

    private static void tally(SparseRows a, int i, int from, int to, Part l, Part u, Part x) {
        int below = 0;
        int within = 0;
        int all = 0;
        for (int entry = a.start[i] + 1, end = a.start[i + 1]; entry < end; entry++) {
            int j = a.column[entry];
            if (a.value[entry] != 0) {
                below += j >= from && j < i ? 1 : 0;
                within += j >= from && j < to ? 1 : 0;
                all++;
            }
        }
        l.tally(below);
        u.tally(within - below);
        x.tally(all - within);
    }
}
