package org.fvgrad.fvm.internal.terms;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fvgrad.fvm.internal.domain.Domain;
import org.fvgrad.grids.InputException;

/** Refuses faces with S·D = 0, and gathers those with S·D &lt; 0 into one warning. Threads may share it. */
final class FaceFaults {
    private final Domain domain;
    private final AtomicInteger reversed = new AtomicInteger();
    private final AtomicInteger firstCell = new AtomicInteger(Integer.MAX_VALUE);

    FaceFaults(Domain domain) {
        this.domain = domain;
    }

    void check(FaceGeometry face, int cell, int other) {
        if (face.isFlat()) {
            throw new InputException("The line from " + domain.describe(cell) + " to " + domain.describe(other)
                    + " runs along the face between them (S.D = 0), so no flux can be formed. Split the concave cell.");
        }
        if (face.isReversed()) {
            reversed.incrementAndGet();
            firstCell.accumulateAndGet(cell, Math::min);
        }
    }

    Optional<String> warning() {
        return reversed.get() == 0
                ? Optional.empty()
                : Optional.of(
                        "S.D < 0 on " + reversed.get() + " face(s), the first of them in "
                                + domain.describe(firstCell.get())
                                + ": a concave cell has its centre beyond the face. The flux takes |S.D| there; splitting the cell would be better.");
    }
}
