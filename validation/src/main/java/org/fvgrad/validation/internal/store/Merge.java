package org.fvgrad.validation.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.TextFiles;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.Measurement;
import org.fvgrad.validation.internal.rows.Orders;
import org.fvgrad.validation.internal.rows.TaskOutcome;
import org.fvgrad.validation.internal.run.Dimensions;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.Findings;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.all.Suites;
import org.slf4j.LoggerFactory;

/** Joins the shards of a run into what one plain run leaves in its folder. */
public final class Merge {
    private static final int MOST_NAMED = 12;

    private Merge() {}

    /**
     * Joins the shards, in any order. They may be of any release, but suites are judged only if they are of this build.
     *
     * @param meshDir where the suites' public meshes are, if not where the shards found them
     */
    public static Finished join(List<Path> folders, Path out, Optional<Path> meshDir) {
        Header first = read(folders.get(0)).header();
        SortedMap<Integer, TaskOutcome> outcomes = collect(folders, first);
        Dimensions.requireAlike(outcomes.values());
        if (outcomes.values().stream().anyMatch(Merge::hasUncheckedReadings)) {
            LoggerFactory.getLogger(Merge.class)
                    .info(
                            "These probes and fluxes are judged as fvgrad 1.0.0 did, which never found an index unreliable. Run the study again to have them checked.");
        }
        Function<List<TaskOutcome>, Finished> finish = judgeOf(first, meshDir, folders.get(0));
        try (Journal journal = Journal.open(out, first.whole(), List.of())) {
            outcomes.forEach(journal::add);
            Finished finished = finish.apply(List.copyOf(outcomes.values()));
            finished.write(out, first, new Plan(List.of()), Optional.empty());
            return finished;
        }
    }

    private static boolean hasUncheckedReadings(TaskOutcome outcome) {
        return outcome instanceof CaseOutcome one
                && one.effort().flatMap(CaseOutcome.Effort::footing).isEmpty()
                && one.measurements().stream().anyMatch(Measurement.OfValue.class::isInstance);
    }

    private static SortedMap<Integer, TaskOutcome> collect(List<Path> folders, Header first) {
        SortedMap<Integer, TaskOutcome> outcomes = new TreeMap<>();
        Map<Integer, Path> seen = new TreeMap<>();
        int count = first.shard().count();
        for (Path folder : folders) {
            Saved part = read(folder);
            Shard shard = part.header().shard();
            Optional<String> foreign = part.header()
                    .foreignTo(first)
                    .or(() -> Optional.of("shard " + shard + ", not one of " + count)
                            .filter(text -> shard.count() != count));
            if (foreign.isPresent()) {
                throw new InputException(folder + " is foreign to " + folders.get(0) + ": it holds " + foreign.get()
                        + "\nMerge the shards of one run only.");
            }
            Path earlier = seen.put(shard.number(), folder);
            if (earlier != null) {
                throw new InputException(
                        "Shard " + shard + " is repeated: in " + earlier + " and in " + folder + ". Name each once.");
            }
            if (part.outcomes().size() < part.header().share()) {
                throw new InputException("Shard " + shard + " in " + folder + " is unfinished: it has "
                        + part.outcomes().size() + " of " + part.header().share()
                        + " cases. Run it again to resume it.");
            }
            outcomes.putAll(part.outcomes());
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(number -> !seen.containsKey(number))
                .mapToObj(number -> number + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            String named = String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())));
            throw new InputException((missing.size() == 1
                            ? "Shard " + named + " is"
                            : "Shards " + named + (missing.size() > MOST_NAMED ? " and more are" : " are"))
                    + " missing. Run what is missing, and name the folders of all " + count + ".");
        }
        if (outcomes.size() != first.tasks()) {
            throw new InputException("The shards hold " + outcomes.size() + " of the run's " + first.tasks()
                    + " cases: a " + Journal.NAME + " has been edited. Run them again in new folders.");
        }
        return outcomes;
    }

    private static Function<List<TaskOutcome>, Finished> judgeOf(Header saved, Optional<Path> meshDir, Path folder) {
        if (saved.suites().isEmpty() || !saved.isOfThisBuild()) {
            return all -> new Finished(Orders.results(all), unjudged(saved), saved.cases());
        }
        SuiteContext context = meshDir.or(() -> saved.meshDir().map(Path::of))
                .map(SuiteContext.DEFAULT::withMeshDir)
                .orElse(SuiteContext.DEFAULT);
        Batch batch = Batch.of(Suites.named(saved.suites()), context);
        Optional<String> foreign = saved.foreignTo(batch.header(saved.command(), saved.shard(), saved.share()));
        if (foreign.isPresent()) {
            throw new InputException("The suites cannot be judged here: " + folder + " holds " + foreign.get()
                    + "\nMerge with the same files in --mesh-dir as the shards had.");
        }
        return batch::finish;
    }

    /** Another build's suites have other cases and checks, so this one can pass no verdict on their rows. */
    private static Map<String, Findings> unjudged(Header saved) {
        Check check = Check.skipped(
                "all",
                "The checks of this suite",
                "",
                "Another build, of fvgrad " + saved.build().version() + ", ran these cases. Their rows are all in "
                        + Journal.RESULTS + ". For verdicts, merge with that build, or run the suite again.");
        Map<String, Findings> findings = new LinkedHashMap<>();
        saved.suites().forEach(suite -> findings.put(suite, new Findings(List.of(check), List.of())));
        return findings;
    }

    private static Saved read(Path folder) {
        Path file = folder.resolve(Journal.NAME);
        InputException none = new InputException(folder + " holds no saved run (" + Journal.NAME
                + " is missing or empty). Name the --out folder of each shard.");
        if (!Files.isRegularFile(file)) {
            throw none;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Saved.read(in, file).orElseThrow(() -> none);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
