package org.fvgrad.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.fvgrad.validation.Assessment;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.page.VerificationReport;
import org.fvgrad.validation.internal.report.DataTable;
import org.fvgrad.validation.internal.rows.Column;

/** What verify prints beside its rows. */
public record AssessmentOutput(Assessment assessment, Printer printer) {
    public static final ErrorTables USUAL = new ErrorTables(
            List.of(Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT), List.of(Subset.ALL), List.of(Norm.MEAN, Norm.MAX));

    /** Named boundaries have a table of their own. */
    public Results withoutBoundaries() {
        return assessment
                .results()
                .where(row -> row.target().isEmpty() || row.subset().isEmpty());
    }

    public void printPlacesAndFindings() {
        DataTable places = VerificationReport.byPlace(assessment.results());
        PrintWriter out = printer.out();
        if (!places.rows().isEmpty()) {
            out.print("\n" + places.caption() + "\n");
            TextTable table = new TextTable(places.headers());
            places.rows().forEach(table::addLine);
            table.printAligned(out);
        }
        out.print("\n");
        assessment.findings().forEach(finding -> Verdicts.wrap("- ", finding.text(), out));
    }

    public void printFindings(PrintWriter to) {
        assessment.findings().forEach(finding -> to.print(finding.text() + "\n"));
        to.flush();
    }

    public void printJson(Results rows) {
        printer.printJson(json -> {
            json.writeStartObject();
            json.writeFieldName("rows");
            TextTable.ofRows(rows.rows()).writeJson(json);
            writeFindings(json);
            json.writeObjectField("order", Column.unwrap(assessment.order()));
            json.writeBooleanField("passed", assessment.passed());
            json.writeEndObject();
        });
    }

    private void writeFindings(JsonGenerator json) throws IOException {
        TextTable troubles = new TextTable("kind", "place");
        json.writeArrayFieldStart("findings");
        for (Finding finding : assessment.findings()) {
            json.writeString(finding.text());
            if (finding.kind().isTrouble()) {
                troubles.add(finding.kind(), finding.place());
            }
        }
        json.writeEndArray();
        json.writeFieldName("troubles");
        troubles.writeJson(json);
    }
}
