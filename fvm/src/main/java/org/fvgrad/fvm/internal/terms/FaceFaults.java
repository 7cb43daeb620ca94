package org.fvgrad.fvm.internal.terms;

import java.util.concurrent.atomic.AtomicInteger;
import org.fvgrad.grids.InputException;
import org.slf4j.LoggerFactory;

/** Refuses faces with S·D = 0, and gathers those with S·D &lt; 0 into one warning. Threads may share it. */
final class FaceFaults {
    private final Renumbering numbering;
    private final AtomicInteger reversed = new AtomicInteger();
    private final AtomicInteger firstCell = new AtomicInteger(Integer.MAX_VALUE);

    FaceFaults(Renumbering numbering) {
        this.numbering = numbering;
    }

    void check(FaceGeometry face, int cell, int other) {
        if (face.isFlat()) {
            throw new InputException("The line from " + numbering.describe(cell) + " to " + numbering.describe(other)
                    + " runs along the face between them (S.D = 0), so no flux can be formed. Split the concave cell.");
        }
        if (face.isReversed()) {
            reversed.incrementAndGet();
            firstCell.accumulateAndGet(cell, Math::min);
        }
    }

    void warn(String kind) {
        if (reversed.get() > 0) {
            LoggerFactory.getLogger(FaceFaults.class)
                    .warn(
                            "S.D < 0 on {} {} face(s), the first of them in {}: a concave cell has its centre beyond"
                                    + " the face. The flux takes |S.D| there; splitting the cell would be better.",
                            reversed.get(),
                            kind,
                            numbering.describe(firstCell.get()));
        }
    }
}
