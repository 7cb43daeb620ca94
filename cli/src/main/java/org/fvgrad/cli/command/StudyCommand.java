package org.fvgrad.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.fvgrad.cli.cells.SliceOption;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.CaseOptions;
import org.fvgrad.cli.option.GradientOptions;
import org.fvgrad.cli.option.GridParameters;
import org.fvgrad.cli.option.GridSeries;
import org.fvgrad.cli.option.RowOptions;
import org.fvgrad.cli.option.RunOptions;
import org.fvgrad.cli.option.SolverOptions;
import org.fvgrad.cli.option.TimeOptions;
import org.fvgrad.cli.output.ErrorTables;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.problems.Fields;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.store.Batch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A convergence study. */
@Command(
        name = "study",
        description = {
            "Runs a convergence study: gradient and solution errors, with their orders.",
            "Every option that has a result column takes a list, and all combinations are run."
        },
        footer = {
            "  fvgrad study --grid perturbed,harc --levels 2-6 --scheme \"GG,LS(0..3)\" --field tanh",
            "  fvgrad study --grid elliptic --scheme ls2,tg2 --problem tanh --out results",
            "  fvgrad study --grid harc --scheme ls2 --boundary-scheme ls2,ls3 --problem radial",
            "  fvgrad study --grid perturbed-3d-tet --levels 1-3 --scheme gg,lsx2 --problem tanh-3d",
            "  fvgrad study --problem nafems-t3 --steps 16,32,64 --time-scheme euler,second-order",
            "  fvgrad study --meshes coarse.msh medium.msh fine.msh --problem case.toml --format csv"
        })
final class StudyCommand extends Subcommand {
    @Mixin
    GridSeries grids = new GridSeries();

    @Option(names = "--field", paramLabel = "F", description = "Named fields, or formulas in x, y and z.")
    List<String> fields = new ArrayList<>();

    @Option(names = "--problem", paramLabel = "P", description = "Named problems, or case files.")
    List<String> problems = new ArrayList<>();

    @Mixin
    GradientOptions gradient = new GradientOptions();

    @Mixin
    GridParameters parameters = new GridParameters();

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    TimeOptions time = new TimeOptions();

    @Mixin
    RowOptions rows = new RowOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    SliceOption slice = new SliceOption();

    @Override
    public int run() {
        slice.check(running.writesReport(), "--out DIR, without --shard");
        rows.chosen();
        List<Problem> posed = Arguments.listWithFiles("--problem", problems, Problems::parse);
        CaseOptions.apply(posed, this);
        Study study = grids.studyFor(posed).problems(posed).fields(Arguments.list("--field", fields, Fields::parse));
        study = time.applyTo(solver.applyTo(parameters.applyTo(gradient.applyTo(study))), posed);
        running.run(Batch.of(study).slice(slice.chosen()), this)
                .ifPresent(done -> rows.print(done.results(), done.cases(), ErrorTables.USUAL, printer()));
        return ExitCode.DONE;
    }
}
