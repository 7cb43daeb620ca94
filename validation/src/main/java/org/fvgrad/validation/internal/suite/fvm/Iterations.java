package org.fvgrad.validation.internal.suite.fvm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.report.Span;
import org.fvgrad.validation.internal.suite.SuiteContext;

/** What the gradient does to the solver: GMRES beside deferred correction, on one level. */
final class Iterations {
    /** An iteration that ends with its error above this share of the solution's spread is getting nowhere. */
    private static final double FAR_OFF = 1e-2;

    private final Results results;
    private final int level;

    Iterations(Results results, SuiteContext context) {
        level = context.level(FvmSuite.SOLVER_LEVEL);
        this.results = results.level(level);
    }

    static boolean diverges(Row row) {
        return row.status() == Status.NOT_CONVERGED && !(row.residual().orElseThrow() < FAR_OFF);
    }

    String finding() {
        List<Testbed> ordinary = Testbed.on(Testbed.ORDINARY);
        List<Testbed> thinTriangles = Testbed.on(Testbed.THIN_TRIANGLES);
        return "On level " + level + " of the ordinary grids, with a consistent gradient, GMRES takes "
                + range(ordinary, SolverMethod.MULTIGRID) + " iterations and deferred correction "
                + range(ordinary, SolverMethod.DEFERRED_CORRECTION)
                + ". On one grid and problem, the gradient changes the count by a factor of up to "
                + largestFactor(ordinary, SolverMethod.MULTIGRID) + " for GMRES and "
                + largestFactor(ordinary, SolverMethod.DEFERRED_CORRECTION)
                + " for deferred correction. On thin triangles, deferred correction diverges in "
                + count(thinTriangles, SolverMethod.DEFERRED_CORRECTION, Iterations::diverges) + " of "
                + count(thinTriangles, SolverMethod.DEFERRED_CORRECTION, row -> true)
                + " cases, and the default solver fails in "
                + count(thinTriangles, SolverMethod.MULTIGRID, row -> !Readout.hasResult(row)) + ".";
    }

    Section section() {
        return Section.titled("The solver")
                .paragraph(
                        "Both solvers run to the same tolerance. The default, GMRES with multigrid, adds LU factors of"
                                + " the whole operator where its rate is poor, so a hard system can have a small count. Deferred"
                                + " correction halves its steps where each undoes the last.")
                .table(table(SolverMethod.MULTIGRID, "GMRES"))
                .table(table(SolverMethod.DEFERRED_CORRECTION, "deferred correction"));
    }

    private DataTable table(SolverMethod method, String name) {
        List<String> headers = new ArrayList<>(List.of("grid", "problem"));
        Testbed.SCHEMES.forEach(scheme -> headers.add(scheme.name()));
        List<List<String>> rows = new ArrayList<>();
        for (Testbed trial : Testbed.on(Testbed.GRIDS)) {
            List<String> row =
                    new ArrayList<>(List.of(trial.grid().name(), trial.problem().name()));
            for (GradientScheme scheme : Testbed.SCHEMES) {
                Results solve = trial.solvedBy(method, results, scheme);
                row.add(diverges(solve.row()) ? "diverges" : Readout.iterationsText(solve));
            }
            rows.add(row);
        }
        return new DataTable("Iterations of " + name + " on level " + level + ".", headers, rows);
    }

    private String range(List<Testbed> trials, SolverMethod method) {
        return span(trials, method).text(Numbers::brief);
    }

    private String largestFactor(List<Testbed> trials, SolverMethod method) {
        return Digits.ratio(Span.of(trials.stream()
                        .map(trial -> span(List.of(trial), method))
                        .mapToDouble(span -> span.largest() / span.least()))
                .largest());
    }

    private Span span(List<Testbed> trials, SolverMethod method) {
        return Span.of(rows(trials, Testbed.CONSISTENT, method).stream()
                .filter(Readout::hasResult)
                .mapToDouble(row -> row.iterations().orElseThrow()));
    }

    private long count(List<Testbed> trials, SolverMethod method, Predicate<Row> test) {
        return rows(trials, Testbed.SCHEMES, method).stream().filter(test).count();
    }

    private List<Row> rows(List<Testbed> trials, List<GradientScheme> schemes, SolverMethod method) {
        return trials.stream()
                .flatMap(trial -> schemes.stream()
                        .map(scheme -> trial.solvedBy(method, results, scheme).row()))
                .toList();
    }
}
