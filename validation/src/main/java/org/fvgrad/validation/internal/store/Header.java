package org.fvgrad.validation.internal.store;

import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.validation.internal.page.Build;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.report.CaseNote;

/**
 * The first line of saved results: which run they are of.
 *
 * @param format the lowest that holds this run
 * @param command for people; two commands with the same plan are the same run
 * @param plan a digest of the tasks
 * @param inputs a digest of the files that they read
 * @param tasks how many tasks the whole run has
 * @param share how many of them are this shard's
 * @param suites empty for a study
 */
record Header(
        int format,
        Build build,
        String command,
        String plan,
        String inputs,
        int tasks,
        Shard shard,
        int share,
        List<String> suites,
        Optional<String> meshDir,
        List<CaseNote> cases) {

    /** Raise this when a saved run changes so that an earlier release would misread it, and go on reading the old. */
    static final int FORMAT = 2;

    /** Format 1 knows no outflow rule and no time: its readers would mix the rows of different rules, schemes and steps. */
    static int formatOf(Plan plan) {
        boolean newer = plan.tasks().stream()
                .anyMatch(task -> task instanceof Case.OfProblem solve
                        && (solve.solver().outflow() == Outflow.WEAK
                                || solve.key().time().isPresent()));
        return newer ? FORMAT : 1;
    }

    /** How the run of this header is foreign to that of the other, in words that follow "holds"; empty if it is not. */
    Optional<String> foreignTo(Header other) {
        if (!build.version().equals(other.build.version())) {
            return Optional.of("results of fvgrad " + build.version() + ", not of " + other.build.version());
        }
        if (!build.hasCodeOf(other.build)) {
            return Optional.of("results of another build of fvgrad " + build.version());
        }
        if (!inputs.equals(other.inputs) && (plan.equals(other.plan) || command.equals(other.command))) {
            return Optional.of("results from a mesh or case file that has changed");
        }
        return plan.equals(other.plan) ? Optional.empty() : Optional.of("results of another command: " + command);
    }

    boolean isOfThisBuild() {
        return build.hasCodeOf(Version.build());
    }

    /** The header of all shards together. */
    Header whole() {
        return new Header(format, build, command, plan, inputs, tasks, Shard.WHOLE, tasks, suites, meshDir, cases);
    }

    Json toJson() {
        return new Json()
                .with("format", format)
                .with("fvgrad", build.version())
                .with("build", build.digest())
                .with("command", command)
                .with("plan", plan)
                .with("inputs", inputs)
                .with("tasks", tasks)
                .with("shard", shard)
                .with("share", share)
                .with("suites", suites)
                .with("mesh_dir", meshDir)
                .with("commit", build.commit())
                .with("java", build.java())
                .with("cases", cases.stream().map(Header::toJson).toList());
    }

    private static Json toJson(CaseNote note) {
        return new Json().with("name", note.name()).with(note.isTitle() ? "title" : "description", note.text());
    }

    private static CaseNote noteOf(Json json) {
        boolean isTitle = json.has("title");
        return new CaseNote(json.text("name"), json.text(isTitle ? "title" : "description"), isTitle);
    }

    static Header of(Json json) {
        return new Header(
                json.integer("format"),
                new Build(
                        json.text("fvgrad"),
                        json.text("build"),
                        json.optionalText("commit"),
                        json.optionalText("java")),
                json.text("command"),
                json.text("plan"),
                json.text("inputs"),
                json.integer("tasks"),
                Shard.parse(json.text("shard")),
                json.integer("share"),
                json.list("suites", String.class),
                json.optionalText("mesh_dir"),
                json.has("cases")
                        ? json.list("cases", Json.class).stream()
                                .map(Header::noteOf)
                                .toList()
                        : List.of());
    }
}
