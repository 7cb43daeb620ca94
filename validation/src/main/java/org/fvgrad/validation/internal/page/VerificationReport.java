package org.fvgrad.validation.internal.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.diagnosis.Diagnosis;
import org.fvgrad.validation.internal.figure.picture.MeshPicture;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.judge.GivenLevel;
import org.fvgrad.validation.internal.judge.LevelErrors;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.ErrorMaps;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.Groups;

/** The report on another solver's results: a study's plots and tables, with the diagnosis and maps of its own. */
public final class VerificationReport {
    private final Examination examined;
    private final Diagnosis diagnosis;

    public VerificationReport(Examination examined, Diagnosis diagnosis) {
        this.examined = examined;
        this.diagnosis = diagnosis;
    }

    public void write(Path folder, Provenance provenance) {
        Results both = Results.of(Stream.concat(examined.theirs().rows().stream(), examined.ours().rows().stream())
                .toList());
        Comparison comparison = Comparison.of(both).get(0);
        Comparison plain = new Comparison(comparison.grid(), comparison.caseName(), both, List.of());
        Section findings = Section.titled("");
        for (Finding finding : diagnosis.findings()) {
            findings = findings.paragraph(finding.text().replace('`', '\''));
        }
        Stream<Chapter> chapters = Stream.of(
                new Chapter("Findings", List.of(findings.table(byPlace(examined.theirs())))),
                new Chapter("Plots", List.of(StudyPlots.of(plain))),
                new Chapter("Maps", List.of(maps())),
                new Chapter("Tables", List.of(StudyTables.of(plain))));
        new Page(folder, provenance)
                .write(
                        "fvgrad verification of " + examined.finest().values().name()
                                + examined.problem()
                                        .flatMap(Problem::title)
                                        .map(title -> " – " + title)
                                        .orElse(""),
                        Map.of(),
                        chapters.filter(chapter ->
                                        !chapter.sections().get(0).blocks().isEmpty())
                                .toList(),
                        Glossary.of(both, provenance.cases(), List.of()));
    }

    /** The errors of the finest level by subset and by boundary. It has no rows if there are no such. */
    public static DataTable byPlace(Results results) {
        int finest = results.rows().stream().mapToInt(Row::level).max().orElseThrow();
        Results parts = results.level(finest)
                .where(row ->
                        row.subset().filter(subset -> subset != Subset.ALL).isPresent());
        List<List<String>> lines = new ArrayList<>();
        for (List<Row> rows : Groups.of(parts.rows(), row -> List.of(row.quantity(), row.subset(), row.target()))) {
            Row first = rows.get(0);
            List<String> line = new ArrayList<>(List.of(
                    first.quantity().toString(),
                    first.subset().orElseThrow()
                            + first.target().map(name -> " '" + name + "'").orElse("")));
            for (Norm norm : List.of(Norm.MEAN, Norm.MAX)) {
                Results one = Results.of(rows).norm(norm);
                line.addAll(List.of(Readout.errorText(one), Readout.orderText(one)));
            }
            lines.add(line);
        }
        return new DataTable(
                "Errors by place, on the finest level.",
                List.of("quantity", "place", "mean", "order", "max", "order"),
                lines);
    }

    private Section maps() {
        Section section = Section.titled("");
        GivenLevel level = examined.finest();
        Mesh mesh = level.canvas().orElse(null);
        if (mesh == null) {
            return section.paragraph("The rows of the tables do not fill a box. For maps, give their `--meshes`.");
        }
        String name = level.given().name();
        String remark = level.mesh().isEmpty() ? " The table has no mesh, so each box shows the nearest row." : "";
        if (examined.errors().isEmpty()) {
            double[] values = new double[level.places().count()];
            Arrays.setAll(values, level.values()::get);
            return section.figure(
                    "solution",
                    "The solution." + remark,
                    () -> MeshPicture.of(mesh)
                            .title(name)
                            .values(level.values().name(), level.inCells(values, level.places())));
        }
        LevelErrors errors = examined.errors().get(examined.errors().size() - 1);
        section = section.figure(
                "error",
                "The error of the solution, with its sign." + remark,
                () -> MeshPicture.of(mesh).title(name).values("Value less the exact one", errors.inCells()));
        Optional<double[]> ofGradient = errors.ofGradient();
        if (ofGradient.isPresent()) {
            double[] lengths = level.inCells(
                    ofGradient.get(), level.given().gradient().orElseThrow().places());
            String label = Plots.nameOf(Quantity.SOLUTION_GRADIENT);
            section = section.figure(
                    "gradient error",
                    "The " + label + ".",
                    () -> ErrorMaps.among(mesh, "Size of the " + label, List.of(lengths), 0)
                            .title(name));
        }
        Section withErrors = section;
        return diagnosis
                .map()
                .map(map -> withErrors.figure(
                        "residual",
                        "The residual that the error leaves in our scheme. An error spreads; this stays where it arises.",
                        () -> ErrorMaps.among(map.mesh(), "Size of the residual", List.of(map.sizes()), 0)
                                .title(map.level())))
                .orElse(section);
    }
}
