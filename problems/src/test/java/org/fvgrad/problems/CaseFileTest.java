package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/org/fvgrad/problems/format-1.toml");
    private static final Mesh SQUARE = GridFamily.CARTESIAN.level(1);

    @Test
    void aFileOfFormatOneStillMeansTheSame() {
        Problem problem = Problems.parse(FORMAT_1.toString());
        Solved solved = Solved.of(problem);
        assertThat(problem.name()).isEqualTo("format-1");
        assertThat(problem.numerics()).contains(entry("scheme", "TG(2)"), entry("max-iterations", "500"));
        assertThat(problem.grid().orElseThrow().cells(3)).isEqualTo(256);
        assertThat(solved.mesh().area()).isCloseTo(3.75, within(1e-14));
        assertThat(solved.largestError()).isLessThan(1e-9);
        assertThat(solved.posed().readings(solved.solution()))
                .extracting(Reading::label)
                .containsExactly("(1, 0)", "(2, -0.5)", "right", "top", "left", "cut", "floor");
        assertThat(solved.readings()).containsExactly(new double[] {4, 3.5, -6, -12, 8, -8, 18}, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void aFileAsPeopleSaveItGivesTheSameResult(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "") + """
                # 20 °C, 1.0D-3

                [GRID]
                Cells = [4, 4]
                [Equation]
                Diffusivity = 2.0D-3
                [Boundary."côté 1d3"]
                Where = "X < 1D-9"
                Flux_In = 1.0D-3
                [boundary.RIGHT]
                VALUE = 20
                [Default_Boundary]
                flux-in = 0""".replace("\n", " \r\n");
        Path file = Files.write(folder.resolve("my case.TOML"), text.getBytes(Charset.forName(charset)));
        Solved solved = Solved.of(CaseFile.read(file));
        assertThat(solved.largestError((x, y) -> 20.5 - x / 2)).isLessThan(1e-9);
        assertThat(solved.flux("côté 1d3")).isCloseTo(-1e-3, within(1e-12));
    }

    @Test
    void aMeshBesideTheCaseGivesItsGroupsByNameOrNumber(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("meshes")).resolve("two.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $PhysicalNames
                2
                1 1 "hot wall"
                2 5 "Insert"
                $EndPhysicalNames
                $Nodes
                6
                1 0 0 0
                2 1 0 0
                3 2 0 0
                4 0 1 0
                5 1 1 0
                6 2 1 0
                $EndNodes
                $Elements
                4
                1 1 2 1 1 1 4
                2 1 2 2 2 3 6
                3 3 2 4 1 1 2 5 4
                4 3 2 5 2 2 3 6 5
                $EndElements
                """);
        Problem problem = CaseFile.read(Files.writeString(folder.resolve("two.toml"), """
                grid.file = 'meshes\\two.msh'
                region.4.diffusivity = 1
                region.insert.diffusivity = 3
                boundary.1.value = 4
                boundary.2.value = 0
                default-boundary.flux-in = 0
                """));
        assertThat(problem.files()).containsExactly(folder.resolve("two.toml"), folder.resolve("meshes/two.msh"));
        assertThat(Solved.of(problem).flux("hot wall")).isCloseTo(-3, within(1e-9));
    }

    @Test
    void aWhereTakesItsFacesFromTheNamedBoundary() {
        Solved solved = Solved.of("""
                [boundary]
                bottom.flux-in = 1
                heater = {where = "y < 1e-9 && x < 0.25", flux-in = 8}
                [default-boundary]
                value = 0
                """, SQUARE);
        assertThat(solved.flux("bottom")).isCloseTo(-0.75, within(1e-9));
        assertThat(solved.flux("heater")).isCloseTo(-2, within(1e-9));
    }

    /** Averaged over y the example is one-dimensional, and sends 14 of its 25 to the left. */
    @Test
    void theExampleWithRegionsSharesOutItsHeat() {
        Solved solved = Solved.of(CaseFile.read(Path.of("../examples/two-materials.toml")));
        assertThat(solved.flux("left")).isCloseTo(14, within(0.02));
        assertThat(solved.flux("left") + solved.flux("right")).isCloseTo(25, within(1e-6));
        assertThat(solved.flux("top")).isZero();
    }

    @Test
    void regionsMayOverlapIfTheySetDifferentTerms() {
        Solved solved = Solved.of("""
                equation = {diffusivity = 1, source = 1}
                region.metal = {where = "x > 0.5", diffusivity = 9}
                region.heater = {where = "y > 0.75", source = 5}
                default-boundary.flux-in = 0
                boundary.left.value = 0
                """, SQUARE);
        assertThat(solved.flux("left")).isCloseTo(0.75 + 5 * 0.25, within(1e-9));
    }

    /** Were any part of the derived source or conditions wrong, the error would not fall. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            velocity = ['1 + x*y', 'y - x^2']|reaction = '2 + x'|diffusivity = '1 + x*y^2'
            stream-function = 'sin(x + 2*y)'|diffusivity = [['2 + x', 'x*y/2'], ['y*x/2', '1 + y^2']]
            [boundary]|top.flux-in = 'exact'|left.normal-gradient = 'exact'|right.transfer = '1 + y'
            [default-boundary]|flux-in = 'exact'
            stream-function = 'y + x*y'|[boundary]|left.total-flux-in = 'exact'|top.total-flux-in = 'exact'
            """)
    void aManufacturedSolutionIsOneLine(String rest) {
        String text = "[equation]\nexact = '3 + exp(x)*sin(2*y + x)'\n" + rest.replace('|', '\n');
        double coarse = Solved.of(text, GridFamily.CARTESIAN.level(3)).largestError();
        double fine = Solved.of(text, GridFamily.CARTESIAN.level(4)).largestError();
        assertThat(fine).isLessThan(1e-2).isLessThan(coarse / 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            format = 2|[future]; line 1 (format); newer fvgrad
            ` # nothing`; case.toml; is empty
            [equations]; line 1; Did you mean 'equation'
            [equation]|difusivity = 1; line 2; Choose from: diffusivity, source
            [equation]|source = 1|Source = 2; line 3; already given on line 2
            [equation]|source = sin(x); line 2; goes in quotes
            [equation]|source = 0,5; line 2; Decimals take a point
            [equation]|source = .5; line 2; digit on both sides
            [equation]|source = “x”; line 2; straight quotes
            [equation]|source = nan; line 2; finite number
            [equation]|source = true; line 2; formula in quotes
            My plate|[equation]; line 1; starts with #
            [boundary.hot wall]; line 1; Quote such a name
            [grid]|file = "C:\\Users\\a.msh"; line 2; Write a path with /
            [equation]||source = '2x'; line 3 (equation.source); character 2
            [equation]|exact = 'x'|source = '1/(x - 0.125)'; line 3; not finite at (0.125, 0.125)
            [equation]|exact = 'x'|diffusivity = 'x - 0.5'; line 3; negative at (0
            [equation]|diffusivity = -1; line 2; negative
            [equation]|diffusivity = [[1, 2], [2, 1]]; line 2; not positive definite
            [equation]|diffusivity = [[1, 0.1], [0.2, 1]]; line 2; not symmetric
            [equation]|diffusivity = [1, 2]; line 2; [[xx, xy], [xy, yy]]
            [equation]|velocity = [1, 0]|stream-function = 'y'; line 3; exclude each other
            [equation]|velocity = [1, 0, 0, 0]; line 2; 4 entries
            [define]|pi = 3; line 2; already has a meaning
            [boundary.left]|value = 1; case.toml; No condition on 'bottom', 'right', 'top'
            [boundary.left]; line 1; value, flux-in, total-flux-in, normal-gradient, transfer
            [boundary]|value = 1; line 2; needs a name
            [[boundary]]|value = 1; line 1; Expected a heading
            [boundary.left]|value = 1|flux-in = 0; line 3; exclude each other
            [boundary.left]|transfer = 1; line 2; needs 'ambient'
            [boundary.left]|value = 1|ambient = 0; line 3; only with 'transfer'
            [boundary.left]|value = 'exact'; line 2; no exact solution
            [default-boundary]|transfer = -1|ambient = 0; line 2; negative
            [boundary.a]|where = 'x > 2'|value = 0; line 2; matches no boundary face
            boundary.a = {where = 'x < 0.5', value = 0}|boundary.b = {where = 'y < 0.5', value = 0}; line 2; Both 'a' and 'b'
            boundary.left.value = 0|boundary.LEFT.value = 1; line 2; Both 'left' and 'LEFT'
            boundary.a = {where = 'x < 0.1', value = 0}|boundary.left.value = 1; line 2; matches no face
            equation.exact = 'x'|region.insert.diffusivity = 2; line 2; names no region
            equation.exact = 'x'|region.a = {where = 'x > 0.5', diffusivity = 2}; case.toml; under [equation]
            equation.exact = 'x'|[output]|probes = [|[0, 0],|[1.5, 0]]; line 5; outside the domain
            [output]|probes = [0.5, 0.5]; line 2; list of points
            [grid]|cells = [3.7, 4]; line 2; whole number
            [grid]|family = 'pertubed'; line 2; Did you mean 'perturbed'
            [grid]|family = 'harc'|file = 'a.msh'; line 3; exclude each other
            [grid]|family = 'harc'|x = [0, 1]; line 3; only with a rectangle
            [numerics]|scheme = 'TG(-1)'; line 2; at least 0
            [numerics]|solver = 'amg'; line 2; multigrid
            [numerics]|outflow = 'soft'; line 2; weak, strong
            [numerics]|tolerance = -1; line 2; tolerance
            """)
    void anErrorGivesItsLineAndTheWayOut(String text, String place, String advice) {
        assertThatThrownBy(() ->
                        CaseFile.parse("case.toml", text.replace('|', '\n')).on(SQUARE))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("case.toml")
                .hasMessageContainingAll(place, advice)
                .satisfies(
                        e -> assertThat(String.valueOf(e.getMessage()).lines()).hasSizeLessThan(3));
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> CaseFile.parse("deep", "a = " + "[".repeat(50_000)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aDamagedFileGivesAProblemOrACleanError() throws IOException {
        String good = Files.readString(FORMAT_1);
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int at = random.nextInt(good.length());
            String rest = i % 4 == 0 ? "" : "\"[]=-.,\n0x{#".charAt(random.nextInt(12)) + good.substring(at + 1);
            try {
                Problem problem = CaseFile.parse("case.toml", good.substring(0, at) + rest);
                assertThat(problem.on(problem.grid().map(CaseGrid::mesh).orElse(SQUARE)))
                        .isNotNull();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("case.toml");
            }
        }
    }
}
