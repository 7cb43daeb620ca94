package org.fvgrad.validation.internal.suite.boundary;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Bounds;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The checks of the suite {@code boundary}. */
record BoundaryChecks(Results results, SuiteContext context) {
    private static final Setup HARC = Setup.usual(GridFamily.HARC);

    List<Check> all() {
        return Stream.of(onHarc(), ofGradients(), ofClosures(), ofAccuracy())
                .flatMap(List::stream)
                .toList();
    }

    /** The cut in the mean error of the solution on {@code harc}. */
    List<Check> onHarc() {
        String cut =
                "For the diffusion problem radial on the thin grid harc at level " + context.level(BoundarySuite.FINEST)
                        + ", changing the gradient from LS(2) to LS(3) in boundary cells alone";
        return List.of(
                Check.of(
                        "quadratic-closure",
                        cut + " cuts the solution's mean error greatly, under the quadratic wall closure",
                        "over 100 times",
                        () -> {
                            double gain = gain(HARC, Treatment.LEAST_SQUARES);
                            return Check.measured(Digits.ratio(gain) + " times", gain > 100);
                        }),
                Check.of(
                        "linear-closure",
                        cut + " hardly cuts the solution's mean error, under the linear wall closure",
                        "under 2 times",
                        () -> {
                            double gain = gain(HARC.with(WallClosure.LINEAR), Treatment.LEAST_SQUARES);
                            return Check.measured(Digits.ratio(gain) + " times", gain < 2);
                        }));
    }

    private List<Check> ofGradients() {
        List<Setup> smooth = Stream.of(GridFamily.CARTESIAN, GridFamily.ELLIPTIC, GridFamily.HARC)
                .map(Setup::usual)
                .toList();
        List<Setup> usual = Setup.GRIDS.stream().map(Setup::usual).toList();
        List<Treatment> firstOrder = List.of(Treatment.FIRST_ORDER, Treatment.WITHOUT_FACES);
        String where = " in the boundary cells of cartesian, elliptic and harc";
        return List.of(
                Check.of(
                        "gradient-order-2",
                        "The gradients LS(3) and TG(2) are second-order" + where,
                        "order 1.85 to 2.2",
                        () -> Bounds.holdFor(
                                over(smooth, Treatment.SECOND_ORDER, this::boundaryOrder),
                                Digits::order,
                                order -> order >= 1.85 && order <= 2.2)),
                Check.of(
                        "gradient-order-1",
                        "The gradient LS(2), with or without boundary faces in its stencil, is first-order" + where,
                        "order 0.85 to 1.25",
                        () -> Bounds.holdFor(
                                over(smooth, firstOrder, this::boundaryOrder),
                                Digits::order,
                                order -> order >= 0.85 && order <= 1.25)),
                Check.of(
                        "interior-held",
                        "Changing the gradient scheme in boundary cells leaves the error of the gradient in"
                                + " interior cells as it is",
                        "a ratio of errors of 1, to 1e-12",
                        () -> Bounds.holdFor(
                                over(
                                        usual,
                                        Treatment.ALTERNATIVES,
                                        (setup, treatment) -> interiorError(setup, treatment)
                                                / interiorError(setup, Treatment.FIRST_ORDER)),
                                Digits::ratio,
                                ratio -> Math.abs(ratio - 1) < 1e-12)));
    }

    private List<Check> ofClosures() {
        List<Setup> linearClosure = Setup.all().stream()
                .filter(setup -> setup.closure() == WallClosure.LINEAR)
                .toList();
        Setup fivePoint = Setup.usual(GridFamily.CARTESIAN)
                .with(DiffusionScheme.OVER_RELAXED)
                .with(WallClosure.LINEAR);
        return List.of(
                Check.of(
                        "whole-domain",
                        "On the thin grid harc under the quadratic wall closure, LS(3) in the place of LS(2) in"
                                + " boundary cells cuts the solution's error at every distance from the wall",
                        "over 10 times",
                        () -> Bounds.holdFor(gainsByDistance(), Digits::ratio, gain -> gain > 10)),
                Check.of(
                        "linear-closure-everywhere",
                        "Under the linear wall closure, LS(3), TG(2) or the exact gradient in the place of LS(2)"
                                + " in boundary cells hardly changes the solution's error, on any grid tried (TG(2) on"
                                + " harco apart)",
                        "gains of 0.5 to 2",
                        () -> Bounds.holdFor(
                                over(
                                        linearClosure,
                                        List.of(Treatment.LEAST_SQUARES, Treatment.TAYLOR_GAUSS, Treatment.EXACT),
                                        this::gain),
                                Digits::ratio,
                                gain -> gain > 0.5 && gain < 2)),
                Check.of(
                        "five-point",
                        "On cartesian, the over-relaxed flux with the linear wall closure uses no gradient, so"
                                + " the scheme of the boundary cells does not change the solution's error",
                        "a ratio of errors of 1, to 1e-4",
                        () -> Bounds.holdFor(
                                over(List.of(fivePoint), Treatment.ALTERNATIVES, this::gain),
                                Digits::ratio,
                                gain -> Math.abs(gain - 1) < 1e-4)));
    }

    private List<Check> ofAccuracy() {
        List<Setup> dirichlet = Setup.all().stream()
                .filter(setup -> setup.walls().equals(WallProblem.DIRICHLET))
                .toList();
        List<Setup> linear = Setup.GRIDS.stream()
                .map(grid -> Setup.usual(grid).with(WallProblem.LINEAR))
                .toList();
        return List.of(
                Check.of(
                        "solution-order",
                        "With given wall values and LS(2) inside, the solution nears second order whichever"
                                + " computed gradient the boundary cells have (TG(2) on harco apart)",
                        "order at least 1.6",
                        () -> Bounds.holdFor(
                                over(
                                        dirichlet,
                                        Treatment.COMPUTED,
                                        (setup, treatment) -> setup.solution(results, treatment)
                                                .order()),
                                Digits::order,
                                order -> order >= 1.6)),
                Check.of(
                        "linear-exact",
                        "With a given normal gradient at a wall and LS(2) inside, a linear solution is exact in"
                                + " every cell, whichever gradient the boundary cells have",
                        "largest errors below 1e-9",
                        () -> Bounds.holdFor(
                                over(
                                        linear,
                                        Treatment.ALL,
                                        (setup, treatment) -> setup.solution(results, treatment)
                                                .norm(Norm.MAX)
                                                .error()),
                                Digits::error,
                                error -> error < 1e-9)));
    }

    private DoubleStream gainsByDistance() {
        WallProfile profile = new WallProfile(HARC, context);
        double[] before = profile.errors(Treatment.FIRST_ORDER);
        double[] after = profile.errors(Treatment.LEAST_SQUARES);
        return IntStream.range(0, before.length).mapToDouble(band -> before[band] / after[band]);
    }

    private double gain(Setup setup, Treatment treatment) {
        return setup.solution(results, Treatment.FIRST_ORDER).error()
                / setup.solution(results, treatment).error();
    }

    private double boundaryOrder(Setup setup, Treatment treatment) {
        return setup.rows(results, treatment, Quantity.GRADIENT)
                .subset(Subset.BOUNDARY)
                .order();
    }

    private double interiorError(Setup setup, Treatment treatment) {
        return setup.rows(results, treatment, Quantity.GRADIENT)
                .subset(Subset.INTERIOR)
                .error();
    }

    private static DoubleStream over(
            List<Setup> setups, List<Treatment> treatments, ToDoubleBiFunction<Setup, Treatment> number) {
        return setups.stream()
                .flatMapToDouble(setup -> setup.sound(treatments).stream()
                        .mapToDouble(treatment -> number.applyAsDouble(setup, treatment)));
    }
}
