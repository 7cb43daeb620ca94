package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnDataTest {
    private static final String GRADIENT = "gradient --grid perturbed-tri-random --level 1";
    private static final Mesh MESH = GridFamily.named("perturbed-tri-random").level(1);

    @TempDir
    Path folder;

    private Path linear(int points) throws IOException {
        double[] values = MESH.sample((x, y) -> 1 + 2 * x - 3 * y);
        return Files.write(
                folder.resolve("linear.csv"),
                IntStream.range(0, points)
                        .mapToObj(point -> Double.toString(values[point]))
                        .toList());
    }

    @Test
    void linearValuesGiveTheExactGradientWithAndWithoutBoundaryValues() throws IOException {
        for (int points : List.of(MESH.cells(), MESH.points())) {
            List<Map<String, String>> rows = Cli.line(GRADIENT + " --scheme ls2 --format csv --values", linear(points))
                    .succeeded()
                    .csv();
            assertThat(rows).hasSize(MESH.cells()).allSatisfy(row -> {
                assertThat(Double.parseDouble(row.get("gx"))).isCloseTo(2, within(1e-11));
                assertThat(Double.parseDouble(row.get("gy"))).isCloseTo(-3, within(1e-11));
            });
        }
    }

    @Test
    void writtenCellsCanBeReadAsValues() throws IOException {
        Path cells = folder.resolve("cells.csv");
        Cli.line(GRADIENT + " --field linear -o", cells).succeeded();
        assertThat(Files.readAllLines(cells).get(0)).isEqualTo("x,y,phi,gx,gy,gx_exact,gy_exact,gradient_error");
        assertThat(Cli.line(GRADIENT + " --scheme ls1,tg2 --values", cells)
                        .succeeded()
                        .out())
                .contains("without boundary values, matched by coordinates", "TG(2)", "3.60555");
        Cli.line(GRADIENT + " --values", cells, "--column", "gx", "-o", folder.resolve("second.svg"))
                .succeeded();
        assertThat(folder.resolve("second.svg")).content().contains("Size of the gradient");
    }

    @Test
    void whatNeedsMoreThanTheValuesIsRefused() throws IOException {
        Path values = linear(MESH.cells());
        assertThat(Cli.line(GRADIENT + " --scheme gg --values", values).refusal())
                .contains("no boundary values");
        assertThat(Cli.line(GRADIENT + " --boundary-faces use --values", values).refusal())
                .contains("no boundary values");
        assertThat(Cli.line(GRADIENT + " --scheme exact --values", values).refusal())
                .contains("exact");
        assertThat(Cli.line(GRADIENT + " --field tanh --values", values).refusal())
                .contains("--field");
        assertThat(Cli.line(GRADIENT + " --values", values, "-o", values).refusal())
                .contains("an input");
    }

    @Test
    void aResultBringsItsMeshAndItsBoundaryValues() throws IOException {
        Path cases = folder.resolve("cases");
        Path problem = Files.writeString(folder.resolve("a.toml"), "equation.exact = '1 + 2*x - 3*y'");
        Cli.line("export --to openfoam --grid perturbed-tri-random --levels 1 --problem", problem, "--out", cases)
                .succeeded();
        Path start = cases.resolve("perturbed-tri-random-01/0/T");
        Path field =
                Files.createDirectory(start.resolveSibling("../1").normalize()).resolve("T");
        String cells = Files.readString(linear(MESH.cells()));
        Files.writeString(
                field,
                Files.readString(start)
                        .replaceFirst(
                                "internalField[^;]*",
                                "internalField nonuniform List<scalar> " + MESH.cells() + "(" + cells + ")"));
        Path picture = folder.resolve("linear.vtu");
        for (String command : List.of("gradient", GRADIENT)) {
            assertThat(Cli.line(command + " --scheme ls2 --values", field, "-o", picture)
                            .succeeded()
                            .out())
                    .contains("with boundary values, of 'T' at time 1", "3.60555   3.60555");
        }
        assertThat(Cli.line("gradient --variable phi --values", picture)
                        .succeeded()
                        .out())
                .contains("without boundary values, of 'phi'", "3.60555   3.60555");
        assertThat(Cli.line(GRADIENT + " --seed 2 --values", field).refusal()).contains("not on the mesh of --grid");
        assertThat(Cli.line("gradient --grid cartesian --values", picture).refusal())
                .contains("32 cells");
        assertThat(Cli.line("gradient --values", picture, "-o", picture).refusal())
                .contains("input");
        assertThat(Cli.line("gradient --values", linear(MESH.cells())).refusal())
                .contains("--grid");
    }
}
