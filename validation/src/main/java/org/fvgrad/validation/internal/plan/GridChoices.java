package org.fvgrad.validation.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridOptions;

/** The lists of a study's grid options. An empty list leaves the option as the grid has it. */
public record GridChoices(
        List<Long> seeds, List<Double> aspectRatios, List<Double> amplitudes, List<CentreRule> centres) {
    /** Every combination of the choices. */
    public List<GridOptions> combine(GridOptions base) {
        List<GridOptions> all = vary(List.of(base), seeds, GridOptions::withSeed);
        all = vary(all, aspectRatios, GridOptions::withAspectRatio);
        all = vary(all, amplitudes, GridOptions::withAmplitude);
        return vary(all, centres, GridOptions::withCentre);
    }

    private static <T> List<GridOptions> vary(
            List<GridOptions> all, List<T> values, BiFunction<GridOptions, T, GridOptions> setter) {
        List<GridOptions> varied = new ArrayList<>();
        for (GridOptions options : all) {
            values.forEach(value -> varied.add(setter.apply(options, value)));
        }
        return values.isEmpty() ? all : varied;
    }
}
