package org.fvgrad.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.RunOptions;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.Verdicts;
import org.fvgrad.grids.InputException;
import org.fvgrad.validation.internal.store.Batch;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.all.Suites;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs suites of checks. */
@Command(
        name = "validate",
        description = "Runs suites of checks, and ends with exit code 1 if one fails.",
        footer = {
            "  fvgrad validate",
            "  fvgrad validate paper stability --out results",
            "  fvgrad validate all --shard 2/8 --out parts/2"
        })
public final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "SUITE", description = "quick (default), another suite of 'fvgrad list', or all.")
    List<String> suites = new ArrayList<>();

    @Option(
            names = "--mesh-dir",
            paramLabel = "DIR",
            description = "A folder of public meshes. Without it, the checks that need them are skipped.")
    @Nullable
    String meshDir;

    @Mixin
    RunOptions running = new RunOptions();

    private final SuiteContext context;

    public ValidateCommand() {
        this(SuiteContext.DEFAULT);
    }

    public ValidateCommand(SuiteContext context) {
        this.context = context;
    }

    @Override
    public int run() {
        Batch batch = Batch.of(
                Suites.named(Arguments.list("SUITE", suites, name -> name)),
                meshDir == null ? context : context.withMeshDir(meshFolder(meshDir)));
        return running.run(batch, this)
                .map(done -> Verdicts.print(done, printer()))
                .orElse(ExitCode.DONE);
    }

    static Path meshFolder(String typed) {
        if (typed.isBlank() || !Files.isDirectory(Path.of(typed))) {
            throw new InputException(
                    "--mesh-dir: there is no folder '" + typed + "'. Check the path, or leave it out.");
        }
        return Path.of(typed);
    }
}
