package org.fvgrad.validation.internal.suite.quick;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.StandardProblems;
import org.fvgrad.validation.internal.suite.paper.Band;
import org.fvgrad.validation.internal.suite.paper.Evidence;

/** What theory and the paper say that the rows of {@link QuickSuite} must show. */
record QuickChecks(Results results) {
    private static final double SECOND_ORDER = 1.8;
    private static final double FIRST_ORDER = 0.85;
    private static final double STALLED = 0.5;

    /** Convection on the elliptic grids, and any problem in 3D, is still on its way to order 2 at these levels. */
    private static final double NEARING_SECOND = 1.6;

    private static final String CONSISTENT =
            QuickSuite.consistentSchemes().stream().map(GradientScheme::name).collect(Collectors.joining(", "));

    private static final int LEVELS = QuickSuite.FINEST - QuickSuite.COARSEST + 1;

    List<Check> all() {
        List<GridFamily> smooth = List.of(GridFamily.ELLIPTIC, GridFamily.PATCHED, GridFamily.HARC, GridFamily.HARCO);
        List<GridFamily> irregular = List.of(GridFamily.PERTURBED, QuickSuite.TRIANGLES);
        return List.of(
                linear(
                        "Q1",
                        "The gradient of a linear field is exact with " + CONSISTENT
                                + ", on the 2D grids whose cells are not thin",
                        QuickSuite.ORDINARY,
                        Quantity.GRADIENT,
                        1e-9),
                linear(
                        "Q2",
                        "The gradient of a linear field is exact but for round-off with " + CONSISTENT
                                + ", on the thin cells of harc and harco",
                        QuickSuite.THIN,
                        Quantity.GRADIENT,
                        1e-4),
                linear(
                        "Q3",
                        "A solve with " + CONSISTENT + " finds a linear solution exactly, on each 2D grid tried",
                        QuickSuite.GRIDS,
                        Quantity.SOLUTION,
                        1e-9),
                order(
                        "Q4",
                        "The gradient is second-order with " + CONSISTENT
                                + ", on the smooth grids elliptic, harc and harco, and on patched, which has hanging nodes",
                        select(smooth, StandardProblems::diffusion, Quantity.GRADIENT),
                        SECOND_ORDER),
                order(
                        "Q5",
                        "The gradient is at least first-order with " + CONSISTENT
                                + ", on the irregular grids perturbed and elliptic-tri-random",
                        select(irregular, StandardProblems::diffusion, Quantity.GRADIENT),
                        FIRST_ORDER),
                boundaryCells(),
                order(
                        "Q7",
                        "The solution of a diffusion problem is second-order with " + CONSISTENT
                                + ", on each 2D grid tried",
                        select(QuickSuite.GRIDS, StandardProblems::diffusion, Quantity.SOLUTION),
                        SECOND_ORDER),
                order(
                        "Q8",
                        "The solution of a convection-diffusion problem nears second order with " + CONSISTENT
                                + ", on each 2D grid tried; TG(2) on harco, which is unstable, is left out",
                        select(QuickSuite.GRIDS, StandardProblems::convection, Quantity.SOLUTION),
                        NEARING_SECOND),
                greenGaussStalls(),
                converged(),
                linearInSpace(),
                ordersInSpace(),
                greenGaussInSpace());
    }

    private Check linearInSpace() {
        return Evidence.check(
                "Q11",
                "On perturbed-3d, whose faces are warped, " + CONSISTENT
                        + " give the gradient of a linear field and a linear solution exactly",
                "errors of at most 1e-9",
                e -> Stream.of(Quantity.GRADIENT, Quantity.SOLUTION)
                        .forEach(quantity -> e.errors(
                                quantity.toString(),
                                Band.atMost(1e-9),
                                inSpace(
                                        grid -> Problems.LINEAR_3D,
                                        quantity,
                                        one -> one.norm(Norm.MAX).error()))));
    }

    private Check ordersInSpace() {
        Band nearing = Band.atLeast(NEARING_SECOND);
        return Evidence.check(
                "Q12",
                "On perturbed-3d, " + CONSISTENT
                        + " give a gradient of first order or more, and solutions of diffusion and convection that"
                        + " near second order",
                "orders of at least " + FIRST_ORDER + ", " + NEARING_SECOND + " and " + NEARING_SECOND,
                e -> e.orders(
                                "gradient",
                                Band.atLeast(FIRST_ORDER),
                                inSpace(StandardProblems::diffusion, Quantity.GRADIENT, Results::order))
                        .orders(
                                "diffusion",
                                nearing,
                                inSpace(StandardProblems::diffusion, Quantity.SOLUTION, Results::order))
                        .orders(
                                "convection",
                                nearing,
                                inSpace(StandardProblems::convection, Quantity.SOLUTION, Results::order)));
    }

    private Check greenGaussInSpace() {
        Results own = results.grid(QuickSuite.SPACE)
                .scheme(GradientScheme.GREEN_GAUSS)
                .caseName(Problems.TANH_3D.name());
        return Evidence.check(
                "Q13",
                "On perturbed-3d the Green-Gauss (GG) gradient stops converging, and the solution with"
                        + " it loses second order",
                "orders below " + STALLED + " and 1.5",
                e -> e.orders(
                                "gradient",
                                Band.atMost(STALLED),
                                own.quantity(Quantity.GRADIENT).order())
                        .orders(
                                "solution",
                                Band.atMost(1.5),
                                own.quantity(Quantity.SOLUTION).order()));
    }

    private double[] inSpace(
            Function<GridFamily, Problem> problem, Quantity quantity, ToDoubleFunction<Results> number) {
        return select(List.of(QuickSuite.SPACE), problem, quantity).stream()
                .mapToDouble(number)
                .toArray();
    }

    /** The rows of each consistent scheme on each of the grids. */
    private List<Results> select(List<GridFamily> grids, Function<GridFamily, Problem> problem, Quantity quantity) {
        List<Results> selected = new ArrayList<>();
        for (GridFamily grid : grids) {
            Results own =
                    results.grid(grid).caseName(problem.apply(grid).name()).quantity(quantity);
            for (GradientScheme scheme : QuickSuite.consistentSchemes()) {
                if (!QuickSuite.isUnstable(grid, scheme, problem.apply(grid))) {
                    selected.add(own.scheme(scheme));
                }
            }
        }
        return selected;
    }

    private Check linear(String id, String statement, List<GridFamily> grids, Quantity quantity, double bound) {
        return Check.of(id, statement, "a largest error of at most " + Numbers.brief(bound), () -> {
            Results worst = least(
                    select(grids, grid -> Problems.LINEAR, quantity),
                    one -> -one.norm(Norm.MAX).error());
            double error = worst.norm(Norm.MAX).error();
            return Check.measured(Digits.error(error), error <= bound);
        });
    }

    private static Check order(String id, String statement, List<Results> cases, double bound) {
        return Check.of(
                id,
                statement,
                "an order of at least " + bound + " in the mean error, fitted to " + LEVELS + " levels",
                () -> {
                    Results worst = least(cases, one -> one.fittedOrder(LEVELS));
                    double order = worst.fittedOrder(LEVELS);
                    String text = "order " + Digits.order(order) + " at worst ("
                            + worst.row().scheme() + ", " + worst.row().grid() + ")";
                    return Check.measured(text, order >= bound);
                });
    }

    private static Results least(List<Results> cases, ToDoubleFunction<Results> number) {
        return cases.stream().min(Comparator.comparingDouble(number)).orElseThrow();
    }

    private Check boundaryCells() {
        String expected = "at least " + SECOND_ORDER + ", and below 1.5";
        return Check.of(
                "Q6",
                "In the boundary cells of the thin grid harc, the gradient of TG(2) is second-order and"
                        + " that of LS(2) is not",
                expected,
                () -> {
                    Results boundary = results.grid(GridFamily.HARC)
                            .caseName(Problems.RADIAL.name())
                            .quantity(Quantity.GRADIENT)
                            .subset(Subset.BOUNDARY);
                    double taylorGauss = boundary.scheme("TG(2)").order();
                    double leastSquares = boundary.scheme("LS(2)").order();
                    return Check.measured(
                            "orders " + Digits.order(taylorGauss) + " and " + Digits.order(leastSquares),
                            taylorGauss >= SECOND_ORDER && leastSquares < 1.5);
                });
    }

    private Check greenGaussStalls() {
        return Check.of(
                "Q9",
                "On the irregular grid perturbed, the Green-Gauss (GG) gradient and the solution with it"
                        + " both stop converging",
                "orders below " + STALLED,
                () -> {
                    Results own = results.grid(GridFamily.PERTURBED)
                            .scheme(GradientScheme.GREEN_GAUSS)
                            .caseName(Problems.TANH.name());
                    double gradient = own.quantity(Quantity.GRADIENT).order();
                    double solution = own.quantity(Quantity.SOLUTION).order();
                    return Check.measured(
                            "orders " + Digits.order(gradient) + " and " + Digits.order(solution),
                            Math.max(gradient, solution) < STALLED);
                });
    }

    private Check converged() {
        Results solutions =
                results.quantity(Quantity.SOLUTION).subset(Subset.ALL).norm(Norm.MEAN);
        List<Row> solves = solutions.method(SolverMethod.MULTIGRID).rows();
        long converged = solves.stream()
                .filter(row -> row.status() == Status.OK || row.status() == Status.EXACT)
                .count();
        // The solution lies between 0 and 1, so a mean error above 1 is no solution either.
        Row direct = solutions.method(SolverMethod.DIRECT).row();
        boolean unstable =
                direct.status() == Status.NOT_CONVERGED || direct.error().orElse(0) > 1;
        return Check.of(
                "Q10",
                "Every solve of this suite converges, but that of convection with TG(2) on the thin,"
                        + " oblique cells of harco, whose equations are unstable",
                "all " + solves.size() + ", and no solution",
                () -> Check.measured(
                        converged + " converged, and the direct solver finds " + (unstable ? "no" : "a")
                                + " solution for that case at level " + direct.level(),
                        converged == solves.size() && unstable));
    }
}
