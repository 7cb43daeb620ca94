package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.SpaceMeshes;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.grids.internal.support.OutputFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoamWritingTest {
    @TempDir
    Path folder;

    /** Two squares, with names that OpenFOAM would not take, and groups that overlap. */
    private static Mesh oddlyNamed() {
        return TestMeshes.of(
                        new double[] {0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1}, new int[] {0, 1, 4, 3}, new int[] {1, 2, 5, 4
                        })
                .boundary("lower wall", 0, 1, 1, 2)
                .boundary("lower_wall", 0, 1)
                .boundary("7", 2, 5)
                .boundary("frontAndBack", 0, 3)
                .boundary("#include \"x\"; }", 3, 4)
                .region("Öl (heiß)", 0, 1)
                .region("$a", 1)
                .build();
    }

    private Path written(Mesh mesh) {
        MeshFiles.write(mesh, folder.resolve("case"));
        return folder.resolve("case");
    }

    private void assertCheckMeshAgrees(Mesh mesh) throws IOException, InterruptedException {
        String report = new Exchange(written(mesh)).run("checkMesh");
        assertThat(report)
                .contains("Mesh OK", "Upper triangular ordering OK", mesh.dimension() + " solution (non-empty)");
        DoubleStream volumes = IntStream.range(0, mesh.cells()).mapToDouble(mesh::volume);
        assertThat(figure(report, "Min volume = ")).isCloseTo(volumes.min().orElseThrow(), withinPercentage(1e-8));
        assertThat(figure(report, "Total volume = ")).isCloseTo(mesh.volume(), withinPercentage(1e-8));
    }

    private static double figure(String report, String label) {
        Matcher number = Pattern.compile(label + "(\\S+)\\. ").matcher(report);
        assertThat(number.find()).as(report).isTrue();
        return Double.parseDouble(number.group(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"patched", "perturbed-3d-tet", "patched-3d", "cartesian-3d-prism"})
    void checkMeshAcceptsTheCaseAndFindsOurVolumes(String family) throws IOException, InterruptedException {
        assertCheckMeshAgrees(GridFamily.named(family).level(1));
    }

    @Test
    void checkMeshTakesAnyNames() throws IOException, InterruptedException {
        try (Warnings warnings = new Warnings()) {
            assertCheckMeshAgrees(oddlyNamed());
            assertThat(warnings.messages()).singleElement().asString().contains("'lower wall' keeps 1 of 2");
        }
    }

    @Test
    void namesBecomeDistinctWordsAndEachFaceIsInOnePatch() {
        try (Warnings notes = Warnings.andNotes()) {
            Mesh back = MeshFiles.read(written(oddlyNamed()));
            assertThat(TestMeshes.sizes(back.boundaries()))
                    .containsExactly(
                            "lower_wall_2=1",
                            "lower_wall=1",
                            "patch7=1",
                            "frontAndBack=1",
                            "_include_x_=1",
                            "defaultFaces=1");
            assertThat(TestMeshes.sizes(back.regions())).containsExactly("Öl_heiß_=2", "_a=1");
            assertThat(notes.messages()).anyMatch(note -> note.contains("'7' is patch7"));
        }
    }

    @Test
    void everyFamilyComesBackAsItWas() {
        Stream<Mesh> thin = Stream.of(
                GridFamily.PATCHED.level(1),
                Grids.box(0, 1, 0, 1, 0, 1, 2, 2, 1),
                Grids.box(0, 1, 0, 1, 0, 1, 1, 1, 1));
        Stream.concat(thin, SpaceMeshes.generated().stream().map(family -> family.level(1)))
                .forEach(mesh -> {
                    try (Warnings notes = Warnings.andNotes()) {
                        Mesh back = MeshFiles.read(written(mesh));
                        assertThat(List.of(back.dimension(), back.nodes(), back.points()))
                                .isEqualTo(List.of(mesh.dimension(), mesh.nodes(), mesh.points()));
                        for (int cell = 0; cell < mesh.cells(); cell++) {
                            assertThat(back.volume(cell)).isCloseTo(mesh.volume(cell), withinPercentage(1e-8));
                            assertThat(back.x(cell) + 2 * back.y(cell) + 3 * back.z(cell))
                                    .isCloseTo(mesh.x(cell) + 2 * mesh.y(cell) + 3 * mesh.z(cell), within(1e-11));
                        }
                        assertThat(TestMeshes.sizes(back.boundaries())).isEqualTo(TestMeshes.sizes(mesh.boundaries()));
                        assertThat(notes.messages()).isEmpty();
                    }
                });
    }

    @Test
    void onlyAnUntouchedCaseOfOursIsReplaced() throws IOException {
        Mesh mesh = GridFamily.CARTESIAN.level(0);
        try (Warnings warnings = new Warnings()) {
            written(oddlyNamed());
            assertThat(warnings.messages()).hasSize(1);
        }
        Path out = written(mesh);
        assertThat(MeshFiles.read(out).regions()).isEmpty();
        assertThatThrownBy(() -> FoamWriter.check(out, List.of(out))).hasMessageContaining("an input");
        Path field = Files.writeString(Files.createDirectory(out.resolve("0")).resolve("T"), "mine");
        assertThatThrownBy(() -> written(mesh)).hasMessageContaining("something else, such as " + Path.of("0", "T"));
        Files.delete(field);
        Files.delete(out.resolve("0"));
        Files.writeString(out.resolve("system/fvSchemes"), "// mine", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> written(mesh)).hasMessageContaining("fvSchemes");
        assertThat(out.resolve("system/fvSchemes")).content().endsWith("// mine");
        assertThatThrownBy(() -> MeshFiles.write(mesh, folder.resolve("no/case")))
                .hasMessageContaining("no folder");
    }

    @Test
    void failureLeavesTheFolderAsItWas() throws IOException {
        Path old =
                Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("file"), "old");
        for (String name : List.of("old", "new")) {
            assertThatThrownBy(() -> OutputFolders.write(folder.resolve(name), (root, file) -> true, draft -> {
                        Files.writeString(draft.resolve("file"), "half");
                        throw new IOException("disk full");
                    }))
                    .hasMessageContaining("Cannot write");
        }
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all).containsExactly(folder, folder.resolve("old"), old);
        }
        assertThat(old).hasContent("old");
    }
}
