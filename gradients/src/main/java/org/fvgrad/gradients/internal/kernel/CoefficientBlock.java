package org.fvgrad.gradients.internal.kernel;

import java.util.Arrays;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;

/** The stencils and coefficients of a range of cells, in flat arrays, and the loops that apply them. */
public final class CoefficientBlock {
    public final int firstCell;
    public final int cells;

    /** The entries of cell {@code firstCell + c} run from {@code start[c]} up to {@code start[c + 1]}. */
    public final int[] start;

    public final int[] point;

    /** The x and y components of each entry's coefficient, in turn. */
    public final double[] k;

    /** Whether some cell's gradient is given rather than computed. */
    public final boolean hasPrescribed;

    /** The size that all the stencils have, or -1. */
    private final int width;

    public CoefficientBlock(Neighbourhood points, CellRule inside, CellRule atBoundary, int from, int to) {
        boolean twoRules = !inside.equals(atBoundary);
        CellRule rule = inside.forOneThread();
        CellRule boundaryRule = twoRules ? atBoundary.forOneThread() : rule;
        firstCell = from;
        cells = to - from;
        start = new int[cells + 1];
        int[] stencils = new int[points.mesh.firstSide(to) - points.mesh.firstSide(from)];
        double[] coefficients = new double[2 * stencils.length];
        int smallest = Integer.MAX_VALUE;
        int largest = 0;
        for (int c = 0; c < cells; c++) {
            points.moveTo(from + c);
            (twoRules && points.mesh.isBoundaryCell(from + c) ? boundaryRule : rule).fill(points);
            start[c + 1] = start[c] + points.size;
            if (start[c + 1] > stencils.length) {
                int capacity = start[c + 1] + (int) (1.1 * start[c + 1] / (c + 1) * (cells - c - 1));
                stencils = Arrays.copyOf(stencils, capacity);
                coefficients = Arrays.copyOf(coefficients, 2 * capacity);
            }
            store(points, stencils, coefficients, start[c]);
            smallest = Math.min(smallest, points.size);
            largest = Math.max(largest, points.size);
        }
        boolean tight = start[cells] >= 0.9 * stencils.length;
        point = tight ? stencils : Arrays.copyOf(stencils, start[cells]);
        k = tight ? coefficients : Arrays.copyOf(coefficients, 2 * start[cells]);
        width = smallest == largest ? largest : -1;
        hasPrescribed = smallest == 0;
    }

    private static void store(Neighbourhood points, int[] stencils, double[] coefficients, int at) {
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            if (!Double.isFinite(f.k.x + f.k.y)) {
                throw points.degenerate("a coefficient is not finite. Mend the mesh there, or take another scheme.");
            }
            stencils[at + i] = f.point;
            coefficients[2 * (at + i)] = f.k.x;
            coefficients[2 * (at + i) + 1] = f.k.y;
        }
    }

    /** ∇φ = Σ k_f (φ_f − φ₀). Taking differences keeps constants exact. */
    public void apply(double[] phi, double[] gradient) {
        switch (width) {
            case 3 -> applyThree(phi, gradient);
            case 4 -> applyFour(phi, gradient);
            default -> applyAny(phi, gradient);
        }
    }

    private void applyAny(double[] phi, double[] gradient) {
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double gx = 0;
            double gy = 0;
            for (int e = start[c]; e < start[c + 1]; e++) {
                double difference = phi[point[e]] - centre;
                gx += k[2 * e] * difference;
                gy += k[2 * e + 1] * difference;
            }
            gradient[2 * (firstCell + c)] = gx;
            gradient[2 * (firstCell + c) + 1] = gy;
        }
    }

    private void applyThree(double[] phi, double[] gradient) {
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double d0 = phi[point[3 * c]] - centre;
            double d1 = phi[point[3 * c + 1]] - centre;
            double d2 = phi[point[3 * c + 2]] - centre;
            gradient[2 * (firstCell + c)] = k[6 * c] * d0 + k[6 * c + 2] * d1 + k[6 * c + 4] * d2;
            gradient[2 * (firstCell + c) + 1] = k[6 * c + 1] * d0 + k[6 * c + 3] * d1 + k[6 * c + 5] * d2;
        }
    }

    private void applyFour(double[] phi, double[] gradient) {
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double d0 = phi[point[4 * c]] - centre;
            double d1 = phi[point[4 * c + 1]] - centre;
            double d2 = phi[point[4 * c + 2]] - centre;
            double d3 = phi[point[4 * c + 3]] - centre;
            double gx = k[8 * c] * d0 + k[8 * c + 2] * d1 + k[8 * c + 4] * d2 + k[8 * c + 6] * d3;
            double gy = k[8 * c + 1] * d0 + k[8 * c + 3] * d1 + k[8 * c + 5] * d2 + k[8 * c + 7] * d3;
            gradient[2 * (firstCell + c)] = gx;
            gradient[2 * (firstCell + c) + 1] = gy;
        }
    }
}
