package org.fvgrad.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.fvm.Equation;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.posing.FaceConditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems that use what a mesh file declares: an axis, periodic pairs, and interior curves and surfaces. */
class DeclaredTest {
    private static final String SQUARE = """
            Point(1) = {0, 0, 0, 0.3}; Point(2) = {0.5, 0, 0, 0.2}; Point(3) = {1, 0, 0, 0.3};
            Point(4) = {1, 1, 0, 0.3}; Point(5) = {0.5, 1, 0, 0.4}; Point(6) = {0, 1, 0, 0.3};
            For i In {1:6}
              Line(i) = {i, i % 6 + 1};
            EndFor
            Line(7) = {2, 5};
            """;
    private static final String PLANE = SQUARE + """
            Curve Loop(1) = {1:6}; Plane Surface(1) = {1}; Curve{7} In Surface{1};
            Periodic Curve{3} = {6} Translate{1, 0, 0};
            Physical Curve("left") = {6}; Physical Curve("right") = {3}; Physical Curve("glue") = {7};
            Physical Surface("all") = {1};
            """;
    private static final String SPACE = SQUARE + """
            Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1}; Curve Loop(2) = {2, 3, 4, -7}; Plane Surface(2) = {2};
            a[] = Extrude{0, 0, 1}{Surface{1};}; b[] = Extrude{0, 0, 1}{Surface{2};};
            Periodic Surface{b[3]} = {a[5]} Translate{1, 0, 0};
            Physical Surface("left") = {a[5]}; Physical Surface("right") = {b[3]}; Physical Surface("glue") = {a[3]};
            Physical Volume("all") = {a[1], b[1]};
            """;

    @TempDir
    Path folder;

    private Mesh meshed(String geometry, String options) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.geo"), geometry);
        List<String> command = new ArrayList<>(List.of("gmsh", "a.geo", "-v", "0", "-o", "a.msh"));
        command.addAll(List.of(options.split(" ", -1)));
        try {
            assertThat(new ProcessBuilder(command)
                            .directory(folder.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        } catch (IOException e) {
            abort("Gmsh is not installed");
        }
        return MeshFiles.read(folder.resolve("a.msh"));
    }

    private static Mesh published(String name) {
        Path file = Path.of("../../shared/more-meshes", name);
        assumeTrue(Files.exists(file), "the folder of public meshes is absent");
        return MeshFiles.read(file);
    }

    private static Problem problem(String lines) {
        return CaseFile.parse("case.toml", lines.replace("; ", "\n"));
    }

    private static Solved solved(String lines, Mesh mesh) {
        return Solved.of(problem(lines), mesh, Solved.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "-2 -format msh22 -bin",
        "-2 -format msh40",
        "-2 -format msh41",
        "-3 -format msh22",
        "-3 -format msh41 -bin"
    })
    void gmshNamesAContactAndOffersAPair(String options) throws IOException, InterruptedException {
        Mesh mesh = meshed(options.startsWith("-2") ? PLANE : SPACE, options);
        String ends = "boundary.left.value = 0; boundary.right.value = 1; default-boundary.flux-in = 0; ";
        Solved glued = solved(ends + "contact.c = {between = 'glue', resistance = 0.5}", mesh);
        assertThat(glued.flux("left")).isCloseTo(2.0 / 3, within(1e-8));
        assertThat(glued.largestError((x, y) -> 2 * x / 3 + (x > 0.5 ? 1.0 / 3 : 0)))
                .isLessThan(1e-8);
        assertThatThrownBy(() -> solved(ends + "contact.c = {between = 'weld', resistance = 1}", mesh))
                .hasMessageContainingAll("line 4", "glue");

        assertThat(mesh.periodicPairs()).containsExactly(new PeriodicPair("left", "right"));
        String line = "boundary.left.periodic = \"right\"";
        assertThatThrownBy(() -> solved("equation.source = 1", mesh)).hasMessageContaining(line);
        assertThat(solved(line + "; equation.exact = '1 + 2*y'", mesh).largestError())
                .isLessThan(1e-8);
    }

    @Test
    void cyclicPatchesWarnUnlessTheyAreMadePeriodic() {
        Mesh mesh = published("fluidfoam_box");
        StringBuilder lines = new StringBuilder("default-boundary.value = 0");
        for (PeriodicPair pair : mesh.periodicPairs()) {
            assertThat(new FaceConditions(problem(lines.toString()).statement(), mesh)
                            .uncoupled()
                            .orElseThrow())
                    .contains("'" + pair.boundary() + "'");
            lines.append("; boundary." + pair.boundary() + ".periodic = '" + pair.partner() + "'");
        }
        assertThat(new FaceConditions(problem(lines.toString()).statement(), mesh).uncoupled())
                .isEmpty();
        assertThat(mesh.periodicPairs()).hasSize(4);
    }

    @Test
    void aProblemOnAWedgeIsAxisymmetricWithoutSayingSo() {
        Mesh mesh = published("opensn_wedge");
        double radius = Math.hypot(0.0949, 0.00414);
        String heated =
                "equation.source = 4; boundary.tankWall.value = 0; boundary.inlet.flux-in = 0; boundary.outlet.flux-in = 0";
        double volume = 2 * Math.PI * radius / 2 * mesh.area();
        assertThat(solved(heated, mesh).flux("tankWall")).isCloseTo(4 * volume, within(1e-8));
        assertThatThrownBy(() -> solved(heated + "; grid.axis = 'x'", mesh)).hasMessageContainingAll("line 5", "wedge");
        assertThatThrownBy(() -> solved("equation.exact = 'r^2'", mesh)).hasMessageContaining("write x");
        assertThatThrownBy(() -> Equation.on(mesh).axis(SymmetryAxis.X)).hasMessageContaining("wedge");
    }
}
