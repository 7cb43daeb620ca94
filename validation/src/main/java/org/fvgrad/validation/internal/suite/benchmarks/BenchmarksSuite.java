package org.fvgrad.validation.internal.suite.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.report.Span;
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

    /** Its order nears 2 only with some twenty cells across the layer, so it runs to one level more. */
    private static final String THIN_LAYER = "eriksson-johnson";

    private static final int COARSEST = 4;
    private static final int FINEST = 6;

    /**
     * A number taken from the rows of one problem and scheme, and what it should be.
     *
     * @param claim what the check says of it
     */
    private record Benchmark(
            String problem,
            String figure,
            String claim,
            ToDoubleFunction<Results> measure,
            double answer,
            double tolerance,
            DoubleFunction<String> format) {
        String expected() {
            return answer == 0
                    ? "at most " + Numbers.brief(tolerance)
                    : Numbers.brief(answer) + " +/- " + Numbers.brief(tolerance);
        }

        boolean isOfAProbe() {
            return figure.startsWith("phi");
        }
    }

    private static List<Benchmark> benchmarks() {
        double[] convected =
                Arrays.stream(SmithHutton.places()).map(SmithHutton::convected).toArray();
        return List.of(
                atProbe("nafems-t4", 0.6, 0.2, PLATE),
                atProbe("nafems-t2", 0.1, 0.005, RADIATING_END),
                atProbe("nafems-t3", 0.08, 0.005, BAR_IN_TIME),
                atProbe("nafems-tube", 0.04, 0.04, TUBE),
                atOutlet("smith-hutton", "published", SmithHutton.published(), 0.003),
                atOutlet(SmithHutton.PURE_CONVECTION, "exact", convected, 0.02),
                ofOrder(THIN_LAYER, "2", 2, 0.3),
                ofOrder("l-shape", "4/3, which is all that the corner allows", 4.0 / 3, 0.15),
                ofOrder("fvca5-1.1", "2", 2, 0.3),
                ofOrder("fvca5-1.2", "2", 2, 0.3),
                ofOrder("fvca5-5", "2", 2, 0.3));
    }

    private static Benchmark atProbe(String problem, double x, double y, double answer) {
        String place = Numbers.position(x, y);
        String claim = "the temperature at " + place + " is that of the exact solution";
        return new Benchmark(problem, "phi" + place, claim, rows -> probe(rows, x, y), answer, 0.005, Numbers::brief);
    }

    private static Benchmark atOutlet(String problem, String source, double[] answers, double tolerance) {
        double[] places = SmithHutton.places();
        return new Benchmark(
                problem,
                "outlet error",
                "the " + places.length + " values at the outlet differ little from the " + source + " ones",
                rows -> IntStream.range(0, places.length)
                        .mapToDouble(i -> Math.abs(probe(rows, places[i], 0) - answers[i]))
                        .reduce(0, Math::max),
                0,
                tolerance,
                Digits::error);
    }

    private static Benchmark ofOrder(String problem, String inWords, double order, double tolerance) {
        String claim = "the l2 error of the solution falls at order " + inWords;
        return new Benchmark(problem, "l2 order", claim, rows -> l2(rows).order(), order, tolerance, Digits::order);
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
        return name.equals(SmithHutton.PURE_CONVECTION) ? SmithHutton.withoutDiffusion() : Problems.named(name);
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
            String statement = problem(benchmark.problem).description() + ". With " + GradientScheme.defaultScheme()
                    + " on level " + context.level(finestLevel(benchmark)) + ", " + benchmark.claim
                    + (benchmark.problem.equals(THIN_LAYER) ? "; coarser levels do not resolve the layer" : "");
            checks.add(Check.of(benchmark.problem, statement, benchmark.expected(), () -> {
                double found = measure(benchmark, results, GradientScheme.defaultScheme());
                return Check.measured(
                        benchmark.format.apply(found), Math.abs(found - benchmark.answer) <= benchmark.tolerance);
            }));
        }
        checks.addAll(FvcaMeshes.checks(all, context));
        checks.addAll(ConvergenceExamples.checks());
        List<Section> sections = new ArrayList<>(List.of(headline(results)));
        ClassicFigures figures =
                new ClassicFigures(context.scheme(GradientScheme.defaultScheme()), context.level(COARSEST));
        benchmarks().forEach(benchmark -> sections.add(section(benchmark, figures, results)));
        return new Findings(checks, sections);
    }

    private static int finestLevel(Benchmark benchmark) {
        return benchmark.problem.equals(THIN_LAYER) ? FINEST + 1 : FINEST;
    }

    private static double measure(Benchmark benchmark, Results results, GradientScheme scheme) {
        return benchmark.measure.applyAsDouble(
                results.caseName(benchmark.problem).scheme(scheme));
    }

    private static Section headline(Results results) {
        List<String> headers = new ArrayList<>(List.of("problem", "figure", "answer"));
        schemes().forEach(scheme -> headers.add(scheme.name()));
        List<List<String>> lines = new ArrayList<>();
        for (Benchmark benchmark : benchmarks()) {
            String answer = benchmark.answer == 0 ? "0" : benchmark.format.apply(benchmark.answer);
            List<String> line = new ArrayList<>(List.of(benchmark.problem, benchmark.figure, answer));
            schemes().forEach(scheme -> line.add(cell(benchmark, results, scheme)));
            lines.add(line);
        }
        return Section.titled("Published benchmarks")
                .paragraph("Each problem is a case file under `examples/`, and runs on its own grid." + " `"
                        + SmithHutton.PURE_CONVECTION + "` is `smith-hutton` without diffusion.")
                .table(new DataTable(
                        "Figures on the finest grids; orders are against the level before", headers, lines));
    }

    private static Section section(Benchmark benchmark, ClassicFigures figures, Results results) {
        Problem problem = problem(benchmark.problem);
        Section section = figures.addTo(Section.titled(problem.description()), problem);
        Results own = results.caseName(benchmark.problem);
        String name = "benchmark-" + benchmark.problem;
        Results probe = own.quantity(Quantity.PROBE);
        if (benchmark.isOfAProbe() && !Plots.isSettled(probe)) {
            return section.figure(
                    name, "The value at the probe as the grid is refined.", () -> approach(benchmark, probe));
        }
        return problem.exact().isEmpty()
                ? section
                : section.figure(
                        name,
                        "The solution's l2 error.",
                        () -> Plots.convergence(benchmark.problem, "l2 error", byScheme(l2(own))));
    }

    private static LinePlot approach(Benchmark benchmark, Results probe) {
        Span h = Span.of(probe.rows().stream().mapToDouble(row -> row.h().orElse(Double.NaN)));
        return Plots.readings(benchmark.problem, benchmark.figure.replace("phi", "φ at "), byScheme(probe))
                .knownCurve("exact: " + benchmark.answer, new double[] {h.least(), h.largest()}, new double[] {
                    benchmark.answer, benchmark.answer
                });
    }

    private static Map<String, Results> byScheme(Results rows) {
        Map<String, Results> lines = new LinkedHashMap<>();
        schemes().forEach(scheme -> lines.put(scheme.name(), rows.scheme(scheme)));
        return lines;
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
}
