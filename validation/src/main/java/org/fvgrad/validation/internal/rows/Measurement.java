package org.fvgrad.validation.internal.rows;

import java.util.OptionalDouble;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;

/** One number of a case, which becomes one row. */
public sealed interface Measurement {
    Quantity quantity();

    Status status();

    /** Whether the other is the same measurement, on whatever level. */
    boolean isLike(Measurement other);

    /** A norm of an error. */
    record OfError(Quantity quantity, Subset subset, Norm norm, OptionalDouble error, Status status)
            implements Measurement {
        @Override
        public boolean isLike(Measurement other) {
            return other instanceof OfError o && o.quantity == quantity && o.subset == subset && o.norm == norm;
        }
    }

    /** A probe or a flux, with the part of its value that tolerance and round-off leave in doubt. */
    record OfValue(Quantity quantity, String target, double value, double uncertainty) implements Measurement {
        @Override
        public Status status() {
            return Status.OK;
        }

        @Override
        public boolean isLike(Measurement other) {
            return other instanceof OfValue o && o.quantity == quantity && o.target.equals(target);
        }
    }
}
