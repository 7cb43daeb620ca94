package org.fvgrad.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.cli.output.ProgressDisplay;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.store.Batch;
import org.fvgrad.validation.internal.store.Finished;
import org.fvgrad.validation.internal.store.Shard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options of a long run: where it is saved, and which part of it this process does. */
public final class RunOptions {
    /** Options with a value that do not change the results, and so are left out of the command that a report shows. */
    private static final List<String> INCIDENTAL = List.of("--out", "--shard", "--threads", "--format");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write results.csv, report.html and figures/ here. The same command resumes a run that was stopped.")
    @Nullable
    String out;

    @Option(names = "--shard", paramLabel = "K/N", description = "Run only part K of N, for 'fvgrad merge'.")
    @Nullable
    String shard;

    /** A shard writes none. */
    public boolean writesReport() {
        return out != null && shard == null;
    }

    /** Runs the batch. A shard gives no results of its own. */
    public Optional<Finished> run(Batch batch, Invocation command) {
        Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
        if (out == null && shard != null) {
            throw new InputException("A shard needs a folder of its own to save its cases in. Add --out DIR.");
        }
        Optional<Finished> finished;
        try (ProgressDisplay progress =
                new ProgressDisplay(command.err(), ProgressDisplay.isTerminal() && !command.common().quiet)) {
            if (out == null) {
                return Optional.of(batch.run(progress));
            }
            finished = batch.runIn(folder(out), part, commandOf(command.arguments()), progress);
        }
        if (finished.isPresent()) {
            announce(folder(out));
        } else {
            log().info("Shard {} is saved in {}. 'fvgrad merge' joins all {}.", part, out, part.count());
        }
        return finished;
    }

    public static Path folder(String typed) {
        if (typed.isBlank()) {
            throw new InputException("--out is empty. Name a folder.");
        }
        return Path.of(typed);
    }

    public static void announce(Path folder) {
        log().info("Wrote {} and {}", folder.resolve("results.csv"), folder.resolve("report.html"));
    }

    private static Logger log() {
        return LoggerFactory.getLogger(RunOptions.class);
    }

    public static String commandOf(List<String> arguments) {
        List<String> words = new ArrayList<>(List.of("fvgrad"));
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            if (INCIDENTAL.contains(word)) {
                i++;
            } else if (!INCIDENTAL.contains(word.split("=", 2)[0]) && !word.matches("--verbose|--quiet|-v|-q")) {
                words.add(word);
            }
        }
        return Arguments.quoted(words);
    }
}
