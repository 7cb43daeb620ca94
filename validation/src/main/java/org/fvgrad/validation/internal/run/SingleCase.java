package org.fvgrad.validation.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fvgrad.fvm.Solution;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Reading;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.convergence.Footing;
import org.fvgrad.validation.internal.convergence.FootingSurvey;
import org.fvgrad.validation.internal.convergence.ProbeScatter;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.Orders;
import org.jspecify.annotations.Nullable;

/** Measures one gradient or one solution: for a study, and for commands that have computed their own. */
public final class SingleCase {
    private SingleCase() {}

    /** The rows of a gradient that was computed from this sample. */
    public static Results gradient(Case.OfField of, Mesh mesh, FieldSample sample, VectorField gradient) {
        Exact exact = new Exact(new Subsets(mesh).about(of.solves().flatMap(Problem::axis)), sample);
        return Orders.results(List.of(measure(of, exact, exact.errorsOf(gradient), exact.floor())));
    }

    /** The rows of a solution, converged or not, for a summary: only the wanted errors, and none for interfaces. */
    public static Results solution(
            Case.OfProblem of, Mesh mesh, PosedProblem posed, Solution solution, Collection<Quantity> wanted) {
        return solution(of, Subsets.withoutInterfaces(mesh), posed, solution, wanted);
    }

    private static Results solution(
            Case.OfProblem of, Subsets cells, PosedProblem posed, Solution solution, Collection<Quantity> wanted) {
        Subsets subsets = cells.about(posed.axis());
        Exact exact = posed.exact().map(sample -> new Exact(subsets, sample)).orElse(null);
        return Orders.results(List.of(measure(of, subsets, exact, posed, solution, wanted, Optional.empty())));
    }

    /** Every row of a solution. */
    public static Results solution(Case.OfProblem of, Mesh mesh, PosedProblem posed, Solution solution) {
        return solution(of, new Subsets(mesh), posed, solution, EnumSet.allOf(Quantity.class));
    }

    static CaseOutcome measure(Case.OfField of, Exact exact, Norms errors, Norms.Floor floor) {
        if (!errors.isFinite()) {
            return Failures.degenerate(
                    of, exact.subsets, "The error of " + of.gradient().scheme() + " overflows.");
        }
        Mesh mesh = exact.subsets.mesh();
        return new CaseOutcome(
                of.key(),
                mesh.dimension(),
                mesh.cells(),
                mesh.spacing(),
                Optional.empty(),
                Optional.empty(),
                errors.measurements(Quantity.GRADIENT, floor));
    }

    static CaseOutcome measure(
            Case.OfProblem of,
            Subsets subsets,
            @Nullable Exact exact,
            PosedProblem posed,
            Solution solution,
            Collection<Quantity> wanted,
            Optional<Supplier<FootingSurvey>> survey) {
        List<Measurement> measurements = new ArrayList<>();
        if (!solution.converged()) {
            measurements.addAll(Failures.blanks(of, subsets.present(), Status.NOT_CONVERGED));
        } else {
            measurements.addAll(
                    exact == null
                            ? List.of(Failures.withoutError(Status.OK))
                            : new SolutionErrors(exact, posed, solution).measure(wanted));
            List<? extends Reading> readings = exact == null ? posed.readings(solution) : posed.probes(solution);
            double[] phi = readings.isEmpty() ? new double[0] : solution.values();
            for (Reading reading : readings) {
                Quantity quantity = reading instanceof Reading.Probe ? Quantity.PROBE : Quantity.FLUX;
                double scatter = reading instanceof Reading.Probe probe
                        ? ProbeScatter.at(probe, subsets.mesh(), phi, solution.gradient())
                        : 0;
                measurements.add(new Measurement.OfValue(
                        quantity, reading.label(), reading.value(), reading.uncertainty(), scatter));
            }
        }
        Optional<Footing> footing = survey.filter(
                        any -> measurements.stream().anyMatch(Measurement.OfValue.class::isInstance))
                .map(mesh -> mesh.get()
                        .of(solution, of.gradient().scheme(), of.solver().diffusion()));
        OptionalDouble imbalance =
                solution.converged() ? OptionalDouble.of(solution.imbalance()) : OptionalDouble.empty();
        Optional<String> failure = solution.converged() || solution.time().isEmpty()
                ? Optional.empty()
                : Optional.of("The step of " + of.problem() + " to t = "
                        + Numbers.brief(solution.time().getAsDouble()) + " did not converge.");
        CaseOutcome outcome = new CaseOutcome(
                of.key(),
                subsets.mesh().dimension(),
                subsets.mesh().cells(),
                subsets.mesh().spacing(),
                Optional.of(new CaseOutcome.Effort(
                        solution.iterations(), solution.residual(), imbalance, solution.warnings(), footing)),
                failure,
                measurements);
        return of.timeline(subsets.mesh())
                .map(timeline -> outcome.withSteps(timeline.steps()))
                .orElse(outcome);
    }
}
