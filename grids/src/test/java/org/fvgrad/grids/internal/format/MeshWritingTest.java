package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshBuilder;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshWritingTest {
    @TempDir
    Path folder;

    private Mesh roundTrip(Mesh mesh, String name) {
        MeshFiles.write(mesh, folder.resolve(name));
        return MeshFiles.read(folder.resolve(name));
    }

    /** Each group with the places of its members, which do not depend on how the faces are numbered. */
    private static List<String> places(Mesh mesh) {
        return mesh.boundaries().stream()
                .map(group -> group.name()
                        + group.members()
                                .map(face -> mesh.cells() + face)
                                .mapToObj(point -> mesh.x(point) + " " + mesh.y(point))
                                .sorted()
                                .toList())
                .toList();
    }

    @Test
    void generatedGridsComeBackBitForBit() {
        try (Warnings warnings = new Warnings()) {
            for (String family : List.of("perturbed", "perturbed-tri-random", "harco", "patched")) {
                Mesh mesh = GridFamily.named(family).level(2);
                Mesh back = roundTrip(mesh, "grid.MSH");
                assertThat(TestMeshes.shapes(back)).isEqualTo(TestMeshes.shapes(mesh));
                assertThat(places(back)).isEqualTo(places(mesh));
                assertThat(TestMeshes.shapes(roundTrip(mesh, "grid.typ2"))).isEqualTo(TestMeshes.shapes(mesh));
            }
            assertThat(warnings.messages()).singleElement().asString().contains("hanging");
        }
    }

    @Test
    void mshKeepsOverlappingGroupsAndHangingNodesOfRandomMeshes() {
        try (Warnings warnings = new Warnings()) {
            for (int seed = 0; seed < 30; seed++) {
                Random random = new Random(seed);
                double size = Math.pow(10, random.nextInt(16) - 8);
                MeshBuilder builder = TestMeshes.randomlyCut(
                        seed,
                        size,
                        size / (1 + random.nextInt(1000)),
                        random.nextDouble(),
                        size * random.nextInt(1000));
                Mesh bare = builder.build();
                for (String name : List.of("a <b>, c", "Überströmung", "17")) {
                    builder.region(name, random.ints(9, 0, bare.cells()).toArray());
                    random.ints(5, 0, bare.boundaryFaces())
                            .forEach(face -> builder.boundary(
                                    name,
                                    bare.startNode(bare.boundarySide(face)),
                                    bare.endNode(bare.boundaryCell(face), bare.boundarySide(face))));
                }
                Mesh mesh = builder.build();
                Mesh back = roundTrip(mesh, "random.msh");
                assertThat(TestMeshes.shapes(back)).isEqualTo(TestMeshes.shapes(mesh));
                assertThat(places(back)).isEqualTo(places(mesh));
                assertThat(back.regions())
                        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("number")
                        .isEqualTo(mesh.regions());
            }
            assertThat(warnings.messages()).allMatch(message -> message.startsWith("MSH cannot list"));
        }
    }

    @Test
    void meshThatMshCannotHoldIsRefusedAndLeavesNoFile() {
        Mesh pentagon = TestMeshes.of(new double[] {0, 0, 1, 0, 2, 1, 1, 2, 0, 1}, new int[] {0, 1, 2, 3, 4})
                .build();
        assertThatThrownBy(() -> MeshFiles.write(pentagon, folder.resolve("a.msh")))
                .hasMessageContainingAll("5 vertices", ".typ2");
        Mesh quoted = TestMeshes.of(new double[] {0, 0, 1, 0, 0, 1}, new int[] {0, 1, 2})
                .region("a\"b", 0)
                .build();
        assertThatThrownBy(() -> MeshFiles.write(quoted, folder.resolve("a.msh")))
                .hasMessageContaining("quote");
        assertThatThrownBy(() -> MeshFiles.write(quoted, folder.resolve("a.stl")))
                .hasMessageContaining(".vtu");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void csvHasARowForEachCellInOrder() throws IOException {
        Mesh mesh = GridFamily.PERTURBED.level(7);
        MeshFiles.write(mesh, folder.resolve("cells.csv"));
        List<String> lines = Files.readAllLines(folder.resolve("cells.csv"));
        assertThat(lines)
                .hasSize(mesh.cells() + 1)
                .startsWith("x,y,area,skewness,non_orthogonality,unevenness,aspect_ratio");
        assertThat(IntStream.range(0, mesh.cells())
                        .allMatch(cell -> lines.get(cell + 1).startsWith(mesh.x(cell) + "," + mesh.y(cell) + ",")))
                .isTrue();
    }

    @Test
    void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "old");
        assertThatThrownBy(() -> OutputFiles.write(file, out -> {
                    out.write("new");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void outputIsRefusedEarlyIfItIsAnInputOrHasNoFolder() throws IOException {
        Path input = Files.writeString(folder.resolve("in.msh"), "");
        assertThatThrownBy(() -> OutputFiles.check(folder.resolve("./in.msh"), List.of(input)))
                .hasMessageContaining("input");
        assertThatThrownBy(() -> OutputFiles.check(folder.resolve("no/out.msh"), List.of()))
                .hasMessageContaining("no folder");
        assertThatThrownBy(() -> OutputFiles.check(folder, List.of())).hasMessageContaining("a folder");
    }
}
