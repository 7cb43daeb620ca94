package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A command line that has been run in this process. */
record Cli(int exitCode, String out, String err) {
    /** Each argument is one word; paths and numbers are taken as they print. */
    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> words = Arrays.stream(arguments).map(Object::toString).toList();
        int code = new Main(words, new PrintWriter(out), new PrintWriter(err, true)).run();
        return new Cli(
                code, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** Splits the line at blanks, and adds the further arguments whole. */
    static Cli line(String line, Object... more) {
        List<Object> words = new ArrayList<>(List.of(line.split(" +")));
        words.addAll(List.of(more));
        return run(words.toArray());
    }

    /** This run, which must have ended with exit code 0. */
    Cli succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** The message of a run that must have been refused: exit code 2, no results, and a line or two. */
    String refusal() {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("error: ");
        String message = err.substring(err.indexOf("error: "));
        assertThat(message.lines()).hasSizeBetween(1, 2);
        return message;
    }

    /** The lines of CSV on stdout, each as a map from header to field. */
    List<Map<String, String>> csv() {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(out, format)) {
            List<CSVRecord> records = parser.getRecords();
            assertThat(records).allMatch(CSVRecord::isConsistent);
            return records.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
