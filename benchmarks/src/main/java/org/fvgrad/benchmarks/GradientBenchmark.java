package org.fvgrad.benchmarks;

import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Computing a scheme's coefficients, and applying them. */
public class GradientBenchmark extends MillionCells {
    @Param({"TG(2)", "LSXB(2)", "AUTO"})
    public String scheme = "";

    private final double[] field = mesh.sample((x, y) -> Math.sin(x) * y);
    private final double[] gradient = new double[2 * mesh.cells()];
    private GradientOperator operator = GradientScheme.EXACT.on(mesh);

    @Setup
    public void prepare() {
        operator = build();
    }

    @Benchmark
    public GradientOperator build() {
        return GradientScheme.parse(scheme).on(mesh);
    }

    @Benchmark
    public double[] apply() {
        operator.apply(field, gradient);
        return gradient;
    }
}
