package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.Panels;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** The findings of the suite {@code fvm}, in sentences whose numbers come from its rows. */
record FvmHeadlines(Results results, SuiteContext context) {
    /** A solution this many times worse than that of LSX(2), or none at all, counts as a breakdown. */
    private static final double BREAKDOWN = 100;

    private static final List<GridFamily> IRREGULAR = Testbed.named("perturbed", "elliptic-tri-random");

    Section section(Iterations iterations) {
        Testbed shown = Testbed.diffusion(GridFamily.PERTURBED);
        List<GradientScheme> few = GradientScheme.parseList("GG,LS(2),TG(2),LSX(2),AUTO");
        return Section.titled("What the gradient does to the solution and to the solver")
                .paragraph(orders())
                .paragraph(spreads())
                .paragraph(breakdowns())
                .paragraph(obliqueWalls())
                .paragraph(iterations.finding())
                .figure(
                        "fvm-gradient-and-solution",
                        "The mean error of the gradient alone, and of the solution found with it.",
                        () -> Panels.of(
                                shown.convergence(results, Quantity.GRADIENT, few)
                                        .title("The gradient, on perturbed grids"),
                                shown.convergence(results, Quantity.SOLUTION, few)
                                        .title("The solution found with it")))
                .table(ranking());
    }

    private String orders() {
        List<GradientScheme> compact = GradientScheme.parseList("LS(2),LS(3),TG(1),TG(2)");
        List<GradientScheme> gauss = List.of(GradientScheme.GREEN_GAUSS);
        Span behind = Span.of(IRREGULAR.stream()
                .map(Testbed::diffusion)
                .mapToDouble(trial -> Readout.error(trial.solution(results, GradientScheme.GREEN_GAUSS))
                        / errors(trial, Quantity.SOLUTION).largest()));
        return "On the irregular grids `perturbed` and `elliptic-tri-random`, the compact LS and TG gradients have order "
                + orders(compact, Quantity.GRADIENT) + ", and the solutions of `tanh` found with them have order "
                + orders(compact, Quantity.SOLUTION) + ". GG has order " + orders(gauss, Quantity.GRADIENT)
                + " there, and its solution " + orders(gauss, Quantity.SOLUTION) + ", with "
                + behind.text(Digits::ratio)
                + " times the error of the worst consistent scheme on level " + context.level(FvmSuite.FINEST) + ".";
    }

    private String orders(List<GradientScheme> schemes, Quantity quantity) {
        return Span.of(IRREGULAR.stream()
                        .map(Testbed::diffusion)
                        .flatMapToDouble(trial -> schemes.stream()
                                .mapToDouble(scheme -> Readout.order(trial.rows(results, scheme, quantity)))))
                .text(Digits::order);
    }

    private String spreads() {
        List<Testbed> diffusion = Testbed.GRIDS.stream()
                .map(Testbed::diffusion)
                .filter(trial -> !ranked(trial, Quantity.SOLUTION).isEmpty())
                .toList();
        long agreeing = diffusion.stream()
                .filter(trial -> best(trial, Quantity.GRADIENT).equals(best(trial, Quantity.SOLUTION)))
                .count();
        List<GridFamily> uneven = Testbed.ORDINARY.stream()
                .filter(grid -> !grid.equals(GridFamily.CARTESIAN))
                .toList();
        return "On the ordinary grids other than `cartesian`, the worst consistent gradient has "
                + spreads(uneven.stream().map(Testbed::diffusion).toList(), Quantity.GRADIENT)
                + " times the error of the best. The worst solution has "
                + spreads(uneven.stream().map(Testbed::diffusion).toList(), Quantity.SOLUTION)
                + " times the error of the best for diffusion, and "
                + spreads(uneven.stream().map(Testbed::convection).toList(), Quantity.SOLUTION)
                + " times with convection. The most accurate gradient gives the most accurate solution of the diffusion"
                + " problem on " + agreeing + " of " + diffusion.size() + " grids.";
    }

    private String spreads(List<Testbed> trials, Quantity quantity) {
        return Span.of(trials.stream().mapToDouble(trial -> spread(trial, quantity)))
                .text(Digits::ratio);
    }

    private String breakdowns() {
        List<GridFamily> thin =
                Testbed.GRIDS.stream().filter(GridFamily::isThin).toList();
        List<String> broken = new ArrayList<>();
        List<String> sound = new ArrayList<>();
        for (GradientScheme scheme : Testbed.SCHEMES) {
            List<String> grids = Testbed.on(thin).stream()
                    .filter(trial -> breaksDown(trial, scheme))
                    .map(trial -> "`" + trial.grid() + "`")
                    .distinct()
                    .toList();
            if (grids.isEmpty()) {
                sound.add(scheme.name());
            } else {
                broken.add(scheme + " (" + String.join(", ", grids) + ")");
            }
        }
        return "On thin grids a scheme can break down, with no solution or with over " + (int) BREAKDOWN
                + " times the error of LSX(2) on the finest level. Schemes that do: " + listed(broken, "; ")
                + ". Schemes that do not: " + listed(sound, ", ") + ".";
    }

    private String obliqueWalls() {
        Results auto = Testbed.diffusion(GridFamily.HARCO).solution(results, GradientScheme.parse("AUTO"));
        return "On `harco`, whose side walls cut the layer at a slant, the solution of `radial` with AUTO has order "
                + Digits.order(Readout.order(auto.subset(Subset.INTERIOR))) + " in the interior cells, "
                + Digits.order(Readout.order(auto.subset(Subset.BOUNDARY))) + " in the boundary cells and "
                + Digits.order(Readout.order(auto)) + " in all.";
    }

    private static String listed(List<String> items, String separator) {
        return items.isEmpty() ? "none" : String.join(separator, items);
    }

    private boolean breaksDown(Testbed trial, GradientScheme scheme) {
        Results finest = finest(trial);
        Results solution = trial.solution(finest, scheme);
        double yardstick = Readout.error(trial.solution(finest, GradientScheme.parse("LSX(2)")));
        return !Readout.hasResult(solution.row()) || solution.error() > BREAKDOWN * yardstick;
    }

    private DataTable ranking() {
        List<List<String>> rows = new ArrayList<>();
        for (GridFamily grid : Testbed.GRIDS) {
            Testbed diffusion = Testbed.diffusion(grid);
            List<String> row =
                    new ArrayList<>(List.of(grid.name(), Integer.toString(context.level(diffusion.finest()))));
            row.addAll(cells(diffusion, Quantity.GRADIENT));
            row.addAll(cells(diffusion, Quantity.SOLUTION));
            row.addAll(cells(Testbed.convection(grid), Quantity.SOLUTION));
            rows.add(row);
        }
        return new DataTable(
                "The consistent scheme with the least mean error, and the spread: the worst error over the best,"
                        + " or `unstable` if some scheme has no solution or an error above 1",
                List.of("grid", "level", "gradient", "spread", "diffusion", "spread", "convection", "spread"),
                rows);
    }

    private List<String> cells(Testbed trial, Quantity quantity) {
        int solved = ranked(trial, quantity).size();
        boolean unstable = quantity == Quantity.SOLUTION
                && solved > 0
                && (solved < Testbed.CONSISTENT.size()
                        || errors(trial, quantity).largest() > 1);
        return List.of(best(trial, quantity), unstable ? "unstable" : Digits.ratio(spread(trial, quantity)));
    }

    private String best(Testbed trial, Quantity quantity) {
        List<Row> ranked = ranked(trial, quantity);
        return ranked.isEmpty() ? Status.SKIPPED.toString() : ranked.get(0).scheme();
    }

    private double spread(Testbed trial, Quantity quantity) {
        Span errors = errors(trial, quantity);
        return errors.largest() / errors.least();
    }

    private Span errors(Testbed trial, Quantity quantity) {
        return Span.of(
                ranked(trial, quantity).stream().mapToDouble(row -> row.error().orElseThrow()));
    }

    /** The consistent schemes that have an error on the finest level, the most accurate first. */
    private List<Row> ranked(Testbed trial, Quantity quantity) {
        Results finest = finest(trial);
        return Testbed.CONSISTENT.stream()
                .map(scheme -> trial.rows(finest, scheme, quantity).row())
                .filter(row -> row.error().isPresent())
                .sorted(Comparator.comparingDouble(row -> row.error().orElseThrow()))
                .toList();
    }

    private Results finest(Testbed trial) {
        return trial.in(results.level(context.level(trial.finest())));
    }
}
