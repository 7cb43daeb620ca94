package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fvgrad.cli.command.CompletionCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on 3D meshes. */
class SpaceCommandsTest {
    /** φ = 2z, between a cold and a warm end. */
    private static final String BAR = """
            [grid]
            x = [0, 2]
            y = [0, 3]
            z = [0, 4]
            cells = [2, 3, 4]
            [boundary.back]
            value = 0
            [boundary.front]
            value = 8
            [default-boundary]
            flux-in = 0
            [output]
            probes = [[0.3, 1.1, 2.6]]
            """;

    @TempDir
    Path folder;

    private Path written(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path mesh(String family, int level, String name) {
        Cli.line("grid --grid " + family + " --level " + level + " -o", folder + "/" + name)
                .succeeded();
        return folder.resolve(name);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double member(String json, String name) {
        return Double.parseDouble(json.replaceFirst("(?s).*?\"" + name + "\": ([^,\\s}]+).*", "$1"));
    }

    @Test
    void gridCountsSolidsAndMeasuresVolumeAndWarp() {
        String json = Cli.line("grid --grid perturbed-3d-prism --level 1 --format json")
                .succeeded()
                .out();
        assertThat(json)
                .contains("\"dimension\": 3", "\"prisms\": 128", "\"warp\"", "\"z\"")
                .doesNotContain("area", "triangles\"");
        assertThat(member(json, "volume")).isCloseTo(1, within(1e-13));
        assertThat(Cli.line("grid --grid cartesian --level 0 --format json").out())
                .contains("\"dimension\": 2", "\"area\"")
                .doesNotContain("volume", "warp", "\"z\"");
        Map<String, String> cubes = Cli.line("grid --grid cartesian-3d --format csv")
                .succeeded()
                .csv()
                .get(0);
        assertThat(cubes)
                .containsEntry("level", "3")
                .containsEntry("hexahedra", "4096")
                .containsEntry("dimension", "3");
        assertThat(number(cubes, "warp_max")).isZero();
        assertThat(Cli.line("grid --grid patched-3d --level 1").out())
                .contains("hexahedra", "other polyhedra", "Volume 1,");
        assertThat(Cli.line("grid --grid harc-3d-tet --level 2").out())
                .contains("(3072 tetrahedra)", "thin cells are tetrahedra");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube.vtu", "cube.msh", "case/"})
    void aWrittenMeshGivesTheErrorsOfItsFamily(String name) {
        String gradient = "gradient --field tanh-3d --scheme tg1 --format csv --subset all --norm l2 --grid";
        Map<String, String> read = Cli.line(gradient, mesh("perturbed-3d", 1, name))
                .succeeded()
                .csv()
                .get(0);
        Map<String, String> made =
                Cli.line(gradient + " perturbed-3d --level 1").succeeded().csv().get(0);
        assertThat(number(read, "error")).isCloseTo(number(made, "error"), withinPercentage(1e-8));
        assertThat(made).containsEntry("amplitude", "0.15");
    }

    @Test
    void solveGivesProbesWithZAndFluxesThroughAreas() throws IOException {
        Path cells = folder.resolve("cells.csv");
        String json = Cli.line("solve --format json", written("bar.toml", BAR), "-o", cells)
                .succeeded()
                .out();
        assertThat(json).contains("\"dimension\": 3", "\"z\": 2.6");
        assertThat(member(json, "value")).isCloseTo(5.2, within(1e-9));
        assertThat(member(json, "back")).isCloseTo(2 * 2 * 3, within(1e-8));
        assertThat(Files.readAllLines(cells)).hasSize(25).first().isEqualTo("x,y,z,phi,gx,gy,gz");
    }

    @Test
    void aProbeOfABoxConvergesToItsExactValueWithinItsIndex() throws IOException {
        // With the source z, φ = 2z + z(16 - z²)/6.
        Path bar = written(
                "bar.toml",
                BAR.replace("[output]", "[equation]\nsource = \"z\"\n[output]")
                        .replace("2.6", "2")
                        .replace("[2, 3, 4]", "[2, 2, 8]"));
        Map<String, String> finest = Cli.line(
                        "study --scheme ls2 --wall-closure linear --levels 5-7 --quantity probe --format csv --problem",
                        bar)
                .succeeded()
                .csv()
                .get(2);
        assertThat(finest).containsEntry("target", "(0.3, 1.1, 2)").containsEntry("cells", "2048");
        assertThat(number(finest, "order")).isCloseTo(2, within(0.05));
        assertThat(number(finest, "value")).isCloseTo(8, within(8 * number(finest, "gci")));
    }

    @Test
    void writtenCellsAreReadBackAsValues() throws IOException {
        String gradient = "gradient --grid perturbed-3d-tet --level 1 --scheme lsx2";
        Path cells = folder.resolve("cells.csv");
        Cli.line(gradient + " --field linear-3d -o", cells).succeeded();
        assertThat(Files.readAllLines(cells).get(0))
                .isEqualTo("x,y,z,phi,gx,gy,gz,gx_exact,gy_exact,gz_exact,gradient_error");
        assertThat(Cli.line(gradient + " --format csv --values", cells)
                        .succeeded()
                        .csv())
                .hasSize(384)
                .allSatisfy(row -> assertThat(number(row, "gz")).isCloseTo(0.5, within(1e-11)));
        assertThat(Cli.line(gradient + " --format json --values", cells).out()).contains("\"z\"", "\"gz\"");
        // The length of (2, -3, 1/2).
        assertThat(Cli.line(gradient + " --values", cells).out()).contains("max_at_z", "3.64005");
    }

    @Test
    void shardsMergeAndAKilledRunResumesToThePlainResults() throws IOException {
        Path coarse = mesh("curved-3d", 0, "coarse.vtu");
        Path fine = mesh("curved-3d", 1, "fine.vtu");
        String study = "study --problem tanh-3d --scheme ls2,gg --out";
        Path plain = folder.resolve("plain");
        Cli.line(study, plain, "--meshes", coarse, fine).succeeded();
        for (int k = 1; k <= 2; k++) {
            Cli.line(study, folder.resolve("part" + k), "--shard", k + "/2", "--meshes", coarse, fine)
                    .succeeded();
        }
        Path merged = folder.resolve("merged");
        Cli.line("merge --out", merged, folder.resolve("part1"), folder.resolve("part2"))
                .succeeded();
        assertThat(merged.resolve("results.csv")).hasSameBinaryContentAs(plain.resolve("results.csv"));
        assertThat(merged.resolve("report.html")).content().contains("tanh-3d", "<svg");

        Path journal = merged.resolve("cases.jsonl");
        Files.write(journal, Files.readAllLines(journal).subList(0, 4));
        assertThat(Cli.line(study, merged, "--meshes", coarse, fine).succeeded().err())
                .contains("Resuming: 3 of 8");
        assertThat(merged.resolve("results.csv")).hasSameBinaryContentAs(plain.resolve("results.csv"));
        mesh("perturbed-3d", 1, "fine.vtu");
        assertThat(Cli.line(study, merged, "--meshes", coarse, fine).refusal()).contains("has changed");
    }

    @Test
    void aSeriesOfBothDimensionsIsRefusedEvenInShardsThatEachSeeOne() {
        Path flat = mesh("cartesian", 1, "flat.vtu");
        Path solid = mesh("cartesian-3d", 1, "solid.vtu");
        Cli run = Cli.line("study --field tanh --meshes", flat, solid);
        assertThat(run.refusal()).contains("flat.vtu is 2D", "solid.vtu is 3D");
        assertThat(run.err()).doesNotContain("done");
        for (int k = 1; k <= 2; k++) {
            Cli.line(
                            "study --field tanh --shard " + k + "/2 --out",
                            folder.resolve("part" + k),
                            "--meshes",
                            flat,
                            solid)
                    .succeeded();
        }
        assertThat(Cli.line("merge --out", folder.resolve("all"), folder.resolve("part1"), folder.resolve("part2"))
                        .refusal())
                .contains("flat.vtu is 2D", "solid.vtu is 3D");
        assertThat(folder.resolve("all")).doesNotExist();
    }

    @Test
    void whatDoesNotFitAFileOrACaseIsRefusedWithItsPlace() throws IOException {
        Path solid = mesh("cartesian-3d", 0, "solid.vtu");
        assertThat(Cli.line(
                                "gradient --field tanh --scheme ls2 --precision extended --grid",
                                solid,
                                "-o",
                                folder.resolve("g.csv"))
                        .refusal())
                .contains("solid.vtu is 3D");
        assertThat(Cli.line("solve --problem convected-tanh --grid", solid).refusal())
                .contains("3D");
        assertThat(Cli.line("solve", written("flat.toml", BAR.replace(", 2.6", "")))
                        .refusal())
                .contains("flat.toml", "13", "[x, y, z]");
        assertThat(Cli.line("solve", written("outside.toml", BAR.replace("2.6", "4.5")))
                        .refusal())
                .contains("(0.3, 1.1, 4.5)");
        assertThat(Cli.line("solve --level 12", written("bar.toml", BAR)).refusal())
                .contains("cells, which need");
        assertThat(Cli.line(
                                "gradient --grid",
                                solid,
                                "--values",
                                written("flat.csv", "x,y,phi\n" + "0.25,0.25,1\n".repeat(8)))
                        .refusal())
                .contains("flat.csv", "z");
        assertThat(Cli.line("grid --grid", solid, "-o", folder.resolve("solid.typ2"))
                        .refusal())
                .contains("only 2D");
    }

    @Test
    void theNamesOfBothDimensionsAreListedAndCompleted() {
        assertThat(Cli.line("list").succeeded().out())
                .contains("harco-3d-tet", "radial-3d", "fvca6-5", "harco-tri-random");
        assertThat(CompletionCommand.namesFor("--grid")).contains("gmsh", "gmsh-3d");
        assertThat(CompletionCommand.namesFor("--field")).contains("tanh", "tanh-3d");
        assertThat(CompletionCommand.namesFor("--problem")).contains("harmonic", "harmonic-3d");
    }
}
