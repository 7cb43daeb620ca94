package org.fvgrad.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.problems.CaseGrid;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Study;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The options that choose series of grids. */
public final class GridSeries {
    @Option(names = "--grid", paramLabel = "G", description = "Grid families. By default each problem's own grid.")
    List<String> grids = new ArrayList<>();

    @Option(
            names = {"--levels", "--level"},
            paramLabel = "A-B",
            description = "Levels, as a range or a list; 2-6 by default, and 1-4 on a 3D family.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--meshes",
            paramLabel = "FILE",
            arity = "1..*",
            description = "A series of mesh files, coarsest first.")
    List<String> meshes = new ArrayList<>();

    public boolean isGiven() {
        return !(grids.isEmpty() && levels.isEmpty() && meshes.isEmpty());
    }

    /** A study that has only these grids. The problems may have their own. */
    public Study studyFor(List<Problem> posed) {
        if (!levels.isEmpty() && grids.isEmpty() && meshes.isEmpty()) {
            posed.forEach(GridSeries::warnOfFixedMesh);
        }
        return withGrids(Study.create());
    }

    private static void warnOfFixedMesh(Problem problem) {
        if (problem.grid().flatMap(CaseGrid::file).isPresent()) {
            LoggerFactory.getLogger(GridSeries.class)
                    .warn("--levels has no effect on the mesh file of {}. Give finer ones with --meshes.", problem);
        }
    }

    /** Files that are named with --grid form a series, as those of --meshes do. */
    private Study withGrids(Study empty) {
        Study study = levels.isEmpty() ? empty : empty.levels(Arguments.levels(levels));
        List<String> names = Arguments.listWithFiles("--grid", grids, name -> name);
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            if (GridChoice.family(name).isPresent()) {
                study = study.grids(GridChoice.family(name).orElseThrow());
            } else {
                files.add(Path.of(name));
            }
        }
        boolean hasFamily = files.size() < names.size();
        files.addAll(Arguments.listWithFiles("--meshes", meshes, Path::of));
        if (!files.isEmpty() && !hasFamily && !levels.isEmpty()) {
            LoggerFactory.getLogger(GridSeries.class).warn("--levels has no effect on mesh files.");
        }
        return files.isEmpty() ? study : study.meshes(files);
    }
}
