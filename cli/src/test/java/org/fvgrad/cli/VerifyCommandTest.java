package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    Path folder;

    /** Our own solutions of the problem tanh, finest first. */
    private List<Object> solved(String extension, String options) {
        List<Object> files = new ArrayList<>();
        for (int level = 4; level >= 2; level--) {
            files.add(folder.resolve("level" + level + extension));
            Cli.line("solve --grid perturbed --problem tanh --level " + level + options + " -o", files.get(4 - level))
                    .succeeded();
        }
        return files;
    }

    /** Tables of exp(x) sin y on the nodes of a square, with an error that is given by y and h. */
    private List<Object> nodeTables(String variable, DoubleBinaryOperator error) throws IOException {
        List<Object> files = new ArrayList<>();
        for (int n = 8; n <= 32; n *= 2) {
            StringBuilder text = new StringBuilder("x,y," + variable + "\n");
            for (int node = 0; node < (n + 1) * (n + 1); node++) {
                double x = (double) (node % (n + 1)) / n;
                double y = (double) Math.floorDiv(node, n + 1) / n;
                double wave = Math.sin(Math.PI * x);
                text.append(x + "," + y + "," + (Math.exp(x) * Math.sin(y) + wave * error.applyAsDouble(y, 1.0 / n))
                        + "\n");
            }
            files.add(Files.writeString(folder.resolve("n" + n + ".csv"), text));
        }
        return files;
    }

    @Test
    void rowsGoToStdoutAndFindingsToStderr() {
        Cli run = Cli.line(
                        "verify --problem tanh --expect-order 2 --format csv",
                        solved(".vtu", "").toArray())
                .succeeded();
        List<Map<String, String>> rows = run.csv();
        assertThat(rows).extracting(row -> row.get("cells")).containsSubsequence("64", "256", "1024");
        assertThat(rows).extracting(row -> row.get("quantity")).containsOnly("solution", "solution-gradient");
        assertThat(rows)
                .extracting(row -> row.get("scheme") + row.get("precision"))
                .containsOnly("yours");
        assertThat(run.err()).contains("nothing wrong", "Our scheme AUTO reproduces", "is 1.0 times that", "Passed");
    }

    @Test
    void tablesWithTheirMeshesHaveBoundariesAndTheGateFails() {
        List<Object> words = solved(".csv", " --scheme gg");
        words.add("--meshes");
        for (int level = 2; level <= 4; level++) {
            words.add(folder.resolve(level + ".msh"));
            Cli.line("grid --grid perturbed --level " + level + " -o", folder.resolve(level + ".msh"))
                    .succeeded();
        }
        Cli run = Cli.line("verify --problem tanh --expect-order 2 --format json", words.toArray());
        assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
        assertThat(run.out())
                .contains("\"rows\"", "\"findings\"", "\"target\": \"left\"", "\"kind\": \"inconsistent\"")
                .contains("\"passed\": false", "GG");
    }

    @Test
    void aTableOfNodesNamesItsSideAndItsTextStaysTextInTheReport() throws IOException {
        List<Object> words = nodeTables("<b>u", (y, h) -> h * Math.sinh(Math.PI * y) / 10);
        words.addAll(List.of("--out", folder.resolve("report")));
        Cli run = Cli.line("verify --exact exp(x)*sin(y) --probe 0.5,0.5", words.toArray())
                .succeeded();
        assertThat(run.out().replaceAll("\\s+", " ")).contains("along the side y = 1:", "probe (0.5, 0.5)");
        assertThat(folder.resolve("report/report.html"))
                .content()
                .contains("along the side y = 1", "&lt;b&gt;u")
                .doesNotContain("<b>u", "Not drawn", "Iterations of");
        assertThat(folder.resolve("report/figures/residual.svg")).exists();
        assertThat(folder.resolve("report/results.csv")).content().startsWith("grid,level,cells,h,");
    }

    @Test
    void badInputGetsItsCause() throws IOException {
        List<Object> files = nodeTables("u", (y, h) -> h * h);
        Object first = files.get(0);
        Path copy = Files.copy((Path) first, folder.resolve("results.csv"));
        assertThat(Cli.line("verify --exact x", first, first).refusal()).contains("the same mesh");
        assertThat(Cli.line("verify --exact x", first, copy).refusal())
                .contains("n8.csv", "results.csv", "the same mesh");
        assertThat(Cli.line("verify --exact x --expect-order 2", first).refusal())
                .contains("single level");
        assertThat(Cli.line("verify --variable T", first).refusal()).contains("Unknown variable 'T'", "from: u");
        assertThat(Cli.line("verify --exact x --problem tanh", first).refusal()).contains("Keep one");
        assertThat(Cli.line("verify --problem tanh-3d", first).refusal()).contains("z");
        assertThat(Cli.line("verify --probe 1", first).refusal()).contains("x,y");
        assertThat(Cli.line("verify --expect-order two", first).refusal()).contains("--expect-order");
        assertThat(Cli.line("verify --exact x").refusal()).contains("no results");
        assertThat(Cli.line("verify", folder.resolve("absent.vtu")).refusal()).contains("absent.vtu");
        assertThat(Cli.line("verify", copy, "--out", folder).refusal()).contains("an input of this run");
        assertThat(copy).hasSameTextualContentAs((Path) first);
    }
}
