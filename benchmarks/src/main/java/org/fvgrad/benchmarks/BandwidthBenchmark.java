package org.fvgrad.benchmarks;

import org.fvgrad.grids.internal.support.Parallel;
import org.openjdk.jmh.annotations.Benchmark;

/** The time to stream 100 bytes a cell from memory, which bounds that of applying a gradient. */
public class BandwidthBenchmark extends MillionCells {
    private static final int ARRAYS = 25;

    /** Four bytes a cell each. */
    private final int[][] data = new int[ARRAYS][mesh.cells()];

    @Benchmark
    public double read() {
        return Parallel.sum(mesh.cells(), (from, to) -> {
            int sum = 0;
            for (int[] array : data) {
                for (int i = from; i < to; i++) {
                    sum += array[i];
                }
            }
            return sum;
        });
    }
}
