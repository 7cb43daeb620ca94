package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    /** φ = sinh x / sinh 1, which the case does not say. */
    private static final String FIN = """
            grid = {family = "perturbed", level = 2, seed = 7}
            equation.reaction = 1
            boundary.left.value = 0
            boundary.right.value = 1
            default-boundary.flux-in = 0
            numerics = {scheme = "TG(2)", diffusion = "over-relaxed"}
            output.probes = [[0.5, 0.5]]
            """;

    @TempDir
    private Path folder = Path.of("");

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double number(String json, String field) {
        Matcher matcher = Pattern.compile("\"" + field + "\": ([-\\d.E]+)").matcher(json);
        assertThat(matcher.find()).as("%s in %s", field, json).isTrue();
        return Double.parseDouble(matcher.group(1));
    }

    @Test
    void aBenchmarkIsTheSameByNameAndByFile() {
        String json =
                Cli.line("solve --problem NAFEMS-T4 --format json").succeeded().out();
        assertThat(Cli.line("solve ../examples/nafems-t4.toml --format json").out())
                .isEqualTo(json);
        assertThat(json).contains("\"status\": \"ok\"");
        assertThat(number(json, "cells")).isEqualTo(48 * 80);
        assertThat(number(json, "value")).isCloseTo(18.25376, within(0.02));
        assertThat(number(json, "max")).isEqualTo(100);
        assertThat(number(json, "bottom") + number(json, "right") + number(json, "top"))
                .isCloseTo(0, within(1e-4));
        assertThat(number(json, "imbalance")).isCloseTo(0, within(1e-4));
    }

    @Test
    void optionsOverrideTheCaseFile() throws IOException {
        Path file = write("fin.toml", FIN);
        assertThat(Cli.line("solve --format csv", file).succeeded().csv().get(0))
                .containsAllEntriesOf(
                        Map.of("cells", "64", "seed", "7", "scheme", "TG(2)", "diffusion", "over-relaxed"));
        assertThat(Cli.line("solve --format csv --level 3 --seed 2 --scheme ls2", file)
                        .succeeded()
                        .csv()
                        .get(0))
                .containsAllEntriesOf(
                        Map.of("cells", "256", "seed", "2", "scheme", "LS(2)", "diffusion", "over-relaxed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aSolveThatStopsShortShowsNoResult(String format) throws IOException {
        Path output = folder.resolve("fin.csv");
        Cli run =
                Cli.line("solve --level 5 --max-iterations 2 --format " + format, write("fin.toml", FIN), "-o", output);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("not-converged").doesNotContain("0.5", "left");
        assertThat(run.err()).contains("--max-iterations");
        assertThat(output).doesNotExist();
    }

    @Test
    void anExactSolutionGivesErrorsAndAFileOfCells() throws IOException {
        Path output = folder.resolve("linear.csv");
        Cli run = Cli.line("solve --grid patched --level 1 --problem linear -o", output)
                .succeeded();
        assertThat(run.out()).containsPattern("solution .* exact");
        assertThat(Files.readAllLines(output)).hasSize(41).first().asString().startsWith("x,y,phi,gx,gy");
    }

    @Test
    void heldCellsShowTheirSupplyAndNoImbalance() throws IOException {
        Path file = write("held.toml", """
                grid.cells = [10, 2]
                region.band = { where = "x > 0.4 && x < 0.6", value = 1 }
                equation.reaction = 1
                default-boundary.flux-in = 0
                """);
        assertThat(Cli.line("solve", file).succeeded().out())
                .containsPattern("held cells supply 0\\.[79]")
                .contains("flux out): none");
    }

    @Test
    void badInputIsRefused() throws IOException {
        assertThat(Cli.line("solve").refusal()).contains("--problem");
        assertThat(Cli.line("solve --problem tanh").refusal()).contains("--grid");
        assertThat(Cli.line("solve --grid harc --problem radail").refusal()).contains("'radial'");
        assertThat(Cli.line("solve absent.toml").refusal()).contains("absent.toml");
        assertThat(Cli.line("solve l-shape --scheme ls2,tg2").refusal()).contains("--scheme");
        assertThat(Cli.line("solve meshes/wing.msh").refusal()).contains("is a mesh");
        Path lost = write("lost.toml", "equation.exact = 'x'\ngrid.file = 'absent.msh'");
        assertThat(Cli.line("solve", lost).refusal()).contains("line 2", "absent.msh");
        assertThat(Cli.line("study --problem", lost).refusal()).contains("line 2", "absent.msh");
        Path oddlyNamed = write("case.csv", FIN);
        assertThat(Cli.line("solve", oddlyNamed, "-o", oddlyNamed).refusal()).contains("input");
        assertThat(oddlyNamed).hasContent(FIN);
    }

    @Test
    void aStudyWithoutAnExactSolutionExtrapolatesOnAnyRatios() throws IOException {
        Path[] meshes = new Path[3];
        int[] cells = {6, 10, 13};
        for (int i = 0; i < meshes.length; i++) {
            meshes[i] = folder.resolve(cells[i] + ".msh");
            MeshFiles.write(Grids.rectangle(0, 1, 0, 1, 20 * cells[i], cells[i]), meshes[i]);
        }
        Path file = write("fin.toml", FIN);
        Map<String, String> flux = Cli.line(
                        "study --format csv --problem", file, "--meshes", meshes[0], meshes[1], meshes[2])
                .succeeded()
                .csv()
                .stream()
                .filter(row -> "right".equals(row.get("target")) && "3".equals(row.get("level")))
                .findFirst()
                .orElseThrow();
        double exact = -1 / Math.tanh(1);
        double error = Math.abs(Double.parseDouble(flux.get("value")) - exact);
        assertThat(flux).containsEntry("scheme", "TG(2)").containsEntry("convergence", "monotone");
        assertThat(Double.parseDouble(flux.get("order"))).isCloseTo(2, within(0.2));
        assertThat(Double.parseDouble(flux.get("extrapolated"))).isCloseTo(exact, within(error / 5));
        // Three times the estimated error, since the order is not close enough to 2 to count as confirmed.
        assertThat(Double.parseDouble(flux.get("gci")) * -exact).isBetween(error, 4 * error);
    }

    @Test
    void casesThatDisagreeOnAnOptionNeedItTyped() throws IOException {
        Path one = write("one.toml", FIN);
        Path other = write("other.toml", FIN.replace("TG(2)", "LS(2)"));
        assertThat(Cli.line("study --levels 1-2 --problem", one, "--problem", other)
                        .refusal())
                .contains("--scheme");
        Cli.line("study --levels 1-2 --scheme gg --problem", one, "--problem", other)
                .succeeded();
    }

    @Test
    void aSolutionFarLargerThanItsDataIsFlagged() {
        String unstable = "solve --grid harco-tri-orderly --level 3 --problem radial --diffusion over-relaxed --scheme";
        assertThat(Cli.line(unstable, "lsx2").succeeded().err()).contains("warning: With LSX(2)", "unstable");
        assertThat(Cli.run("solve", "--grid", "harco", "--level", "3", "--problem", "radial")
                        .succeeded()
                        .err())
                .isEmpty();
    }
}
