package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnreliableTest {
    /** The cells under the source cover more and less than a third by turns. */
    @Test
    void everyOutputOfAStudySaysWhyItGivesNoIndex(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("third.toml"), """
                grid.family = "cartesian"
                equation.source = "x < 1/3"
                boundary.left.value = 0
                default-boundary.flux-in = 0
                """);
        Path run = folder.resolve("run");
        String table = Cli.line("study --levels 1-3 --out", run, "--problem", file)
                .succeeded()
                .out();
        assertThat(table)
                .containsPattern("flux left +0.25 +0.375 +0.3125 +unreliable")
                .containsPattern("flux top .* 0 +settled")
                .contains("unreliable: The formula 'x < 1/3' jumps within cell");
        assertThat(run.resolve("report.html")).content().contains("jumps within cell");
        Cli merged = Cli.line("merge --format csv --out", folder.resolve("merged"), run)
                .succeeded();
        assertThat(run.resolve("results.csv")).hasContent(merged.out());
        assertThat(merged.err()).contains("jumps within cell");
    }
}
