package org.fvgrad.validation.internal.advice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How one scheme fared on a mesh. A figure is empty where it could not be measured.
 *
 * @param smoothError the gradient's mean error for a field as large as the domain
 * @param layerError its mean relative error for boundary layers, in the thin cells on walls
 * @param solutionError the mean error of the trial solve
 * @param stencil the mean number of points in a stencil, which is the cost of one gradient
 */
public record Trial(
        String scheme,
        OptionalDouble smoothError,
        OptionalDouble layerError,
        OptionalDouble solutionError,
        OptionalDouble stencil,
        OptionalInt iterations,
        List<Warning> warnings) {

    public Trial {
        warnings = List.copyOf(warnings);
    }
}
