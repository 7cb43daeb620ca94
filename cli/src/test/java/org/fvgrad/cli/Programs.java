package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other people's programs. A test whose program is absent is skipped. */
final class Programs {
    /** Debian's packages of SciPy and the like are for this one. */
    static final String PYTHON = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

    private Programs() {}

    /** What a command prints, which must succeed. It leaves that in its folder too, as the file log. */
    static String run(Path folder, String... command) throws IOException, InterruptedException {
        return execute(folder, "/usr/share/openfoam", command);
    }

    /** Runs an application of the OpenFOAM on the PATH, by default Debian's v1912. */
    static String foam(Path folder, String application) throws IOException, InterruptedException {
        return run(folder, application);
    }

    /** The same with OpenFOAM v2412, which sources need, from the prefix that FVGRAD_OPENFOAM names. */
    static String newFoam(Path folder, String application) throws IOException, InterruptedException {
        String prefix = Objects.toString(System.getenv("FVGRAD_OPENFOAM"), "");
        assumeTrue(!prefix.isEmpty(), "FVGRAD_OPENFOAM names no OpenFOAM v2412");
        return execute(folder, prefix, Path.of(prefix, "bin", application).toString());
    }

    /** The numbers that a program printed, with white space between them. */
    static double[] numbers(String printed) {
        return Stream.of(printed.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String execute(Path folder, String foam, String... command)
            throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("WM_PROJECT_DIR", foam);
        builder.environment().put("PWD", folder.toString());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(log).replaceFirst("(?s).*\nPID *:", ""))
                    .isTrue();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
