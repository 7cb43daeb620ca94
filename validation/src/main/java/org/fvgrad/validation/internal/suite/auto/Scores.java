package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Check.Shortfall;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** AUTO's gradient on the paper's 18 cases, against the best of the paper's 42 schemes in each. */
final class Scores {
    private static final String SCHEMES =
            AutoSuite.AUTO + ",LS(0..5),LSA(0..5),LSD(0..5),TG(0..5),TGI(0..5),LSX(0..5),LSDX(0..5)";

    private static final List<GridFamily> GRIDS = GridFamily.all().stream()
            .filter(grid -> !grid.name().startsWith("cartesian") && !grid.name().startsWith("perturbed-"))
            .toList();

    /** The 18 cases with one choice of their parameters, and the targets for their mean and worst ratios. */
    record Variant(String id, int level, long seed, double aspectRatio, double mean, double worst) {
        boolean holds(Row row, SuiteContext context) {
            return row.level() == context.level(level)
                    && row.seed().orElse(seed) == seed
                    && row.aspectRatio().orElse(aspectRatio) == aspectRatio;
        }

        String label() {
            return "level " + level + ", seed " + seed + ", aspect ratio " + Numbers.brief(aspectRatio);
        }
    }

    private static final Variant PAPER =
            new Variant("score", 6, GridOptions.DEFAULT.seed(), GridOptions.DEFAULT.aspectRatio(), 0.11, 3.6);

    static final List<Variant> USUAL = List.of(
            PAPER,
            new Variant("score-10", 5, 7, 10, 0.25, 4),
            new Variant("score-30", 5, 7, 30, 0.25, 4),
            new Variant("score-100", 5, 2, 100, 0.25, 4),
            new Variant("score-1000", 5, 3, 1000, 0.25, 4),
            new Variant("score-1200", 5, 7, 1200, 0.25, 4),
            new Variant("score-3000", 5, 7, 3000, 0.25, 4),
            new Variant("score-10000", 5, 4, 10_000, 0.25, 4));

    static final List<Variant> ASPECT_RATIOS = IntStream.of(100, 200, 500, 2000, 5000, 10_000, 20_000, 50_000, 100_000)
            .mapToObj(ratio -> new Variant("aspect-" + ratio, PAPER.level, PAPER.seed, ratio, 0.2, 6))
            .toList();

    private static final String UNRESOLVED =
            "At this aspect ratio the radial field's layer is thinner than the cells, and"
                    + " a higher order is no help with a field that is not resolved.";
    private static final String CANCELLING =
            "Three rows of thin quadrilaterals allow no more than the central difference,"
                    + " which AUTO gives. The rival's two leading errors happen to cancel at this aspect ratio.";

    /** The targets that AUTO is known to miss, by check. */
    private static final Map<String, Shortfall> SHORTFALLS = Map.of(
            "score-10-mean", new Shortfall(0.38, UNRESOLVED),
            "score-10-worst", new Shortfall(27, UNRESOLVED),
            "score-1200-worst", new Shortfall(5.2, CANCELLING),
            "score-3000-worst", new Shortfall(4.7, CANCELLING));

    private final List<Row> rows;
    private final SuiteContext context;

    Scores(Results results, SuiteContext context) {
        this.context = context;
        // The paper's mean is weighted by area on the patched grid, and plain on the others.
        rows = results.quantity(Quantity.GRADIENT).subset(Subset.ALL).rows().stream()
                .filter(row -> row.norm().orElseThrow() == (row.grid().equals("patched") ? Norm.L1 : Norm.MEAN))
                .filter(row -> row.status() != Status.SKIPPED)
                .toList();
    }

    static List<Study> studies(List<Variant> variants, SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (Variant variant : variants) {
            for (GridFamily grid : GRIDS) {
                Study study = Study.create().grids(grid).schemes(SCHEMES).fields(AutoSuite.fields(grid));
                study = grid.usesSeed() ? study.seeds(variant.seed) : study;
                study = grid.usesAspectRatio() ? study.aspectRatios(variant.aspectRatio) : study;
                studies.add(context.levels(study, variant.level, variant.level));
            }
        }
        return studies;
    }

    private List<Ratio> ratios(Variant variant) {
        return Ratio.toBest(rows.stream()
                .filter(row -> isCase(row) && variant.holds(row, context))
                .toList());
    }

    private static boolean isCase(Row row) {
        return GRIDS.stream()
                .filter(grid -> grid.name().equals(row.grid()))
                .flatMap(grid -> AutoSuite.fields(grid).stream())
                .anyMatch(field -> field.name().equals(row.caseName()));
    }

    List<Check> checks(List<Variant> variants) {
        return variants.stream()
                .flatMap(variant -> {
                    List<Ratio> ratios = ratios(variant);
                    String subject =
                            "AUTO's mean gradient error over the best of the paper's 42 schemes, in its 18 cases ("
                                    + variant.label() + "): ";
                    Check mean =
                            Ratio.meanAtMost(variant.id + "-mean", subject + "geometric mean", ratios, variant.mean);
                    Check worst = Ratio.worstAtMost(variant.id + "-worst", subject + "worst", ratios, variant.worst);
                    return Stream.of(
                            orShort(mean, () -> Ratio.geometricMean(ratios)),
                            orShort(worst, () -> Ratio.worst(ratios).value()));
                })
                .toList();
    }

    private static Check orShort(Check check, DoubleSupplier figure) {
        Shortfall known = SHORTFALLS.get(check.id());
        return known == null ? check : check.orShort(figure, known);
    }

    DataTable table() {
        return new DataTable(
                "Mean gradient errors at level " + context.level(PAPER.level),
                List.of("grid", "field", "AUTO", "paper's best", "its error", "ratio"),
                ratios(PAPER).stream()
                        .map(ratio -> List.of(
                                ratio.auto().grid(),
                                ratio.auto().caseName(),
                                Digits.error(ratio.auto().error().orElse(Double.NaN)),
                                ratio.rival().scheme(),
                                Digits.error(ratio.rival().error().orElseThrow()),
                                Digits.ratio(ratio.value())))
                        .toList());
    }
}
