package org.fvgrad.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.fvgrad.validation.Results;

/** Prints results, and nothing else, in the format that was chosen. */
public record Printer(PrintWriter out, Format format) {
    /** Prints a table in the chosen format. */
    public void print(TextTable table) {
        if (format == Format.JSON) {
            printJson(table::writeJson);
        } else if (format == Format.CSV) {
            table.printCsv(out);
        } else {
            table.printAligned(out);
        }
    }

    /** Prints rows in the chosen format; as a table, with the mean and the largest error of gradient and solution. */
    public void printRows(Results results) {
        if (format == Format.TABLE) {
            ErrorTables.USUAL.print(results, List.of(), out);
        } else {
            print(TextTable.ofRows(results.rows()));
        }
    }

    public void printJson(JsonContent content) {
        DefaultIndenter indent = new DefaultIndenter("  ", "\n");
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indent)
                    .withArrayIndenter(indent));
            content.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.print('\n');
    }

    /** One JSON value. */
    @FunctionalInterface
    public interface JsonContent {
        void writeTo(JsonGenerator json) throws IOException;
    }
}
