package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A command line that has been run in this process. */
record Cli(int exitCode, String out, String err) {
    private static final Pattern CSV_COMMA = Pattern.compile(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)");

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
        List<String> lines = out.lines().toList();
        String[] headers = CSV_COMMA.split(lines.get(0), -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = CSV_COMMA.split(line, -1);
            assertThat(fields).hasSameSizeAs(headers);
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < headers.length; i++) {
                row.put(headers[i], fields[i].replaceAll("^\"|\"$", "").replace("\"\"", "\""));
            }
            rows.add(row);
        }
        return rows;
    }
}
