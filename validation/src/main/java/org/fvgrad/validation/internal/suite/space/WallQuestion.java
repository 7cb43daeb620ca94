package org.fvgrad.validation.internal.suite.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.boundary.Setup;
import org.fvgrad.validation.internal.suite.boundary.Treatment;
import org.fvgrad.validation.internal.suite.boundary.WallProblem;
import org.fvgrad.validation.internal.suite.fvm.Testbed;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Evidence;

/** The question of the suite {@code boundary}, asked in 3D: LS(2) is held inside, and only the boundary cells vary. */
record WallQuestion(Results results, SuiteContext context) {
    private static final List<GridFamily> EVEN = Testbed.named("cartesian-3d", "harc-3d");
    private static final List<GridFamily> UNEVEN = Testbed.named("curved-3d", "perturbed-3d", "perturbed-3d-tet");

    /** The even grids of 2D on the same level, which tell what the dimension does from what the level does. */
    private static final List<GridFamily> PLANE = List.of(GridFamily.CARTESIAN, GridFamily.HARC);

    private static final List<Treatment> SECOND_ORDER = List.of(Treatment.LEAST_SQUARES, Treatment.TAYLOR_GAUSS);
    private static final List<Treatment> WITH_EXACT =
            List.of(Treatment.LEAST_SQUARES, Treatment.TAYLOR_GAUSS, Treatment.EXACT);

    /** The layer of {@code harc-3d}, four times as deep, so that a cell's bend is a smaller part of it. */
    private static final int DEEPER_ASPECT_RATIO = 250;

    private static final Problem DEEPER_LAYER = CaseFile.parse(
            "radial-3d-deeper",
            "equation.exact = 'tanh(1 + " + 4 * DEEPER_ASPECT_RATIO + "*(sqrt(x^2 + y^2 + z^2) - 1))'");
    private static final Setup DEEPER =
            Setup.usual(GridFamily.HARC_3D).with(new WallProblem("Dirichlet", grid -> DEEPER_LAYER));

    static List<Study> studies(SuiteContext context) {
        Study deeper = DEEPER.study().aspectRatios(DEEPER_ASPECT_RATIO);
        return Stream.concat(
                        setups().stream().map(setup -> context.levels(setup.study(), level(setup), level(setup))),
                        Stream.of(context.levels(deeper, level(DEEPER), level(DEEPER))))
                .toList();
    }

    private static List<Setup> setups() {
        return Stream.of(EVEN, UNEVEN, PLANE)
                .flatMap(List::stream)
                .map(Setup::usual)
                .flatMap(usual -> Stream.of(usual, usual.with(WallClosure.LINEAR)))
                .toList();
    }

    /** Level 2 has about as many tetrahedra as level 3 has hexahedra. */
    private static int level(Setup setup) {
        return setup.grid().name().endsWith("-tet") ? 2 : 3;
    }

    List<Check> checks() {
        String cuts = "With LS(2) inside and the quadratic wall closure, ";
        return List.of(
                Evidence.check(
                        "walls-even",
                        cuts + "LS(3) or TG(2) in boundary cells cuts the solution's error on cartesian-3d and harc-3d",
                        "at least " + (int) Setup.LARGE_GAIN + " times",
                        e -> EVEN.forEach(grid -> e.ratios(
                                grid.name(),
                                Band.atLeast(Setup.LARGE_GAIN),
                                gains(List.of(grid), WallClosure.QUADRATIC, SECOND_ORDER)))),
                Evidence.check(
                        "walls-bend",
                        "On the thin grid harc-3d, the bend of the cells limits what LS(3) in boundary cells"
                                + " gains on LS(2): in a layer four times as deep, with the same profile across it, it"
                                + " cuts the solution's error far more",
                        "at least 10 times",
                        e -> e.ratios("gain", Band.atLeast(10), DEEPER.gain(held(), Treatment.LEAST_SQUARES))),
                Evidence.check(
                        "walls-uneven",
                        cuts + "LS(3), TG(2) or the exact gradient in boundary cells cuts the solution's error little"
                                + " on curved-3d, perturbed-3d and its tetrahedra",
                        "0.5 to " + (int) Setup.LARGE_GAIN + " times",
                        e -> e.ratios(
                                "gain",
                                new Band(0.5, Setup.LARGE_GAIN),
                                gains(UNEVEN, WallClosure.QUADRATIC, WITH_EXACT))),
                Evidence.check(
                        "walls-linear-closure",
                        "With LS(2) inside and the linear wall closure, LS(3), TG(2) or the exact gradient in boundary cells hardly changes"
                                + " the solution's error, on even and uneven 3D grids alike",
                        "0.5 to 2 times",
                        e -> e.ratios("even", new Band(0.5, 2), gains(EVEN, WallClosure.LINEAR, WITH_EXACT))
                                .ratios("uneven", new Band(0.5, 2), gains(UNEVEN, WallClosure.LINEAR, WITH_EXACT))));
    }

    Section section() {
        return Section.titled("When accuracy at the boundary matters")
                .paragraph(
                        "Interior cells keep LS(2), and only the gradient of the boundary cells varies. A gain is the"
                                + " mean error of the solution with LS(2) there, divided by that with another gradient. Walls"
                                + " are Dirichlet, and the flux is alpha-damping. The 2D grids `cartesian` and `harc` stand"
                                + " beside the others with as many cells a side, since a gain grows with the level.")
                .table(Setup.gainTable(
                        held(),
                        "Gains on level " + context.level(3) + ", and for tetrahedra on level " + context.level(2)
                                + ".",
                        setups(),
                        false));
    }

    private double[] gains(List<GridFamily> grids, WallClosure closure, List<Treatment> treatments) {
        Results held = held();
        return grids.stream()
                .map(grid -> Setup.usual(grid).with(closure))
                .flatMapToDouble(setup -> treatments.stream().mapToDouble(treatment -> setup.gain(held, treatment)))
                .toArray();
    }

    /** The rows of these studies alone: the suite solves the same grids with other schemes, and on other levels. */
    private Results held() {
        Map<String, Integer> levels = new HashMap<>();
        setups().forEach(setup -> levels.put(setup.grid().name(), context.level(level(setup))));
        return results.scheme(GradientScheme.leastSquares(2))
                .where(row -> row.level() == levels.getOrDefault(row.grid(), -1));
    }
}
