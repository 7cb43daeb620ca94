package org.fvgrad.grids;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The parameters of a {@link GridFamily}. A family ignores those that it does not use. Immutable. */
public final class GridOptions {
    /** Seed 1, aspect ratio 1000, and the family's own amplitude and centre rule. */
    public static final GridOptions DEFAULT = new GridOptions(1, 1000, OptionalDouble.empty(), null);

    private final long seed;
    private final double aspectRatio;
    private final OptionalDouble amplitude;
    private final @Nullable CentreRule centre;

    private GridOptions(long seed, double aspectRatio, OptionalDouble amplitude, @Nullable CentreRule centre) {
        this.seed = seed;
        this.aspectRatio = aspectRatio;
        this.amplitude = amplitude;
        this.centre = centre;
    }

    /** The seed of random displacements and diagonals. It gives the same grid on every JVM. */
    public long seed() {
        return seed;
    }

    /** The length of a HARC or HARCO cell over its height. */
    public double aspectRatio() {
        return aspectRatio;
    }

    /**
     * The largest displacement of a perturbed node along each axis, as a fraction of the spacing. If none was given, it is
     * the 0.25 of the 2D families; {@link GridFamily#amplitude} knows that of each.
     */
    public double amplitude() {
        return amplitude.orElse(0.25);
    }

    boolean hasAmplitude() {
        return amplitude.isPresent();
    }

    /** The rule for cell centres, if it replaces {@link GridFamily#defaultCentre()}. */
    public Optional<CentreRule> centre() {
        return Optional.ofNullable(centre);
    }

    /** These options with another seed. */
    public GridOptions withSeed(long newSeed) {
        return new GridOptions(newSeed, aspectRatio, amplitude, centre);
    }

    /** These options with another aspect ratio, of at least 1. */
    public GridOptions withAspectRatio(double ratio) {
        if (!(ratio >= 1 && Double.isFinite(ratio))) {
            throw new InputException("The aspect ratio is a cell's length over its height, so it must be 1 or more,"
                    + " such as 1000, not " + Numbers.brief(ratio) + ".");
        }
        return new GridOptions(seed, ratio, amplitude, centre);
    }

    /** These options with another amplitude, from 0 to below 0.5. Above 0.25 some cells are concave. */
    public GridOptions withAmplitude(double fraction) {
        if (!(fraction >= 0 && fraction < 0.5)) {
            throw new InputException("The amplitude is a fraction of the spacing, from 0 to below 0.5, where nodes"
                    + " would cross; " + Numbers.brief(fraction) + " is outside that range.");
        }
        return new GridOptions(seed, aspectRatio, OptionalDouble.of(Math.abs(fraction)), centre);
    }

    /** These options with a rule for cell centres. */
    public GridOptions withCentre(CentreRule rule) {
        return new GridOptions(seed, aspectRatio, amplitude, rule);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridOptions that
                && seed == that.seed
                && aspectRatio == that.aspectRatio
                && amplitude.equals(that.amplitude)
                && centre == that.centre;
    }

    @Override
    public int hashCode() {
        return Objects.hash(seed, aspectRatio, amplitude, centre);
    }

    @Override
    public String toString() {
        return "seed " + seed + ", aspect ratio " + Numbers.brief(aspectRatio) + ", amplitude "
                + Numbers.brief(amplitude()) + (centre == null ? "" : ", centre " + centre);
    }
}
