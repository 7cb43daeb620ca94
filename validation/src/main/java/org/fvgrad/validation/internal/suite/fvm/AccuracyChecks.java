package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.suite.Bounds;
import org.fvgrad.validation.internal.suite.Check;

/** The checks of the solution's error. Gmsh's grids have their own, so that a missing Gmsh skips no other. */
record AccuracyChecks(Results results) {
    private static final GradientScheme AUTO = GradientScheme.parse("AUTO");
    private static final GradientScheme EXTENDED = GradientScheme.parse("LSX(2)");
    private static final double SECOND_ORDER = 1.8;

    /** On the elliptic grids and their triangles, convection is still on its way to order 2 at these levels. */
    private static final double NEARING_SECOND = 1.6;

    private static final String EACH =
            "Each of " + Testbed.CONSISTENT.stream().map(GradientScheme::name).collect(Collectors.joining(", "));
    private static final List<GridFamily> GENERATED = GridFamily.all().stream()
            .filter(grid -> !grid.equals(GridFamily.GMSH))
            .toList();

    List<Check> all() {
        List<Check> checks = new ArrayList<>();
        checks.add(linear());
        Stream.concat(Testbed.ORDINARY.stream(), Testbed.THIN_QUADRILATERALS.stream())
                .forEach(grid -> checks.addAll(List.of(diffusionOrder(grid), convectionOrder(grid))));
        String everywhere = "LSX(2) solves a diffusion and a convection problem on all " + GENERATED.size()
                + " generated 2D grid families";
        checks.add(converges("every-family", everywhere, Testbed.on(GENERATED), List.of(EXTENDED), NEARING_SECOND));
        checks.add(autoOnEveryFamily());
        checks.add(greenGaussStalls());
        checks.add(independentValues());
        return checks;
    }

    Check linear() {
        List<Testbed> trials = Stream.concat(Testbed.ORDINARY.stream(), Testbed.THIN_QUADRILATERALS.stream())
                .filter(GENERATED::contains)
                .map(grid -> new Testbed(grid, Problems.LINEAR))
                .toList();
        return Check.of(
                "linear-exact",
                EACH + " reproduces a linear solution in every cell, on harc, harco and the generated grids"
                        + " tried whose cells are not thin",
                "largest errors below 1e-9",
                () -> Bounds.holdFor(
                        over(
                                trials,
                                Testbed.CONSISTENT,
                                rows -> rows.norm(Norm.MAX).error()),
                        Digits::error,
                        error -> error < 1e-9));
    }

    Check diffusionOrder(GridFamily grid) {
        Testbed trial = Testbed.diffusion(grid);
        return converges(
                "diffusion-" + grid,
                EACH + " solves the diffusion problem " + trial,
                List.of(trial),
                Testbed.CONSISTENT,
                SECOND_ORDER);
    }

    private Check convectionOrder(GridFamily grid) {
        Testbed trial = Testbed.convection(grid);
        boolean oblique = grid.equals(GridFamily.HARCO);
        List<GradientScheme> schemes = Testbed.CONSISTENT.stream()
                .filter(scheme -> !oblique || !scheme.equals(GradientScheme.taylorGauss(2)))
                .toList();
        String who = EACH + (oblique ? ", but for TG(2), which is unstable there," : "");
        return converges(
                "convection-" + grid,
                who + " solves the convection problem " + trial,
                List.of(trial),
                schemes,
                NEARING_SECOND);
    }

    private Check autoOnEveryFamily() {
        return Check.of(
                "auto-every-family",
                "On the finest level of all " + GENERATED.size()
                        + " generated 2D grid families, the solutions with AUTO have less than twice the mean"
                        + " error of those with LSX(2)",
                "ratios below 2",
                () -> Bounds.holdFor(
                        Testbed.on(GENERATED).stream()
                                .mapToDouble(trial -> trial.solution(results, AUTO)
                                                .error()
                                        / trial.solution(results, EXTENDED).error()),
                        Digits::ratio,
                        ratio -> ratio < 2));
    }

    /** An error that falls from a huge value shows a high order too, so it must also be small. */
    private Check converges(
            String id, String subject, List<Testbed> trials, List<GradientScheme> schemes, double least) {
        String expected = "order at least " + least + ", mean error below 1e-2";
        String how = least < SECOND_ORDER ? " at an order of " + least + " or more" : " to second order";
        return Check.of(id, subject + how, expected, () -> {
            Check.Measured orders =
                    Bounds.holdFor(over(trials, schemes, Results::order), Digits::order, order -> order >= least);
            double largest = over(trials, schemes, Results::error).max().orElseThrow();
            return Check.measured(
                    "order " + orders.text() + ", error up to " + Digits.error(largest),
                    orders.holds() && largest < 1e-2);
        });
    }

    private Check greenGaussStalls() {
        List<Testbed> irregular = Testbed.named("perturbed", "elliptic-tri-random").stream()
                .map(Testbed::diffusion)
                .toList();
        return Check.of(
                "green-gauss-stalls",
                "With the Green-Gauss (GG) gradient, the solution of the diffusion problem tanh stops"
                        + " converging on the irregular grids perturbed and elliptic-tri-random",
                "order below 0.5",
                () -> Bounds.holdFor(
                        over(irregular, List.of(GradientScheme.GREEN_GAUSS), Results::order),
                        Digits::order,
                        order -> order < 0.5));
    }

    private Check independentValues() {
        List<Testbed> harc = List.of(Testbed.diffusion(GridFamily.HARC));
        return Check.of(
                "independent-values",
                "The mean errors of the solution of the diffusion problem radial on harc level 6, with"
                        + " LS(2), LS(3) and TG(2), are those of an independent program",
                "6.1e-6, 2.9e-8, 2.9e-8, to 3%",
                () -> {
                    double[] errors = over(harc, GradientScheme.parseList("LS(2),LS(3),TG(2)"), Results::error)
                            .toArray();
                    return Check.measured(
                            String.join(
                                    ", ",
                                    DoubleStream.of(errors)
                                            .mapToObj(Digits::error)
                                            .toList()),
                            DoubleStream.of(errors[0] / 6.1e-6, errors[1] / 2.9e-8, errors[2] / 2.9e-8)
                                    .allMatch(ratio -> Math.abs(ratio - 1) < 0.03));
                });
    }

    private DoubleStream over(List<Testbed> trials, List<GradientScheme> schemes, ToDoubleFunction<Results> number) {
        return trials.stream().flatMapToDouble(trial -> {
            Results own = trial.in(results);
            return schemes.stream().map(scheme -> trial.solution(own, scheme)).mapToDouble(number);
        });
    }
}
