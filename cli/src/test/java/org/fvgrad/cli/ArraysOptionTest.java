package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArraysOptionTest {
    private static final String SOLVE = "solve --grid perturbed --level 1 --problem tanh --scheme ls2 ";

    @TempDir
    Path folder;

    private static List<String> cellArrays(Path file) throws IOException {
        String text = Files.readString(file);
        return Pattern.compile(" Name=\"(\\w+)\"")
                .matcher(text.substring(text.indexOf("<CellData"), text.indexOf("</CellData")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aFileHoldsTheNamedArraysOrElseAll() throws IOException {
        Path file = folder.resolve("result.vtu");
        Cli.line(SOLVE + "-o", file).succeeded();
        assertThat(cellArrays(file)).contains("phi", "gradient", "phi_error", "skewness");
        Cli.line(SOLVE + "--arrays phi,gradient -o", file).succeeded();
        assertThat(cellArrays(file)).containsExactly("phi", "gradient");
        assertThat(MeshFiles.read(file).cells()).isEqualTo(16);
    }

    @Test
    void aNameThatIsNoArrayIsRefusedBeforeAnythingIsWritten() {
        Path file = folder.resolve("result.vtu");
        assertThat(Cli.line(SOLVE + "--arrays phi,heat -o", file).refusal()).contains("'heat'", "gradient_error");
        assertThat(Cli.line(SOLVE + "--arrays phi").refusal()).contains("-o FILE.vtu");
        assertThat(file).doesNotExist();
    }
}
