package org.fvgrad.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.RowOptions;
import org.fvgrad.cli.option.RunOptions;
import org.fvgrad.cli.output.AssessmentOutput;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.Format;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Assessment;
import org.fvgrad.validation.Verification;
import org.fvgrad.validation.internal.report.CaseNote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Judges another solver's results. */
@Command(
        name = "verify",
        description = "Judges another solver's results: their errors and order, and where it is lost.",
        footer = {
            "  fvgrad verify cases/*/ --problem harmonic --expect-order 2 --out report",
            "  fvgrad verify coarse.vtu medium.vtu fine.vtu --exact \"exp(x)*sin(y)\" --variable u",
            "  fvgrad verify level*.csv --probe 0.5,0.5 --meshes level*.msh"
        })
final class VerifyCommand extends Subcommand {
    @Parameters(
            paramLabel = "RESULT",
            description = "For each mesh an OpenFOAM case, a VTK file, or a CSV or TSV table; in any order.")
    List<String> results = new ArrayList<>();

    @Option(names = "--exact", paramLabel = "FORMULA", description = "The exact solution.")
    @Nullable
    String exact;

    @Option(names = "--problem", paramLabel = "P", description = "The problem that was solved: a name or a case file.")
    @Nullable
    String problem;

    @Option(names = "--probe", paramLabel = "X,Y[,Z]", description = "Follow the value here; may be repeated.")
    List<String> probes = new ArrayList<>();

    @Option(names = "--variable", paramLabel = "NAME", description = "Which array, where there are several.")
    @Nullable
    String variable;

    @Option(
            names = "--gradient",
            paramLabel = "NAME",
            description = "The solver's own gradient, unless it is grad(NAME) or the like.")
    @Nullable
    String gradient;

    @Option(names = "--meshes", paramLabel = "FILE", arity = "1..*", description = "The meshes of tables.")
    List<String> meshes = new ArrayList<>();

    @Option(names = "--time", paramLabel = "T", description = "The time of OpenFOAM cases; by default the last.")
    @Nullable
    String time;

    @Option(names = "--centre", paramLabel = "RULE", description = "Where cell values lie: centroid or average.")
    @Nullable
    String centre;

    @Option(
            names = "--expect-order",
            paramLabel = "P",
            description = "End with exit code 1 if the fitted order of the mean error is more than 0.15 below P.")
    @Nullable
    String expectedOrder;

    @Option(names = "--out", paramLabel = "DIR", description = "Write results.csv, report.html and figures/ here.")
    @Nullable
    String out;

    @Mixin
    RowOptions rows = new RowOptions();

    @Override
    public int run() {
        rows.chosen();
        Optional<Path> folder = Optional.ofNullable(out).map(RunOptions::folder);
        Optional<Problem> posed = posed();
        Assessment assessment = reading(judging(Verification.create(), posed)).run();
        folder.ifPresent(path -> assessment.writeReport(path, RunOptions.commandOf(arguments())));
        AssessmentOutput output = new AssessmentOutput(assessment, printer());
        if (format() == Format.JSON) {
            output.printJson(rows.select(assessment.results()));
        } else if (format() == Format.CSV) {
            rows.print(assessment.results(), List.of(), AssessmentOutput.USUAL, printer());
            output.printFindings(err());
        } else {
            rows.print(
                    output.withoutBoundaries(),
                    posed.flatMap(CaseNote::of).stream().toList(),
                    AssessmentOutput.USUAL,
                    printer());
            output.printPlacesAndFindings();
        }
        folder.ifPresent(RunOptions::announce);
        return assessment.passed() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private Optional<Problem> posed() {
        if (exact != null && problem != null) {
            throw new InputException("--exact and --problem both give the right answer. Keep one.");
        }
        return Optional.ofNullable(problem).map(Problems::parse);
    }

    private Verification judging(Verification empty, Optional<Problem> posed) {
        Verification chosen = exact == null ? empty : empty.exact(exact);
        chosen = posed.map(chosen::problem).orElse(chosen);
        for (String probe : probes) {
            chosen = chosen.probe(Arrays.stream(
                            probe.replaceAll("^\\s*[(\\[]|[)\\]]\\s*$", "").split(",", -1))
                    .mapToDouble(text -> Arguments.number("--probe", text))
                    .toArray());
        }
        return expectedOrder == null ? chosen : chosen.expectOrder(Arguments.number("--expect-order", expectedOrder));
    }

    private Verification reading(Verification judging) {
        Verification chosen = judging.files(results.stream().map(Path::of).toList())
                .meshes(Arguments.listWithFiles("--meshes", meshes, Path::of));
        chosen = variable == null ? chosen : chosen.variable(variable);
        chosen = gradient == null ? chosen : chosen.gradient(gradient);
        chosen = centre == null ? chosen : chosen.centre(Names.parse("centre", centre, CentreRule.class));
        return time == null ? chosen : chosen.time(Arguments.number("--time", time));
    }
}
