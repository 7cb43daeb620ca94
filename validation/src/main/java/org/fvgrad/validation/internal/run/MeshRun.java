package org.fvgrad.validation.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.internal.scheme.SharedStencil;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.internal.convergence.FootingSurvey;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.GradientSetting;
import org.fvgrad.validation.internal.plan.Memory;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.Groups;
import org.jspecify.annotations.Nullable;

/** Runs the cases of one mesh. Each field is sampled once, each operator is built once, each problem is posed once. */
final class MeshRun {
    /** The most components of gradients that are held at once, for schemes that share a stencil in extended precision. */
    private static final long SHARED_COMPONENTS = Memory.available() / 64 / Double.BYTES;

    private final Mesh mesh;
    private final Subsets subsets;
    private final BiConsumer<Case, CaseOutcome> sink;
    private @Nullable ExtendedRun extended;

    MeshRun(Mesh mesh, BiConsumer<Case, CaseOutcome> sink) {
        this.mesh = mesh;
        this.subsets = new Subsets(mesh);
        this.sink = sink;
    }

    void run(List<Case> cases) {
        Map<String, Exact> fields = new HashMap<>();
        List<List<Case.OfField>> bySchemes = groups(cases, Case.OfField.class, this::operatorKey);
        for (List<List<Case.OfField>> alike : Groups.of(bySchemes, this::stencilKey)) {
            if (alike.size() > 1 && alike.get(0).get(0).gradient().key().precision() == Precision.EXTENDED) {
                extendedOnOneStencil(alike);
            } else if (alike.size() == 1 || !gradientsOnOneStencil(alike, fields)) {
                alike.forEach(ofOneScheme -> gradients(ofOneScheme, fields));
            }
        }
        fields.clear();
        groups(cases, Case.OfProblem.class, one -> one.problem().name()).forEach(this::solves);
    }

    static <T, C extends T> List<List<C>> groups(List<T> items, Class<C> type, Function<C, ?> key) {
        return Groups.of(items.stream().filter(type::isInstance).map(type::cast).toList(), key);
    }

    private void gradients(List<Case.OfField> cases, Map<String, Exact> fields) {
        GradientSetting setting = cases.get(0).gradient();
        if (setting.key().precision() == Precision.EXTENDED) {
            cases.forEach(one -> sink.accept(one, extendedRun(one).run(one)));
            return;
        }
        GradientOperator operator;
        try {
            operator = cases.get(0).operatorOn(mesh);
        } catch (DegenerateStencilException e) {
            cases.forEach(one -> sink.accept(one, degenerate(one, e)));
            return;
        }
        for (Case.OfField one : cases) {
            Exact exact = exactOf(one, fields);
            report(one, exact, exact.errorsOf(operator.withExact(exact.gradient).apply(exact.values)));
        }
    }

    private ExtendedRun extendedRun(Case.OfField one) {
        if (extended == null) {
            extended = new ExtendedRun(one.grid(), mesh);
        }
        return extended;
    }

    private void extendedOnOneStencil(List<List<Case.OfField>> bySchemes) {
        int together = (int) Math.max(1, SHARED_COMPONENTS / (2L * mesh.cells()));
        for (List<Case.OfField> cases : Groups.of(
                bySchemes.stream().flatMap(List::stream).toList(),
                one -> one.field().name())) {
            for (int from = 0; from < cases.size(); from += together) {
                extendedRun(cases.get(0))
                        .runTogether(cases.subList(from, Math.min(cases.size(), from + together)), sink);
            }
        }
    }

    /** Returns whether all these schemes gave their gradients. If not, none is reported. */
    private boolean gradientsOnOneStencil(List<List<Case.OfField>> bySchemes, Map<String, Exact> fields) {
        Exact[] exact =
                bySchemes.get(0).stream().map(one -> exactOf(one, fields)).toArray(Exact[]::new);
        Norms[][][] chunks = new Norms[Parallel.chunks(mesh.cells())][bySchemes.size()][exact.length];
        boolean found = SharedStencil.gradients(
                mesh,
                bySchemes.stream()
                        .map(cases -> cases.get(0).gradient().scheme())
                        .toList(),
                Stream.of(exact).map(field -> field.values).toArray(double[][]::new),
                chunk -> tally(exact, chunks[chunk]));
        for (int scheme = 0; found && scheme < bySchemes.size(); scheme++) {
            for (int field = 0; field < exact.length; field++) {
                List<Norms> parts = new ArrayList<>();
                for (Norms[][] chunk : chunks) {
                    parts.add(chunk[scheme][field]);
                }
                report(bySchemes.get(scheme).get(field), exact[field], Norms.total(parts));
            }
        }
        return found;
    }

    /** Sums the errors as they come, so that no gradient is kept. */
    private static SharedStencil.Sink tally(Exact[] exact, Norms[][] errors) {
        for (Norms[] ofScheme : errors) {
            Arrays.setAll(ofScheme, field -> new Norms());
        }
        return (scheme, field, cell, g) ->
                errors[scheme][field].add(exact[field].subsets, cell, exact[field].errorOf(cell, g.x, g.y, g.z));
    }

    private Exact exactOf(Case.OfField one, Map<String, Exact> fields) {
        return fields.computeIfAbsent(
                one.field().name(),
                name -> new Exact(
                        subsets.about(one.solves().flatMap(Problem::axis)),
                        one.field().on(mesh)));
    }

    private void report(Case.OfField one, Exact exact, Norms errors) {
        sink.accept(one, SingleCase.measure(one, exact, errors, exact.floor()));
    }

    /** Schemes share their stencil if they can, and have the same precision and fields. */
    private Object stencilKey(List<Case.OfField> cases) {
        Case.OfField first = cases.get(0);
        return SharedStencil.of(first.gradient().scheme())
                .filter(stencil -> first.zones(mesh).isEmpty())
                .<Object>map(stencil -> List.of(
                        stencil,
                        first.gradient().key().precision(),
                        cases.stream().map(one -> one.field().name()).toList()))
                .orElseGet(first::key);
    }

    /** Cases share the operator of their scheme, unless a problem's regions give one its own. */
    private Object operatorKey(Case.OfField one) {
        return one.zones(mesh).isPresent() ? one.key() : one.gradient().key();
    }

    private void solves(List<Case.OfProblem> cases) {
        PosedProblem posed = cases.get(0).problem().on(mesh);
        Subsets cells = subsets.about(posed.axis());
        Exact exact = posed.exact().map(sample -> new Exact(cells, sample)).orElse(null);
        Map<PosedProblem, FootingSurvey> surveyed = new HashMap<>();
        Supplier<FootingSurvey> once =
                () -> surveyed.computeIfAbsent(posed, any -> new FootingSurvey(mesh, posed.cut()));
        // The run with half the step is often the next case.
        Map<List<?>, Solution> ahead = new HashMap<>();
        for (Case.OfProblem one : cases) {
            Solver solver = one.solver().solver(one.gradient().scheme());
            Optional<Timeline> timeline = one.timeline(mesh);
            int steps = timeline.map(Timeline::steps).orElse(0);
            CaseOutcome outcome;
            try {
                Solution solution = ahead.get(List.of(one.gradient().key(), one.solver(), steps));
                ahead.clear();
                if (solution == null) {
                    solution = timeline.isEmpty()
                            ? posed.solve(solver)
                            : posed.solve(solver, timeline.get(), output -> {});
                }
                outcome = SingleCase.measure(
                        one, cells, exact, posed, solution, EnumSet.allOf(Quantity.class), Optional.of(once));
                if (one.key().inTimeAlone() && solution.converged()) {
                    Solution finer = posed.solve(solver, timeline.orElseThrow().withSteps(2 * steps), output -> {});
                    ahead.put(List.of(one.gradient().key(), one.solver(), 2 * steps), finer);
                    outcome = finer.converged()
                            ? outcome.with(StepChanges.addTo(outcome.measurements(), cells, posed, solution, finer))
                            : outcome;
                }
            } catch (DegenerateStencilException e) {
                outcome = steps == 0 ? degenerate(one, e) : degenerate(one, e).withSteps(steps);
            }
            sink.accept(one, outcome);
        }
    }

    private CaseOutcome degenerate(Case failed, InputException cause) {
        return Failures.degenerate(failed, subsets, String.valueOf(cause.getMessage()));
    }
}
