package org.fvgrad.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fvgrad.validation.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** What every command has: the common options, and ways to print. List a new one in {@link Subcommands}. */
abstract class Subcommand {
    @Mixin
    private CommonOptions common = new CommonOptions();

    @Spec
    private @Nullable CommandSpec spec;

    private List<String> arguments = List.of();
    private PrintWriter out = new PrintWriter(Writer.nullWriter());
    private PrintWriter err = out;

    /** Does the work, and returns the exit code. Bad input is an InputException. */
    abstract int run();

    final void connect(List<String> typed, PrintWriter stdout, PrintWriter stderr) {
        arguments = typed;
        out = stdout;
        err = stderr;
    }

    final CommonOptions common() {
        return common;
    }

    /** The words after "fvgrad". */
    final List<String> arguments() {
        return arguments;
    }

    /** For results, and nothing else. */
    final PrintWriter out() {
        return out;
    }

    /** For progress. Messages go through the log, which heeds --quiet. */
    final PrintWriter err() {
        return err;
    }

    final Format format() {
        return common.format();
    }

    /** Whether the user gave this option, named without its dashes. */
    final boolean isTyped(String option) {
        return Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--" + option);
    }

    /** Sets an option, named without its dashes, as if it had been typed, unless it was. */
    final void setDefault(String option, String value) {
        OptionSpec found = Objects.requireNonNull(spec).findOption("--" + option);
        if (!isTyped(option)) {
            found.setValue(found.isMultiValue() ? new ArrayList<>(List.of(value)) : value);
        }
    }

    /** Prints a table in the chosen format. */
    final void print(Table table) {
        if (format() == Format.JSON) {
            printJson(table::writeJson);
        } else if (format() == Format.CSV) {
            table.printCsv(out);
        } else {
            table.printAligned(out);
        }
    }

    /** Prints rows in the chosen format; as a table, with the mean and the largest error of gradient and solution. */
    final void printRows(Results results) {
        if (format() == Format.TABLE) {
            ErrorTables.USUAL.print(results, out);
        } else {
            print(Table.ofRows(results.rows()));
        }
    }

    final void printJson(JsonContent content) {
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
    interface JsonContent {
        void writeTo(JsonGenerator json) throws IOException;
    }
}
