package org.fvgrad.problems.internal.posing;

import java.util.List;
import java.util.Map;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it is written down, before it meets a mesh: ∇·(uφ) - ∇·(Γ∇φ) + cφ = f with its boundary conditions.
 *
 * @param text what it was read from
 * @param terms the coefficients outside the regions
 * @param otherwise the condition on faces that no boundary claims
 * @param numerics the options of the command line that it sets
 */
public record Statement(
        String description,
        String text,
        InputPlace origin,
        Terms terms,
        FlowFormula flow,
        @Nullable Formula exact,
        List<Region> regions,
        List<Boundary> boundaries,
        @Nullable Condition otherwise,
        List<ProbePoint> probes,
        @Nullable StatedGrid grid,
        Map<String, String> numerics) {

    /** The problem that has this solution: the source and the boundary values follow from it. */
    public static Statement manufactured(String description, Formula exact, Formula diffusivity, FlowFormula flow) {
        Terms terms = new Terms(DiffusivityFormula.isotropic(diffusivity), null, null, null);
        return new Statement(
                description,
                description,
                InputPlace.NONE,
                terms,
                flow,
                exact,
                List.of(),
                List.of(),
                null,
                List.of(),
                null,
                Map.of());
    }

    /** Γ, f, c and the value at which a region is held, each null where it is not given. */
    public record Terms(
            @Nullable DiffusivityFormula diffusivity,
            @Nullable Formula source,
            @Nullable Formula reaction,
            @Nullable Formula value) {}

    /** The terms that differ in some cells. */
    public record Region(Selector cells, Terms terms) {}

    /** The condition on some faces. */
    public record Boundary(Selector faces, Condition condition) {}

    /** A point at which the solution is read; z is 0 in 2D. */
    public record ProbePoint(int dimension, double x, double y, double z, InputPlace origin) {}
}
