package org.fvgrad.validation.internal.rows;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.fvgrad.grids.CentreRule;

/** What tells one mesh of a run from another. Options that the grid does not use are empty. */
public record GridKey(
        String series,
        String name,
        int level,
        OptionalLong seed,
        Optional<CentreRule> centre,
        OptionalDouble aspectRatio,
        OptionalDouble amplitude) {

    /** A mesh that has no options but its centres. */
    public static GridKey plain(String series, String name, int level, Optional<CentreRule> centre) {
        return new GridKey(
                series, name, level, OptionalLong.empty(), centre, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** What all levels of this grid share. */
    public GridKey anyLevel() {
        return new GridKey(series, series, 0, seed, centre, aspectRatio, amplitude);
    }

    /** What the meshes that differ only in their centres share. */
    public GridKey anyCentre() {
        return new GridKey(series, name, level, seed, Optional.empty(), aspectRatio, amplitude);
    }
}
