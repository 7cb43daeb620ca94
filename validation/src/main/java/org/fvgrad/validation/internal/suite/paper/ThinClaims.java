package org.fvgrad.validation.internal.suite.paper;

import static org.fvgrad.validation.internal.suite.paper.Band.FIRST_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.SECOND_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.Verdict;

/** Claims P15 to P21: thin cells on a curved wall. Errors are divided by G. */
public final class ThinClaims {
    static final List<String> GRIDS =
            List.of("harc", "harc-tri-orderly", "harc-tri-random", "harco", "harco-tri-orderly", "harco-tri-random");
    public static final int FINEST = 9;

    /** The level at which the paper compares exponents. */
    static final int COMPARED = 6;

    public static final List<String> CUBIC = Schemes.of("LS(3),LSD(3),LSA(3),TG(3),LSX(3),LSDX(3)");
    static final List<String> ON_HARC = Schemes.of("LS(0),LS(1),LSA(0),TG(0),LS(2),TG(2),LSDX(3),LS(5),LSA(4)");

    /** The schemes whose lines coincide on HARC, from the least accurate group to the most. */
    private static final List<List<String>> GROUPS = List.of(
            Schemes.of("TG(0),LSA(1)"),
            Schemes.of("TGI(0..2),TG(1),GG,LS(2),LSA(2),LSX(2)"),
            Schemes.of("TG(2),LS(3),LSA(3),LSDX(4)"));

    private static final List<String> GROUPED =
            GROUPS.stream().flatMap(List::stream).toList();
    private static final List<String> RANDOM = List.of("harc-tri-random", "harco-tri-random");
    private static final List<String> TRIANGLES =
            Schemes.both(List.of("harc-tri-orderly", "harco-tri-orderly"), RANDOM);

    private final Results results;

    ThinClaims(Results results) {
        this.results = results.precision(Precision.DOUBLE);
    }

    public static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (String grid : GRIDS) {
            Study radial = context.levels(Schemes.study(grid, Fields.RADIAL, Schemes.PROJECTIONS), COMPARED, COMPARED);
            studies.add(radial.fields(Fields.RADIAL, Fields.AZIMUTHAL));
            studies.add(radial.precisions(Precision.EXTENDED));
        }
        studies.add(context.levels(Schemes.study("harc", Fields.RADIAL, ON_HARC), 0, FINEST));
        studies.add(context.levels(Schemes.study("harc", Fields.RADIAL, GROUPED), COMPARED - 1, COMPARED));
        for (String grid : List.of("harco-tri-orderly", "harco-tri-random")) {
            studies.add(context.levels(Schemes.study(grid, Fields.RADIAL, CUBIC), 0, FINEST));
        }
        return studies;
    }

    private Errors radial(String grid) {
        return Errors.of(results, grid, Fields.RADIAL).upTo(COMPARED);
    }

    public List<Check> checks() {
        return Stream.of(quadrilaterals(), triangles(), List.of(azimuthal()))
                .flatMap(List::stream)
                .toList();
    }

    private List<Check> quadrilaterals() {
        Errors harc = radial("harc");
        Errors harco = radial("harco");
        return List.of(
                Evidence.check(
                        "P15",
                        "On the thin grid harc at level 6, the gradients' mean errors fall into the paper's"
                                + " three groups, led by TG(0), LS(2) and TG(2) (" + GROUPED.size()
                                + " schemes in all), and LSDX(3) beats them all",
                        "errors that fall from group to group, and are within 6% in each; order " + SECOND_ORDER,
                        e -> groups(e, harc)),
                unweighted(harc),
                Evidence.check(
                        "P17",
                        "On the thin, oblique cells of harco at level 6, the gradient TG(2) is far worse than"
                                + " TG(1), and TG(3) is useless",
                        "ratio of mean errors at least 50; error above the field's average gradient G",
                        e -> e.ratios("TG(2)/TG(1)", atLeast(50), harco.over("TG(2)", "TG(1)"))
                                .ratios("error of TG(3) over G", atLeast(1), harco.error("TG(3)"))));
    }

    /** γ > 1 on every level to 6. Reads "differs" only if level 0 is the one exception. */
    private static Check unweighted(Errors harc) {
        Check check = Evidence.check(
                "P16",
                "On the thin grid harc, the unweighted gradient LS(0) is useless while the wall's curve"
                        + " shifts a neighbour by more than a cell's height (γ > 1), which is on levels 0 to 6; on"
                        + " level 6, LSA(0) is close to LS(1)",
                "mean error above 0.5 of the field's average gradient G; ratio of errors within 5% of 1",
                e -> {
                    double coarsest = harc.upTo(0).error("LS(0)");
                    e.ratios(coarsest < 0.5 ? "false on level 0: LS(0)" : "level 0: LS(0)", atLeast(0.5), coarsest);
                    finerLevels(e, harc);
                });
        return Evidence.check("", "", "", e -> finerLevels(e, harc)).verdict() != Verdict.PASS
                ? check
                : check.orDiffers(
                        "The claim is false on level 0, and holds on the others. The four cells of level 0"
                                + " have their centres far beneath the curved wall, outside the layer in which the field varies.");
    }

    private static void finerLevels(Evidence evidence, Errors harc) {
        evidence.ratios("from level 1 on", atLeast(0.5), harc.from(1).byLevel("LS(0)"))
                .ratios("LSA(0)/LS(1)", new Band(0.95, 1.05), harc.over("LSA(0)", "LS(1)"));
    }

    private static void groups(Evidence evidence, Errors harc) {
        double above = Double.POSITIVE_INFINITY;
        for (List<String> group : GROUPS) {
            double least = harc.error(harc.best(group));
            Band band = atMost(Math.min(1.06 * least, above));
            evidence.errors("group " + (GROUPS.indexOf(group) + 1) + ":", band, harc.errors(group));
            above = Math.nextDown(least);
        }
        evidence.errors("LSDX(3)", atMost(above), harc.error("LSDX(3)"))
                .orders("order", SECOND_ORDER, harc.orders(GROUPED));
    }

    private List<Check> triangles() {
        Errors orderly = Errors.of(results, "harco-tri-orderly", Fields.RADIAL);
        return List.of(
                Evidence.check(
                        "P18",
                        "On harc and harco cut into thin triangles, at level 6, the gradients LS(q) and LSD(q)"
                                + " are poor for every exponent q; at q = 2 and 3 their extended stencils LSX and LSDX"
                                + " gain much",
                        "mean errors above 0.01 of the field's average gradient G; gain at least 20",
                        e -> e.ratios(
                                        "errors",
                                        atLeast(0.01),
                                        across(TRIANGLES, on -> on.errors(Schemes.of("LS(0..5),LSD(0..5)"))))
                                .ratios("gain", atLeast(20), across(TRIANGLES, ThinClaims::gainsOfExtending))),
                Evidence.check(
                        "P19",
                        "On harc and harco cut into thin triangles at random, at level 6, the gradients LSX(q)"
                                + " and LSDX(q) blow up beyond the exponent q = 3",
                        "q = 4 and 5 have at least 10 times the mean error of q = 3",
                        e -> e.ratios("LSX", atLeast(10), across(RANDOM, on -> on.over("LSX(4..5)", "LSX(3)")))
                                .ratios("LSDX", atLeast(10), across(RANDOM, on -> on.over("LSDX(4..5)", "LSDX(3)")))),
                Evidence.check(
                        "P20",
                        "On the thin triangles of harco-tri-orderly, the gradients LSA(3) and TG(3) are of first"
                                + " order; LS(3), LSX(3) and LSDX(3) of second",
                        "order " + FIRST_ORDER + "; order " + SECOND_ORDER,
                        e -> e.orders("order", FIRST_ORDER, orderly.orders("LSA(3),TG(3)"))
                                .orders("order", SECOND_ORDER, orderly.orders("LS(3),LSX(3),LSDX(3)"))));
    }

    private double[] across(List<String> grids, Function<Errors, double[]> values) {
        return grids.stream()
                .map(this::radial)
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] gainsOfExtending(Errors errors) {
        return Stream.of("LS", "LSD")
                .flatMapToDouble(family -> IntStream.of(2, 3)
                        .mapToDouble(q ->
                                errors.error(Schemes.name(family, q)) / errors.error(Schemes.name(family + "X", q))))
                .toArray();
    }

    /** Reads "differs" only if the cause shows: both errors must be those of a central difference along a line. */
    private Check azimuthal() {
        Check check = Evidence.check(
                "P21",
                "On thin grids at level 6, the gradient's error, relative to the field's average"
                        + " gradient G, is about 10 times smaller for a field that varies along the wall"
                        + " (azimuthal) than across it (radial)",
                "median ratio radial/azimuthal 5 to 20",
                e -> e.ratios("quadrilaterals", new Band(5, 20), medianRatio(List.of("harc", "harco")))
                        .ratios("triangles", new Band(5, 20), medianRatio(TRIANGLES)));
        Errors radial = radial("harc");
        Errors azimuthal = Errors.of(results, "harc", Fields.AZIMUTHAL);
        double predicted = centralDifferenceError((int) azimuthal.levels("TG(2)")[0]);
        Band close = new Band(0.9 * predicted, 1.1 * predicted);
        Check cause = Evidence.check(
                "", "", "", e -> e.errors("TG(2) on harc has", close, radial.error("TG(2)"), azimuthal.error("TG(2)")));
        return cause.verdict() != Verdict.PASS
                ? check
                : check.orDiffers("Both fields are the same tanh profile over the same number of cells, so their"
                        + " errors over G are alike: h²|φ‴|/6 of a central difference averages "
                        + Digits.error(predicted)
                        + " G for either, and " + cause.measured()
                        + " for the two. The ratio does pass 10 where the radial"
                        + " field defeats a scheme, such as TG(2) on harco and LSX(4) on random triangles.");
    }

    private double medianRatio(List<String> grids) {
        double[] ratios = grids.stream()
                .flatMapToDouble(grid -> {
                    Errors radial = radial(grid);
                    Errors azimuthal = Errors.of(results, grid, Fields.AZIMUTHAL);
                    return Schemes.FAMILIES.stream().flatMapToDouble(family -> {
                        double[] above = radial.byExponent(family);
                        double[] below = azimuthal.byExponent(family);
                        return IntStream.range(0, above.length).mapToDouble(q -> above[q] / below[q]);
                    });
                })
                .filter(Double::isFinite)
                .toArray();
        return new Median().evaluate(ratios);
    }

    /** The mean of h²|φ‴|/6 over G for φ = tanh f on 1 ≤ f ≤ 3, where φ‴ keeps its sign and integrates to φ″. */
    private static double centralDifferenceError(int level) {
        double h = 1.0 / (1 << level);
        return h * h / 6 * (secondDerivative(3) - secondDerivative(1)) / (Math.tanh(3) - Math.tanh(1));
    }

    private static double secondDerivative(double f) {
        return -2 * Math.tanh(f) / (Math.cosh(f) * Math.cosh(f));
    }
}
