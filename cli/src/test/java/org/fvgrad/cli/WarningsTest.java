package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The outflow rule, and the warnings that the strong one earns at an outlet with a given value. */
class WarningsTest {
    @TempDir
    Path folder;

    private Path outlet;

    @BeforeEach
    void writeOutlet() throws IOException {
        outlet = Files.writeString(folder.resolve("outlet.toml"), """
                grid.cells = [20, 4]
                equation.diffusivity = 1e-4
                equation.velocity = [1, 0]
                boundary.left.value = 1
                boundary.right.value = 0
                default-boundary.flux-in = 0
                output.probes = [[0.9, 0.5]]
                """);
    }

    @Test
    void aSolveShowsEachWarningOnceAndListsItInJson() {
        Cli weak = Cli.line("solve --format json", outlet).succeeded();
        assertThat(weak.out()).containsPattern("\"warnings\" ?: ?\\[\\s*]");
        assertThat(weak.err()).isEmpty();
        List<String> shown = Cli.line("solve --outflow strong", outlet)
                .succeeded()
                .err()
                .lines()
                .toList();
        assertThat(shown).isNotEmpty().doesNotHaveDuplicates().allMatch(line -> line.startsWith("warning: "));
        Cli quiet =
                Cli.line("solve --outflow strong --quiet --format json", outlet).succeeded();
        assertThat(quiet.err()).isEmpty();
        shown.forEach(line -> assertThat(quiet.out()).contains(line.substring("warning: ".length())));
    }

    @Test
    void jsonHasTheWarningsOfReadingTheMesh() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("bare.su2"), "NDIME= 2\nNELEM= 1\n9 0 1 2 3\nNPOIN= 4\n0 0\n1 0\n1 1\n0 1\n");
        assertThat(Cli.line("solve --problem linear --format json --grid", mesh)
                        .succeeded()
                        .out())
                .containsPattern("(?s)\"warnings\".*NMARK");
    }

    @Test
    void aStudyNamesTheCaseOfEachWarningAndKeepsItThroughAMerge() {
        Path run = folder.resolve("run");
        Cli study = Cli.line("study --levels 5 --outflow weak,strong --format csv --out", run, "--problem", outlet)
                .succeeded();
        assertThat(study.csv()).extracting(row -> row.get("outflow")).containsOnly("weak", "strong");
        for (Cli command : List.of(study, Cli.line("merge --out", folder.resolve("merged"), run))) {
            assertThat(command.err().lines().filter(line -> line.startsWith("warning")))
                    .isNotEmpty()
                    .allMatch(line ->
                            line.startsWith("warning: outlet on rectangle level 5 with AUTO, outflow strong: "));
        }
        assertThat(run.resolve("report.html")).content().contains("with AUTO, outflow strong: ");
    }

    @Test
    void onlyTheWeakRuleNeedsTheNewFormat() {
        Map.of("weak", 2, "strong", 1).forEach((rule, format) -> {
            Cli.line("study --levels 4 --outflow", rule, "--out", folder.resolve(rule), "--problem", outlet)
                    .succeeded();
            assertThat(folder.resolve(rule).resolve("cases.jsonl")).content().startsWith("{\"format\":" + format + ",");
        });
    }

    @Test
    void aRunOfTheFirstReleaseReadsAsStrongAndIsNotMixedWithNewResults() throws IOException {
        Path runs = new Release("1.0.0").unpackRuns(folder).resolve("study");
        Path merged = folder.resolve("merged");
        assertThat(Cli.line("merge --format csv --out", merged, runs.resolve("1"), runs.resolve("2"))
                        .succeeded()
                        .csv())
                .allMatch(row -> row.get("outflow").equals(row.get("solver").isEmpty() ? "" : "strong"));
        assertThat(merged.resolve("cases.jsonl")).content().startsWith("{\"format\":1,");
        assertThat(Cli.line("study --levels 2 --problem nafems-t4 --out", merged)
                        .refusal())
                .contains("fvgrad merge");
    }
}
