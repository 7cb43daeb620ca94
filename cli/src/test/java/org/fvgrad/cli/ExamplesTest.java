package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the programs under examples/, and holds what they print against theory. */
class ExamplesTest {
    @TempDir
    Path folder;

    private List<String> run(String name) throws IOException, ReflectiveOperationException {
        String source = Files.readString(Page.ROOT.resolve("examples/" + name + ".java"));
        return JavaProgram.run(source, folder).lines().toList();
    }

    /** The numbers that follow a label in the line that starts with a scheme's name. */
    private static List<Double> after(String label, List<String> lines, String scheme) {
        String line = lines.stream()
                .filter(each -> each.startsWith(scheme))
                .findFirst()
                .orElseThrow();
        return Pattern.compile(label + " ([-+.\\de]+)")
                .matcher(line)
                .results()
                .map(found -> Double.parseDouble(found.group(1)))
                .toList();
    }

    @Test
    void aConsistentGradientSolvesOnesOwnProblemFarBetterThanGreenGauss() throws Exception {
        List<String> lines = run("SolveWithGradient");
        for (String scheme : List.of("LS(2)", "TG(2)")) {
            assertThat(after("error", lines, scheme).get(0))
                    .isLessThan(after("error", lines, "GG").get(0) / 5);
            assertThat(after("=", lines, scheme).get(0)).isCloseTo(Math.sin(0.5) * Math.cos(0.5), within(2e-4));
        }
    }

    @Test
    void aNewWeightRuleIsFirstOrderAndSolvesAtSecondOrder() throws Exception {
        List<String> lines = run("NewWeightRule");
        assertThat(after("order", lines, "halfway").get(0)).isCloseTo(1, within(0.25));
        assertThat(after("order", lines, "halfway").get(1)).isCloseTo(2, within(0.25));
        assertThat(after("order", lines, "GG")).hasSize(2).allMatch(order -> order < 0.5);
    }

    @Test
    void anotherSchemeInBoundaryCellsRestoresTheirSecondOrder() throws Exception {
        List<String> lines = run("BoundaryCells");
        assertThat(after("order", lines, "LS(2)").get(1)).isCloseTo(1, within(0.25));
        for (String scheme : List.of("LS(3)", "TG(2)")) {
            assertThat(after("order", lines, scheme)).hasSize(2).allMatch(order -> Math.abs(order - 2) < 0.25);
        }
    }

    @Test
    void aLinearFieldOnOnesOwnMeshHasItsExactGradient() throws Exception {
        assertThat(run("OwnMesh")).hasSize(3).allMatch(line -> line.endsWith("gradient (2.000000, -3.000000)"));
    }
}
