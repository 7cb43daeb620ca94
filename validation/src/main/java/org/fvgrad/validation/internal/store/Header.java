package org.fvgrad.validation.internal.store;

import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;

/**
 * The first line of saved results: which run they are of.
 *
 * @param format the lowest that holds this run
 * @param build a digest of the code, which tells apart builds of one version
 * @param command for people; two commands with the same plan are the same run
 * @param plan a digest of the tasks
 * @param inputs a digest of the files that they read
 * @param tasks how many tasks the whole run has
 * @param share how many of them are this shard's
 * @param suites empty for a study
 */
record Header(
        int format,
        String version,
        String build,
        String command,
        String plan,
        String inputs,
        int tasks,
        Shard shard,
        int share,
        List<String> suites,
        Optional<String> meshDir) {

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
        if (!version.equals(other.version)) {
            return Optional.of("results of fvgrad " + version + ", not of " + other.version);
        }
        if (!build.equals(other.build)) {
            return Optional.of("results of another build of fvgrad " + version);
        }
        if (!inputs.equals(other.inputs) && (plan.equals(other.plan) || command.equals(other.command))) {
            return Optional.of("results from a mesh or case file that has changed");
        }
        return plan.equals(other.plan) ? Optional.empty() : Optional.of("results of another command: " + command);
    }

    boolean isOfThisBuild() {
        return version.equals(Version.number()) && build.equals(Digests.ofCode());
    }

    /** The header of all shards together. */
    Header whole() {
        return new Header(format, version, build, command, plan, inputs, tasks, Shard.WHOLE, tasks, suites, meshDir);
    }

    Json toJson() {
        return new Json()
                .with("format", format)
                .with("fvgrad", version)
                .with("build", build)
                .with("command", command)
                .with("plan", plan)
                .with("inputs", inputs)
                .with("tasks", tasks)
                .with("shard", shard)
                .with("share", share)
                .with("suites", suites)
                .with("mesh_dir", meshDir);
    }

    static Header of(Json json) {
        return new Header(
                json.integer("format"),
                json.text("fvgrad"),
                json.text("build"),
                json.text("command"),
                json.text("plan"),
                json.text("inputs"),
                json.integer("tasks"),
                Shard.parse(json.text("shard")),
                json.integer("share"),
                json.list("suites", String.class),
                json.optionalText("mesh_dir"));
    }
}
