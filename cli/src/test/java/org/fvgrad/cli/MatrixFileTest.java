package org.fvgrad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"patched, auto, sin(x+2*y)", "perturbed-3d-tet, auto, sin(x+2*y)*exp(z)", "perturbed, gg, sin(x+2*y)"})
    void sciPyAppliesTheMatrixAndGetsOurGradient(String grid, String scheme, String field) throws Exception {
        Cli.line("gradient --level 1 --grid " + grid + " --scheme " + scheme + " -o", folder.resolve("g.mtx"))
                .succeeded();
        String printed = Programs.run(folder, Programs.PYTHON, "-c", """
try:
    import scipy.io
    from numpy import array, exp, sin
except ImportError:
    raise SystemExit(print('absent'))
at = array([line.split()[2:] for line in open('g.mtx') if line.startswith('%% at ')], float)
x, y, z = at[:, 0], at[:, 1], at[:, -1]
print(*(scipy.io.mmread('g.mtx') @ (%s)).tolist())
""".formatted(field));
        assumeFalse(printed.startsWith("absent"), "SciPy is not installed");
        Mesh mesh = GridFamily.named(grid).level(1);
        double[] ours = new double[mesh.dimension() * mesh.cells()];
        GradientScheme.parse(scheme).on(mesh).apply(Fields.parse(field).on(mesh).values(), ours);
        assertThat(Programs.numbers(printed)).containsExactly(ours, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "patched --level 1",
                "harco-tri-random --level 2",
                "harc-tri-orderly --level 1 --aspect-ratio 6",
                "harc-3d-tet --level 1",
                "harc-perturbed-3d --level 1"
            })
    void theScriptThatFollowsTheManualGivesTheMatrixOfAuto(String grid) throws Exception {
        assumeTrue(
                Programs.run(
                                folder,
                                Programs.PYTHON,
                                "-c",
                                "import importlib.util as u; print(all(map(u.find_spec, ['scipy', 'vtkmodules'])))")
                        .startsWith("True"),
                "SciPy or VTK is not installed");
        Cli.line("grid --grid " + grid + " -o", folder.resolve("g.vtu")).succeeded();
        Cli.line("gradient --scheme auto --grid " + grid + " -o", folder.resolve("g.mtx"))
                .succeeded();
        String script = Path.of("../examples/auto.py").toAbsolutePath().toString();
        // The script fits by QR. Our normal equations lose about half the digits on thin cells.
        assertThat(Programs.numbers(Programs.run(folder, Programs.PYTHON, script, "g.vtu", "g.mtx")))
                .containsExactly(new double[] {0}, within(1e-5));
    }

    @Test
    void aMatrixIsOfOneSchemeThatHasCoefficients() {
        Path file = folder.resolve("g.mtx");
        assertThat(Cli.line("gradient --grid cartesian --scheme gg,ls2 -o", file)
                        .refusal())
                .contains("--scheme");
        assertThat(Cli.line("gradient --grid cartesian --scheme exact -o", file).refusal())
                .contains("'exact'");
        assertThat(file).doesNotExist();
    }
}
