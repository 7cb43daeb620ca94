package org.fvgrad.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.plan.GridChoices;
import org.fvgrad.validation.internal.rows.GridKey;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options that shape a grid. */
public final class GridParameters {
    @Option(names = "--seed", paramLabel = "N", description = "Seed of random grids; 1 by default.")
    List<String> seeds = new ArrayList<>();

    @Option(names = "--aspect-ratio", paramLabel = "A", description = "Of harc and harco cells; 1000 by default.")
    List<String> aspectRatios = new ArrayList<>();

    @Option(
            names = "--amplitude",
            paramLabel = "A",
            description = "How far perturbed nodes move, in spacings; 0.25 by default, and 0.15 in 3D.")
    List<String> amplitudes = new ArrayList<>();

    @Option(
            names = "--centre",
            paramLabel = "RULE",
            description = "Cell centres: centroid, average, gauss or triangles.")
    List<String> centres = new ArrayList<>();

    private GridChoices choices() {
        return new GridChoices(
                Arguments.list("--seed", seeds, text -> Arguments.whole("--seed", text)),
                Arguments.list("--aspect-ratio", aspectRatios, text -> Arguments.number("--aspect-ratio", text)),
                Arguments.list("--amplitude", amplitudes, text -> Arguments.number("--amplitude", text)),
                Arguments.names("--centre", centres, CentreRule.class));
    }

    /** These options, with what was typed in the place of their own. */
    GridOptions over(GridOptions base) {
        return Arguments.single(
                "each of --seed, --aspect-ratio, --amplitude and --centre",
                choices().combine(base));
    }

    void warnOfUnused(GridKey grid) {
        warnIf(!seeds.isEmpty() && grid.seed().isEmpty(), "--seed", grid);
        warnIf(!aspectRatios.isEmpty() && grid.aspectRatio().isEmpty(), "--aspect-ratio", grid);
        warnIf(!amplitudes.isEmpty() && grid.amplitude().isEmpty(), "--amplitude", grid);
    }

    private static void warnIf(boolean unused, String option, GridKey grid) {
        if (unused) {
            LoggerFactory.getLogger(GridParameters.class).warn("{} has no effect on {}.", option, grid.name());
        }
    }

    public Study applyTo(Study study) {
        GridChoices chosen = choices();
        return study.seeds(chosen.seeds().stream().mapToLong(Long::longValue).toArray())
                .aspectRatios(chosen.aspectRatios().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .amplitudes(chosen.amplitudes().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .centres(chosen.centres().toArray(new CentreRule[0]));
    }
}
