package org.fvgrad.problems;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it is written down, before it meets a mesh: ∇·(uφ) - ∇·(Γ∇φ) + cφ = f with its boundary conditions.
 *
 * @param text what it was read from
 * @param terms the coefficients outside the regions
 * @param otherwise the condition on faces that no boundary claims
 * @param numerics the options of the command line that it sets
 */
record Statement(
        String description,
        String text,
        Origin origin,
        Terms terms,
        FlowFormula flow,
        @Nullable Formula exact,
        List<Region> regions,
        List<Boundary> boundaries,
        @Nullable Condition otherwise,
        List<ProbePoint> probes,
        @Nullable CaseGrid grid,
        Map<String, String> numerics) {

    /** The problem that has this solution: the source and the boundary values follow from it. */
    static Statement manufactured(String description, Formula exact, Formula diffusivity, FlowFormula flow) {
        Terms terms = new Terms(DiffusivityFormula.isotropic(diffusivity), null, null);
        return new Statement(
                description,
                description,
                Origin.NONE,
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

    /** Γ, f and c, each null where it is not given. */
    record Terms(
            @Nullable DiffusivityFormula diffusivity,
            @Nullable Formula source,
            @Nullable Formula reaction) {}

    record Region(Selector cells, Terms terms) {}

    record Boundary(Selector faces, Condition condition) {}

    record ProbePoint(double x, double y, Origin origin) {}
}
