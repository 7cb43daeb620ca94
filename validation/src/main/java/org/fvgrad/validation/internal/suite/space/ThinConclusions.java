package org.fvgrad.validation.internal.suite.space;

import static org.fvgrad.validation.internal.suite.paper.Band.BETTER;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Evidence;
import org.fvgrad.validation.internal.suite.paper.Schemes;

/** The paper's conclusions on the gradient alone, in a thin layer on a sphere. Errors are divided by G. */
record ThinConclusions(Results results, Causes causes) {
    /** The paper's groups of schemes on HARC, from the least accurate to the most. */
    private static final List<List<String>> GROUPS = List.of(
            Schemes.of("TG(0),LSA(1)"),
            Schemes.of("GG,TG(1),TGI(2),LS(2),LSA(2),LSX(2)"),
            Schemes.of("TG(2),LS(3),LSA(3)"));

    List<Check> hexahedra() {
        Errors harc = Sweep.THIN.in(results);
        Errors walls = Sweep.THIN.atWalls(results);
        return List.of(
                Evidence.check(
                        "thin-groups",
                        "On the thin hexahedra of harc-3d, the gradients TG(0) and LSA(1) are worse than GG,"
                                + " TG(1), TGI(2), LS(2), LSA(2) and LSX(2), which are worse than TG(2), LS(3) and LSA(3)",
                        "mean errors that fall from group to group",
                        e -> {
                            double above = Double.POSITIVE_INFINITY;
                            for (List<String> group : GROUPS) {
                                e.errors("", atMost(above), harc.errors(group));
                                above = Math.nextDown(harc.error(harc.best(group)));
                            }
                        }),
                Evidence.check(
                        "thin-boundary-cells",
                        "In the boundary cells of the thin grid harc-3d, the gradients LS(3) and TG(2) are at"
                                + " least of second order, and LS(2) and TG(1) are not",
                        "order " + OrdinaryConclusions.SECOND + "; order below 1.5",
                        e -> e.orders("order", OrdinaryConclusions.SECOND, walls.orders("LS(3),TG(2)"))
                                .orders("order", atMost(1.5), walls.orders("LS(2),TG(1)"))),
                causes.overshootOnSphere(Evidence.check(
                        "thin-best-scheme",
                        "On the thin hexahedra of harc-3d, LSDX(3) is the most accurate of the paper's gradients"
                                + " tried",
                        "LSDX(3)",
                        e -> {
                            String best = harc.best(Sweep.CONSISTENT);
                            e.fact(best, best.equals("LSDX(3)"))
                                    .ratios("LSDX(3) over it", atMost(1), harc.over("LSDX(3)", best));
                        })));
    }

    List<Check> limits() {
        Errors harc = Sweep.THIN.in(results);
        Errors harco = Sweep.OBLIQUE.in(results);
        return List.of(
                Evidence.check(
                        "thin-least-q",
                        "On the thin hexahedra of harc-3d and harco-3d, the unweighted gradient LS(0) is useless",
                        "mean errors above 0.5 of the field's average gradient G",
                        e -> e.ratios("errors / G", atLeast(0.5), harc.error("LS(0)"), harco.error("LS(0)"))),
                Evidence.check(
                        "thin-largest-q",
                        "On the thin hexahedra of harc-3d, the gradients LS, LSA and LSD lose accuracy beyond"
                                + " the weighting exponent 3, and LSA loses more than LSD",
                        "ratios of mean errors above 1",
                        e -> {
                            for (String family : List.of("LS", "LSA", "LSD")) {
                                e.ratios(
                                        family + "(4, 5) over " + family + "(3)",
                                        BETTER,
                                        harc.over(family + "(4..5)", Schemes.name(family, 3)));
                            }
                            e.ratios("LSA(5) over LSD(5)", BETTER, harc.over("LSA(5)", "LSD(5)"));
                        }),
                Evidence.check(
                        "thin-oblique",
                        "On the thin, oblique hexahedra of harco-3d, the Taylor-Gauss gradient fails for"
                                + " exponents above 1: TG(2) is far worse than TG(1), and TG(3) to TG(5) are useless",
                        "ratio of mean errors at least 50; errors above the field's average gradient G",
                        e -> e.ratios("TG(2)/TG(1)", atLeast(50), harco.over("TG(2)", "TG(1)"))
                                .errors("errors / G", atLeast(1), harco.errors(Schemes.of("TG(3..5)")))));
    }

    List<Check> simplices() {
        Errors cut = Sweep.THIN_TETRAHEDRA.in(results);
        Errors prisms = Sweep.THIN_PRISMS.in(results);
        Errors whole = Sweep.THIN.in(results).upTo(Sweep.THIN_PRISMS.finest());
        Check stacked = Evidence.check(
                "thin-prisms",
                "On the thin prisms of harc-3d-prism, whose triangles lie along the wall, the gradients"
                        + " LS(2) and LS(3) need no extended stencil: they do as well as on the hexahedra of harc-3d",
                "at most twice the error",
                e -> e.ratios(
                        "ratio",
                        atMost(2),
                        Stream.of("LS(2)", "LS(3)")
                                .mapToDouble(scheme -> prisms.error(scheme) / whole.error(scheme))
                                .toArray()));
        return List.of(
                Evidence.check(
                        "thin-tetrahedra",
                        "On the thin tetrahedra of harc-3d-tet, the gradients LS and LSD are poor for the"
                                + " exponents 0 to 5; LSX(2), LSX(3) and LSDX(3) gain much on the best of them",
                        "mean errors above 0.01 of the field's average gradient G; gains of at least 20",
                        e -> {
                            List<String> compact = Schemes.of("LS(0..5),LSD(0..5)");
                            e.ratios("errors / G", atLeast(0.01), cut.errors(compact))
                                    .ratios("gain", atLeast(20), cut.gains("LSX(2),LSX(3),LSDX(3)", cut.best(compact)));
                        }),
                stacked);
    }
}
