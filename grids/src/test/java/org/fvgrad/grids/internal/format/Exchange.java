package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.Warnings;

/** A folder through which tests pass files to the readers, and to other programs. */
record Exchange(Path folder) {
    Mesh read(byte[] content) throws IOException {
        return MeshFiles.read(Files.write(folder.resolve("my mesh.msh"), content));
    }

    Mesh read(String content) throws IOException {
        return read(Samples.utf8(content));
    }

    void refused(String content, String... words) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("my mesh.msh")
                .hasMessageContainingAll(words);
    }

    /** Cuts a file short and changes its bytes, so many times each. */
    void assertSurvivesDamage(byte[] sample, int trials) throws IOException {
        Random random = new Random(sample.length);
        try (Warnings warnings = new Warnings()) {
            for (int trial = 0; trial < trials; trial++) {
                meshOrCleanError(Arrays.copyOf(sample, random.nextInt(sample.length)));
                meshOrCleanError(MeshReadingTest.damage(sample, random));
            }
            assertThat(warnings.messages()).allMatch(message -> message.contains("my mesh.msh"));
        }
    }

    private void meshOrCleanError(byte[] content) throws IOException {
        try {
            assertThat(read(content).volume()).isPositive().isFinite();
        } catch (InputException e) {
            assertThat(e.getMessage()).contains("my mesh.msh").doesNotContain("memory");
            assertThat(e.getMessage().lines()).hasSizeLessThanOrEqualTo(2);
        }
    }

    /** What a program prints. The test is skipped if it is not installed. */
    String run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putIfAbsent("WM_PROJECT_DIR", "/usr/share/openfoam");
        builder.environment().put("PWD", folder.toString());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
