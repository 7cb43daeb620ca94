package org.fvgrad.validation.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Chromium, without a window and without a network. */
final class Browser {
    private static final List<String> OPTIONS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--dump-dom");

    private Browser() {}

    /** The page as it stands after its scripts have run. Skips the test if there is no browser. */
    static String load(Path page, int width, Path scratch) throws IOException, InterruptedException {
        Optional<Path> program = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, "chromium"))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
        assumeTrue(program.isPresent(), "Chromium is not installed");
        List<String> command = new ArrayList<>(List.of(program.orElseThrow().toString()));
        command.addAll(OPTIONS);
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start its sandbox as root.
            command.add("--no-sandbox");
        }
        command.add("--window-size=" + width + ",800");
        command.add("--user-data-dir=" + Files.createTempDirectory(scratch, "profile"));
        command.add(page.toUri().toString());
        Path output = scratch.resolve("dom.html");
        Path log = scratch.resolve("chromium.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
            assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(output);
        } finally {
            browser.descendants().forEach(ProcessHandle::destroyForcibly);
            browser.destroyForcibly();
        }
    }
}
