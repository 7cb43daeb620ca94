package org.fvgrad.validation.internal.suite.paper;

import static org.fvgrad.validation.internal.suite.paper.Band.BETTER;
import static org.fvgrad.validation.internal.suite.paper.Band.FIRST_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.NO_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.SECOND_ORDER;
import static org.fvgrad.validation.internal.suite.paper.Band.about;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Schemes.COMPACT;
import static org.fvgrad.validation.internal.suite.paper.Schemes.EXTENDED;
import static org.fvgrad.validation.internal.suite.paper.Schemes.PROJECTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.Verdict;

/** Claims P3 to P14: the tanh field on grids whose cells are not thin. */
final class OrdinaryClaims {
    static final List<String> GRIDS =
            List.of("elliptic", "patched", "perturbed", "elliptic-tri-orderly", "elliptic-tri-random", "gmsh");
    static final int FINEST = 8;

    /** The schemes that are followed over all levels. The others are needed on the two finest only. */
    static final List<String> PLOTTED = Schemes.of("GG,QG,LS(0),LS(2),LS(3),LSD(3),TG(2),LSX(3),LSDX(3)");

    private static final int SADDLE_LEVEL = 6;
    private static final Field SADDLE = Fields.parse("x*y");
    private static final Field TURNED_SADDLE = Fields.parse("(x^2-y^2)/2");

    private final Results results;
    private final Errors elliptic;

    OrdinaryClaims(Results results) {
        this.results = results;
        elliptic = on("elliptic");
    }

    static List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (String grid : GRIDS) {
            studies.add(context.levels(Schemes.study(grid, Fields.TANH, PLOTTED), 1, FINEST));
            studies.add(context.levels(Schemes.study(grid, Fields.TANH, PROJECTIONS), FINEST - 1, FINEST));
        }
        Study saddles =
                Schemes.study("elliptic", SADDLE, Schemes.of("LS(3),TG(2)")).fields(SADDLE, TURNED_SADDLE);
        studies.add(context.levels(saddles, SADDLE_LEVEL, SADDLE_LEVEL));
        return studies;
    }

    private Errors on(String grid) {
        return Errors.of(results, grid, Fields.TANH);
    }

    List<Check> checks() {
        return Stream.of(smooth(), List.of(mostAccurate()), skewed(), triangles())
                .flatMap(List::stream)
                .toList();
    }

    private List<Check> smooth() {
        return List.of(
                Evidence.check(
                        "P3",
                        "On the smooth grid elliptic, the mean error of the gradient is of second order with"
                                + " every scheme, even Green-Gauss (GG)",
                        "order " + SECOND_ORDER + "; GG at least 1.8",
                        e -> e.orders("order", SECOND_ORDER, elliptic.orders(PROJECTIONS))
                                .orders("GG", atLeast(1.8), elliptic.orders("GG"))),
                Evidence.check(
                        "P4",
                        "On the smooth grid elliptic, the gradient's maximum error is of second order for LS(3),"
                                + " LSA(3), LSD(3) and TG(2), and of first order for LS(2), TG(1), TGI(2) and QG",
                        "order " + SECOND_ORDER + "; order " + FIRST_ORDER,
                        e -> e.orders("order", SECOND_ORDER, elliptic.max().orders("LS(3),LSA(3),LSD(3),TG(2)"))
                                .orders("order", FIRST_ORDER, elliptic.max().orders("LS(2),TG(1),TGI(2),QG"))),
                Evidence.check(
                        "P5",
                        "On the smooth grid elliptic, the weighting exponent with the least mean error is 3 for"
                                + " least squares (LS) and 2 for Taylor-Gauss (TG); and QG beats GG and TG(0)",
                        "LS(3); TG(2); ratios of errors above 1",
                        e -> {
                            String ls = elliptic.best(Schemes.of("LS(0..5)"));
                            String tg = elliptic.best(Schemes.of("TG(0..5)"));
                            e.fact(ls, ls.equals("LS(3)"))
                                    .fact(tg, tg.equals("TG(2)"))
                                    .ratios("GG/QG", BETTER, elliptic.over("GG", "QG"))
                                    .ratios("TG(0)/QG", BETTER, elliptic.over("TG(0)", "QG"));
                        }));
    }

    /** Reads "differs" only if the cause shows: the two schemes must swap places when a saddle is turned. */
    private Check mostAccurate() {
        Check check = Evidence.check(
                "P6",
                "On the smooth grid elliptic, the TG(2) gradient has the least mean error of all schemes",
                "TG(2)",
                e -> {
                    String best = elliptic.best(PROJECTIONS);
                    e.fact(best, best.equals("TG(2)"))
                            .ratios("its error over that of TG(2):", atLeast(1), elliptic.over(best, "TG(2)"));
                });
        Check cause = Evidence.check(
                "",
                "",
                "",
                e -> e.ratios("LS(3) has", Band.atMost(1), onSaddle(SADDLE))
                        .ratios("for xy; it has", BETTER, onSaddle(TURNED_SADDLE)));
        return cause.verdict() != Verdict.PASS
                ? check
                : check.orDiffers("Which of TG(2) and LS(3) leads depends on how the grid lies to the field, and our"
                        + " elliptic grid is not the paper's. On it, LS(3) has "
                        + Digits.order(onSaddle(SADDLE)[0]) + " times the error of TG(2) for xy, the leading term of"
                        + " tanh x tanh y, but " + Digits.order(onSaddle(TURNED_SADDLE)[0])
                        + " times for the same saddle turned by 45°.");
    }

    private double[] onSaddle(Field saddle) {
        return Errors.of(results, "elliptic", saddle).over("LS(3)", "TG(2)");
    }

    private List<Check> skewed() {
        Errors patched = on("patched");
        Errors perturbed = on("perturbed");
        return List.of(
                Evidence.check(
                        "P7",
                        "On patched, which has hanging nodes, the gradient's mean error is of second order and"
                                + " its maximum of first; Green-Gauss (GG) loses an order in each",
                        "mean " + SECOND_ORDER + "; max and GG mean " + FIRST_ORDER + "; GG max " + NO_ORDER,
                        e -> e.orders("mean", SECOND_ORDER, patched.orders(PROJECTIONS))
                                .orders("max", FIRST_ORDER, patched.max().orders(PROJECTIONS))
                                .orders("GG mean", FIRST_ORDER, patched.orders("GG"))
                                .orders("GG max", NO_ORDER, patched.max().orders("GG"))),
                Evidence.check(
                        "P8",
                        "On patched, which has hanging nodes, the gradients LSA(3), LSD(3) and TG(2) have less"
                                + " mean error than LS(3), and QG less than TG(0) and TG(1)",
                        "gains above 1",
                        e -> e.ratios("gain on LS(3)", BETTER, patched.gains("LSA(3),LSD(3),TG(2)", "LS(3)"))
                                .ratios("gain of QG", BETTER, patched.over("TG(0),TG(1)", "QG"))),
                Evidence.check(
                        "P9",
                        "On the irregular grid perturbed, the gradient's mean error is of first order with every"
                                + " scheme but Green-Gauss (GG), which does not converge",
                        "order " + FIRST_ORDER + "; GG " + NO_ORDER,
                        e -> e.orders("order", FIRST_ORDER, perturbed.orders(PROJECTIONS))
                                .orders("GG", NO_ORDER, perturbed.orders("GG"))),
                Evidence.check(
                        "P10",
                        "On the irregular grid perturbed, the extended stencils LSX(3) and LSDX(3) have less"
                                + " mean error than the best compact scheme, but larger maximum errors",
                        "gains of " + about(2) + " and " + about(3) + "; ratio of maxima above 1",
                        e -> {
                            String best = perturbed.best(COMPACT);
                            e.ratios("LSX(3)", about(2), perturbed.gains("LSX(3)", best))
                                    .ratios("LSDX(3)", about(3), perturbed.gains("LSDX(3)", best))
                                    .ratios("maxima", BETTER, perturbed.max().over("LSX(3),LSDX(3)", best));
                        }));
    }

    private List<Check> triangles() {
        Errors orderly = on("elliptic-tri-orderly");
        Errors random = on("elliptic-tri-random");
        Errors gmsh = on("gmsh");
        return List.of(
                Evidence.check(
                        "P11",
                        "When the cells of elliptic are cut into triangles, orderly or at random, the compact"
                                + " schemes fall to first order, and the gradient's mean error is far above that on the"
                                + " quadrilaterals",
                        "order " + FIRST_ORDER + "; ratio of errors at least 10",
                        e -> e.orders("orderly: order", FIRST_ORDER, orderly.orders(COMPACT))
                                .ratios("ratio", atLeast(10), overQuadrilaterals(orderly))
                                .orders("random: order", FIRST_ORDER, random.orders(COMPACT))
                                .ratios("ratio", atLeast(10), overQuadrilaterals(random))),
                Evidence.check(
                        "P12",
                        "On the orderly triangles of elliptic-tri-orderly, the gradients LSX(3) and LSDX(3) are"
                                + " of second order, and have far less mean error than the best compact scheme",
                        "order " + SECOND_ORDER + "; gain at least 30 (the paper: 50)",
                        e -> e.orders("order", SECOND_ORDER, orderly.orders("LSX(3),LSDX(3)"))
                                .ratios("gain", atLeast(30), orderly.gains("LSX(3),LSDX(3)", orderly.best(COMPACT)))),
                Evidence.check(
                        "P13",
                        "On the random triangles of elliptic-tri-random, the best gradient on an extended"
                                + " stencil has less mean error than the best on a compact one",
                        "gain at least 3.5 (the paper: 4.5)",
                        e -> e.ratios("gain", atLeast(3.5), random.gains(random.best(EXTENDED), random.best(COMPACT)))),
                Evidence.check(
                        "P14",
                        "On Gmsh's triangles, all compact gradients have the same mean error, of first order;"
                                + " LSX(3) and LSDX(3) converge faster, and LSDX(3) is the more accurate",
                        "worst/best at most 1.05; order " + FIRST_ORDER + "; order 1.3 to 1.8; LSX/LSDX above 1",
                        e -> e.ratios(
                                        "worst/best",
                                        Band.atMost(1.05),
                                        gmsh.over(gmsh.worst(COMPACT), gmsh.best(COMPACT)))
                                .orders("order", FIRST_ORDER, gmsh.orders(COMPACT))
                                .orders("order", new Band(1.3, 1.8), gmsh.orders("LSX(3),LSDX(3)"))
                                .ratios("LSX/LSDX", BETTER, gmsh.over("LSX(3)", "LSDX(3)"))));
    }

    private double[] overQuadrilaterals(Errors triangles) {
        return COMPACT.stream()
                .mapToDouble(scheme -> triangles.error(scheme) / elliptic.error(scheme))
                .toArray();
    }
}
