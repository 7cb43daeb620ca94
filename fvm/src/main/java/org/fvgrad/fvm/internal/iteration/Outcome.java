package org.fvgrad.fvm.internal.iteration;

/**
 * How an iteration ended.
 *
 * @param estimate the last estimate of the largest error of φ
 * @param allowed the error that the tolerance or round-off allows
 * @param scale the spread of φ or, if it has none, its size
 */
public record Outcome(boolean converged, int iterations, double estimate, double allowed, double scale) {
    /** The same iteration, for a φ that is as wrong as it is large. */
    Outcome asNoise() {
        return new Outcome(false, iterations, Math.max(estimate, scale), allowed, scale);
    }
}
