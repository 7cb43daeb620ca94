package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exported cases in the real OpenFOAM. */
class FoamExportTest {
    /** OpenFOAM's own discretisation. */
    private static final Solver ALIKE = Solver.with(GradientScheme.parse("leastSquares"))
            .diffusion(DiffusionScheme.OVER_RELAXED)
            .wallClosure(WallClosure.UNCORRECTED)
            .tolerance(1e-12);

    @TempDir
    Path folder;

    private int exports;

    private String caseFile(String text) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), text.replace(";", "\n"))
                .toString();
    }

    /** Exports, runs with the application that the command names, and reads T at the last time. */
    private double[] foam(String problem, String grid, int level) throws Exception {
        Cli export = Cli.line(
                        "export --to openfoam --format csv --grid " + grid + " --levels " + level + " --problem",
                        problem,
                        "--out",
                        folder.resolve("cases" + ++exports))
                .succeeded();
        Map<String, String> row = export.csv().get(0);
        Path at = Path.of(row.get("folder"));
        assertThat(at.getFileName()).hasToString(grid + "-0" + level);
        String log = export.err().contains("v2412")
                ? Programs.newFoam(at, row.get("application"))
                : Programs.foam(at, row.get("application"));
        assertThat(log).doesNotContain("Warning");
        assertThat(log.contains("converged in"))
                .isEqualTo(Problems.parse(problem).timeline().isEmpty());

        Path last;
        try (Stream<Path> all = Files.list(at)) {
            last = all.filter(path -> path.getFileName().toString().matches("[\\d.]+"))
                    .max(Comparator.comparingDouble(
                            path -> Double.parseDouble(path.getFileName().toString())))
                    .orElseThrow();
        }
        assertThat(last.resolve("grad(T)")).exists();
        String text = Files.readString(last.resolve("T"));
        int start = text.indexOf('(', text.indexOf("internalField")) + 1;
        return Programs.numbers(text.substring(start, text.indexOf(')', start)));
    }

    private void assertReproduced(String problem, String grid, int level) throws Exception {
        double[] theirs = foam(problem, grid, level);
        double[] ours = Problems.parse(problem)
                .solve(ALIKE, GridFamily.named(grid).level(level))
                .values();
        DoubleSummaryStatistics range = Arrays.stream(theirs).summaryStatistics();
        assertThat(theirs)
                .containsExactly(Arrays.copyOf(ours, theirs.length), within(1e-6 * (range.getMax() - range.getMin())));
    }

    private double meanError(String problem, String grid, int level) throws Exception {
        double[] theirs = foam(problem, grid, level);
        double[] exact = Problems.parse(problem)
                .exact()
                .orElseThrow()
                .on(GridFamily.named(grid).level(level))
                .values();
        return IntStream.range(0, theirs.length)
                .mapToDouble(cell -> Math.abs(theirs[cell] - exact[cell]))
                .average()
                .orElseThrow();
    }

    private double order(String problem, String grid, int level) throws Exception {
        return Math.log(meanError(problem, grid, level) / meanError(problem, grid, level + 1)) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({
        "harmonic, perturbed, 4",
        "harmonic, cartesian, 0",
        "harmonic-3d, perturbed-3d-tet, 2",
        "tanh, perturbed-tri-random, 3"
    })
    void weReproduceItsSolution(String problem, String grid, int level) throws Exception {
        assertReproduced(problem, grid, level);
    }

    @Test
    void everyConditionIsTheSameThereEvenWithinOnePatch() throws Exception {
        assertReproduced(caseFile("""
[equation]; diffusivity = 2.5
[boundary.left]; value = "1 + y"
[boundary.right]; transfer = "3 + y"; ambient = "y^2"
[boundary.bottom]; flux-in = "x"
[boundary.top]; normal-gradient = "-x"
[boundary.spot]; where = "y > 0.999 && x > 0.5"; value = 0
"""), "perturbed", 3);
    }

    @ParameterizedTest
    @CsvSource({"tanh, cartesian, 3", "convected-tanh, cartesian, 5", "tanh-3d, cartesian-3d, 2"})
    void sourcesAndConvectionHaveOrderTwo(String problem, String grid, int level) throws Exception {
        assertThat(order(problem, grid, level)).isBetween(1.75, 2.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exact = 'sin(x + 2*y)'; [equation]; diffusivity = '1 + x*y'; reaction = '2 + x'; [boundary.top]; flux-in = 'exact'",
                "exact = 'sin(x + 2*y)'; [equation]; stream-function = 'y + y^2 + x*y'; [boundary.left]; total-flux-in = 'exact'",
                "exact = 'sin(2*pi*x + 1)*cosh(2*y)'; [equation]; velocity = [1, 0]; [boundary.left]; periodic = 'right'"
            })
    void otherTermsHaveOrderTwo(String text) throws Exception {
        assertThat(order(caseFile("[equation]; " + text.replace("; [equation]", "")), "cartesian", 3))
                .isBetween(1.75, 2.25);
    }

    @Test
    void layersAreExact() throws Exception {
        assertThat(meanError(caseFile("""
[equation]; diffusivity = 1; exact = "if(x < 0.5, 10*x, 4.5 + x)"
[region.metal]; where = "x > 0.5"; diffusivity = 10
"""), "cartesian", 2)).isLessThan(1e-9);
    }

    @Test
    void aPeriodicProblemInTimeWithACapacityDecaysAsItShould() throws Exception {
        String problem = caseFile("""
[equation]; capacity = 4; diffusivity = 0.4; exact = "sin(2*pi*x + 1)*sin(pi*y)*exp(-0.5*pi^2*t)"
[time]; end = 0.2; steps = 20
[boundary.left]; periodic = "right"
""");
        assertThat(meanError(problem, "cartesian", 4)).isLessThan(1e-3);
        assertThat(Programs.foam(folder.resolve("cases1/cartesian-04"), "checkMesh"))
                .contains("Coupled point location match", "Mesh OK");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[equation]; exact = 'x'; diffusivity = [[2, 1], [1, 2]] | a tensor",
                "[equation]; exact = 'x'; diffusivity = '1 + x'; velocity = [1, 0] | a diffusivity that varies",
                "[equation]; exact = 'x'; diffusivity = '1 + phi' | depends on phi",
                "[equation]; exact = 'x'; [region.core]; where = 'x < 0.5'; value = 1 | held at a value",
                "[equation]; exact = 'x*t'; source = 0; [time]; end = 1; steps = 4 | a condition that changes in time",
                "[equation]; exact = 'x'; capacity = '1 + x'; [time]; end = 1; steps = 4 | a capacity that varies",
                "[equation]; source = 'x - 0.5'; [default-boundary]; flux-in = 0 | only up to a constant",
                "[grid]; axis = 'y'; [equation]; exact = 'y' | an axis"
            },
            quoteCharacter = '"')
    void whatItCannotExpressIsRefusedByNameAndNothingIsWritten(String text, String name) throws IOException {
        Path out = folder.resolve("cases");
        assertThat(Cli.line("export --to openfoam --grid cartesian --levels 1 --problem", caseFile(text), "--out", out)
                        .refusal())
                .contains("case.toml", "cannot express", name);
        try (Stream<Path> all = Files.list(folder)) {
            assertThat(all).hasSize(1);
        }
    }

    /** The three commands of the manual. */
    private Cli verified(String problem, String grid, String levels) throws Exception {
        List<Object> words = new ArrayList<>();
        for (Map<String, String> row : Cli.line(
                        "export --to openfoam --format csv --grid " + grid + " --levels " + levels + " --problem",
                        problem,
                        "--out",
                        folder.resolve("cases" + ++exports))
                .succeeded()
                .csv()) {
            Programs.foam(Path.of(row.get("folder")), row.get("application"));
            words.add(row.get("folder"));
        }
        words.addAll(List.of("--problem", problem));
        return Cli.line("verify --expect-order 2", words.toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "harmonic, cartesian, 2-4, 0",
        "harmonic-3d, cartesian-3d, 2-3, 0",
        "harmonic-3d, perturbed-3d-tet, 1-2, 1"
    })
    void theGatePassesOnCartesianGridsAndFailsOnTetrahedra(String problem, String grid, String levels, int exitCode)
            throws Exception {
        Cli run = verified(problem, grid, levels);
        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(exitCode);
    }

    @Test
    void theManualShowsWhatVerifyPrints() throws Exception {
        List<String> shown = Page.read(Page.ROOT.resolve("docs/other-solvers.md"))
                .blocks("text")
                .get(0)
                .lines()
                .toList();
        List<String> printed = verified("harmonic", "perturbed", "3-6")
                .out()
                .lines()
                .map(String::stripTrailing)
                .toList();
        assertThat(new Excerpt(shown).takenFrom(printed)).isEqualTo(shown);
    }

    @Test
    void theStepShrinksWithTheSpacing() throws Exception {
        String problem =
                caseFile("[equation]; exact = 'sin(pi*x)*sin(pi*y)*exp(-2*pi^2*t)'; [time]; end = 0.1; steps = 10");
        verified(problem, "cartesian", "2-4").succeeded();
    }
}
