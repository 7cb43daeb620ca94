package org.fvgrad.fvm.internal.flux;

import org.fvgrad.fvm.internal.multigrid.Multigrid;
import org.fvgrad.fvm.internal.terms.Medium;
import org.jspecify.annotations.Nullable;

/** The multigrid of a medium's {@link TwoPointMatrix}. It is built when first needed, and serves every scheme. */
public final class TwoPointPart {
    private final Medium medium;
    private @Nullable Multigrid multigrid;

    public TwoPointPart(Medium medium) {
        this.medium = medium;
    }

    synchronized Multigrid multigrid() {
        if (multigrid == null) {
            multigrid = new Multigrid(TwoPointMatrix.forPreconditioning(medium), !medium.terms.convects());
        }
        return multigrid;
    }
}
