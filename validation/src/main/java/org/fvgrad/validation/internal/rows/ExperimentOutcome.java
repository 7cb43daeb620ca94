package org.fvgrad.validation.internal.rows;

import java.util.List;
import java.util.Optional;
import org.fvgrad.validation.Status;

/** The numbers of a suite's experiment, or the reason why it has none. */
public record ExperimentOutcome(String name, Status status, Optional<String> reason, List<Double> values)
        implements TaskOutcome {
    @Override
    public boolean isSkipped() {
        return status == Status.SKIPPED;
    }
}
