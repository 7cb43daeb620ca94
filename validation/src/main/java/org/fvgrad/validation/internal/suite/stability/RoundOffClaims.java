package org.fvgrad.validation.internal.suite.stability;

import static org.fvgrad.grids.CentreRule.AVERAGE;
import static org.fvgrad.grids.CentreRule.GAUSS;
import static org.fvgrad.grids.CentreRule.TRIANGLES;
import static org.fvgrad.validation.internal.suite.paper.Band.SECOND_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;
import static org.fvgrad.validation.internal.suite.stability.RoundOffExperiments.TRACED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Evidence;
import org.fvgrad.validation.internal.suite.paper.Schemes;
import org.fvgrad.validation.internal.suite.paper.ThinClaims;

/** Claims S1 to S7: what round-off in the centres does to large exponents on thin quadrilaterals. */
final class RoundOffClaims {
    static final List<String> LEAST_SQUARES = Schemes.of("LS(1..5),LSA(4)");
    static final List<CentreRule> RULES = List.of(AVERAGE, TRIANGLES, GAUSS);

    private static final int COMPARED = 7;
    private static final List<String> UNSTABLE = List.of(TRACED, "LSA(4)");

    /** A scheme is unstable where it has this many times the error that it has in extended precision. */
    private static final double UNSTABLE_RATIO = 2;

    private final Errors harc;
    private final Errors harco;
    private final RoundOffExperiments experiments;

    RoundOffClaims(Results results, RoundOffExperiments experiments) {
        harc = Errors.of(results, "harc", Fields.RADIAL);
        harco = Errors.of(results, "harco", Fields.RADIAL);
        this.experiments = experiments;
    }

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        studies.add(Schemes.study("harc", Fields.RADIAL, LEAST_SQUARES).centres(RULES.toArray(CentreRule[]::new)));
        studies.add(Schemes.study("harc", Fields.RADIAL, UNSTABLE)
                .centres(AVERAGE, GAUSS)
                .precisions(Precision.EXTENDED));
        studies.add(Schemes.study("harco", Fields.RADIAL, ThinClaims.CUBIC)
                .fields(Fields.RADIAL, Fields.AZIMUTHAL)
                .centres(GAUSS)
                .precisions(Precision.DOUBLE, Precision.EXTENDED));
        return studies.stream()
                .map(study -> context.levels(study, 0, ThinClaims.FINEST))
                .toList();
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>(centres());
        checks.add(Evidence.check(
                "S5",
                "Ill-conditioning is not why large exponents are unstable on the thin grid harc: on levels "
                        + experiments.svdLevels().min().orElseThrow() + " to "
                        + experiments.svdLevels().max().orElseThrow()
                        + ", solving each cell's fit by singular value decomposition (SVD) changes nothing, and"
                        + " its condition number is modest",
                "errors within 1%; condition numbers within 25% of 1, 32 and 1000",
                this::svd));
        checks.add(Evidence.check(
                "S6",
                "On the thin, oblique cells of harco, with centres from Gauss's theorem, round-off"
                        + " spoils the gradient LSA(3) from about level 4, and the other least-squares schemes of"
                        + " exponent 3 from about 8",
                "first level with twice the error of extended precision: 3 to 5 for LSA(3), 7 to 9 for" + " the others",
                this::onsets));
        checks.add(Evidence.check(
                "S7",
                "On the thin grid harc at level 7, with centres from Gauss's theorem, the error of the"
                        + " gradient LS(4) is along the wall (azimuthal), and the component across it (radial)"
                        + " stays accurate",
                "azimuthal/radial at least 10; radial at most twice that with average centres",
                e -> {
                    RoundOffExperiments.Components gauss = experiments.components(GAUSS);
                    e.ratios("azimuthal/radial", atLeast(10), gauss.azimuthal() / gauss.radial())
                            .ratios(
                                    "radial",
                                    atMost(2),
                                    gauss.radial()
                                            / experiments.components(AVERAGE).radial());
                }));
        return checks;
    }

    private List<Check> centres() {
        Errors inDouble = harc.in(Precision.DOUBLE);
        Errors extended = harc.in(Precision.EXTENDED);
        return List.of(
                Evidence.check(
                        "S1",
                        "On the thin grid harc, with cell centres that are the average of the vertices,"
                                + " round-off makes the gradients LS(5) and LSA(4) lose second order on fine levels; LS(2)"
                                + " keeps it",
                        "order below 1.85; LS(2) " + SECOND_ORDER,
                        e -> e.orders(
                                        "order",
                                        atMost(SECOND_ORDER.min()),
                                        inDouble.with(AVERAGE).orders(UNSTABLE))
                                .orders(
                                        "LS(2)",
                                        SECOND_ORDER,
                                        inDouble.with(AVERAGE).orders("LS(2)"))),
                Evidence.check(
                        "S2",
                        "On the thin grid harc at level 7, the gradient LS(4) is far worse with cell centres"
                                + " from Gauss's theorem (gauss) than with the average of the vertices; centres from"
                                + " triangles lie between",
                        "mean errors that rise in this order; gauss at least 10 times average",
                        e -> {
                            double average =
                                    inDouble.upTo(COMPARED).with(AVERAGE).error("LS(4)");
                            double gauss = inDouble.upTo(COMPARED).with(GAUSS).error("LS(4)");
                            e.errors("average", atMost(gauss / 10), average)
                                    .errors(
                                            "triangles",
                                            new Band(average, gauss),
                                            inDouble.upTo(COMPARED)
                                                    .with(TRIANGLES)
                                                    .error("LS(4)"))
                                    .errors("gauss", atLeast(10 * average), gauss);
                        }),
                Evidence.check(
                        "S3",
                        "On the thin grid harc, extended precision throughout restores second order to the"
                                + " gradients LS(5) and LSA(4), with average or gauss cell centres",
                        "order " + SECOND_ORDER + " with either",
                        e -> e.orders(
                                        "average",
                                        SECOND_ORDER,
                                        extended.with(AVERAGE).orders(UNSTABLE))
                                .orders(
                                        "gauss",
                                        SECOND_ORDER,
                                        extended.with(GAUSS).orders(UNSTABLE))),
                Evidence.check(
                        "S4",
                        "On the thin grid harc, extended precision does not help the gradient LS(5) if the cell"
                                + " centres stay in double precision",
                        "order below 1.85; ratio to the error in double precision 0.5 to 2",
                        e -> {
                            int finest = experiments.mixedLevels().max().orElseThrow();
                            double error = experiments.mixedError(finest);
                            double order = Math.log(experiments.mixedError(finest - 1) / error) / Math.log(2);
                            e.orders("order", atMost(SECOND_ORDER.min()), order)
                                    .ratios(
                                            "ratio",
                                            new Band(0.5, 2),
                                            error / inDouble.with(AVERAGE).error(TRACED));
                        }));
    }

    private void svd(Evidence evidence) {
        double[] ratios = Arrays.stream(RoundOffExperiments.SVD_EXPONENTS)
                .boxed()
                .flatMap(q -> experiments.svdLevels().mapToObj(level -> experiments.svd(level, q)))
                .mapToDouble(outcome -> outcome.error() / outcome.errorOfNormalEquations())
                .toArray();
        evidence.ratios("SVD/normal equations", new Band(0.99, 1.01), ratios);
        double[] expected = {1, 32, 1000};
        for (int q : IntStream.rangeClosed(1, expected.length).toArray()) {
            double[] found = experiments
                    .svdLevels()
                    .mapToDouble(level -> experiments.svd(level, q).conditionNumber())
                    .toArray();
            evidence.ratios(Schemes.name("LSA", q), Band.about(expected[q - 1]), found);
        }
    }

    private void onsets(Evidence evidence) {
        for (String scheme : Schemes.of("LSA(3),LS(3),LSD(3),LSX(3),LSDX(3)")) {
            double[] levels = harco.in(Precision.DOUBLE).levels(scheme);
            double[] inDouble = harco.in(Precision.DOUBLE).byLevel(scheme);
            double[] extended = harco.in(Precision.EXTENDED).byLevel(scheme);
            double onset = IntStream.range(0, levels.length)
                    .filter(k -> inDouble[k] > UNSTABLE_RATIO * extended[k])
                    .mapToDouble(k -> levels[k])
                    .findFirst()
                    .orElse(Double.NaN);
            Band band = scheme.equals("LSA(3)") ? new Band(3, 5) : new Band(7, 9);
            evidence.fact(scheme + (Double.isNaN(onset) ? " never" : " " + (int) onset), band.holds(onset));
        }
    }
}
