package org.fvgrad.validation.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.page.Report;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.rows.TaskOutcome;
import org.fvgrad.validation.internal.run.Runner;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.Suite;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.SuiteRun;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A study or some suites, to be run in memory, or in a folder where the run can be resumed and sharded. */
public final class Batch {
    private static final Logger LOG = LoggerFactory.getLogger(Batch.class);

    private final Plan plan;
    private final List<String> suites;
    private final Optional<Path> meshDir;
    private final Optional<Slice> slice;
    private final Function<List<TaskOutcome>, Map<String, Findings>> assessment;

    private Batch(
            Plan plan,
            List<String> suites,
            Optional<Path> meshDir,
            Optional<Slice> slice,
            Function<List<TaskOutcome>, Map<String, Findings>> assessment) {
        this.plan = plan;
        this.suites = suites;
        this.meshDir = meshDir;
        this.slice = slice;
        this.assessment = assessment;
    }

    public static Batch of(Study study) {
        return new Batch(Plan.of(study), List.of(), Optional.empty(), Optional.empty(), outcomes -> Map.of());
    }

    public static Batch of(List<Suite> suites, SuiteContext context) {
        SuiteRun run = new SuiteRun(suites, context);
        return new Batch(
                run.plan(),
                suites.stream().map(suite -> suite.name).toList(),
                context.meshDir(),
                Optional.empty(),
                run::assess);
    }

    /** The same, with the plane in which a study's report shows 3D meshes. */
    public Batch slice(Optional<Slice> plane) {
        return new Batch(plan, suites, meshDir, plane, assessment);
    }

    /** Runs everything, and saves nothing. */
    public Finished run(Progress progress) {
        NavigableMap<Integer, TaskOutcome> outcomes = new TreeMap<>();
        run(plan.tasks(), progress, outcomes::put);
        return finish(List.copyOf(outcomes.values()));
    }

    /**
     * Runs what the folder does not hold yet of a shard. Results and report follow only if the shard is the whole.
     *
     * @param command how the run was asked for, for messages and the report
     */
    public Optional<Finished> runIn(Path folder, Shard shard, String command, Progress progress) {
        List<Task> own = shard.tasksOf(plan);
        Runner.check(own);
        slice.ifPresent(plane -> Report.checkSlice(plan, plane));
        Header header = header(command, shard, own.size());
        try (Journal journal = Journal.open(folder, header, plan.files())) {
            Map<Integer, TaskOutcome> saved = journal.outcomes();
            saved.values().removeIf(TaskOutcome::isSkipped);
            if (!saved.isEmpty()) {
                LOG.info("Resuming: {} of {} cases are saved in {}", saved.size(), own.size(), folder);
            }
            run(
                    own.stream()
                            .filter(task -> !saved.containsKey(plan.indexOf(task)))
                            .toList(),
                    progress,
                    journal::add);
            if (!shard.equals(Shard.WHOLE)) {
                return Optional.empty();
            }
            Finished finished = finish(List.copyOf(journal.outcomes().values()));
            finished.write(folder, header, plan, slice);
            return Optional.of(finished);
        }
    }

    Header header(String command, Shard shard, int share) {
        return new Header(
                Header.formatOf(plan),
                Version.build(),
                command,
                Digests.ofPlan(plan, suites),
                Digests.ofInputs(plan.files()),
                plan.size(),
                shard,
                share,
                suites,
                meshDir.map(folder -> folder.toAbsolutePath().toString()),
                CaseNote.of(plan));
    }

    Finished finish(List<TaskOutcome> outcomes) {
        return new Finished(Orders.results(outcomes), assessment.apply(outcomes), CaseNote.of(plan));
    }

    private void run(List<Task> tasks, Progress progress, BiConsumer<Integer, TaskOutcome> keep) {
        Runner runner = new Runner(tasks);
        long cost = Task.costOf(tasks);
        progress.update(0, tasks.size(), 0);
        runner.run(new BiConsumer<>() {
            private int done;
            private double spent;

            @Override
            public synchronized void accept(Task task, TaskOutcome outcome) {
                keep.accept(plan.indexOf(task), outcome);
                spent += (double) task.cost();
                progress.update(++done, tasks.size(), spent / (double) cost);
            }
        });
    }
}
