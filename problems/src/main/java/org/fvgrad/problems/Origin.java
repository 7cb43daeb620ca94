package org.fvgrad.problems;

import java.util.function.Supplier;
import org.fvgrad.grids.InputException;

/** Where the user wrote something, such as {@code plate.toml, line 7 (equation.source)}, for errors to begin with. */
record Origin(String place) {
    static final Origin NONE = new Origin("");

    InputException error(String message) {
        return new InputException(locate(message));
    }

    /** Does the work, and puts this place before any complaint about the input. */
    <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw place.isEmpty() ? e : new InputException(locate(String.valueOf(e.getMessage())), e);
        }
    }

    private String locate(String message) {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
