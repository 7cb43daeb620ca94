package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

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

    /** ψ g, by components for each cell. */
    private final double[] slope;

    /** The least ψ that each cell has had since {@link #ratchet}; null before. */
    private double @Nullable [] least;

    /** @param range the spread of φ, which gives Venkatakrishnan's threshold its units */
    public LimitedConvection(Medium medium, Load load, Solver options, double range) {
        this.load = load;
        this.medium = medium;
        this.range = range;
        mesh = medium.mesh;
        limiter = options.limiter();
        central = options.convection() == ConvectionScheme.CENTRAL;
        slope = new double[mesh.dimension() * mesh.cells()];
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

    /** Whether the flow leaves through a face with the limited value of its cell. A total flux is about the face's own. */
    static boolean leavesBy(WallFaces walls, int face) {
        return walls.flow[face] > 0 && walls.kind(face) != Wall.Kind.TOTAL_FLUX_IN;
    }

    /** From now on ψ may only fall, so that it cannot flicker. Any ψ below the limiter's own keeps the same bounds. */
    void ratchet() {
        least = new double[mesh.cells()];
        Arrays.fill(least, 1);
    }

    void addTo(double[] balance, double[] phi, double[] g) {
        int dimension = mesh.dimension();
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Vector3 gradient = new Vector3();
            for (int cell = from; cell < to; cell++) {
                gradient.load(g, dimension * cell, dimension);
                double psi = factor(cell, phi, gradient);
                if (least != null) {
                    least[cell] = Math.min(least[cell], psi);
                    psi = least[cell];
                }
                gradient.scale(psi).store(slope, dimension * cell, dimension);
            }
        });
        medium.faces.scatter((from, to) -> addInterior(balance, phi, from, to));
        WallFaces walls = medium.walls;
        for (int face = 0; face < walls.size(); face++) {
            double extra = outflow(face);
            balance[mesh.boundaryCell(face)] += extra;
            if (walls.kind(face) == Wall.Kind.FOLLOWS) {
                balance[mesh.cells() + walls.partner[face]] -= extra;
            }
        }
    }

    /** What the slopes of the last field add to the flux out through a boundary face. */
    double outflow(int face) {
        int cell = mesh.boundaryCell(face);
        return leavesBy(medium.walls, face) ? medium.walls.flow[face] * step(cell, cell, mesh.boundarySide(face)) : 0;
    }

    /** Keeps the values on faces, which the unlimited gradient may extrapolate, within those round their cells. */
    void boundWalls(double[] phi, double[] wallValues) {
        if (limiter != Limiter.BARTH_JESPERSEN) {
            return;
        }
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            int cell = mesh.boundaryCell(face);
            if (medium.walls.condition(face).insulates(load.datum()[face])) {
                DoubleSummaryStatistics around = IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .mapToDouble(side -> bound(cell, mesh.across(side), phi))
                        .summaryStatistics();
                wallValues[face] = Math.max(around.getMin(), Math.min(around.getMax(), wallValues[face]));
            }
        }
    }

    /** The value that a point beyond a cell's face sets as a bound. One that is itself extrapolated sets none. */
    private double bound(int cell, int point, double[] phi) {
        int face = point - mesh.cells();
        if (face < 0) {
            return phi[point];
        }
        WallFaces walls = medium.walls;
        return switch (walls.kind(face)) {
            case VALUE -> load.datum()[face];
            case FOLLOWS, BALANCES, PERIODIC -> phi[mesh.boundaryCell(walls.partner[face])];
            default -> walls.condition(face).insulates(load.datum()[face]) ? phi[cell] : phi[point];
        };
    }

    /** ψ: the least share that any of the cell's faces allows. */
    public double factor(int cell, double[] phi, Vector3 g) {
        double above = 0;
        double below = 0;
        double rise = 0;
        double fall = 0;
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            double room = bound(cell, mesh.across(side), phi) - phi[cell];
            above = Math.max(above, room);
            below = Math.min(below, room);
            double step = step(g.x, g.y, g.z, cell, cell, side);
            rise = Math.max(rise, step);
            fall = Math.min(fall, step);
        }
        // ε² = (h/L)³ range², with h and L the sizes of the cell and of the domain.
        double share = mesh.volume(cell) / mesh.volume();
        double threshold = (mesh.dimension() == 2 ? share * Math.sqrt(share) : share) * range * range;
        return Math.min(allowed(limiter, rise, above, threshold), allowed(limiter, fall, below, threshold));
    }

    private void addInterior(double[] balance, double[] phi, int from, int to) {
        InteriorFaces faces = medium.faces;
        for (int face = from; face < to; face++) {
            double extra = extra(face, phi);
            balance[faces.owner[face]] += extra;
            balance[faces.neighbour[face]] -= extra;
        }
    }

    /** What the slopes of the last field add to the flux through an interior face. */
    double extra(int face, double[] phi) {
        InteriorFaces faces = medium.faces;
        int p = faces.owner[face];
        int n = faces.neighbour[face];
        double volume = faces.flow[face];
        double fromP = central || volume > 0 ? step(p, p, faces.side[face]) : 0;
        double fromN = !central && volume > 0
                ? 0
                : face < faces.firstPeriodic() ? step(n, p, faces.side[face]) : step(n, n, faces.farSide(face));
        return volume * (central ? (fromP + fromN + Math.signum(volume) * (phi[n] - phi[p])) / 2 : fromP + fromN);
    }

    /** How far the limited slope of a cell takes φ from its centre to a side of {@code owner}. */
    private double step(int cell, int owner, int side) {
        int at = mesh.dimension() * cell;
        return step(slope[at], slope[at + 1], mesh.dimension() == 2 ? 0 : slope[at + 2], cell, owner, side);
    }

    private double step(double gx, double gy, double gz, int cell, int owner, int side) {
        double planar = gx * (mesh.faceX(owner, side) - mesh.x(cell)) + gy * (mesh.faceY(owner, side) - mesh.y(cell));
        return gz == 0 ? planar : planar + gz * (mesh.faceZ(owner, side) - mesh.z(cell));
    }
}
