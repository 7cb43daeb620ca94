package org.fvgrad.validation.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
