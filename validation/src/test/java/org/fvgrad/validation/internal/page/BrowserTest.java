package org.fvgrad.validation.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.CaseFile;
import org.fvgrad.problems.Problem;
import org.fvgrad.validation.Study;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.figure.Panels;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.report.Section;
import org.fvgrad.validation.internal.suite.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
    /** What a reader does, appended to the report. It leaves what they see in attributes of the body. */
    private static final String READER = """
            <script>
            const [first, second] = document.querySelectorAll("table");
            const shown = table => Array.from(table.tBodies[0].rows)
              .filter(row => row.offsetHeight > 0).map(row => row.cells[0].textContent).join(" ");
            const [byScheme, byError] = first.querySelectorAll("th button");
            const seen = document.body.dataset;
            byError.click(); seen.rising = shown(first);
            byError.click(); seen.falling = shown(first);
            byScheme.click(); seen.named = shown(first);
            const filter = document.querySelector("input");
            filter.value = "ROW 17"; filter.dispatchEvent(new Event("input")); seen.filtered = shown(second);
            seen.overflows = document.documentElement.scrollWidth > innerWidth;
            </script>
            """;

    /**
     * Measures every table in the window, and then under the rules for print, at the width that the margins leave of
     * A4 and of Letter. It leaves the number of tables, of those that are cut off, and the least font size in points.
     */
    private static final String RULER = """
            <script>
            function measure(medium) {
              const edge = document.documentElement.getBoundingClientRect().right;
              const tables = Array.from(document.querySelectorAll("table"));
              const overflows = box => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;
              const cut = tables.filter(table => table.getBoundingClientRect().right > edge + 0.5
                || overflows(table.parentElement) || Array.from(table.querySelectorAll("td")).some(overflows));
              const points = Math.min(...tables.map(table => 0.75 * parseFloat(getComputedStyle(table).fontSize)));
              document.body.dataset[medium] = [tables.length, cut.length, points].join(" ");
            }
            document.body.dataset.width = innerWidth;
            measure("screen");
            const rules = Array.from(document.styleSheets[0].cssRules);
            rules.find(rule => rule.media?.mediaText === "print").media.mediaText = "all";
            const margin = rules.find(rule => rule instanceof CSSPageRule).style.marginLeft;
            for (const [paper, width] of [["a4", "210mm"], ["letter", "8.5in"]]) {
              document.documentElement.style.width = `calc(${width} - 2 * ${margin})`;
              measure(paper);
            }
            </script>
            """;

    @Test
    void noTableIsCutOffOnALaptopOrOnPaper(@TempDir Path folder) throws IOException, InterruptedException {
        Problem wordy = CaseFile.parse(
                "a_case_whose_file_has_a_very_long_name_indeed_and_no_spaces_in_it",
                "equation.exact = 'sin(x)*exp(y)'\noutput.probes = [[0.123456, 0.654321]]");
        Study study = Study.create()
                .grids(GridFamily.PATCHED)
                .levels(1, 4)
                .schemes("pointCellsLeastSquares")
                .boundarySchemes("LS(3)")
                .wallClosures(WallClosure.LINEAR, WallClosure.QUADRATIC)
                .problems(wordy);
        String report = Reports.of(folder, study);
        Path page = Files.writeString(folder.resolve("read.html"), report.replace("</body>", RULER + "</body>"));

        String seen = Browser.load(page, 1280, folder);

        assertThat(seen).contains("data-width=\"1280\"");
        Map.of("screen", 9.0, "a4", 6.0, "letter", 6.0).forEach((medium, legible) -> {
            Matcher found = Pattern.compile("data-" + medium + "=\"(\\d+) (\\d+) (.*?)\"")
                    .matcher(seen);
            assertThat(found.find()).as(medium).isTrue();
            assertThat(Integer.parseInt(found.group(1))).as("tables").isGreaterThan(7);
            assertThat(found.group(2)).as("tables cut off on " + medium).isEqualTo("0");
            assertThat(Double.parseDouble(found.group(3)))
                    .as("points on " + medium)
                    .isGreaterThanOrEqualTo(legible);
        });
    }

    @Test
    void tablesSortAndFilterAndThePageFitsANarrowWindow(@TempDir Path folder) throws IOException, InterruptedException {
        DataTable errors = new DataTable(
                "Errors",
                List.of("Scheme", "Error"),
                List.of(
                        List.of("LS(10)", "1.00e-3 (1.00)"),
                        List.of("GG", "not-converged"),
                        List.of("LS(2)", "9.00e-10 (2.00)"),
                        List.of("TG(2)", "2.50e1 (0.10)")));
        List<List<String>> many = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            many.add(List.of("row " + i, "A sentence that is too long for one line of a narrow window. ".repeat(3)));
        }
        LinePlot plot = LinePlot.of(Axis.level(), Axis.log("Error"));
        Section section = Section.titled("Tables")
                .table(errors)
                .table(new DataTable("Sentences", List.of("Row", "Text"), many))
                .figure("wide", "Two panels", () -> Panels.of(plot, plot));
        String report = Reports.of(folder, new Findings(List.of(), List.of(section)));
        Path page = Files.writeString(folder.resolve("read.html"), report.replace("</body>", READER + "</body>"));

        assertThat(Browser.load(page, 400, folder).lines().filter(line -> line.startsWith("<body")))
                .singleElement()
                .asString()
                .contains(
                        "data-rising=\"LS(2) LS(10) TG(2) GG\"",
                        "data-falling=\"TG(2) LS(10) LS(2) GG\"",
                        "data-named=\"GG LS(2) LS(10) TG(2)\"",
                        "data-filtered=\"row 17\"",
                        "data-overflows=\"false\"");
    }
}
