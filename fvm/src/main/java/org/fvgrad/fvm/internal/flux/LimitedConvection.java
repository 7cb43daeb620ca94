package org.fvgrad.fvm.internal.flux;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;

/** What the limited gradients ψ g add to the upwind flux. */
public final class LimitedConvection {
    /**
     * How much of the way to a neighbour's value Barth and Jespersen's face value may go. If it went all the way, a
     * cell with one inflow face would be fed its own value, and any overshoot in it would be a steady state.
     */
    private static final double REACH = 0.75;

    private final Medium medium;
    private final Load load;
    private final Mesh mesh;
    private final Limiter limiter;
    private final boolean central;
    private final double range;

    /** ψ g, as x and y for each cell. */
    private final double[] slope;

    /** @param range the spread of φ, which gives Venkatakrishnan's threshold its units */
    public LimitedConvection(Medium medium, Load load, Solver options, double range) {
        this.load = load;
        this.medium = medium;
        this.range = range;
        mesh = medium.mesh;
        limiter = options.limiter();
        central = options.convection() == ConvectionScheme.CENTRAL;
        slope = new double[2 * mesh.cells()];
    }

    /**
     * The share of an extrapolation that a limiter allows.
     *
     * @param step how far the gradient would take φ from the centre to a face
     * @param room how far the neighbours' values reach in that direction
     * @param threshold Venkatakrishnan's ε²: steps well below ε pass
     */
    static double allowed(Limiter limiter, double step, double room, double threshold) {
        if (step == 0) {
            return 1;
        }
        double share = switch (limiter) {
            case NONE -> 1;
            case BARTH_JESPERSEN -> REACH * room / step;
            case VENKATAKRISHNAN ->
                (room * room + threshold + 2 * step * room) / (room * room + 2 * step * step + step * room + threshold);
        };
        // Both are NaN only where the squares underflow, and then nothing needs limiting.
        return share < 1 ? share : 1;
    }

    void addTo(double[] balance, double[] phi, double[] g) {
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double psi = factor(cell, phi, g[2 * cell], g[2 * cell + 1]);
                slope[2 * cell] = psi * g[2 * cell];
                slope[2 * cell + 1] = psi * g[2 * cell + 1];
            }
        });
        medium.faces.scatter((from, to) -> addInterior(balance, phi, from, to));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            balance[mesh.boundaryCell(face)] += outflow(face);
        }
    }

    /** What the slopes of the last field add to the flux out through a boundary face. */
    double outflow(int face) {
        int point = mesh.cells() + face;
        return Math.max(0, medium.walls.flow[face]) * step(mesh.boundaryCell(face), mesh.x(point), mesh.y(point));
    }

    /** Keeps the values on insulated faces, which the unlimited gradient extrapolates, within those round their cells. */
    void boundWalls(double[] phi) {
        if (limiter != Limiter.BARTH_JESPERSEN) {
            return;
        }
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            DoubleSummaryStatistics around = IntStream.concat(
                            IntStream.of(cell),
                            IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                                    .map(mesh::across))
                    .filter(point -> !isInsulated(point))
                    .mapToDouble(point -> phi[point])
                    .summaryStatistics();
            int point = mesh.cells() + face;
            phi[point] = Math.max(around.getMin(), Math.min(around.getMax(), phi[point]));
        }
    }

    private boolean isInsulated(int point) {
        return point >= mesh.cells()
                && medium.terms.conditions().get(point - mesh.cells()).insulates(load.datum()[point - mesh.cells()]);
    }

    /** ψ: the least share that any of the cell's faces allows. */
    public double factor(int cell, double[] phi, double gx, double gy) {
        double above = 0;
        double below = 0;
        double rise = 0;
        double fall = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            int other = mesh.across(side);
            // The value on an insulated face is itself extrapolated, so it is no bound.
            if (isInsulated(other)) {
                other = cell;
            }
            above = Math.max(above, phi[other] - phi[cell]);
            below = Math.min(below, phi[other] - phi[cell]);
            double step = gx * (mesh.faceX(cell, side) - mesh.x(cell)) + gy * (mesh.faceY(cell, side) - mesh.y(cell));
            rise = Math.max(rise, step);
            fall = Math.min(fall, step);
        }
        // ε² = (h/L)³ range², with h and L the sizes of the cell and of the domain.
        double share = mesh.area(cell) / mesh.area();
        double threshold = share * Math.sqrt(share) * range * range;
        return Math.min(allowed(limiter, rise, above, threshold), allowed(limiter, fall, below, threshold));
    }

    private void addInterior(double[] balance, double[] phi, int from, int to) {
        InteriorFaces faces = medium.faces;
        for (int face = from; face < to; face++) {
            int p = faces.owner[face];
            int n = faces.neighbour[face];
            double x = mesh.faceX(p, faces.side[face]);
            double y = mesh.faceY(p, faces.side[face]);
            int upwind = faces.flow[face] > 0 ? p : n;
            int downwind = p + n - upwind;
            double extra =
                    central ? (step(p, x, y) + step(n, x, y) + phi[downwind] - phi[upwind]) / 2 : step(upwind, x, y);
            balance[p] += faces.flow[face] * extra;
            balance[n] -= faces.flow[face] * extra;
        }
    }

    private double step(int cell, double x, double y) {
        return slope[2 * cell] * (x - mesh.x(cell)) + slope[2 * cell + 1] * (y - mesh.y(cell));
    }
}
