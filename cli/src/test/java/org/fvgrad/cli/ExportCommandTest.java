package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Cli export(String options, Object... more) {
        return Cli.line(
                "export " + options,
                Stream.concat(Stream.of(more), Stream.of("--out", folder.resolve("out")))
                        .toArray());
    }

    private List<Map<String, String>> table(String name) throws IOException {
        return new Cli(0, Files.readString(folder.resolve("out").resolve(name)), "").csv();
    }

    private static double sum(List<Map<String, String>> rows, ToDoubleFunction<Function<String, Double>> term) {
        return rows.stream()
                .mapToDouble(row -> term.applyAsDouble(column -> Double.parseDouble(row.get(column))))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"perturbed, convected-tanh, msh, 2", "patched-3d, convected-tanh-3d, vtu, 3"})
    void tablesHoldAClosedDomainAndItsData(String grid, String problem, String format, int dimension)
            throws IOException {
        export("--to files --levels 1 --grid " + grid + " --problem " + problem).succeeded();
        List<Map<String, String>> cells = table(grid + "-01/cells.csv");
        List<Map<String, String>> faces = table(grid + "-01/boundary.csv");
        Mesh mesh = MeshFiles.read(folder.resolve("out/" + grid + "-01/mesh." + format));
        assertThat(mesh.dimension()).isEqualTo(dimension);
        assertThat(cells)
                .hasSize(mesh.cells())
                .allMatch(cell ->
                        cell.get("diffusivity").equals("0.01") && cell.get("uy").equals("0.5"));
        assertThat(sum(faces, face -> face.apply("x") * face.apply("sx")))
                .isCloseTo(sum(cells, cell -> cell.apply("volume")), within(1e-12));
        assertThat(sum(faces, face -> Math.abs(face.apply("outflow")))).isGreaterThan(1);
        assertThat(faces)
                .allMatch(face -> face.get("condition").equals("value")
                        && face.get("data").equals(face.get("exact")));
    }

    @Test
    void tablesFollowTimeAndAnAxisAndKeepNamesAsText() throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
[grid]
axis = "y"
[equation]
capacity = 5
[time]
end = 2
steps = 4
initial = "x"
[boundary."=1+1, \\"hot\\""]
where = "x > 0.999"
transfer = 3
ambient = "10*t"
[default-boundary]
flux-in = 0
""");
        export("--to files --grid cartesian --levels 0 --problem", file).succeeded();
        List<Map<String, String>> cells = table("cartesian-00/cells.csv");
        assertThat(sum(cells, cell -> cell.apply("volume"))).isCloseTo(Math.PI, within(1e-12));
        assertThat(cells)
                .allMatch(cell -> cell.get("initial").equals(cell.get("x"))
                        && cell.get("capacity").equals("5.0"));
        assertThat(table("cartesian-00/boundary.csv"))
                .filteredOn(face -> face.get("condition").equals("transfer"))
                .hasSize(2)
                .allMatch(face -> face.get("boundary").equals("'=1+1, \"hot\"")
                        && face.get("data").equals("20.0"));
        assertThat(table("cartesian-00/boundary-in-time.csv").stream()
                        .filter(face -> face.get("transfer").equals("3.0"))
                        .map(face -> face.get("data"))
                        .distinct())
                .hasSizeGreaterThan(1)
                .startsWith("0.0")
                .endsWith("20.0");
    }

    @Test
    void meshFilesAreNumberedInTheirOrder() {
        for (int level = 0; level < 2; level++) {
            MeshFiles.write(
                    GridFamily.named("cartesian").level(level), folder.resolve((level == 0 ? "z" : "a") + ".msh"));
        }
        assertThat(export(
                                "--to openfoam --problem harmonic --format csv --meshes",
                                folder.resolve("z.msh"),
                                folder.resolve("a.msh"))
                        .succeeded()
                        .csv())
                .map(row -> Path.of(row.get("folder")).getFileName() + " " + row.get("cells"))
                .containsExactly("mesh-01 4", "mesh-02 16");
    }

    @ParameterizedTest
    @CsvSource({
        "openfoam, notes.txt",
        "openfoam, cartesian-01/system/fvSchemes",
        "openfoam, cartesian-01/0/U",
        "files, cartesian-01/cells.csv",
        "c, manufactured.c",
        "c, main.c"
    })
    void itReplacesItsOwnFilesAndNoOthers(String form, String touched) throws IOException {
        String options = "--problem harmonic --grid cartesian --to " + form + " --levels ";
        export(options + "0-1").succeeded();
        export(options + "1").succeeded();
        assertThat(folder.resolve("out/cartesian-00")).doesNotExist();
        Path file = folder.resolve("out").resolve(touched);
        String edited = (Files.exists(file) ? Files.readString(file) : "") + "// mine\n";
        Files.writeString(file, edited);
        assertThat(export(options + "1").refusal())
                .contains("holds something else", file.getFileName().toString());
        assertThat(file).hasContent(edited);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--problem tanh | --to",
                "--to foam --problem tanh | openfoam",
                "--to c --problem tanh,linear | one problem",
                "--to files --problem tanh | no grid",
                "--to files --problem tanh-3d --grid cartesian | is 3D",
                "--to files --problem tanh --grid perturbed --seed 1,2 | --seed",
                "--to openfoam --problem tanh --grid harc --centre average | --centre"
            })
    void badOptionsAreRefusedBeforeAnythingIsWritten(String options, String cause) {
        assertThat(export(options).refusal()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
