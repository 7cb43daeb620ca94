package org.fvgrad.grids.internal.generate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One grid of the multigrid solver for Winslow's equations, W(r) = (g22 r_ii - 2 g12 r_ij + g11 r_jj) / (g11 + g22) = f,
 * in central differences. The source f is zero on the finest grid; on the others it carries the finer one's residual.
 */
final class Winslow {
    private static final int SWEEPS = 2;
    private static final int COARSEST_SWEEPS = 40;

    /** Coarser grids than this resolve the wavy sides too poorly to help. */
    private static final int COARSEST = 4;

    private final Lattice lattice;
    private final int n;
    private final @Nullable Winslow coarser;
    private final double[] sourceX;
    private final double[] sourceY;

    /** The residual, and later the correction that is handed to the finer grid. */
    private final double[] workX;

    private final double[] workY;

    Winslow(Lattice lattice, @Nullable Winslow coarser) {
        this.lattice = lattice;
        this.coarser = coarser;
        n = lattice.nx;
        sourceX = new double[lattice.x.length];
        sourceY = new double[sourceX.length];
        workX = new double[sourceX.length];
        workY = new double[sourceX.length];
    }

    Lattice lattice() {
        return lattice;
    }

    /** The grid of half the spacing, its interior nodes interpolated from these. */
    Winslow refined() {
        Winslow fine = new Winslow(new Lattice(2 * n, 2 * n), n < COARSEST ? null : this);
        fine.addInterpolated(lattice, lattice.x, lattice.y);
        return fine;
    }

    /** Runs a V-cycle, and returns the farthest that its coarse correction or its last sweep moved a node. */
    double cycle() {
        if (coarser == null) {
            return relax(COARSEST_SWEEPS);
        }
        relax(SWEEPS);
        lattice.forRows(n - 1, row -> storeResiduals(row + 1));
        coarser.restrictFrom(this);
        coarser.cycle();
        double correction = coarser.storeCorrection(lattice);
        addInterpolated(coarser.lattice, coarser.workX, coarser.workY);
        return Math.max(correction, relax(SWEEPS));
    }

    /** Gauss-Seidel in four colours. Rows of one parity do not touch each other, so threads may share them out. */
    private double relax(int sweeps) {
        double[] moved = new double[n];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            lattice.forRows(n / 2, row -> moved[2 * row + 1] = relaxRow(2 * row + 1));
            lattice.forRows(n / 2 - 1, row -> moved[2 * row + 2] = relaxRow(2 * row + 2));
        }
        return Arrays.stream(moved).max().orElseThrow();
    }

    private double relaxRow(int j) {
        double moved = 0;
        for (int first = 1; first <= 2; first++) {
            for (int node = lattice.node(first, j); node < lattice.node(n, j); node += 2) {
                storeResidual(node);
                lattice.x[node] += workX[node] / 2;
                lattice.y[node] += workY[node] / 2;
                double step = Math.abs(workX[node]) + Math.abs(workY[node]);
                moved = step <= moved ? moved : step;
            }
        }
        return moved / 2;
    }

    private void storeResiduals(int j) {
        for (int node = lattice.node(1, j); node < lattice.node(n, j); node++) {
            storeResidual(node);
        }
    }

    /** W(r) - f. */
    private void storeResidual(int node) {
        double[] x = lattice.x;
        double[] y = lattice.y;
        int up = n + 1;
        double xi = x[node + 1] - x[node - 1];
        double yi = y[node + 1] - y[node - 1];
        double xj = x[node + up] - x[node - up];
        double yj = y[node + up] - y[node - up];
        double g11 = xi * xi + yi * yi;
        double g12 = xi * xj + yi * yj;
        double g22 = xj * xj + yj * yj;
        double scale = 1 / (g11 + g22);
        workX[node] = scale * secondDifferences(x, node, g11, g12, g22) - sourceX[node];
        workY[node] = scale * secondDifferences(y, node, g11, g12, g22) - sourceY[node];
    }

    private double secondDifferences(double[] u, int node, double g11, double g12, double g22) {
        int up = n + 1;
        double uii = (u[node + 1] - u[node]) + (u[node - 1] - u[node]);
        double ujj = (u[node + up] - u[node]) + (u[node - up] - u[node]);
        double uij = ((u[node + up + 1] - u[node + up - 1]) - (u[node - up + 1] - u[node - up - 1])) / 4;
        return g22 * uii - 2 * g12 * uij + g11 * ujj;
    }

    /** Takes every second node of the finer grid, and the source that leaves here the residual that is there. */
    private void restrictFrom(Winslow fine) {
        lattice.forRows(n + 1, j -> {
            for (int i = 0; i <= n; i++) {
                int twin = fine.lattice.node(2 * i, 2 * j);
                lattice.place(i, j, fine.lattice.x[twin], fine.lattice.y[twin]);
            }
        });
        lattice.forRows(n - 1, row -> {
            for (int i = 1; i < n; i++) {
                int node = lattice.node(i, row + 1);
                int twin = fine.lattice.node(2 * i, 2 * row + 2);
                sourceX[node] = 0;
                sourceY[node] = 0;
                storeResidual(node);
                sourceX[node] = workX[node] - fine.gather(fine.workX, twin);
                sourceY[node] = workY[node] - fine.gather(fine.workY, twin);
            }
        });
    }

    /** Full weighting, times 4 because W grows with the square of the spacing. */
    private double gather(double[] u, int node) {
        int up = n + 1;
        double sides = u[node - 1] + u[node + 1] + u[node - up] + u[node + up];
        double corners = u[node - up - 1] + u[node - up + 1] + u[node + up - 1] + u[node + up + 1];
        return u[node] + sides / 2 + corners / 4;
    }

    /** Stores how far each node has moved from its twin on the finer grid, and returns the farthest. */
    private double storeCorrection(Lattice fine) {
        double farthest = 0;
        for (int j = 1; j < n; j++) {
            for (int i = 1; i < n; i++) {
                int node = lattice.node(i, j);
                workX[node] = lattice.x[node] - fine.x[fine.node(2 * i, 2 * j)];
                workY[node] = lattice.y[node] - fine.y[fine.node(2 * i, 2 * j)];
                farthest = Math.max(farthest, Math.abs(workX[node]) + Math.abs(workY[node]));
            }
        }
        return farthest;
    }

    private void addInterpolated(Lattice coarse, double[] u, double[] v) {
        lattice.forRows(n - 1, row -> {
            int j = row + 1;
            int below = coarse.node(0, j / 2);
            int above = coarse.node(0, (j + 1) / 2);
            for (int i = 1; i < n; i++) {
                int left = i / 2;
                int right = (i + 1) / 2;
                int node = lattice.node(i, j);
                lattice.x[node] += (u[below + left] + u[below + right] + u[above + left] + u[above + right]) / 4;
                lattice.y[node] += (v[below + left] + v[below + right] + v[above + left] + v[above + right]) / 4;
            }
        });
    }
}
