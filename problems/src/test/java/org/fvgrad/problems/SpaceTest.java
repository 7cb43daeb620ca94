package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields, problems and case files in three dimensions. */
class SpaceTest {
    /** The linear closure shows its order on coarse grids already; the quadratic one nears it from smaller errors. */
    private static final Solver COMPACT =
            Solver.with(GradientScheme.leastSquares(2)).wallClosure(WallClosure.LINEAR);

    private static Mesh cube(int cells) {
        return Grids.box(0, 1, 0, 1, 0, 1, cells, cells, cells);
    }

    private static Solved solve(String text) {
        return Solved.of(CaseFile.parse("case.toml", text));
    }

    @Test
    void theRadialFieldHasItsGradientInClosedForm() {
        Mesh mesh = Grids.box(0.6, 0.6002, 0.48, 0.4802, 0.64, 0.6402, 2, 3, 4);
        FieldSample radial = Fields.parse("Radial_3D").on(mesh);
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double rho = Math.hypot(Math.hypot(mesh.x(cell), mesh.y(cell)), mesh.z(cell));
            double across = 4000 / Math.pow(Math.cosh(1 + 4000 * (rho - 1)), 2);
            for (int axis = 0; axis < 3; axis++) {
                assertThat(radial.gradient().component(cell, axis))
                        .isCloseTo(across * mesh.coordinate(cell, axis) / rho, withinPercentage(1e-8));
            }
        }
    }

    @Test
    void eachNamedProblemKnowsItsDimension() {
        assertThat(Fields.all()).allMatch(field -> field.dimension() == 2);
        assertThat(Fields.all3d()).hasSize(3).allMatch(field -> field.dimension() == 3);
        assertThat(Problems.all3d())
                .hasSize(8)
                .allMatch(problem -> problem.dimension().equals(OptionalInt.of(3)))
                .allMatch(problem -> Problems.parse(problem.name()).equals(problem));
        assertThat(Problems.CONVECTED_TANH.dimension()).hasValue(2);
        assertThat(Problems.TANH.dimension()).isEmpty();
        assertThatThrownBy(() -> Fields.parse("tnah-3d")).hasMessageContaining("Did you mean 'tanh-3d'");
        assertThatThrownBy(() -> Fields.TANH_3D.on(GridFamily.CARTESIAN.level(0)))
                .hasMessageContaining("uses z");
        assertThatThrownBy(() -> Fields.TANH_3D.formula().at(1, 1)).hasMessageContaining("uses z");
    }

    @Test
    void aBoxHasSixWallsAndLevels() {
        Problem problem = CaseFile.parse("case.toml", """
                grid = {x = [0, 2], y = [0, 3], z = [1, 5], cells = [2, 3, 4]}
                equation.diffusivity = 2
                boundary.back.value = 1
                boundary.front = {transfer = 0.5, ambient = 9}
                default-boundary.flux-in = 0
                output.probes = [[0.3, 0.4, 2.5], [2, 3, 5]]
                """);
        Solved solved = Solved.of(problem);
        assertThat(solved.probes()).containsExactly(new double[] {2.5, 5}, within(1e-9));
        assertThat(solved.flux("back")).isCloseTo(12, within(1e-8));
        assertThat(solved.posed().readings(solved.solution()))
                .extracting(Reading::label)
                .containsExactlyInAnyOrder(
                        "(0.3, 0.4, 2.5)", "(2, 3, 5)", "left", "right", "bottom", "top", "back", "front");
        CaseGrid grid = problem.grid().orElseThrow();
        assertThat(grid.name()).isEqualTo("box");
        assertThat(grid.level(6, grid.options()).cells())
                .isEqualTo(grid.cells(6))
                .isEqualTo(8 * 24);
    }

    @Test
    void aBoxMayLackACorner() {
        Solved solved = solve("""
                grid = {cells = [4, 4, 4], without = "x > 0.5 && y > 0.5 && z > 0.5"}
                equation.exact = "x + 2*y + 4*z"
                boundary.cut.flux-in = "exact"
                """);
        assertThat(solved.mesh().volume()).isCloseTo(0.875, within(1e-14));
        assertThat(solved.flux("cut")).isCloseTo(-7 / 4.0, within(1e-12));
        assertThat(solved.largestError()).isLessThan(1e-9);
    }

    @Test
    void layersAlongZAreResistancesInSeries() {
        Solved solved = solve("""
                grid.cells = [3, 3, 10]
                equation.diffusivity = 1
                region.film = {where = "z > 0.2 && z < 0.3", diffusivity = [[7, 0, 0], [0, 5, 0], [0, 0, 0.01]]}
                region.lid = {where = "z > 0.8", value = 10.7}
                boundary.back.value = 0
                default-boundary.flux-in = 0
                output.probes = [[0.5, 0.5, 0.25], [0.1, 0.2, 0.5]]
                """);
        assertThat(solved.probes()).containsExactly(new double[] {5.2, 10.4}, within(1e-8));
        assertThat(solved.flux("back")).isCloseTo(1, within(1e-8));
    }

    @Test
    void whatRisesAgainstAClosedLidPilesUpThere() {
        Solved solved = solve("""
                grid.cells = [2, 2, 64]
                equation.velocity = [0, 0, 2]
                boundary.back.value = 1
                default-boundary.total-flux-in = 0
                output.probes = [[0.5, 0.5, 1]]
                """);
        assertThat(solved.probes()[0]).isCloseTo(Math.exp(2), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perturbed-3d", "perturbed-3d-tet", "curved-3d-prism", "patched-3d"})
    void aLinearSolutionIsExactUnderEveryCondition(String family) {
        Solved solved = solve("grid = {family = '" + family + "', level = 1}\n" + """
                [equation]
                exact = "1 + 2*x - 3*y + z/2"
                diffusivity = [[2, 0.5, 0.25], [0.5, 1, -0.3], [0.25, -0.3, 3]]
                velocity = [1, -0.5, 0.25]
                [boundary]
                right.flux-in = "exact"
                top.normal-gradient = "exact"
                back.total-flux-in = "exact"
                front.transfer = 3
                """);
        assertThat(solved.largestError()).isLessThan(1e-8);
    }

    /** Were any part of the derived source or conditions wrong, the error would not fall. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            velocity = ['1 + x*z', 'y - z^2', 'x*y - z']|reaction = '2 + z'|diffusivity = '1 + x*y*z^2'
            diffusivity = [['2 + x', 'z*y/2', 'x*z/3'], ['y*z/2', '2 + y^2', 'y*z/4'], ['x*z/3', 'y*z/4', '1 + z']]
            velocity = [1, 0, 'x']|[boundary]|top.flux-in = 'exact'|front.total-flux-in = 'exact'|back.transfer = '1 + y'
            [default-boundary]|normal-gradient = 'exact'
            """)
    void aManufacturedSolutionConverges(String rest) {
        Problem problem = CaseFile.parse(
                "case", "[equation]\nexact = '3 + exp(x - z)*sin(2*y + x*z)'\n" + rest.replace('|', '\n'));
        double coarse = Solved.of(problem, cube(5), COMPACT).meanError();
        assertThat(Solved.of(problem, cube(10), COMPACT).meanError())
                .isLessThan(1e-2)
                .isLessThan(coarse / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tanh-3d", "harmonic-3d", "convected-tanh-3d", "fvca6-1", "fvca6-3", "fvca6-5"})
    void theNamedProblemsConverge(String name) {
        double coarse = Solved.of(Problems.named(name), cube(8), COMPACT).meanError();
        assertThat(Solved.of(Problems.named(name), cube(16), COMPACT).meanError())
                .isLessThan(coarse / 3);
    }

    @Test
    void aPlaneProblemGivesItsPlaneAnswerOnASlab() {
        String text = """
                equation.source = "x*y"
                boundary.left.value = "y"
                boundary.top = {transfer = 2, ambient = "r"}
                default-boundary.flux-in = 0
                """;
        Problem problem = CaseFile.parse("case", text);
        Solved plane = Solved.of(problem, Grids.rectangle(0, 1, 0, 1, 6, 5), COMPACT);
        Solved slab = Solved.of(problem, Grids.box(0, 1, 0, 1, 0, 3, 6, 5, 1), COMPACT);
        assertThat(slab.flux("left")).isCloseTo(3 * plane.flux("left"), within(1e-9));
    }

    @Test
    void theLaggedPipeLosesWhatItsResistancesAllow(@TempDir Path folder) throws InterruptedException {
        Path file = folder.resolve("pipe.msh");
        try {
            ProcessBuilder gmsh =
                    new ProcessBuilder("gmsh", "-3", "-v", "0", "../examples/lagged-pipe.geo", "-o", file.toString());
            gmsh.environment().put("GMSH_HOME", folder.toString());
            assertThat(gmsh.start().waitFor()).isZero();
        } catch (IOException e) {
            Assumptions.abort("Gmsh is not installed");
        }
        Solved solved =
                Solved.of(CaseFile.read(Path.of("../examples/lagged-pipe.toml")), MeshFiles.read(file), Solved.DEFAULT);
        double flux = 130 / (Math.log(0.06 / 0.05) / 45 + Math.log(0.1 / 0.06) / 0.05 + 1 / (10 * 0.1));
        assertThat(solved.flux("skin")).isCloseTo(flux * Math.PI / 2 * 0.1, withinPercentage(1));
        assertThat(solved.probes()[0])
                .isCloseTo(20 + flux * (1 + Math.log(0.1 / Math.hypot(0.06, 0.05)) / 0.05), withinPercentage(1));
        assertThat(solved.solution().warnings()).isEmpty();
    }

    @Test
    void aDefinitionOfZWinsOverTheCoordinate() {
        String text = "define.Z = 4\nequation.exact = 'x + z'";
        assertThat(Solved.of(text, GridFamily.CARTESIAN.level(1)).largestError((x, y) -> x + 4))
                .isLessThan(1e-9);
        assertThat(Solved.of(text, cube(2)).largestError((x, y) -> x + 4)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            3; equation.velocity = [1, 0]; The velocity is 2D, but the mesh is 3D. Give [u, v, w]
            3; equation.velocity = [0, 0]; The velocity is 2D
            2; equation.velocity = [1, 0, 0]; The velocity is 3D, but the mesh is 2D
            3; equation.stream-function = 'y'; no stream function
            3; equation.diffusivity = [[1, 0], [0, 1]]; tensor is 2D
            2; region.a = {where = 'x > 0', diffusivity = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}; tensor is 3D
            3; output.probes = [[0.5, 0.5]]; The probe is 2D
            2; output.probes = [[0.5, 0.5, 0]]; The probe is 3D
            3; output.probes = [[0.5, 0.5, 1.5]]; (0.5, 0.5, 1.5)
            2; equation.exact = 'x*z'; uses z
            2; equation.source = 'z'; uses z
            2; equation.reaction = 'z'; uses z
            2; equation.diffusivity = '1 + z'; uses z
            2; equation.velocity = [1, 'z']; uses z
            2; equation.stream-function = 'z'; uses z
            2; region.a = {where = 'z < 1', source = 1}; uses z
            2; region.a = {where = 'x < 0.5', value = 'z'}; uses z
            2; boundary.a = {where = 'z < 1', value = 1}; uses z
            2; boundary.left.value = 'z'; uses z
            2; boundary.left = {transfer = 'z', ambient = 1}; uses z
            2; grid = {cells = [2, 2], without = 'z > x'}; uses z
            2; grid = {cells = [2, 2], z = [0, 1]}; only with a box
            3; grid.cells = [2, 2, 2, 2]; not 2 or 3
            3; define = {height = 'z', z = 2}; Define z before it
            3; equation.diffusivity = [[1, 0, 0], [0, 1], [0, 0, 1]]; 2 entries, not 3
            3; equation.diffusivity = [[1, 0, 0], [0, 1, 0.1], [0, 0.2, 1]]; not symmetric
            3; equation.diffusivity = [[1, -0.6, -0.6], [-0.6, 1, -0.6], [-0.6, -0.6, 1]]; not positive definite
            3; equation.diffusivity = [[1, 0, 0], [0, 1, 0], [0, 0, '0.5 - z']]; not positive definite at
            3; equation.source = '1/(z - 0.75)'; not finite at (0.25, 0.25, 0.75)
            3; boundary.a = {where = 'z > 2', value = 1}; (0, 0, 0) to (1, 1, 1)
            """)
    void whatDoesNotFitTheMeshIsAnErrorWithItsLine(int dimension, String line, String message) {
        Mesh mesh = dimension == 3 ? cube(2) : GridFamily.CARTESIAN.level(0);
        assertThatThrownBy(() -> CaseFile.parse("case.toml", "default-boundary.value = 0\n" + line)
                        .on(mesh))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("case.toml, line 2")
                .hasMessageContaining(message);
    }
}
