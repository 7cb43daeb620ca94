package org.fvgrad.problems.internal.formula;

import java.util.function.Supplier;
import org.fvgrad.grids.InputException;

/** Where the user wrote something, such as {@code plate.toml, line 7 (equation.source)}, for errors to begin with. */
public record InputPlace(String place) {
    public static final InputPlace NONE = new InputPlace("");

    public InputException error(String message) {
        return place.isEmpty() ? new InputException(message) : new Located(place + ": " + message);
    }

    /** Does the work, and puts this place before any complaint about the input. */
    public <T> T blame(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            if (place.isEmpty() || e instanceof Located) {
                throw e;
            }
            InputException located = error(String.valueOf(e.getMessage()));
            located.initCause(e);
            throw located;
        }
    }

    /** An error that already says where. */
    private static final class Located extends InputException {
        private static final long serialVersionUID = 1L;

        Located(String message) {
            super(message);
        }
    }
}
