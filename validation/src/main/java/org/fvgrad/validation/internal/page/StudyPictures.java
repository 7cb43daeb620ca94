package org.fvgrad.validation.internal.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.fvm.Solver;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.CaseKey;
import org.fvgrad.validation.internal.rows.Groups;
import org.fvgrad.validation.internal.rows.RowOrigin;

/** The grids of a study, and maps of its errors. Rows hold only norms, so the cases shown run again, on a small level. */
final class StudyPictures {
    private static final int CELLS_OF_A_GRID = 700;
    private static final int CELLS_OF_A_MAP = 2600;

    /** A study with no smaller mesh than this has no pictures, which would take as long as the study. */
    private static final int MOST_CELLS = 300_000;

    private final List<Case> cases;
    private final Optional<Slice> slice;

    StudyPictures(Plan plan, Optional<Slice> slice) {
        this.slice = slice;
        cases = plan.tasks().stream()
                .filter(Case.class::isInstance)
                .map(Case.class::cast)
                .toList();
    }

    /** Refuses a slice that misses the coarsest mesh of a 3D series, or that has no 3D series to cut. */
    void checkSlice(Slice plane) {
        List<Mesh> coarsest = Groups.of(cases, one -> one.grid().key().series()).stream()
                .map(series -> Collections.min(
                        series, Comparator.comparingInt(one -> one.grid().level())))
                .map(one -> one.grid().mesh())
                .toList();
        boolean anySolid = coarsest.stream().anyMatch(mesh -> mesh.dimension() == 3);
        coarsest.stream().filter(mesh -> mesh.dimension() == 3 || !anySolid).forEach(plane::check);
    }

    private Optional<Slice> sliceOf(Mesh mesh) {
        return slice.filter(plane -> mesh.dimension() == 3);
    }

    private MeshPicture pictureOf(Mesh mesh) {
        return MeshPicture.of(mesh).slice(sliceOf(mesh));
    }

    List<Section> sections(List<Comparison> comparisons) {
        if (cases.isEmpty()) {
            return List.of(Section.titled("")
                    .paragraph(
                            "Merged shards hold rows but no meshes. For pictures, run the study on one small level."));
        }
        return Stream.concat(Stream.of(grids(comparisons)), comparisons.stream().map(this::maps))
                .toList();
    }

    private Section grids(List<Comparison> comparisons) {
        Section section = Section.titled("Grids");
        List<Row> shown = comparisons.stream()
                .map(Comparison::grid)
                .distinct()
                .flatMap(grid ->
                        comparisons.stream().filter(c -> c.grid().equals(grid)).limit(1))
                .flatMap(comparison -> rowToShow(comparison, CELLS_OF_A_GRID).stream())
                .toList();
        for (Row row : shown) {
            section = section.figure(
                    "grid " + row.grid(),
                    where(row) + ", " + row.cells().orElseThrow() + " cells.",
                    () -> pictureOf(caseOf(row).grid().mesh()).title(where(row)));
        }
        return section;
    }

    /** The errors of the best and the worst choice or, with no exact solution, the solution itself. */
    private Section maps(Comparison comparison) {
        Section section = Section.titled(comparison.title());
        Row sample = rowToShow(comparison, CELLS_OF_A_MAP).orElse(null);
        if (sample == null) {
            return section;
        }
        if (comparison.errors().isEmpty()) {
            String caption = "The solution with " + comparison.nameOf(sample) + ".";
            return section.figure("solution " + comparison.title(), caption, () -> solution(sample));
        }
        Quantity quantity = comparison.errors().contains(Quantity.SOLUTION) ? Quantity.SOLUTION : Quantity.GRADIENT;
        List<Row> ranking = comparison.ranking(quantity, sample.level());
        List<Row> ends = ranking.size() < 2 ? ranking : List.of(ranking.get(0), ranking.get(ranking.size() - 1));
        for (Row row : ends) {
            int index = ends.indexOf(row);
            String rank =
                    ends.size() == 1 ? "" : ", the " + (index == 0 ? "most" : "least") + " accurate on this level";
            section = section.figure(
                    "map " + comparison.title(),
                    "The " + Plots.nameOf(quantity) + " with " + comparison.nameOf(row) + rank + ".",
                    () -> errorMap(ends, index).title(where(row) + ": " + comparison.nameOf(row)));
        }
        return section;
    }

    private MeshPicture solution(Row row) {
        Case.OfProblem solve = (Case.OfProblem) caseOf(row);
        Mesh mesh = solve.grid().mesh();
        double[] values =
                ErrorMaps.converged(solverOf(solve), posed(solve, mesh)).values();
        return pictureOf(mesh).title(where(row)).values("Solution φ", values);
    }

    private MeshPicture errorMap(List<Row> rows, int index) {
        List<Case> shown = rows.stream().map(this::caseOf).toList();
        String label = "Size of the " + Plots.nameOf(rows.get(index).quantity());
        Mesh mesh = shown.get(index).grid().mesh();
        return ErrorMaps.among(
                        mesh, label, shown.stream().map(StudyPictures::errors).toList(), index)
                .slice(sliceOf(mesh));
    }

    private static double[] errors(Case shown) {
        Mesh mesh = shown.grid().mesh();
        if (shown instanceof Case.OfProblem solve) {
            return ErrorMaps.ofSolution(solverOf(solve), posed(solve, mesh), mesh);
        }
        Case.OfField alone = (Case.OfField) shown;
        return ErrorMaps.ofGradient(alone.operatorOn(mesh), alone.field());
    }

    private static PosedProblem posed(Case.OfProblem solve, Mesh mesh) {
        return solve.timeline(mesh)
                .map(solve.problem()::withTimeline)
                .orElse(solve.problem())
                .on(mesh);
    }

    private static Solver solverOf(Case.OfProblem solve) {
        return solve.solver().solver(solve.gradient().scheme());
    }

    /** A row of the finest level with no more cells than this, or else of the coarsest. */
    private static Optional<Row> rowToShow(Comparison comparison, int cells) {
        List<Row> rows = comparison.results().rows().stream()
                .filter(row -> Readout.hasResult(row) && row.cells().orElseThrow() <= MOST_CELLS)
                .toList();
        Comparator<Row> bySize = Comparator.<Row>comparingInt(row -> row.cells().orElseThrow())
                .thenComparingInt(row -> row.steps().orElse(0));
        return rows.stream()
                .filter(row -> row.cells().orElseThrow() <= cells)
                .max(bySize)
                .or(() -> rows.stream().min(bySize));
    }

    private static String where(Row row) {
        return row.grid() + (row.grid().equals(row.series()) ? ", level " + row.level() : "");
    }

    private Case caseOf(Row row) {
        CaseKey key = RowOrigin.keyOf(row);
        return cases.stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
    }
}
