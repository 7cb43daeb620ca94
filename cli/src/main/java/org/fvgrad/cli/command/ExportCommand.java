package org.fvgrad.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fvgrad.cli.option.Arguments;
import org.fvgrad.cli.option.GridParameters;
import org.fvgrad.cli.option.GridSeries;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.grids.internal.support.OutputFolders;
import org.fvgrad.problems.Export;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Problems;
import org.fvgrad.problems.internal.export.Checksums;
import org.fvgrad.problems.internal.export.CodeForm;
import org.fvgrad.problems.internal.export.Dialect;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.plan.Task;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A problem, for another solver. */
@Command(
        name = "export",
        description = "Writes a problem for another solver: OpenFOAM cases, tables, or source code.",
        footer = {
            "  fvgrad export --grid perturbed --levels 3-6 --problem harmonic --to openfoam --out cases",
            "  fvgrad export --meshes coarse.msh fine.msh --problem case.toml --to files --out tables",
            "  fvgrad export --problem convected-tanh-3d --to fortran --out code"
        })
final class ExportCommand extends Subcommand {
    enum Form {
        OPENFOAM,
        FILES,
        C,
        FORTRAN,
        PYTHON;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    @Option(
            names = "--to",
            paramLabel = "FORM",
            description = "openfoam or files, for each grid; or c, fortran or python, which need none.")
    @Nullable
    String to;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder. Without one, source code is printed.")
    @Nullable
    Path folder;

    @Option(names = "--problem", paramLabel = "P", description = "A named problem, or a case file.")
    List<String> problems = new ArrayList<>();

    @Mixin
    GridSeries grids = new GridSeries();

    @Mixin
    GridParameters parameters = new GridParameters();

    @Override
    public int run() {
        if (to == null) {
            throw new InputException("Name a form with --to: openfoam, files, c, fortran or python.");
        }
        Form form = Names.parse("form", to, Form.class);
        List<Problem> posed = Arguments.listWithFiles("--problem", problems, Problems::parse);
        if (posed.size() != 1) {
            throw new InputException("Name one problem, as in --problem harmonic or --problem case.toml.");
        }
        Problem problem = posed.get(0);
        switch (form) {
            case OPENFOAM, FILES -> writeSeries(form, problem);
            case C -> writeCode(Dialect.C, Export.c(problem));
            case FORTRAN -> writeCode(Dialect.FORTRAN, Export.fortran(problem));
            case PYTHON -> writeCode(Dialect.PYTHON, Export.python(problem));
        }
        return ExitCode.DONE;
    }

    /** Code in other languages stays in the folder. */
    private void writeCode(Dialect dialect, String code) {
        if (grids.isGiven()) {
            LoggerFactory.getLogger(ExportCommand.class).warn("Grids have no effect on the form '{}'.", dialect);
        }
        if (folder == null) {
            out().print(code);
            return;
        }
        String name = CodeForm.fileName(dialect);
        if (Files.exists(folder)) {
            OutputFolders.check(folder, List.of(), Checksums::isSigned);
            OutputFiles.write(folder.resolve(name), out -> out.write(code));
        } else {
            OutputFolders.write(folder, Checksums::isSigned, draft -> Files.writeString(draft.resolve(name), code));
        }
        printer().print(new TextTable("file").add(folder.resolve(name).toString()));
    }

    private void writeSeries(Form form, Problem problem) {
        Path out = folder;
        if (out == null) {
            throw new InputException("Name a folder for the cases, as in --out cases.");
        }
        if (form == Form.OPENFOAM && isTyped("centre")) {
            throw new InputException(
                    "The form 'openfoam' cannot express --centre, since OpenFOAM takes centroids. Leave it out.");
        }
        Plan plan = Plan.of(parameters.applyTo(grids.studyFor(List.of(problem))).problems(problem));
        Map<String, Case.OfProblem> cases = byFolder(plan);
        OutputFolders.check(out, plan.files(), Checksums::isInSeries);
        TextTable table = new TextTable("folder", "cells", "application");
        List<Export.FoamRun> runs = new ArrayList<>();
        OutputFolders.write(
                out,
                Checksums::isInSeries,
                draft -> cases.forEach((name, one) -> {
                    Mesh mesh = one.grid().mesh(Footprint.SOLVE);
                    one.requireFit(mesh.dimension());
                    Problem paced = paced(one, mesh);
                    if (form == Form.FILES) {
                        Export.files(paced, mesh, draft.resolve(name));
                    } else {
                        runs.add(Export.openFoam(paced, mesh, draft.resolve(name)));
                    }
                    table.add(
                            out.resolve(name).toString(),
                            mesh.cells(),
                            runs.isEmpty() ? null : runs.get(runs.size() - 1).application());
                }));
        printer().print(table);
        if (form == Form.OPENFOAM && out.toAbsolutePath().toString().matches("(?s).*[\\s'\"].*")) {
            LoggerFactory.getLogger(ExportCommand.class)
                    .warn("OpenFOAM may refuse a path with a blank or a quote. If so, move the cases.");
        }
        if (runs.stream().anyMatch(Export.FoamRun::hasSources)) {
            LoggerFactory.getLogger(ExportCommand.class)
                    .warn("The cases have a source or a reaction, which OpenFOAM v2412 reads, and v1912 does not.");
        }
    }

    /** The step shrinks with h, as in a study. The output times stay. */
    private static Problem paced(Case.OfProblem one, Mesh mesh) {
        Problem problem = one.problem();
        return problem.timeline()
                .map(own -> problem.withTimeline(
                        own.withStep(one.timeline(mesh).orElse(own).step())))
                .orElse(problem);
    }

    /** Each case by the name of its folder, once all are known to fit. */
    private static Map<String, Case.OfProblem> byFolder(Plan plan) {
        Map<String, Case.OfProblem> cases = new LinkedHashMap<>();
        for (Task task : plan.tasks()) {
            if (task instanceof Case.OfProblem one) {
                GridLevel grid = one.grid();
                grid.dimension().ifPresent(one::requireFit);
                grid.check(Footprint.SOLVE);
                String name = String.format(
                        Locale.ROOT, "%s-%02d", grid.files().isEmpty() ? grid.name() : "mesh", grid.level());
                if (cases.put(name, one) != null) {
                    throw new InputException("Two grids would go to the folder " + name
                            + ". Give one value for each of --seed, --aspect-ratio, --amplitude and --centre.");
                }
            }
        }
        return cases;
    }
}
