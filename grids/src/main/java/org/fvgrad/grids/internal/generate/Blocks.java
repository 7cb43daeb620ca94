package org.fvgrad.grids.internal.generate;

import java.util.Arrays;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.support.Vector3;

/** The structured 3D grids whose nodes are given by a formula. StrictMath keeps them the same on every JVM. */
public final class Blocks {
    private static final double WAVE_HEIGHT = 0.05;

    private Blocks() {}

    /** The box that has the least and the greatest coordinate on each axis in {@code ends}. */
    public static Block box(double[] ends, int nx, int ny, int nz) {
        return new Block(
                nx,
                ny,
                nz,
                (i, j, k, node) -> node.set(
                        Lattices.between(ends[0], ends[1], i, nx),
                        Lattices.between(ends[2], ends[3], j, ny),
                        Lattices.between(ends[4], ends[5], k, nz)));
    }

    public static Block cartesian(int level) {
        int n = Lattice.side(level);
        return box(new double[] {0, 1, 0, 1, 0, 1}, n, n, n);
    }

    public static Block curved(int level) {
        int n = Lattice.side(level);
        double[] wave = new double[n + 1];
        Arrays.setAll(wave, i -> 2 * i % n == 0 ? 0 : StrictMath.sin(2 * Math.PI * i / n));
        return new Block(n, n, n, (i, j, k, node) -> {
            double shift = WAVE_HEIGHT * wave[i] * wave[j] * wave[k];
            node.set((double) i / n + shift, (double) j / n + shift, (double) k / n + shift);
        });
    }

    public static Block perturbed(int level, GridOptions options) {
        int n = Lattice.side(level);
        RandomStream random = RandomStream.displacements(options.seed(), level);
        return new Block(n, n, n, (i, j, k, node) -> {
            double reach = i % n == 0 || j % n == 0 || k % n == 0 ? 0 : options.amplitude();
            long draw = 3 * (((long) k * (n + 1) + j) * (n + 1) + i);
            node.set(
                            i + reach * random.signed(draw),
                            j + reach * random.signed(draw + 1),
                            k + reach * random.signed(draw + 2))
                    .scale(1.0 / n);
        });
    }

    /** A thin layer on the unit sphere. If it is oblique, its lines lean in θ as those of HARCO do. */
    public static Block shell(int level, GridOptions options, boolean oblique) {
        int n = Lattice.side(level);
        double step = Lattices.angleStep(level);
        return new Block(n, n, n, (i, j, k, node) -> {
            double r = 1 + j * step / options.aspectRatio();
            double theta = -Lattices.HALF_ANGLE + i * step + (oblique ? Lattices.lean(r) : 0);
            double beta = -Lattices.HALF_ANGLE + k * step;
            placeOnSphere(node, r, theta, beta);
        });
    }

    /** The upright shell, with its nodes moved as those of {@link Lattices#perturbedHarc} are. */
    public static Block perturbedShell(int level, GridOptions options) {
        int n = Lattice.side(level);
        double step = Lattices.angleStep(level);
        RandomStream random = RandomStream.displacements(options.seed(), level);
        return new Block(n, n, n, (i, j, k, node) -> {
            long foot = 3 * ((long) k * (n + 1) * (n + 1) + i);
            double along = i % n == 0 || k % n == 0 ? 0 : options.amplitude();
            double across = j % n == 0 ? 0 : options.amplitude() * random.signed(foot + 3L * j * (n + 1) + 1);
            placeOnSphere(
                    node,
                    1 + (j + across) * step / options.aspectRatio(),
                    -Lattices.HALF_ANGLE + (i + along * random.signed(foot)) * step,
                    -Lattices.HALF_ANGLE + (k + along * random.signed(foot + 2)) * step);
        });
    }

    private static void placeOnSphere(Vector3 node, double r, double theta, double beta) {
        double across = StrictMath.cos(beta);
        node.set(StrictMath.sin(theta) * across, StrictMath.cos(theta) * across, StrictMath.sin(beta))
                .scale(r);
    }
}
