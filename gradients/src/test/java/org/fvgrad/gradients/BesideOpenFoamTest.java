package org.fvgrad.gradients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real OpenFOAM on tetrahedra. It takes the field, the distance from the origin, from its own centres. */
class BesideOpenFoamTest {
    private static final String PROGRAM = "postProcess";
    private static final Pattern VECTOR = Pattern.compile("\\((\\S+) (\\S+) (\\S+)\\)");

    @TempDir
    Path folder;

    @Test
    void itsThreeSchemesGiveTheSameGradientInEveryCell() throws Exception {
        assumeTrue(
                Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                        .anyMatch(place -> new File(place, PROGRAM).canExecute()),
                "OpenFOAM is not installed");
        Mesh mesh = GridFamily.named("perturbed-3d-tet").level(1);
        MeshFiles.write(mesh, folder);
        Files.createDirectories(folder.resolve("0"));
        List<String> schemes = List.of("pointCellsLeastSquares", "leastSquares", "Gauss linear");
        StringBuilder functions = new StringBuilder();
        StringBuilder gradSchemes = new StringBuilder();
        for (int i = 0; i < schemes.size(); i++) {
            functions.append("""
                    T%1$d { type mag; libs ("libfieldFunctionObjects.so"); field C; result T%1$d; }
                    g%1$d { type grad; libs ("libfieldFunctionObjects.so"); field T%1$d; result g%1$d; }
                    """.formatted(i));
            gradSchemes.append("grad(T" + i + ") " + schemes.get(i) + "; ");
        }
        dictionary(
                "controlDict",
                "startTime 0; endTime 1; deltaT 1; writeInterval 1; writePrecision 17; functions {" + functions + "}");
        dictionary("fvSchemes", "gradSchemes {" + gradSchemes + "} divSchemes {} laplacianSchemes {}");
        dictionary("fvSolution", "");
        postProcess("-func", "writeCellCentres");
        postProcess("-fields", "(C)");

        double[] distance = mesh.sample((x, y, z) -> Math.sqrt(x * x + y * y + z * z));
        for (int i = 0; i < schemes.size(); i++) {
            VectorField ours = GradientScheme.parse(schemes.get(i)).on(mesh).apply(distance);
            List<MatchResult> theirs = VECTOR.matcher(Files.readString(folder.resolve("0/g" + i)))
                    .results()
                    .toList();
            for (int cell = 0; cell < mesh.cells(); cell++) {
                for (int axis = 0; axis < 3; axis++) {
                    assertThat(ours.component(cell, axis))
                            .as(schemes.get(i))
                            .isCloseTo(Double.parseDouble(theirs.get(cell).group(axis + 1)), within(1e-12));
                }
            }
        }
    }

    private void dictionary(String name, String body) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("system")).resolve(name),
                "FoamFile { version 2.0; format ascii; class dictionary; object " + name + "; }\n" + body + "\n");
    }

    private void postProcess(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PROGRAM, "-case", folder.toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        // Where Debian's package has it.
        builder.environment().putIfAbsent("WM_PROJECT_DIR", "/usr/share/openfoam");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
    }
}
