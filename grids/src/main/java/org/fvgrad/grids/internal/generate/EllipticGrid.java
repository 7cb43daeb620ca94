package org.fvgrad.grids.internal.generate;

/**
 * The grid whose interior nodes solve Winslow's equations between four wavy sides. Each level starts from the solution
 * of the level before, and is then solved by nonlinear multigrid (Brandt's full approximation scheme).
 */
public final class EllipticGrid {
    private static final double WAVE_HEIGHT = 0.1;
    private static final double TOLERANCE = 1e-12;

    /** Enough for a level that only gives the next one its start. */
    private static final double START_TOLERANCE = 1e-6;

    private static final int MOST_CYCLES = 200;

    private EllipticGrid() {}

    public static Lattice level(int level) {
        Winslow winslow = new Winslow(Lattices.cartesian(0), null);
        for (int l = 0; l <= level; l++) {
            if (l > 0) {
                winslow = winslow.refined();
            }
            placeBoundary(winslow.lattice());
            solve(winslow, l == level ? TOLERANCE : START_TOLERANCE);
        }
        return winslow.lattice();
    }

    private static void solve(Winslow winslow, double tolerance) {
        for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
            if (winslow.cycle() < tolerance) {
                return;
            }
        }
        throw new IllegalStateException("Winslow's equations did not converge in " + MOST_CYCLES + " cycles");
    }

    private static void placeBoundary(Lattice lattice) {
        int n = lattice.nx;
        for (int k = 0; k <= n; k++) {
            double along = (1 - StrictMath.cos(Math.PI * k / n)) / 2;
            double wave = k == n ? 0 : WAVE_HEIGHT * StrictMath.sin(2 * Math.PI * along);
            lattice.place(k, 0, along, wave);
            lattice.place(k, n, along, 1 + wave);
            lattice.place(0, k, 0 - wave, along);
            lattice.place(n, k, 1 - wave, along);
        }
    }
}
