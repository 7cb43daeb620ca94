package org.fvgrad.validation.internal.rows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.convergence.Footing;

/** All that one case measured. A skipped case has 0 cells. */
public record CaseOutcome(
        CaseKey key,
        int dimension,
        int cells,
        double h,
        Optional<Effort> effort,
        Optional<String> reason,
        List<Measurement> measurements,
        OptionalInt steps)
        implements TaskOutcome {
    /** A steady case, or one whose steps in time are not known. */
    public CaseOutcome(
            CaseKey key,
            int dimension,
            int cells,
            double h,
            Optional<Effort> effort,
            Optional<String> reason,
            List<Measurement> measurements) {
        this(key, dimension, cells, h, effort, reason, measurements, OptionalInt.empty());
    }

    public CaseOutcome withSteps(int count) {
        return new CaseOutcome(key, dimension, cells, h, effort, reason, measurements, OptionalInt.of(count));
    }

    public CaseOutcome with(List<Measurement> others) {
        return new CaseOutcome(key, dimension, cells, h, effort, reason, others, steps);
    }

    /** What its series refines: the spacing, or the step in time. */
    double refined() {
        return key.inTimeAlone() ? key.time().orElseThrow().end() / key.place() : h;
    }

    /**
     * What a solve took, and how well it ended.
     *
     * @param footing present if it is of a study and has probes or fluxes, unless release 1.0.0 saved it
     */
    public record Effort(
            int iterations,
            double residual,
            OptionalDouble imbalance,
            List<String> warnings,
            Optional<Footing> footing) {}

    @Override
    public boolean isSkipped() {
        return measurements.stream().anyMatch(measurement -> measurement.status() == Status.SKIPPED);
    }
}
