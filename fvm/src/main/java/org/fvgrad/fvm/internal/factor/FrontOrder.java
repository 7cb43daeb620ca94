package org.fvgrad.fvm.internal.factor;

import java.util.Arrays;
import org.fvgrad.fvm.internal.linear.SparseRows;

/** The unknowns front by front, as Cuthill and McKee order them, which keeps a band narrow. */
public final class FrontOrder {
    private FrontOrder() {}

    /** The reversed order, which fills in less, for a matrix with a symmetric pattern. */
    public static int[] of(SparseRows a) {
        int[] order = new int[a.rows()];
        byte[] visits = new byte[a.rows()];
        int count = 0;
        for (int seed = 0; seed < order.length; seed++) {
            if (visits[seed] == 0) {
                // The first sweep over a piece only finds its far end.
                int end = spread(a, seed, order, count, visits);
                count = spread(a, order[end - 1], order, count, visits);
            }
        }
        int[] reversed = new int[count];
        Arrays.setAll(reversed, i -> order[order.length - 1 - i]);
        return reversed;
    }

    private static int spread(SparseRows a, int seed, int[] order, int start, byte[] visits) {
        int visit = ++visits[seed];
        int count = start;
        order[count++] = seed;
        for (int next = start; next < count; next++) {
            for (int entry = a.start[order[next]] + 1; entry < a.start[order[next] + 1]; entry++) {
                if (visits[a.column[entry]] < visit) {
                    visits[a.column[entry]]++;
                    order[count++] = a.column[entry];
                }
            }
        }
        return count;
    }
}
