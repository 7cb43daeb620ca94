package org.fvgrad.validation.internal.suite.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.plan.Experiment;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** AUTO against the best of the other gradients in each case, alone and inside the solver. */
public final class AutoSuite extends Suite {
    static final String AUTO = "AUTO";
    static final int FINEST = 7;

    static final double LEAST_ORDER = 1.8;
    private static final List<String> PLOTTED = List.of("perturbed", "elliptic-tri-random", "harco-tri-random");

    private static final List<Long> SEED = List.of(GridOptions.DEFAULT.seed());
    private static final List<Contest> CONTESTS = Stream.concat(
                    Stream.of(new Contest("hard", "the harder 2D families", Contest.hard(2), 4, 6, SEED)),
                    Contest.inSpace(3, 3, SEED).stream())
            .toList();

    public AutoSuite() {
        super("auto", "The scheme AUTO: its accuracy, order and stability on every grid");
    }

    static List<Field> fields(GridFamily grid) {
        return grid.isThin() ? List.of(Fields.RADIAL, Fields.AZIMUTHAL) : List.of(Fields.TANH);
    }

    static boolean isAuto(Row row) {
        return row.scheme().equals(AUTO);
    }

    static boolean isFamily(Row row) {
        return GridFamily.find(row.grid()).isPresent();
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>(Scores.studies(Scores.USUAL, context));
        for (GridFamily grid : GridFamily.all()) {
            studies.add(
                    context.levels(Study.create().grids(grid).schemes(AUTO).fields(fields(grid)), FINEST - 1, FINEST));
        }
        studies.addAll(Solves.studies(context));
        CONTESTS.forEach(contest -> studies.addAll(contest.studies(context)));
        return studies;
    }

    @Override
    public List<Experiment> experiments(SuiteContext context) {
        return new Decay(context).experiments();
    }

    @Override
    public Findings assess(Results results, SuiteContext context) {
        Scores scores = new Scores(results, context);
        Solves solves = new Solves(results, context);
        Results usual = results.where(row -> row.seed().orElse(GridOptions.DEFAULT.seed()) == GridOptions.DEFAULT.seed()
                && row.aspectRatio().stream().allMatch(ratio -> ratio == GridOptions.DEFAULT.aspectRatio()));
        List<Row> finest = finestGradients(usual, context.level(FINEST));

        List<Check> checks = new ArrayList<>(scores.checks(Scores.USUAL));
        boolean gmsh = finest.stream().anyMatch(row -> row.grid().equals(GridFamily.GMSH.name()));
        checks.add(orderCheck(
                "order",
                "The mean error of AUTO's gradient is second-order on every 2D family"
                        + (gmsh ? "" : " but gmsh, which is missing") + ", at the default seed and aspect ratio",
                finest));
        checks.addAll(solves.checks());
        CONTESTS.forEach(contest -> checks.addAll(contest.checks(results, context)));
        checks.addAll(new Decay(context).checks());

        Section score = Section.titled("AUTO against the paper's best")
                .paragraph(
                        "The rival in each case is whichever of the paper's seven families, with q from 0 to 5, has the"
                                + " smallest mean error there.")
                .table(scores.table());
        Section orders = Section.titled("The order of AUTO's gradient").table(orderTable(finest));
        Section solver = Section.titled("AUTO inside the solver").table(solves.table(true));
        DataTable files = solves.table(false);
        solver = files.rows().isEmpty() ? solver : solver.table(files);
        for (String name : PLOTTED) {
            GridFamily grid = GridFamily.named(name);
            String problem = Solves.problems(grid).get(0).name();
            Results rows = usual.grid(grid).caseName(problem);
            orders = orders.figure(
                    "auto-gradient-" + name,
                    "The gradient of `" + problem + "` on `" + name + "`.",
                    () -> plot(name, Quantity.GRADIENT, rows));
            solver = solver.figure(
                    "auto-solution-" + name,
                    "The solution of `" + problem + "` on `" + name + "`.",
                    () -> plot(name, Quantity.SOLUTION, rows));
        }
        List<Section> sections = new ArrayList<>(List.of(score, orders, solver));
        CONTESTS.forEach(contest -> sections.add(contest.section(results, context)));
        return new Findings(checks, sections);
    }

    /** AUTO's mean gradient error for each family and field. */
    private static List<Row> finestGradients(Results usual, int level) {
        Results gradients = usual.scheme(AUTO)
                .quantity(Quantity.GRADIENT)
                .subset(Subset.ALL)
                .norm(Norm.MEAN)
                .level(level);
        List<Row> rows = new ArrayList<>();
        for (GridFamily grid : GridFamily.all()) {
            for (Field field : fields(grid)) {
                gradients.grid(grid).caseName(field.name()).rows().stream()
                        .filter(row -> row.status() != Status.SKIPPED)
                        .findFirst()
                        .ifPresent(rows::add);
            }
        }
        return rows;
    }

    static Check orderCheck(String id, String statement, List<Row> finest) {
        Function<Row, Double> order = row -> row.order().orElseThrow(() -> new NoResultException("order", row));
        return Check.of(id, statement, "at least " + LEAST_ORDER, () -> {
            Row lowest = finest.stream().min(Comparator.comparing(order)).orElseThrow();
            return Check.measured(
                    Digits.order(order.apply(lowest)) + ", " + Ratio.describe(lowest),
                    order.apply(lowest) >= LEAST_ORDER);
        });
    }

    private static DataTable orderTable(List<Row> finest) {
        return new DataTable(
                "Mean errors on the finest level, and their orders against the level before",
                List.of("grid", "field", "error", "order"),
                finest.stream()
                        .map(row -> List.of(
                                row.grid(),
                                row.caseName(),
                                Digits.error(row.error().orElse(Double.NaN)),
                                Digits.order(row.order().orElse(Double.NaN))))
                        .toList());
    }

    private static LinePlot plot(String title, Quantity quantity, Results rows) {
        Map<String, Results> lines = new LinkedHashMap<>();
        List.of(AUTO, Solves.RIVAL)
                .forEach(scheme -> lines.put(scheme, rows.quantity(quantity).scheme(scheme)));
        return Plots.convergence(title, "Mean " + Plots.nameOf(quantity), lines);
    }
}
