package org.fvgrad.fvm.internal.terms;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** Refuses faces with S·D = 0, and gathers those with S·D &lt; 0 into one warning. Threads may share it. */
final class FaceFaults {
    private final Renumbering numbering;
    private final Mesh mesh;
    private final AtomicInteger reversed = new AtomicInteger();
    private final AtomicInteger firstCell = new AtomicInteger(Integer.MAX_VALUE);

    FaceFaults(Renumbering numbering, Mesh mesh) {
        this.mesh = mesh;
        this.numbering = numbering;
    }

    void check(FaceGeometry face, int cell, int other) {
        if (face.isFlat()) {
            throw new InputException(
                    "The line from " + numbering.describe(mesh, cell) + " to " + numbering.describe(mesh, other)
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
                                + numbering.describe(mesh, firstCell.get())
                                + ": a concave cell has its centre beyond the face. The flux takes |S.D| there; splitting the cell would be better.");
    }
}
