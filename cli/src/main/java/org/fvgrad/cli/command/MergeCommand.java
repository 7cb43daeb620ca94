package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.cli.option.RowOptions;
import org.fvgrad.cli.option.RunOptions;
import org.fvgrad.cli.output.ErrorTables;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.Verdicts;
import org.fvgrad.validation.internal.store.Finished;
import org.fvgrad.validation.internal.store.Merge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins shards. */
@Command(
        name = "merge",
        description = "Joins the parts of a study or suite that was run with --shard K/N.",
        footer = {
            "  fvgrad merge parts/1 parts/2 parts/3 --out results",
            "  fvgrad merge parts/* --out results --format csv"
        })
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The --out folder of every shard, in any order.")
    List<String> parts = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Write results.csv, report.html and figures/ here.")
    String out = "";

    @Option(
            names = "--mesh-dir",
            paramLabel = "DIR",
            description = "The suites' public meshes, if they have moved since the shards ran.")
    @Nullable
    String meshDir;

    @Mixin
    RowOptions rows = new RowOptions();

    @Override
    public int run() {
        rows.chosen();
        Path folder = RunOptions.folder(out);
        Finished finished = Merge.join(
                parts.stream().map(Path::of).toList(),
                folder,
                Optional.ofNullable(meshDir).map(ValidateCommand::meshFolder));
        RunOptions.announce(folder);
        if (!finished.findings().isEmpty()) {
            return Verdicts.print(finished, printer());
        }
        rows.print(finished.results(), finished.cases(), ErrorTables.USUAL, printer());
        return ExitCode.DONE;
    }
}
