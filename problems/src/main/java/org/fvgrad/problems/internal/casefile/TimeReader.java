package org.fvgrad.problems.internal.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/** Reads the [time] table of a case file, and the output times. */
final class TimeReader {
    /** No formula ends in a point and letters. */
    private static final Pattern FILE = Pattern.compile(".*\\.\\p{L}{2,}");

    private TimeReader() {}

    static Statement.Time read(Entry table, @Nullable Entry times, @Nullable Formula exact, Path caseFile) {
        table.allow(List.of("end", "step", "steps", "initial"));
        Entry end = table.find("end");
        Entry step = table.oneOf(List.of("step", "steps"));
        if (end == null || step == null) {
            throw table.error(
                    "Give the last time as 'end', and either the length of a 'step' or the number of 'steps'.");
        }
        Timeline whole = end.origin().blame(() -> Timeline.ofSteps(end.number(), 1));
        Timeline stepped = step.origin()
                .blame(() -> Names.normalise(step.key).equals("step")
                        ? whole.withStep(step.number())
                        : whole.withSteps(step.wholeNumber(1)));
        Timeline timeline = times == null
                ? stepped
                : times.origin()
                        .blame(() -> stepped.withOutputs(times.list("a list of times, such as [0.5, 1]").stream()
                                .mapToDouble(Entry::number)
                                .toArray()));

        Entry initial = table.find("initial");
        if (initial == null || initial.is("exact")) {
            if (exact == null) {
                throw (initial == null ? table : initial)
                        .error(
                                "Give the field at t = 0 as 'initial': a formula, or a file of values. With 'exact' under [equation], it is derived.");
            }
            return new Statement.Time(timeline, exact, null, table.origin());
        }
        return FILE.matcher(initial.text().strip()).matches()
                ? new Statement.Time(timeline, null, GridReader.path(initial, caseFile), initial.origin())
                : new Statement.Time(timeline, initial.formula().withoutPhi(), null, initial.origin());
    }
}
