package org.fvgrad.fvm.internal.terms;

/** Cells of one material. The gradient may jump at their edge. */
public record Zone(Conduction diffusivity, Role role) {
    /** What determines φ in the cells. */
    public enum Role {
        /** Their balance. */
        LIVE,
        /** A given value. */
        HELD,
        /** Nothing diffuses, flows or reacts: they take the limit of a vanishing diffusivity, which moves nothing else. */
        DEAD
    }
}
