package org.fvgrad.fvm.internal.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/** The bounds that theory sets on φ from the data alone, and the check that a solution keeps to them. */
public final class MaximumPrinciple {
    /** Second-order schemes overshoot a little at any front. More than this share of the range is a wrong answer. */
    private static final double TOLERATED = 0.1;
    /** A source that could move φ by less than this share of the range is the round-off of one that is 0. */
    private static final double NEGLIGIBLE = 1e-9;
    /** The true error of an iteration can be this many times its estimate. */
    private static final double MARGIN = 100;

    private Medium medium;
    /** The values that the data pull φ towards. */
    private final DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    /** What is supplied and what is drawn where nothing pulls φ to a level. */
    private double supplied;

    private double drawn;
    /** Whether the flow piles φ up somewhere, so that only its sign is bounded. */
    private boolean gathers;

    private boolean grows;

    public MaximumPrinciple(Medium medium) {
        this.medium = medium;
    }

    /** Takes in the field that a problem in time starts from. */
    public MaximumPrinciple startingFrom(double[] initial) {
        Arrays.stream(initial).forEach(levels);
        return this;
    }

    /** Takes in the data of the problem, or of one more of its steps. */
    public MaximumPrinciple with(Medium next, Load load) {
        medium = next;
        double[] reaction = medium.terms.reaction();
        boolean holds = medium.terms.has(Zone.Role.HELD);
        for (int cell = 0; cell < medium.mesh.cells(); cell++) {
            if (holds && medium.terms.is(Zone.Role.HELD, cell)) {
                levels.accept(load.source()[cell]);
            } else {
                double volume = medium.terms.volume(cell);
                double decay = reaction == null ? 0 : reaction[cell] * volume;
                grows |= decay < 0;
                add(load.source()[cell] * volume, decay + medium.divergence(cell));
            }
        }
        WallFaces walls = medium.walls;
        for (int face = 0; face < walls.size(); face++) {
            double datum = load.datum()[face];
            if (walls.condition(face).anchors()) {
                levels.accept(datum);
            } else {
                add(
                        walls.inflow(face, datum),
                        walls.kind(face) == Wall.Kind.TOTAL_FLUX_IN ? walls.transfer(face) - walls.flow[face] : 0);
                // With no diffusion, a gradient where the flow enters still raises or lowers what it carries.
                grows |= walls.kind(face) == Wall.Kind.NORMAL_GRADIENT && datum != 0 && walls.conductance[face] == 0;
            }
        }
        return this;
    }

    /** A place that gains supply − loss × φ. */
    private void add(double supply, double loss) {
        gathers |= loss < 0;
        if (loss > 0) {
            levels.accept(supply / loss);
        } else if (supply < 0) {
            drawn -= supply;
        } else {
            supplied += supply;
        }
    }

    /**
     * Tells of the value that is furthest out of bounds, if it is too far.
     *
     * @param values at the cells and the domain's own faces, in the solver's order
     */
    public Optional<String> warning(double[] values, double uncertainty, Solver options) {
        if (grows || medium.level.floats() || levels.getCount() == 0) {
            return Optional.empty();
        }
        double slight = NEGLIGIBLE * (levels.getMax() - levels.getMin()) * weakestWall();
        double lower = drawn > slight ? Double.NEGATIVE_INFINITY : levels.getMin();
        double upper = supplied > slight ? Double.POSITIVE_INFINITY : levels.getMax();
        if (gathers) {
            lower = lower >= 0 ? 0 : Double.NEGATIVE_INFINITY;
            upper = upper <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double max = Parallel.max(values, 1);
        double min = -Parallel.max(values, -1);
        // The solution itself stands in for a bound that is missing.
        double range = (Double.isFinite(upper) ? upper : Math.max(max, lower))
                - (Double.isFinite(lower) ? lower : Math.min(min, upper));
        boolean high = max - upper > lower - min;
        if (!(Math.max(max - upper, lower - min) > TOLERATED * range + MARGIN * uncertainty)) {
            return Optional.empty();
        }
        double worst = high ? max : min;
        int point = IntStream.range(0, values.length)
                .filter(i -> values[i] == worst)
                .findFirst()
                .orElseThrow();
        String excess = Numbers.brief(worst) + " in " + medium.describe(point) + ", but the data allow nothing "
                + (high ? "above " + Numbers.brief(upper) : "below " + Numbers.brief(lower)) + ". ";
        // No front or long step overshoots by more than the whole range.
        if (medium.terms.inertia() != null
                && Double.isFinite(upper - lower)
                && Math.max(max - upper, lower - min) > range) {
            return Optional.of("The solution has grown to " + excess + "The fluxes with " + options.scheme()
                    + " look unstable in time on this mesh: try another scheme"
                    + (medium.terms.convects() && options.limiter() == Limiter.NONE
                            ? ", or the limiter 'barth-jespersen'."
                            : "."));
        }
        return Optional.of("The solution is " + excess + remedy(point, options));
    }

    private double weakestWall() {
        WallFaces walls = medium.walls;
        return IntStream.range(0, walls.size())
                .filter(face -> !walls.is(Zone.Role.DEAD, face))
                .mapToDouble(face -> Math.max(walls.conductance[face], Math.abs(walls.flow[face])))
                .filter(strength -> strength > 0)
                .min()
                .orElse(0);
    }

    private String remedy(int point, Solver options) {
        WallFaces walls = medium.walls;
        boolean forced = options.outflow() == Outflow.STRONG
                && IntStream.range(0, walls.outer)
                        .anyMatch(
                                face -> walls.condition(face).anchors() && walls.flow[face] > walls.conductance[face]);
        if (forced) {
            return "A value is forced on a fast outflow: take the outflow rule 'weak'.";
        }
        int cell = point < medium.mesh.cells() ? point : medium.mesh.boundaryCell(point - medium.mesh.cells());
        InteriorFaces faces = medium.faces;
        boolean convected = IntStream.range(0, faces.flow.length)
                .anyMatch(face -> (faces.owner[face] == cell || faces.neighbour[face] == cell)
                        && Math.abs(faces.flow[face]) > faces.conductance[face]);
        return convected && options.limiter() == Limiter.NONE && options.convection() != ConvectionScheme.UPWIND
                ? "The mesh does not resolve the flow's front or layer there: refine it, or take the limiter 'barth-jespersen'."
                : "The mesh is too coarse or too skewed there for " + options.scheme()
                        + ": refine it, or try another scheme"
                        + (medium.terms.inertia() == null ? "." : " or shorter steps.");
    }
}
