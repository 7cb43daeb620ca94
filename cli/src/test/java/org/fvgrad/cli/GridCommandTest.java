package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridCommandTest {
    @TempDir
    Path folder;

    @Test
    void jsonHasTheCountsTheAreaAndTheBoundaries() {
        assertThat(Cli.line("grid --grid cartesian --level 1 --format json")
                        .succeeded()
                        .out())
                .contains(
                        "\"cells\": 16,",
                        "\"boundary_faces\": 16,",
                        "\"area\": 1.0,",
                        "\"bottom\": 4,",
                        "\"skewness\": {");
    }

    @Test
    void remarksFollowFromTheQuality() {
        assertThat(Cli.line("grid --grid cartesian --level 1").succeeded().out())
                .contains("Nothing here limits")
                .doesNotContain("cell 0");
        assertThat(Cli.line("grid --grid patched --level 2").out())
                .contains("GG does not converge", "18.4")
                .doesNotContain("aspect ratio above");
        assertThat(Cli.line("grid --grid harc-tri-orderly --level 2").out())
                .contains("128 cells have an aspect ratio above 20", "LSX(2)");
    }

    @Test
    void duplicatedNodesShowAsAWarningAndAsParts() throws IOException {
        Path file = Files.writeString(
                folder.resolve("two.typ2"), "Vertices 6\n0 0 1 0 0 1 1 0 1 1 0 1\ncells 2\n3 1 2 3\n3 4 5 6\n");
        Cli run = Cli.line("grid --grid", file).succeeded();
        assertThat(run.err()).contains("duplicated nodes", "(1, 0)");
        assertThat(run.out()).contains("2 parts");
    }

    @Test
    void everyFormatIsWrittenAndMshComesBackWithItsNames() {
        for (String extension : List.of("msh", "typ2", "vtu", "csv", "svg")) {
            Cli.line("grid --grid perturbed --level 1 -o", folder.resolve("a." + extension))
                    .succeeded();
            assertThat(folder.resolve("a." + extension)).isNotEmptyFile();
        }
        assertThat(Cli.line("grid --format csv --grid", folder.resolve("a.msh"))
                        .csv()
                        .get(0))
                .containsEntry("cells", "16")
                .containsEntry("boundaries", "bottom=4;right=4;top=4;left=4");
    }

    @Test
    void badOutputIsRefusedBeforeTheMeshIsRead() throws IOException {
        Path damaged = Files.writeString(folder.resolve("a.msh"), "$MeshFormat\n");
        assertThat(Cli.line("grid --grid", damaged, "-o", damaged).refusal()).contains("an input");
        assertThat(Cli.line("grid --grid", damaged, "-o", folder.resolve("a.stl"))
                        .refusal())
                .contains(".typ2");
        assertThat(Cli.line("grid --grid", damaged).refusal()).contains("line 2", "cut short");
    }

    @Test
    void severalOutputsAreAllCheckedBeforeAnyIsWritten(@TempDir Path out) {
        Path mesh = out.resolve("a.msh");
        assertThat(Cli.line("grid --grid cartesian --level 0 -o", mesh, "-o", out.resolve("a.png"))
                        .refusal())
                .contains("a.png");
        assertThat(out).isEmptyDirectory();
        Cli.line(
                        "grid --grid cartesian --level 0 -o",
                        mesh,
                        "-o",
                        out.resolve("a.svg"),
                        "-o",
                        out.resolve("case") + "/")
                .succeeded();
        assertThat(List.of(mesh, out.resolve("a.svg"), out.resolve("case/constant/polyMesh/owner")))
                .allMatch(Files::exists);
    }
}
