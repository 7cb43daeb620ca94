package org.fvgrad.validation.internal.suite.space;

import static org.fvgrad.validation.internal.suite.paper.Band.BETTER;
import static org.fvgrad.validation.internal.suite.paper.Band.atLeast;
import static org.fvgrad.validation.internal.suite.paper.Band.atMost;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Errors;
import org.fvgrad.validation.internal.suite.paper.Evidence;

/** The paper's conclusions on the gradient alone, where cells are not thin. Gmsh's grids have their own checks. */
record OrdinaryConclusions(Results results, Causes causes) {
    // The levels are far coarser than the paper's, so the bands are wider than those of its suite.
    static final Band SECOND = atLeast(1.7);
    static final Band FIRST = Band.around(1, 0.3);
    static final Band NONE = Band.around(0, 0.3);

    private static final List<Sweep> IRREGULAR =
            List.of(Sweep.PERTURBED, Sweep.PRISMS, Sweep.ORDERLY_TETRAHEDRA, Sweep.TETRAHEDRA);
    private static final String ON_IRREGULAR = "On perturbed-3d, its prisms and tetrahedra, and curved-3d-tet, ";
    private static final String CUBIC = "LSX(3),LSDX(3)";

    List<Check> greenGauss() {
        return List.of(
                Evidence.check(
                        "green-gauss",
                        ON_IRREGULAR
                                + "the Green-Gauss (GG) gradient does not converge; nor does its maximum error on patched-3d",
                        "order " + NONE,
                        e -> e.orders("mean", NONE, across(IRREGULAR, on -> on.orders("GG")))
                                .orders(
                                        "patched-3d",
                                        NONE,
                                        Sweep.PATCHED.in(results).max().orders("GG"))),
                Evidence.check(
                        "green-gauss-gmsh",
                        "On Gmsh's tetrahedra the Green-Gauss (GG) gradient does not converge",
                        "order " + NONE,
                        e -> e.orders("order", NONE, Sweep.GMSH.in(results).orders("GG"))));
    }

    List<Check> orders() {
        Errors patched = Sweep.PATCHED.in(results);
        return List.of(
                Evidence.check(
                        "smooth",
                        "On the smooth grid curved-3d the mean error of every gradient tried is of second order,"
                                + " even that of Green-Gauss (GG)",
                        "order " + SECOND,
                        e -> e.orders("order", SECOND, Sweep.CURVED.in(results).orders(Sweep.CURVED.followed()))),
                Evidence.check(
                        "patched",
                        "On patched-3d, which has hanging nodes, the mean error of the paper's gradients is of"
                                + " second order, and the maximum of first; but the mean error of Green-Gauss (GG) is of"
                                + " first",
                        "mean " + SECOND + "; max and GG " + FIRST,
                        e -> e.orders("mean", SECOND, patched.orders(Sweep.CONSISTENT))
                                .orders("max", FIRST, patched.max().orders(Sweep.CONSISTENT))
                                .orders("GG", FIRST, patched.orders("GG"))),
                Evidence.check(
                        "irregular",
                        ON_IRREGULAR + "the compact gradients but Green-Gauss are of first order",
                        "order " + FIRST,
                        e -> e.orders("order", FIRST, across(IRREGULAR, on -> on.orders(Sweep.COMPACT)))),
                Evidence.check(
                        "irregular-gmsh",
                        "On Gmsh's tetrahedra the compact gradients but Green-Gauss are of first order",
                        "order " + FIRST,
                        e -> e.orders("order", FIRST, Sweep.GMSH.in(results).orders(Sweep.COMPACT))));
    }

    List<Check> boundaryCells() {
        Errors walls = Sweep.CURVED.atWalls(results);
        return List.of(Evidence.check(
                "boundary-cells",
                "In the boundary cells of the smooth grid curved-3d, the gradients LS(3), LSA(3), LSD(3)"
                        + " and TG(2) are of second order, and LS(2), TG(1), TGI(2) and QG of first",
                "order " + SECOND + "; order " + FIRST,
                e -> e.orders("order", SECOND, walls.orders("LS(3),LSA(3),LSD(3),TG(2)"))
                        .orders("order", FIRST, walls.orders("LS(2),TG(1),TGI(2),QG"))));
    }

    List<Check> exponents() {
        Errors curved = Sweep.CURVED.in(results);
        Check best = Evidence.check(
                "best-exponents",
                "On the smooth grid curved-3d, of the weighting exponents 0 to 5, the best is 3 for"
                        + " least squares (LS) and 2 for Taylor-Gauss (TG); and QG beats GG and TG(0)",
                "LS(3); TG(2); ratios above 1",
                e -> {
                    String ls = curved.best(Sweep.exponents("LS"));
                    String tg = curved.best(Sweep.exponents("TG"));
                    e.fact(ls, ls.equals("LS(3)"))
                            .fact(tg, tg.equals("TG(2)"))
                            .ratios("errors over that of QG", BETTER, curved.over("GG,TG(0)", "QG"));
                });
        Check first = Evidence.check(
                "best-scheme",
                "On curved-3d, TG(2) is the most accurate of the paper's gradients tried",
                "TG(2)",
                e -> {
                    String leader = curved.best(Sweep.CONSISTENT);
                    e.fact(leader, leader.equals("TG(2)"))
                            .ratios("its error over that of TG(2):", atLeast(1), curved.over(leader, "TG(2)"));
                });
        return List.of(best, causes.leaderDependsOnField(first));
    }

    List<Check> stencils() {
        Errors perturbed = Sweep.PERTURBED.in(results);
        Errors gmsh = Sweep.GMSH.in(results);
        List<Sweep> cut = List.of(Sweep.PRISMS, Sweep.ORDERLY_TETRAHEDRA, Sweep.TETRAHEDRA);
        return List.of(
                Evidence.check(
                        "extended-simplices",
                        "On the prisms and tetrahedra of perturbed-3d, and on curved-3d-tet, the extended"
                                + " stencils LSX(3) and LSDX(3) have less mean error than the best compact gradient",
                        "gains above 1",
                        e -> e.ratios("gain", BETTER, across(cut, OrdinaryConclusions::gainsOnCompact))),
                Evidence.check(
                        "extended-gmsh",
                        "On Gmsh's tetrahedra, the extended stencils LSX(3) and LSDX(3) have less mean error"
                                + " than the best compact gradient, and converge faster",
                        "gains above 1; order 1.3 to 1.8",
                        e -> e.ratios("gain", BETTER, gainsOnCompact(gmsh))
                                .orders("order", new Band(1.3, 1.8), gmsh.orders(CUBIC))),
                Evidence.explained(
                        Evidence.check(
                                "extended-hexahedra",
                                "On the irregular hexahedra of perturbed-3d, the extended stencils LSX(3) and LSDX(3)"
                                        + " have less mean error than the best compact gradient",
                                "gains above 1 (the paper: 2 and 3)",
                                e -> e.ratios("gain", BETTER, gainsOnCompact(perturbed))),
                        "They lose in the boundary cells, where their stencil is wide and one-sided, and on a coarse"
                                + " 3D grid those cells are many. Their share halves with each level.",
                        e -> e.ratios(
                                        "Inside they gain",
                                        BETTER,
                                        gainsOnCompact(Sweep.PERTURBED.over(Subset.INTERIOR, results)))
                                .ratios("at the walls", atMost(1), gainsOnCompact(Sweep.PERTURBED.atWalls(results)))),
                causes.unpairedDirections(Evidence.check(
                        "extended-orderly",
                        "On the orderly tetrahedra of curved-3d-tet, the gradients LSX(3) and LSDX(3) are of"
                                + " second order, as on orderly triangles in 2D",
                        "order " + SECOND,
                        e -> e.orders(
                                "order",
                                SECOND,
                                Sweep.ORDERLY_TETRAHEDRA.in(results).orders(CUBIC)))),
                causes.lessRegularCells(Evidence.check(
                        "compact-gmsh",
                        "On Gmsh's tetrahedra the compact gradients but Green-Gauss all have the same mean error",
                        "worst/best at most 1.05",
                        e -> e.ratios(
                                "worst/best",
                                atMost(1.05),
                                gmsh.over(gmsh.worst(Sweep.COMPACT), gmsh.best(Sweep.COMPACT))))));
    }

    List<Check> directions() {
        List<Sweep> all = Stream.concat(Stream.of(Sweep.CURVED, Sweep.PATCHED), IRREGULAR.stream())
                .toList();
        return List.of(
                Evidence.check(
                        "directions-patched",
                        "On patched-3d, where neighbours cluster in one direction, the gradients LSA(3), LSD(3)"
                                + " and TG(2) have less mean error than LS(3)",
                        "gains above 1",
                        e -> e.ratios("gain", BETTER, Sweep.PATCHED.in(results).gains("LSA(3),LSD(3),TG(2)", "LS(3)"))),
                Evidence.check(
                        "directions-extended",
                        "On the " + all.size()
                                + " generated 3D families tried whose cells are not thin, the gradient LSDX(3), which has"
                                + " direction weights, has less mean error than LSX(3), which has none",
                        "gains above 1",
                        e -> e.ratios("gain", BETTER, across(all, on -> on.gains("LSDX(3)", "LSX(3)")))));
    }

    private static double[] gainsOnCompact(Errors errors) {
        return errors.gains(CUBIC, errors.best(Sweep.COMPACT));
    }

    private double[] across(List<Sweep> sweeps, Function<Errors, double[]> values) {
        return Sweep.across(sweeps, results, values);
    }
}
