package org.fvgrad.grids.internal;

import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.internal.support.Parallel;

/** An immutable array of double-double numbers, without an object for each. */
public final class ExtendedArray {
    private final double[] high;
    private final double[] low;

    /** Computes the entries in parallel. */
    public ExtendedArray(int size, IntFunction<DD> entry) {
        high = new double[size];
        low = new double[size];
        Parallel.forRange(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                DD value = entry.apply(i);
                high[i] = value.hi();
                low[i] = value.lo();
            }
        });
    }

    public DD get(int index) {
        return DD.ofSum(high[index], low[index]);
    }
}
