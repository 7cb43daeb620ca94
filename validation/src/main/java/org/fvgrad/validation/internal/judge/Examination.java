package org.fvgrad.validation.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.internal.rows.CaseKey;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.GradientKey;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.Orders;

/** A series of a solver's results, measured, beside ours on the same meshes where the problem is known. */
public final class Examination {
    private static final GradientKey OUR_KEY =
            new GradientKey(OurSolve.DEFAULT.scheme().name(), Optional.empty(), BoundaryFaces.USE, Precision.DOUBLE);

    private final List<GivenLevel> levels;
    private final String caseName;
    private final Optional<Problem> problem;
    private final boolean inTime;
    private final Optional<SymmetryAxis> axis;
    private final List<OurSolve> solves;
    private final List<LevelErrors> errors = new ArrayList<>();
    private final Results theirs;
    private final Results ours;

    /** @param formula the exact solution, unless it is the problem's */
    public Examination(
            List<Submission> submissions,
            Optional<Field> formula,
            Optional<Problem> problem,
            List<List<Double>> probes) {
        this.problem = problem;
        levels = GivenLevel.series(submissions);
        problem.ifPresent(known -> known.requireFit(finest().places().dimension()));
        caseName = formula.map(Field::name)
                .or(() -> problem.map(Problem::name))
                .orElse(finest().values().name());
        solves = levels.stream()
                .map(level -> problem.map(known -> OurSolve.of(known, level)).orElse(OurSolve.NONE))
                .toList();
        List<List<Double>> positions = Stream.concat(
                        probes.stream(), solves.stream().flatMap(solve -> solve.probes().stream()))
                .distinct()
                .toList();
        inTime = problem.flatMap(Problem::timeline).isPresent()
                || formula.filter(field -> Formula.of(field).usesTime()).isPresent();
        // The volumes in a table are taken to be those of the rings already.
        axis = finest().mesh().flatMap(mesh -> problem.flatMap(Problem::axis).or(mesh::axis));
        boolean free = solves.stream().anyMatch(OurSolve::levelIsFree);
        List<CaseOutcome> their = new ArrayList<>();
        List<CaseOutcome> our = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            GivenLevel level = levels.get(i);
            Optional<Field> exact = exactAt(level.given().time(), formula, problem);
            Optional<LevelErrors> found = exact.map(field -> new LevelErrors(level, field, free, axis));
            found.ifPresent(errors::add);
            their.add(outcome(level, GradientKey.FOREIGN, found, positions));
            solves.get(i)
                    .solution()
                    .map(solution -> asOurs(level, solution))
                    .ifPresent(own -> our.add(outcome(
                            own, OUR_KEY, exact.map(field -> new LevelErrors(own, field, free, axis)), positions)));
        }
        theirs = Orders.results(their);
        ours = Orders.results(our.size() == levels.size() ? our : List.of());
    }

    /** A result that does not state its time is taken to be of the problem's end. */
    private static Optional<Field> exactAt(OptionalDouble time, Optional<Field> formula, Optional<Problem> problem) {
        if (time.isEmpty()) {
            if (formula.filter(field -> Formula.of(field).usesTime()).isPresent()) {
                throw new InputException("The exact solution depends on t. Give the time of the results with --time.");
            }
            return formula.or(() -> problem.flatMap(Problem::exact));
        }
        double t = time.getAsDouble();
        return formula.map(field -> field.atTime(t))
                .or(() -> problem.flatMap(known ->
                        (known.timeline().isEmpty() ? known : known.withTimeline(Timeline.ofSteps(t, 1))).exact()));
    }

    private static GivenLevel asOurs(GivenLevel level, Solution solution) {
        String name = level.given().name();
        Values values = new Values(name, "phi", Places.cells(solution.equation().mesh()), 1, solution.values());
        Submission own =
                new Submission(name, values, Optional.empty(), level.given().time());
        return new GivenLevel(level.key(), own, level.cells(), level.h(), Optional.empty());
    }

    private CaseOutcome outcome(
            GivenLevel level, GradientKey whose, Optional<LevelErrors> found, List<List<Double>> probes) {
        List<Measurement> measurements = new ArrayList<>(
                found.map(LevelErrors::measurements).orElseGet(() -> List.of(Following.mean(level.values(), axis))));
        probes.forEach(position -> measurements.add(Following.probe(level, position)));
        return new CaseOutcome(
                new CaseKey(level.key(), whose, caseName, Optional.empty()),
                level.places().dimension(),
                level.cells(),
                level.h(),
                Optional.empty(),
                Optional.empty(),
                measurements);
    }

    /** The problem that was solved, if it is known. */
    public Optional<Problem> problem() {
        return problem;
    }

    /** Whether the problem or the exact solution is one in time. */
    public boolean isInTime() {
        return inTime;
    }

    /** From coarse to fine. */
    public List<GivenLevel> levels() {
        return levels;
    }

    public GivenLevel finest() {
        return levels.get(levels.size() - 1);
    }

    /** Those of each level; none without an exact solution. */
    public List<LevelErrors> errors() {
        return errors;
    }

    public List<OurSolve> solves() {
        return solves;
    }

    public Results theirs() {
        return theirs;
    }

    /** The rows of our default; none unless it has solved every level. */
    public Results ours() {
        return ours;
    }
}
