package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.figure.picture.Slice;
import org.fvgrad.validation.internal.plan.Plan;
import org.fvgrad.validation.internal.report.CaseNote;
import org.fvgrad.validation.internal.report.CaseWarnings;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.rows.Groups;

/** The order of a study's report: findings, plots, grids and maps, tables. */
final class StudyChapters {
    private final List<Comparison> comparisons;
    private final StudyPictures pictures;
    private final List<String> warnings;
    private final List<CaseNote> titles;

    StudyChapters(Results results, List<CaseNote> notes, Plan plan, Optional<Slice> slice) {
        titles = notes.stream().filter(CaseNote::isTitle).toList();
        comparisons = Comparison.of(results);
        pictures = new StudyPictures(plan, slice);
        warnings = CaseWarnings.of(results);
    }

    /** The title of its case, if it has only one, or else what is compared. */
    String title() {
        String subject = isOfOneCase() && !titles.isEmpty()
                ? titles.get(0).text()
                : comparisons.size() == 1 ? comparisons.get(0).title() : "";
        return "fvgrad convergence study" + (subject.isEmpty() ? "" : " – " + subject);
    }

    private boolean isOfOneCase() {
        return comparisons.stream().map(Comparison::caseName).distinct().count() == 1;
    }

    /** The number of cases with each status. */
    Map<String, Long> tally() {
        return Report.tally(
                Status.values(),
                comparisons.stream()
                        .flatMap(comparison -> cases(comparison).stream())
                        .map(Row::status)
                        .toList());
    }

    List<Chapter> chapters() {
        return List.of(
                        chapter("Findings", List.of(findings())),
                        chapter(
                                "Plots",
                                comparisons.stream().map(StudyPlots::of).toList()),
                        chapter("Grids and maps", pictures.sections(comparisons)),
                        chapter(
                                "Tables",
                                comparisons.stream().map(StudyTables::of).toList()))
                .stream()
                .filter(chapter -> !chapter.sections().isEmpty())
                .toList();
    }

    private static Chapter chapter(String title, List<Section> sections) {
        return new Chapter(
                title,
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList());
    }

    private Section findings() {
        Section section = Section.titled("");
        for (CaseNote title : isOfOneCase() ? List.<CaseNote>of() : titles) {
            section = section.paragraph("`" + title.name() + "`: " + title.text());
        }
        return section.table(extremes())
                .table(StudyTables.readings(
                        "Probes and fluxes on the finest level.",
                        comparisons,
                        (comparison, results) -> results.level(comparison.finestLevel())))
                .table(failures())
                .table(new DataTable(
                        "Solves whose results are suspect.",
                        List.of("Warning"),
                        warnings.stream().map(List::of).toList()));
    }

    private DataTable extremes() {
        List<List<String>> rows = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            for (Quantity quantity : List.of(Quantity.GRADIENT, Quantity.SOLUTION)) {
                List<Row> ranking = comparison.ranking(quantity, comparison.finestLevel());
                if (!ranking.isEmpty()) {
                    rows.add(extremes(comparison, ranking.get(0), ranking.get(ranking.size() - 1)));
                }
            }
        }
        return new DataTable(
                "The most and the least accurate choice on the finest level, by mean error, with the order in brackets."
                        + " `gradient` is the gradient alone, computed from exact values.",
                List.of("Grid", "Case", "Level", "Quantity", "Best", "Error", "Worst", "Error", "Worst ÷ best"),
                rows);
    }

    private static List<String> extremes(Comparison comparison, Row best, Row worst) {
        double ratio = worst.error().orElseThrow() / best.error().orElseThrow();
        return List.of(
                comparison.grid(),
                comparison.caseName(),
                Readout.levelText(best),
                best.quantity().toString(),
                comparison.nameOf(best),
                Readout.errorAndOrder(Results.of(List.of(best))),
                comparison.nameOf(worst),
                Readout.errorAndOrder(Results.of(List.of(worst))),
                Digits.ratio(best.status() == Status.EXACT ? Double.NaN : ratio));
    }

    private DataTable failures() {
        List<List<String>> rows = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            for (Row row : cases(comparison)) {
                if (!Readout.hasResult(row)) {
                    rows.add(List.of(
                            row.grid(),
                            row.caseName(),
                            Readout.levelText(row),
                            comparison.nameOf(row),
                            row.status().toString(),
                            row.reason()
                                    .orElse("Residual "
                                            + Digits.error(row.residual().orElse(Double.NaN)) + " after "
                                            + row.iterations().orElse(0) + " iterations")));
                }
            }
        }
        return new DataTable(
                "Cases without a result.", List.of("Grid", "Case", "Level", "Scheme", "Status", "Reason"), rows);
    }

    /** One row for each gradient and each solve. */
    private static List<Row> cases(Comparison comparison) {
        Function<Row, ?> key = row -> List.of(
                comparison.nameOf(row), row.level(), row.steps(), row.method().isPresent());
        return Groups.of(comparison.results().rows(), key).stream()
                .map(rows -> rows.get(0))
                .toList();
    }
}
