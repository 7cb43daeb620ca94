package org.fvgrad.fvm.internal.iteration;

import java.util.List;

/**
 * How an iteration ended.
 *
 * @param estimate the last estimate of the largest error of φ
 * @param allowed the error that the tolerance or round-off allows
 * @param scale the spread of φ or, if it has none, its size
 * @param error that estimate at each point, as φ less the solution of the equations; not a copy
 * @param warnings sentences for the user, on a solution that converged and is suspect
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
        boolean converged,
        int iterations,
        double estimate,
        double allowed,
        double scale,
        double[] error,
        List<String> warnings) {
    /** The same iteration, for a φ that is as wrong as it is large. */
    Outcome asNoise() {
        return new Outcome(false, iterations, Math.max(estimate, scale), allowed, scale, error, List.of());
    }

    Outcome withWarnings(List<String> sentences) {
        return new Outcome(converged, iterations, estimate, allowed, scale, error, sentences);
    }
}
