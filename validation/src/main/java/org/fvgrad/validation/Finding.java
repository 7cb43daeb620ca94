package org.fvgrad.validation;

import java.util.Optional;
import org.fvgrad.grids.internal.support.Names;

/**
 * One thing that a solver's results show. Rely on the kind and the place: the wording may change.
 *
 * @param kind what is found
 * @param place the boundary, side or position of a fault, or the scheme that reproduces the gradient
 * @param text a sentence or a few, with the numbers that they rest on
 */
public record Finding(Kind kind, Optional<String> place, String text) {
    /** What a finding is about. Later releases may add to these. */
    public enum Kind {
        /** An order that was measured. */
        ORDER(false),
        /** The solution has the order that it should. */
        SOUND(false),
        /** Which of our schemes reproduces the solver's gradient. */
        SCHEME(false),
        /** What our default gives on the same meshes. */
        COMPARISON(false),
        /** What was assumed or left out. */
        NOTE(false),
        /** Whether the expected order was reached. */
        GATE(false),
        /** The error has reached the digits that were written. */
        DIGITS(true),
        /** The meshes are too coarse to have an order. */
        TOO_COARSE(true),
        /** The orders have not settled. */
        UNSETTLED(true),
        /** The order is lost in the cells at the boundary. */
        BOUNDARY_CELLS(true),
        /** The order is lost along one boundary. */
        ONE_BOUNDARY(true),
        /** The order is lost at hanging nodes. */
        HANGING_NODES(true),
        /** The order is lost round one point. */
        POINT(true),
        /** The order is lost, and in none of those places alone. */
        EVERYWHERE(true),
        /** The order is lost, but the place could not be told. */
        UNLOCATED(true),
        /** The residual grows as that of inconsistent fluxes does. */
        INCONSISTENT(true),
        /** The results tend to another function than the exact solution. */
        OTHER_EQUATION(true),
        /** The results differ from the exact solution by a constant. */
        OFFSET(true),
        /** The error behaves as that of an unfinished iteration. */
        ITERATION(true),
        /** The solver's gradient converges too slowly. */
        GRADIENT(true);

        private final boolean trouble;

        Kind(boolean trouble) {
            this.trouble = trouble;
        }

        /** Whether it is a fault of the solver, or a reason why the results cannot be judged. */
        public boolean isTrouble() {
            return trouble;
        }

        /** The name in results. */
        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    /** A finding that has no place. */
    public static Finding of(Kind kind, String text) {
        return new Finding(kind, Optional.empty(), text);
    }

    /** The text. */
    @Override
    public String toString() {
        return text;
    }
}
