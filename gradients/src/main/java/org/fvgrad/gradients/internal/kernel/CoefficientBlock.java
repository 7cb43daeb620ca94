package org.fvgrad.gradients.internal.kernel;

import java.util.Arrays;
import org.fvgrad.gradients.internal.stencil.CellRule;
import org.fvgrad.gradients.internal.stencil.Neighbourhood;
import org.fvgrad.gradients.internal.stencil.StencilPoint;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.jspecify.annotations.Nullable;

/** The stencils and coefficients of a range of cells, in flat arrays, and the loops that apply them. */
public final class CoefficientBlock {
    private static final int FIRST_FEW = 512;

    public final int firstCell;
    public final int cells;

    /** The entries of cell {@code firstCell + c} run from {@code start[c]} up to {@code start[c + 1]}. */
    public final int[] start;

    /** The point of entry e is at {@code firstPoint + e}. Stencils of face neighbours share the array of the mesh. */
    private final int[] point;

    private final int firstPoint;

    /** The components of each entry's coefficient, in turn. */
    public final double[] k;

    /** Whether some cell's gradient is given rather than computed. */
    public final boolean hasPrescribed;

    /** The size that all the stencils have, or -1. */
    private final int width;

    private final int dimension;

    public CoefficientBlock(Neighbourhood points, CellRule inside, CellRule atBoundary, int from, int to) {
        boolean twoRules = !inside.equals(atBoundary);
        CellRule rule = inside.forOneThread();
        CellRule boundaryRule = twoRules ? atBoundary.forOneThread() : rule;
        dimension = points.mesh.dimension();
        firstCell = from;
        cells = to - from;
        start = new int[cells + 1];
        Mesh mesh = points.mesh;
        int firstSide = mesh.firstSide(from);
        int[] across = MeshAccess.PRIVATE.cellsOf(mesh).topology.across;
        // A first few cells show how much room all will need. Guessing it, and copying later, would cost more.
        int capacity = mesh.firstSide(Math.min(to, from + FIRST_FEW)) - firstSide;
        double[] coefficients = new double[dimension * capacity];
        int[] stencils = null;
        int smallest = Integer.MAX_VALUE;
        int largest = 0;
        for (int c = 0; c < cells; c++) {
            points.moveTo(from + c);
            (twoRules && points.atBoundary() ? boundaryRule : rule).fill(points);
            start[c + 1] = start[c] + points.size;
            if (start[c + 1] > capacity) {
                double each = Math.min(Math.max(largest, points.size), 1.25 * start[c + 1] / (c + 1));
                capacity = start[c + 1] + (int) (each * (cells - c - 1));
                stencils = stencils == null ? null : Arrays.copyOf(stencils, capacity);
                coefficients = Arrays.copyOf(coefficients, dimension * capacity);
            }
            if (stencils == null && !isListed(points, across, firstSide + start[c])) {
                stencils = Arrays.copyOfRange(across, firstSide, firstSide + capacity);
            }
            store(points, stencils, coefficients, start[c]);
            smallest = Math.min(smallest, points.size);
            largest = Math.max(largest, points.size);
        }
        boolean tight = start[cells] >= 0.9 * capacity;
        point = stencils == null ? across : tight ? stencils : Arrays.copyOf(stencils, start[cells]);
        firstPoint = stencils == null ? firstSide : 0;
        k = tight ? coefficients : Arrays.copyOf(coefficients, dimension * start[cells]);
        width = smallest == largest ? largest : -1;
        hasPrescribed = smallest == 0;
    }

    private static boolean isListed(Neighbourhood points, int[] list, int at) {
        boolean same = at + points.size <= list.length;
        for (int i = 0; same && i < points.size; i++) {
            same = points.get(i).point == list[at + i];
        }
        return same;
    }

    public int point(int entry) {
        return point[firstPoint + entry];
    }

    private void store(Neighbourhood points, int @Nullable [] stencils, double[] coefficients, int at) {
        for (int i = 0; i < points.size; i++) {
            StencilPoint f = points.get(i);
            if (!Double.isFinite(f.k.x + f.k.y + f.k.z)) {
                throw points.degenerate("a coefficient is not finite. Mend the mesh there, or take another scheme.");
            }
            if (stencils != null) {
                stencils[at + i] = f.point;
            }
            int entry = dimension * (at + i);
            coefficients[entry] = f.k.x;
            coefficients[entry + 1] = f.k.y;
            if (dimension == 3) {
                coefficients[entry + 2] = f.k.z;
            }
        }
    }

    /** ∇φ = Σ k_f (φ_f − φ₀). Taking differences keeps constants exact. */
    public void apply(double[] phi, double[] gradient) {
        if (dimension == 3 && width == 4) {
            applyFourInSpace(phi, gradient);
            return;
        }
        if (dimension == 3) {
            applyInSpace(phi, gradient);
            return;
        }
        switch (width) {
            case 3 -> applyThree(phi, gradient);
            case 4 -> applyFour(phi, gradient);
            default -> applyAny(phi, gradient);
        }
    }

    private void applyInSpace(double[] phi, double[] gradient) {
        int first = firstPoint;
        int[] stencils = point;
        double[] coefficients = k;
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double gx = 0;
            double gy = 0;
            double gz = 0;
            int end = start[c + 1];
            for (int e = start[c]; e < end; e++) {
                double difference = phi[stencils[first + e]] - centre;
                gx += coefficients[3 * e] * difference;
                gy += coefficients[3 * e + 1] * difference;
                gz += coefficients[3 * e + 2] * difference;
            }
            gradient[3 * (firstCell + c)] = gx;
            gradient[3 * (firstCell + c) + 1] = gy;
            gradient[3 * (firstCell + c) + 2] = gz;
        }
    }

    private void applyFourInSpace(double[] phi, double[] gradient) {
        int first = firstPoint;
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double d0 = phi[point[first + 4 * c]] - centre;
            double d1 = phi[point[first + 4 * c + 1]] - centre;
            double d2 = phi[point[first + 4 * c + 2]] - centre;
            double d3 = phi[point[first + 4 * c + 3]] - centre;
            int e = 12 * c;
            int at = 3 * (firstCell + c);
            gradient[at] = k[e] * d0 + k[e + 3] * d1 + k[e + 6] * d2 + k[e + 9] * d3;
            gradient[at + 1] = k[e + 1] * d0 + k[e + 4] * d1 + k[e + 7] * d2 + k[e + 10] * d3;
            gradient[at + 2] = k[e + 2] * d0 + k[e + 5] * d1 + k[e + 8] * d2 + k[e + 11] * d3;
        }
    }

    private void applyAny(double[] phi, double[] gradient) {
        int first = firstPoint;
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double gx = 0;
            double gy = 0;
            for (int e = start[c]; e < start[c + 1]; e++) {
                double difference = phi[point[first + e]] - centre;
                gx += k[2 * e] * difference;
                gy += k[2 * e + 1] * difference;
            }
            gradient[2 * (firstCell + c)] = gx;
            gradient[2 * (firstCell + c) + 1] = gy;
        }
    }

    private void applyThree(double[] phi, double[] gradient) {
        int first = firstPoint;
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double d0 = phi[point[first + 3 * c]] - centre;
            double d1 = phi[point[first + 3 * c + 1]] - centre;
            double d2 = phi[point[first + 3 * c + 2]] - centre;
            gradient[2 * (firstCell + c)] = k[6 * c] * d0 + k[6 * c + 2] * d1 + k[6 * c + 4] * d2;
            gradient[2 * (firstCell + c) + 1] = k[6 * c + 1] * d0 + k[6 * c + 3] * d1 + k[6 * c + 5] * d2;
        }
    }

    private void applyFour(double[] phi, double[] gradient) {
        int first = firstPoint;
        for (int c = 0; c < cells; c++) {
            double centre = phi[firstCell + c];
            double d0 = phi[point[first + 4 * c]] - centre;
            double d1 = phi[point[first + 4 * c + 1]] - centre;
            double d2 = phi[point[first + 4 * c + 2]] - centre;
            double d3 = phi[point[first + 4 * c + 3]] - centre;
            double gx = k[8 * c] * d0 + k[8 * c + 2] * d1 + k[8 * c + 4] * d2 + k[8 * c + 6] * d3;
            double gy = k[8 * c + 1] * d0 + k[8 * c + 3] * d1 + k[8 * c + 5] * d2 + k[8 * c + 7] * d3;
            gradient[2 * (firstCell + c)] = gx;
            gradient[2 * (firstCell + c) + 1] = gy;
        }
    }
}
