package org.fvgrad.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Combinations;
import org.fvgrad.validation.internal.plan.GradientSetting;
import org.fvgrad.validation.internal.plan.GridChoices;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Series;
import org.fvgrad.validation.internal.plan.SolverChoices;
import org.fvgrad.validation.internal.plan.TimeChoices;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.run.Runner;

/** The choices of a study. A field is set only in a fresh copy, before anyone else sees it. */
final class ImmutableStudy implements Study, Plan.Source, Cloneable {
    private List<Series> series = List.of();
    private List<Integer> levels = List.of();
    private List<Long> seeds = List.of();
    private List<Double> aspectRatios = List.of();
    private List<Double> amplitudes = List.of();
    private List<GradientScheme> schemes = List.of();
    private List<GradientScheme> boundarySchemes = List.of();
    private List<BoundaryFaces> boundaryFaces = List.of();
    private List<Precision> precisions = List.of();
    private List<Field> fields = List.of();
    private List<Problem> problems = List.of();
    private List<DiffusionScheme> diffusion = List.of();
    private List<WallClosure> wallClosures = List.of();
    private List<ConvectionScheme> convection = List.of();
    private List<Limiter> limiters = List.of();
    private List<Outflow> outflows = List.of();
    private List<SolverMethod> methods = List.of();
    private List<TimeScheme> timeSchemes = List.of();
    private List<Integer> steps = List.of();
    private List<CentreRule> centres = List.of();
    private OptionalDouble tolerance = OptionalDouble.empty();
    private OptionalInt maxIterations = OptionalInt.empty();

    private Study with(Consumer<ImmutableStudy> change) {
        try {
            ImmutableStudy copy = (ImmutableStudy) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    private Study adding(Stream<Series> more) {
        return with(copy -> copy.series = Stream.concat(series.stream(), more).toList());
    }

    @Override
    public Study grids(List<GridFamily> families) {
        return adding(families.stream().map(Series::ofFamily));
    }

    @Override
    public Study grid(String name, IntFunction<Mesh> meshOfLevel) {
        return adding(Stream.of(Series.ofFunction(name, meshOfLevel)));
    }

    @Override
    public Study meshes(List<Path> files) {
        return adding(Stream.of(Series.ofFiles(List.copyOf(files))));
    }

    @Override
    public Study levels(List<Integer> chosen) {
        if (chosen.isEmpty()) {
            throw new InputException("A study needs at least one level.");
        }
        return with(copy -> copy.levels = chosen.stream().sorted().distinct().toList());
    }

    @Override
    public Study levels(int from, int to) {
        return levels(Series.range(from, to));
    }

    @Override
    public Study seeds(long... chosen) {
        return with(copy -> copy.seeds = Arrays.stream(chosen).boxed().toList());
    }

    @Override
    public Study aspectRatios(double... chosen) {
        return with(copy -> copy.aspectRatios = Arrays.stream(chosen).boxed().toList());
    }

    @Override
    public Study amplitudes(double... chosen) {
        return with(copy -> copy.amplitudes = Arrays.stream(chosen).boxed().toList());
    }

    @Override
    public Study schemes(List<GradientScheme> chosen) {
        return with(copy -> copy.schemes = List.copyOf(chosen));
    }

    @Override
    public Study boundarySchemes(List<GradientScheme> chosen) {
        return with(copy -> copy.boundarySchemes = List.copyOf(chosen));
    }

    @Override
    public Study boundaryFaces(BoundaryFaces... chosen) {
        return with(copy -> copy.boundaryFaces = List.of(chosen));
    }

    @Override
    public Study precisions(Precision... chosen) {
        return with(copy -> copy.precisions = List.of(chosen));
    }

    @Override
    public Study fields(List<Field> chosen) {
        return with(copy -> copy.fields = List.copyOf(chosen));
    }

    @Override
    public Study problems(List<Problem> chosen) {
        return with(copy -> copy.problems = List.copyOf(chosen));
    }

    @Override
    public Study diffusion(DiffusionScheme... chosen) {
        return with(copy -> copy.diffusion = List.of(chosen));
    }

    @Override
    public Study wallClosures(WallClosure... chosen) {
        return with(copy -> copy.wallClosures = List.of(chosen));
    }

    @Override
    public Study convection(ConvectionScheme... chosen) {
        return with(copy -> copy.convection = List.of(chosen));
    }

    @Override
    public Study limiters(Limiter... chosen) {
        return with(copy -> copy.limiters = List.of(chosen));
    }

    @Override
    public Study outflows(Outflow... chosen) {
        return with(copy -> copy.outflows = List.of(chosen));
    }

    @Override
    public Study timeSchemes(TimeScheme... chosen) {
        return with(copy -> copy.timeSchemes = List.of(chosen));
    }

    @Override
    public Study steps(int... chosen) {
        return with(copy ->
                copy.steps = Arrays.stream(chosen).sorted().distinct().boxed().toList());
    }

    @Override
    public Study methods(SolverMethod... chosen) {
        return with(copy -> copy.methods = List.of(chosen));
    }

    @Override
    public Study centres(CentreRule... chosen) {
        return with(copy -> copy.centres = List.of(chosen));
    }

    @Override
    public Study tolerance(double chosen) {
        return with(copy -> copy.tolerance = OptionalDouble.of(chosen));
    }

    @Override
    public Study maxIterations(int chosen) {
        return with(copy -> copy.maxIterations = OptionalInt.of(chosen));
    }

    @Override
    public Results run() {
        return Orders.results(Runner.runAll(Plan.of(this)));
    }

    @Override
    public List<Case> cases() {
        List<GradientSetting> gradients = GradientSetting.combine(schemes, boundarySchemes, boundaryFaces, precisions);
        SolverChoices solvers = new SolverChoices(
                diffusion, wallClosures, convection, limiters, outflows, methods, tolerance, maxIterations);
        GridChoices options = new GridChoices(seeds, aspectRatios, amplitudes, centres);
        return new Combinations(levels, options, gradients, solvers.combine(), new TimeChoices(timeSchemes, steps))
                .cases(series, fields, problems);
    }
}
