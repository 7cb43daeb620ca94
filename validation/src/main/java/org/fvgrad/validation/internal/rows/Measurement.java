package org.fvgrad.validation.internal.rows;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;

/** One number of a case, which becomes one row. */
public sealed interface Measurement {
    Quantity quantity();

    Status status();

    /** What this measurement has in common with itself on other levels. */
    Object identity();

    /**
     * A norm of an error, which may be over the cells of one named boundary.
     *
     * @param stepChange the same norm of what halving the step in time changes
     */
    record OfError(
            Quantity quantity,
            Subset subset,
            Norm norm,
            OptionalDouble error,
            Status status,
            Optional<String> boundary,
            OptionalDouble stepChange)
            implements Measurement {
        public OfError(Quantity quantity, Subset subset, Norm norm, OptionalDouble error, Status status) {
            this(quantity, subset, norm, error, status, Optional.empty(), OptionalDouble.empty());
        }

        public OfError withStepChange(OptionalDouble change) {
            return new OfError(quantity, subset, norm, error, status, boundary, change);
        }

        public OfError along(String name) {
            return new OfError(quantity, subset, norm, error, status, Optional.of(name), stepChange);
        }

        @Override
        public Object identity() {
            return List.of(quantity, subset, norm, boundary);
        }
    }

    /**
     * A probe or a flux.
     *
     * @param uncertainty the part of its value that tolerance and round-off leave in doubt
     * @param scatter about how much of it depends on where a probe falls in its cell
     */
    record OfValue(Quantity quantity, String target, double value, double uncertainty, double scatter)
            implements Measurement {
        @Override
        public Status status() {
            return Status.OK;
        }

        @Override
        public Object identity() {
            return List.of(quantity, target);
        }
    }
}
