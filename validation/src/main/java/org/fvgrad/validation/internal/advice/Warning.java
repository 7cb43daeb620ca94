package org.fvgrad.validation.internal.advice;

import org.fvgrad.grids.internal.support.Names;

/**
 * A reason not to use a scheme on a mesh.
 *
 * @param cell where it shows most
 * @param text one or two sentences that name that cell
 */
public record Warning(Kind kind, int cell, String text) {
    /** What is wrong. */
    public enum Kind {
        DEGENERATE,
        INCONSISTENT,
        INACCURATE,
        ROUND_OFF,
        DIVERGENT;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }
}
