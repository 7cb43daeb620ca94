package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One whole process: its wall time, its peak resident memory by GNU time, and what it printed. */
record Run(double seconds, double mebibytes, String output) {
    private static final Path TIME = Path.of("/usr/bin/time");

    /** Runs the launcher with these arguments, split at blanks, and then these further ones. */
    static Run fvgrad(String arguments, String... more) throws IOException, InterruptedException {
        return of(launcher(arguments, more), Map.of());
    }

    static List<String> launcher(String arguments, String... more) {
        List<String> command = new ArrayList<>(List.of(System.getProperty("fvgrad.launcher")));
        command.addAll(List.of(arguments.split(" ", -1)));
        command.addAll(List.of(more));
        return command;
    }

    /** Confines a process to the first cores, with its compiler and collector. */
    static Run on(int cores, List<String> command, Map<String, String> defaults)
            throws IOException, InterruptedException {
        List<String> confined = new ArrayList<>(List.of("taskset", "--cpu-list", "0-" + (cores - 1)));
        confined.addAll(command);
        return of(confined, defaults);
    }

    /** @param defaults environment variables for the process, where they are not set already */
    static Run of(List<String> command, Map<String, String> defaults) throws IOException, InterruptedException {
        if (!Files.isExecutable(TIME)) {
            throw new IOException("Peak memory is measured by GNU time. Install it: apt-get install time");
        }
        List<String> timed = new ArrayList<>(List.of(TIME.toString(), "--format=peak-kib %M"));
        timed.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(timed).redirectErrorStream(true);
        defaults.forEach(builder.environment()::putIfAbsent);
        long start = System.nanoTime();
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + output);
        }
        return new Run(
                (System.nanoTime() - start) / 1e9, numbers(output, "peak-kib").get(0) / 1024, output);
    }

    /** The mean error of the solution, from the JSON of a solve. */
    double meanError() {
        return numbers(output.substring(output.indexOf("\"errors\"")), "\"mean").get(0);
    }

    /** The number after the first occurrence of this text in the output. */
    double number(String label) {
        return numbers(label).get(0);
    }

    /** The numbers after every occurrence. */
    List<Double> numbers(String label) {
        return numbers(output, label);
    }

    private static List<Double> numbers(String output, String label) {
        List<Double> numbers = Pattern.compile(Pattern.quote(label) + "[\": ]*([-+.0-9eE]+)")
                .matcher(output)
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
        if (numbers.isEmpty()) {
            throw new IllegalStateException("No number after '" + label + "' in:\n" + output);
        }
        return numbers;
    }
}
