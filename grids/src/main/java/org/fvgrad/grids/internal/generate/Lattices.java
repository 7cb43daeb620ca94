package org.fvgrad.grids.internal.generate;

import org.fvgrad.grids.GridOptions;

/** The structured grids whose nodes are given by a formula. StrictMath keeps them the same on every JVM. */
public final class Lattices {
    /** HARC and HARCO grids reach this many radians to either side of the y axis. */
    static final double HALF_ANGLE = 0.256;

    private Lattices() {}

    public static Lattice rectangle(double x0, double x1, double y0, double y1, int nx, int ny) {
        Lattice lattice = new Lattice(nx, ny);
        lattice.forRows(ny + 1, j -> {
            double y = between(y0, y1, j, ny);
            for (int i = 0; i <= nx; i++) {
                lattice.place(i, j, between(x0, x1, i, nx), y);
            }
        });
        return lattice;
    }

    static double between(double from, double to, int step, int steps) {
        return step == steps ? to : from + (to - from) * step / steps;
    }

    public static Lattice cartesian(int level) {
        return rectangle(0, 1, 0, 1, Lattice.side(level), Lattice.side(level));
    }

    public static Lattice perturbed(int level, GridOptions options) {
        int n = Lattice.side(level);
        double h = 1.0 / n;
        RandomStream random = RandomStream.displacements(options.seed(), level);
        Lattice lattice = new Lattice(n, n);
        lattice.forRows(n + 1, j -> {
            for (int i = 0; i <= n; i++) {
                double reach = i == 0 || j == 0 || i == n || j == n ? 0 : options.amplitude();
                long draw = 2L * lattice.node(i, j);
                lattice.place(i, j, (i + reach * random.signed(draw)) * h, (j + reach * random.signed(draw + 1)) * h);
            }
        });
        return lattice;
    }

    /** Δθ of a HARC or HARCO grid. */
    public static double angleStep(int level) {
        return HALF_ANGLE / (1 << level);
    }

    public static Lattice harc(int level, GridOptions options) {
        int n = Lattice.side(level);
        double step = angleStep(level);
        double[] sin = new double[n + 1];
        double[] cos = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            sin[i] = StrictMath.sin(-HALF_ANGLE + i * step);
            cos[i] = StrictMath.cos(-HALF_ANGLE + i * step);
        }
        Lattice lattice = new Lattice(n, n);
        lattice.forRows(n + 1, j -> {
            double r = 1 + j * step / options.aspectRatio();
            for (int i = 0; i <= n; i++) {
                lattice.place(i, j, r * sin[i], r * cos[i]);
            }
        });
        return lattice;
    }

    /**
     * HARC with each node moved at random across the layer, and each column of nodes along it. Nodes of one column must
     * move together, or the chords of a bent layer would cross.
     */
    public static Lattice perturbedHarc(int level, GridOptions options) {
        int n = Lattice.side(level);
        double step = angleStep(level);
        RandomStream random = RandomStream.displacements(options.seed(), level);
        Lattice lattice = new Lattice(n, n);
        lattice.forRows(n + 1, j -> {
            for (int i = 0; i <= n; i++) {
                double along = i % n == 0 ? 0 : options.amplitude() * random.signed(2L * i);
                double across = j % n == 0 ? 0 : options.amplitude() * random.signed(2L * lattice.node(i, j) + 1);
                double r = 1 + (j + across) * step / options.aspectRatio();
                double theta = -HALF_ANGLE + (i + along) * step;
                lattice.place(i, j, r * StrictMath.sin(theta), r * StrictMath.cos(theta));
            }
        });
        return lattice;
    }

    /** How far a straight line that leaves the unit circle at 45° has turned when it reaches a radius. */
    static double lean(double r) {
        return Math.PI / 4 - StrictMath.asin(1 / (Math.sqrt(2) * r));
    }

    /** The lines that leave the wall are straight. Spirals would misalign the centres even in exact arithmetic. */
    public static Lattice harco(int level, GridOptions options) {
        int n = Lattice.side(level);
        double step = angleStep(level);
        Lattice lattice = new Lattice(n, n);
        lattice.forRows(n + 1, j -> {
            double r = 1 + j * step / options.aspectRatio();
            double lean = lean(r);
            for (int i = 0; i <= n; i++) {
                double theta = -HALF_ANGLE + i * step + lean;
                lattice.place(i, j, r * StrictMath.sin(theta), r * StrictMath.cos(theta));
            }
        });
        return lattice;
    }
}
