package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdviseCommandTest {
    private static Map<String, String> warnings(String line, Object... more) {
        return Cli.line("advise --format csv " + line, more).succeeded().csv().stream()
                .collect(Collectors.toMap(row -> row.get("scheme"), row -> row.get("warnings")));
    }

    /** The warnings on a level of a family, and on the same mesh from a file. */
    private static List<Map<String, String>> bothWays(GridFamily family, int level, String schemes, Path folder) {
        Path file = folder.resolve("mine.msh");
        MeshFiles.write(family.level(level), file);
        return List.of(
                warnings("--scheme " + schemes + " --level " + level + " --grid " + family),
                warnings("--scheme " + schemes + " --grid", file));
    }

    @Test
    void itWarnsAgainstGreenGaussOnAPerturbedGridButNotOnACartesianOne(@TempDir Path folder) {
        assertThat(bothWays(GridFamily.PERTURBED, 3, "gg,tg2,auto", folder))
                .containsOnly(Map.of("GG", "inconsistent", "TG(2)", "", "AUTO", ""));
        assertThat(warnings("--grid cartesian --level 3").values()).containsOnly("");
    }

    @Test
    void itWarnsAgainstTaylorGaussTwoOnObliqueThinCellsButNotOnUprightOnes(@TempDir Path folder) {
        for (int level : new int[] {3, 5}) {
            assertThat(bothWays(GridFamily.HARCO, level, "tg1,tg2,auto", folder))
                    .containsOnly(Map.of("TG(1)", "", "TG(2)", "inaccurate", "AUTO", ""));
        }
        assertThat(warnings("--grid harc --level 4 --scheme tg2")).containsEntry("TG(2)", "");
    }

    @Test
    void itWarnsOfRoundOffWithALargeExponent() {
        Map<String, String> found = warnings("--grid harc --level 5 --scheme ls2,ls5");
        assertThat(found.get("LS(5)")).contains("round-off");
        assertThat(found.get("LS(2)")).isEmpty();
    }

    @Test
    void itRecommendsNothingWhenNoSolveConverges() {
        String out = Cli.line("advise --grid perturbed --level 5 --scheme ls2 --max-iterations 2")
                .succeeded()
                .out();
        assertThat(out).contains("Warning: LS(2), divergent:", " in cell ").endsWith("or try others.\n");
    }

    @Test
    void itEndsWithOneRecommendationThatEveryFormatShares() {
        String line = "advise --grid perturbed --level 3 --scheme gg,ls2,auto";
        List<String> lines = Cli.line(line).succeeded().out().lines().toList();
        String sentence = lines.get(lines.size() - 1);
        assertThat(sentence).startsWith("Use AUTO: ");
        assertThat(Cli.line(line + " --format json").succeeded().out())
                .contains("\"recommended\": \"AUTO\"", sentence, "\"kind\": \"inconsistent\"");
        assertThat(Cli.line(line + " --format csv").succeeded().csv())
                .extracting(row -> row.get("scheme") + " " + row.get("recommended"))
                .containsExactly("AUTO true", "LS(2) false", "GG false");
    }

    @Test
    void inThreeDimensionsAWarningGivesZAndTheWarp() {
        assertThat(Cli.line("advise --grid perturbed-3d --level 1 --scheme gg,ls2 --format json")
                        .succeeded()
                        .out())
                .contains("\"recommended\": \"LS(2)\"", "\"kind\": \"inconsistent\"", "\"z\": ", "a face warped by");
        assertThat(warnings("--grid cartesian-3d --level 1 --scheme gg,ls2"))
                .containsOnly(Map.entry("GG", ""), Map.entry("LS(2)", ""));
    }

    @Test
    void itRefusesTheExactGradient() {
        assertThat(Cli.line("advise --grid cartesian --level 2 --scheme exact").refusal())
                .contains("'exact'");
    }
}
