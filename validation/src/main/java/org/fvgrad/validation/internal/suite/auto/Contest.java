package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.StandardProblems;
import org.fvgrad.validation.internal.suite.SuiteContext;

/**
 * AUTO's gradient and solution on some families, against the best of five other schemes, chosen anew for each case.
 *
 * @param id what the names of its checks start with
 * @param from the coarsest level that is compared. AUTO also solves those below it, from level 1.
 */
record Contest(String id, String title, List<GridFamily> grids, int from, int to, List<Long> seeds) {
    private static final String RIVALS = "LS(2),TG(1),LSX(2),LSXB(0),LSDX(3)";
    private static final double GRADIENT_MEAN = 0.35;
    private static final double SOLUTION_MEAN = 1;
    private static final double SOLUTION_WORST = 3;

    private static final Map<String, Check.Shortfall> LOW_ORDERS = Map.of(
            "3d",
                    new Check.Shortfall(
                            2,
                            "On orderly tetrahedra, boundary cells have under half the error of the others, and their share falls with each level. The figure on record is the number of families."),
            "hard-3d",
                    new Check.Shortfall(
                            1,
                            "The small prisms converge more slowly than the tetrahedra, for a cause that is not known. Weighted by volume, the order is 1.9. The figure on record is the number of families."));

    /** The families of {@link GridFamily#all3d}, and the harder ones in 3D. */
    static List<Contest> inSpace(int from, int to, List<Long> seeds) {
        return List.of(
                new Contest("3d", "the 3D families", GridFamily.all3d(), from, to, seeds),
                new Contest("hard-3d", "the harder 3D families", hard(3), from, to, seeds));
    }

    static List<GridFamily> hard(int dimension) {
        return GridFamily.hard().stream()
                .filter(grid -> grid.dimension() == dimension)
                .toList();
    }

    List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (GridFamily grid : grids) {
            Study study = Study.create()
                    .grids(grid)
                    .problems(grid.isThin() ? List.of(StandardProblems.diffusion(grid)) : Solves.problems(grid));
            study = grid.usesSeed()
                    ? study.seeds(seeds.stream().mapToLong(Long::longValue).toArray())
                    : study;
            studies.add(study.schemes(AutoSuite.AUTO).levels(context.level(1), context.level(to)));
            studies.add(study.schemes(RIVALS).levels(context.level(from), context.level(to)));
        }
        return studies;
    }

    List<Check> checks(Results results, SuiteContext context) {
        List<Row> gradients = rows(results, Quantity.GRADIENT);
        List<Row> solutions = rows(results, Quantity.SOLUTION);
        List<Ratio> solved = Ratio.toBest(solutions);
        boolean withoutGmsh = grids.stream()
                .anyMatch(grid -> solutions.stream().noneMatch(row -> row.grid().equals(grid.name())));
        String where = title + (withoutGmsh ? " but Gmsh's" : "");
        String compared =
                " error over the best of " + RIVALS.replace(",", ", ") + " on " + where + terms(from, context) + ": ";
        List<Check> checks = new ArrayList<>(List.of(
                Solves.converges(
                        id + "-converges",
                        where + terms(1, context),
                        solutions.stream().filter(AutoSuite::isAuto).toList()),
                Ratio.meanAtMost(
                        id + "-gradient-mean",
                        "AUTO's mean gradient" + compared + "geometric mean",
                        Ratio.toBest(gradients),
                        GRADIENT_MEAN),
                Ratio.meanAtMost(
                        id + "-solution-mean",
                        "AUTO's mean solution" + compared + "geometric mean",
                        solved,
                        SOLUTION_MEAN),
                Ratio.worstAtMost(
                        id + "-solution-worst", "AUTO's mean solution" + compared + "worst", solved, SOLUTION_WORST)));
        List<Row> ordinary = gradients.stream()
                .filter(row -> AutoSuite.isAuto(row)
                        && row.level() == context.level(to)
                        && row.aspectRatio().isEmpty())
                .toList();
        if (to > from && !ordinary.isEmpty()) {
            Check order = AutoSuite.orderCheck(
                    id + "-order",
                    "The mean error of AUTO's gradient is second-order on those of " + where + " that are not thin"
                            + terms(to - 1, context),
                    ordinary);
            long low = ordinary.stream()
                    .filter(row -> !(row.order().orElse(0) >= AutoSuite.LEAST_ORDER))
                    .map(Row::grid)
                    .distinct()
                    .count();
            checks.add(Optional.ofNullable(LOW_ORDERS.get(id))
                    .map(known -> order.orShort(() -> low, known))
                    .orElse(order));
        }
        return checks;
    }

    private String terms(int coarsest, SuiteContext context) {
        int first = context.level(coarsest);
        int last = context.level(to);
        return " (" + (first == last ? "level " : "levels " + first + " to ") + last
                + (seeds.size() > 1 ? ", seeds " : ", seed ")
                + seeds.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ")";
    }

    private List<Row> rows(Results results, Quantity quantity) {
        Results means = results.quantity(quantity)
                .subset(Subset.ALL)
                .norm(Norm.MEAN)
                .where(row -> row.status() != Status.SKIPPED);
        return grids.stream().flatMap(grid -> means.grid(grid).rows().stream()).toList();
    }

    Section section(Results results, SuiteContext context) {
        List<List<String>> lines = new ArrayList<>();
        for (GridFamily grid : grids) {
            Results own = results.grid(grid);
            List<Ratio> gradients = Ratio.toBest(rows(own, Quantity.GRADIENT));
            List<Ratio> solutions = Ratio.toBest(rows(own, Quantity.SOLUTION));
            if (!gradients.isEmpty() && !solutions.isEmpty()) {
                lines.add(List.of(
                        grid.name(),
                        Digits.ratio(Ratio.geometricMean(gradients)),
                        Digits.ratio(Ratio.worst(gradients).value()),
                        Digits.ratio(Ratio.geometricMean(solutions)),
                        Digits.ratio(Ratio.worst(solutions).value()),
                        Integer.toString(solutions.stream()
                                .mapToInt(ratio -> ratio.auto().iterations().orElse(0))
                                .max()
                                .orElseThrow())));
            }
        }
        return Section.titled("AUTO on " + title)
                .table(new DataTable(
                        "AUTO's mean error over the best of " + RIVALS.replace(",", ", ") + terms(from, context)
                                + ": the geometric mean of the cases, and the worst",
                        List.of("grid", "gradient", "worst gradient", "solution", "worst solution", "most iterations"),
                        lines));
    }
}
