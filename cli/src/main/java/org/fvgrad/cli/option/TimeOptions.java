package org.fvgrad.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.InputException;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Study;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options of a problem in time. */
public final class TimeOptions {
    @Option(names = "--time-scheme", paramLabel = "S", description = "second-order (default) or euler.")
    List<String> schemes = new ArrayList<>();

    @Option(
            names = "--steps",
            paramLabel = "N",
            description =
                    "The number of steps in time. In a study, on the coarsest mesh; a list gives the order in time alone.")
    List<String> steps = new ArrayList<>();

    private List<TimeScheme> schemes() {
        return Arguments.names("--time-scheme", schemes, TimeScheme.class);
    }

    private List<Integer> steps() {
        return Arguments.list("--steps", steps, text -> Arguments.integer("--steps", text));
    }

    public Optional<TimeScheme> scheme() {
        return schemes.isEmpty() ? Optional.empty() : Optional.of(Arguments.single("--time-scheme", schemes()));
    }

    /** The problem with the steps that were typed. */
    public Problem applyTo(Problem problem) {
        warnIfSteady(List.of(problem));
        return steps.isEmpty()
                ? problem
                : problem.withTimeline(timelineOf(problem, "--steps").withSteps(Arguments.single("--steps", steps())));
    }

    /** The study of these problems, with the schemes and steps that were typed. */
    public Study applyTo(Study study, List<Problem> problems) {
        warnIfSteady(problems);
        return study.timeSchemes(schemes().toArray(new TimeScheme[0]))
                .steps(steps().stream().mapToInt(count -> count).toArray());
    }

    private void warnIfSteady(List<Problem> problems) {
        if (!schemes().isEmpty()
                && problems.stream().allMatch(problem -> problem.timeline().isEmpty())) {
            LoggerFactory.getLogger(TimeOptions.class).warn("--time-scheme has no effect without a table [time].");
        }
    }

    /** The timeline of a problem, which an option needs. */
    public static Timeline timelineOf(Problem problem, String option) {
        return problem.timeline()
                .orElseThrow(() -> new InputException(option + " is for a problem in time, and '" + problem
                        + "' is steady. Leave it out, or add a table [time]."));
    }
}
