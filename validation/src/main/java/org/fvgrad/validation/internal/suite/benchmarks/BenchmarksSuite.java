package org.fvgrad.validation.internal.suite.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** Published problems, each on its own grid. The default scheme is checked, and others are shown beside it. */
public final class BenchmarksSuite extends Suite {
    /** The plate's temperature at (0.6, 0.2), by separation of variables. */
    private static final double PLATE = 18.25376;

    /** The root of the balance between conduction and radiation at the bar's end. */
    private static final double RADIATING_END = 927.008;

    /** By series: the bar at t = 32, and the tube. */
    private static final double BAR_IN_TIME = 36.6031;

    private static final double TUBE = 332.9705;

    /** Smith and Hutton's outlet at x = 0.1 to 0.9, for a diffusivity of 0.01. */
    private static final double[] OUTLET = {1.940, 1.836, 1.627, 1.288, 0.869, 0.480, 0.209, 0.070, 0.017};

    private static final String PURE_CONVECTION = "smith-hutton-convection";

    /** Its order nears 2 only with some twenty cells across the layer, so it runs to one level more. */
    private static final String THIN_LAYER = "eriksson-johnson";

    private static final int COARSEST = 4;
    private static final int FINEST = 6;

    /** A number taken from the rows of one problem and scheme, and what it should be. */
    private record Benchmark(
            String problem,
            String figure,
            ToDoubleFunction<Results> measure,
            double answer,
            double tolerance,
            DoubleFunction<String> format) {
        String expected() {
            return answer == 0
                    ? "at most " + Numbers.brief(tolerance)
                    : Numbers.brief(answer) + " +/- " + Numbers.brief(tolerance);
        }
    }

    private static List<Benchmark> benchmarks() {
        return List.of(
                atProbe("nafems-t4", 0.6, 0.2, PLATE),
                atProbe("nafems-t2", 0.1, 0.005, RADIATING_END),
                atProbe("nafems-t3", 0.08, 0.005, BAR_IN_TIME),
                atProbe("nafems-tube", 0.04, 0.04, TUBE),
                new Benchmark("smith-hutton", "outlet error", BenchmarksSuite::outletError, 0, 0.003, Digits::error),
                new Benchmark(PURE_CONVECTION, "outlet error", BenchmarksSuite::convectedError, 0, 0.02, Digits::error),
                secondOrder(THIN_LAYER),
                new Benchmark("l-shape", "l2 order", rows -> l2(rows).order(), 4.0 / 3, 0.15, Digits::order),
                secondOrder("fvca5-1.1"),
                secondOrder("fvca5-1.2"),
                secondOrder("fvca5-5"));
    }

    private static Benchmark atProbe(String problem, double x, double y, double answer) {
        return new Benchmark(
                problem, "phi" + Numbers.position(x, y), rows -> probe(rows, x, y), answer, 0.005, Numbers::brief);
    }

    private static Benchmark secondOrder(String problem) {
        return new Benchmark(problem, "l2 order", rows -> l2(rows).order(), 2, 0.3, Digits::order);
    }

    public BenchmarksSuite() {
        super("benchmarks", "Published problems with known answers: NAFEMS, Smith-Hutton, FVCA5 and others");
    }

    private static List<GradientScheme> schemes() {
        return Stream.concat(
                        Stream.of(GradientScheme.defaultScheme()),
                        GradientScheme.parseList("AUTO,LSX(2),LS(2),TG(2),GG").stream())
                .distinct()
                .toList();
    }

    private static Problem problem(String name) {
        if (!name.equals(PURE_CONVECTION)) {
            return Problems.named(name);
        }
        String text = Problems.named("smith-hutton").definition();
        return CaseFile.parse(name, text.replaceFirst("(?m)^diffusivity = .*", "diffusivity = 0"));
    }

    @Override
    public List<Study> studies(SuiteContext context) {
        List<Study> studies = new ArrayList<>();
        for (Benchmark benchmark : benchmarks()) {
            Study study = Study.create().schemes(schemes()).problems(problem(benchmark.problem));
            studies.add(context.levels(study, COARSEST, finestLevel(benchmark)));
        }
        studies.addAll(FvcaMeshes.studies(context));
        return studies;
    }

    @Override
    public Findings assess(Results all, SuiteContext context) {
        Results results = all.where(row -> !FvcaMeshes.isOneOf(row));
        List<Check> checks = new ArrayList<>();
        for (Benchmark benchmark : benchmarks()) {
            String statement = "The default scheme's " + benchmark.figure + " fits the known answer, on level "
                    + context.level(finestLevel(benchmark))
                    + (benchmark.problem.equals(THIN_LAYER) ? "; coarser ones do not resolve the layer" : "");
            checks.add(Check.of(benchmark.problem, statement, benchmark.expected(), () -> {
                double found = measure(benchmark, results, GradientScheme.defaultScheme());
                return Check.measured(
                        benchmark.format.apply(found), Math.abs(found - benchmark.answer) <= benchmark.tolerance);
            }));
        }
        checks.addAll(FvcaMeshes.checks(all, context));
        checks.addAll(ConvergenceExamples.checks());
        return new Findings(checks, List.of(section(results)));
    }

    private static int finestLevel(Benchmark benchmark) {
        return benchmark.problem.equals(THIN_LAYER) ? FINEST + 1 : FINEST;
    }

    private static double measure(Benchmark benchmark, Results results, GradientScheme scheme) {
        return benchmark.measure.applyAsDouble(
                results.caseName(benchmark.problem).scheme(scheme));
    }

    private static Section section(Results results) {
        List<String> headers = new ArrayList<>(List.of("problem", "figure", "answer"));
        schemes().forEach(scheme -> headers.add(scheme.name()));
        List<List<String>> lines = new ArrayList<>();
        for (Benchmark benchmark : benchmarks()) {
            String answer = benchmark.answer == 0 ? "0" : benchmark.format.apply(benchmark.answer);
            List<String> line = new ArrayList<>(List.of(benchmark.problem, benchmark.figure, answer));
            schemes().forEach(scheme -> line.add(cell(benchmark, results, scheme)));
            lines.add(line);
        }
        Section section = Section.titled("Published benchmarks")
                .paragraph("Each problem is a case file under `examples/`, and runs on its own grid." + " `"
                        + PURE_CONVECTION + "` is `smith-hutton` without diffusion.")
                .table(new DataTable(
                        "Figures on the finest grids; orders are against the level before", headers, lines));
        for (Benchmark benchmark : benchmarks()) {
            if (problem(benchmark.problem).exact().isPresent()) {
                Map<String, Results> errors = new LinkedHashMap<>();
                schemes()
                        .forEach(scheme -> errors.put(
                                scheme.name(),
                                l2(results.caseName(benchmark.problem).scheme(scheme))));
                section = section.figure(
                        "benchmark-" + benchmark.problem.replace('.', '-'),
                        "The solution's l2 error in `" + benchmark.problem + "`.",
                        () -> Plots.convergence(benchmark.problem, "l2 error", errors));
            }
        }
        return section;
    }

    private static String cell(Benchmark benchmark, Results results, GradientScheme scheme) {
        try {
            return benchmark.format.apply(measure(benchmark, results, scheme));
        } catch (NoResultException e) {
            return "no result";
        }
    }

    static Results l2(Results rows) {
        return rows.quantity(Quantity.SOLUTION).norm(Norm.L2);
    }

    /** The probe's value on the finest grid, and never on a coarser one in its place. */
    private static double probe(Results rows, double x, double y) {
        String target = Numbers.position(x, y);
        int finest = rows.rows().stream().mapToInt(Row::level).max().orElse(0);
        return rows.level(finest)
                .where(row -> row.target().filter(target::equals).isPresent())
                .row()
                .value()
                .orElseThrow();
    }

    private static double outletError(Results rows) {
        double largest = 0;
        for (int i = 0; i < OUTLET.length; i++) {
            largest = Math.max(largest, Math.abs(probe(rows, (i + 1) / 10.0, 0) - OUTLET[i]));
        }
        return largest;
    }

    /** Without diffusion, the inlet's profile arrives unchanged. */
    private static double convectedError(Results rows) {
        double largest = 0;
        for (int i = 1; i <= OUTLET.length; i++) {
            largest = Math.max(largest, Math.abs(probe(rows, i / 10.0, 0) - 1 - Math.tanh(10 * (1 - i / 5.0))));
        }
        return largest;
    }
}
