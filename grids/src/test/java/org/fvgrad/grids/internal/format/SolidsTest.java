package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.SpaceMeshes;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gmsh, SU2 and OpenFOAM in three dimensions. */
class SolidsTest {
    /** A unit cube of hexahedra, one of prisms below it, and one of pyramids and tetrahedra above. */
    private static final String TOWER = """
            Point(1) = {0, 0, 0};
            l[] = Extrude{1, 0, 0}{Point{1}; Layers{2};};
            s[] = Extrude{0, 1, 0}{Line{l[1]}; Layers{2}; Recombine;};
            h[] = Extrude{0, 0, 1}{Surface{s[1]}; Layers{2}; Recombine;};
            t[] = Extrude{0, 0, 1}{Surface{h[0]};};
            m[] = Extrude{0, 0, -1}{Line{l[1]}; Layers{2};};
            p[] = Extrude{0, 1, 0}{Surface{m[1]}; Layers{2}; Recombine;};
            Mesh.CharacteristicLengthMax = 0.6;
            Physical Curve("edge") = {l[1]};
            Physical Surface("roof") = {t[0]}; Physical Surface("inner") = {h[0]};
            """;

    private static final String VOLUMES = """
            Physical Volume("bricks") = {h[1]}; Physical Volume("all") = {h[1], t[1], p[1]};
            """;

    /** A cube, a pyramid on its top, a prism on its right, and a tetrahedron on the pyramid. */
    private static final String SU2 = """
            NDIME= 3
            NELEM= 4
            12 0 1 2 3 4 5 6 7 0
            14 4 5 6 7 8 1
            13 1 5 9 2 6 10 2
            10 5 6 8 11
            NPOIN= 12 12
            0 0 0 0
            1 0 0 1
            1 1 0
            0 1 0
            0 0 1
            1 0 1
            1 1 1
            0 1 1
            0.5 0.5 2
            2 0 0
            2 1 0
            1.5 0.5 2
            NMARK= 1
            MARKER_TAG= floor
            MARKER_ELEMS= 3
            9 0 1 2 3
            9 1 9 10 2
            5 1 9 5
            FFD_NBOX= 0
            """;

    @TempDir
    Path folder;

    private void gmsh(String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.geo"), script);
        new Exchange(folder).run("gmsh", "a.geo", "-v", "2", "-parse_and_exit");
    }

    private Mesh read(String name) {
        return MeshFiles.read(folder.resolve(name));
    }

    private Mesh writtenAndRead(Mesh mesh, String name) {
        MeshFiles.write(mesh, folder.resolve(name));
        return read(name);
    }

    private static void assertSame(Mesh mesh, Mesh other) {
        assertThat(List.of(mesh.cells(), mesh.nodes(), mesh.points()))
                .isEqualTo(List.of(other.cells(), other.nodes(), other.points()));
        assertThat(moments(mesh)).containsExactly(moments(other), within(1e-11));
        assertThat(TestMeshes.sizes(mesh.boundaries())).isEqualTo(TestMeshes.sizes(other.boundaries()));
        assertThat(TestMeshes.sizes(mesh.regions())).isEqualTo(TestMeshes.sizes(other.regions()));
    }

    /** Gmsh's versions order the cells differently. */
    private static double[] moments(Mesh mesh) {
        return Arrays.stream(mesh.sample((x, y, z) -> x + 2 * y + 3 * z))
                .sorted()
                .toArray();
    }

    @Test
    void allThatGmshWritesGivesTheSameMesh() throws IOException, InterruptedException {
        gmsh(TOWER + VOLUMES + """
                Mesh 3;
                Mesh.MshFileVersion = 4.0; Save "0.msh";
                Mesh.MshFileVersion = 2.2; Save "1.msh"; Mesh.Binary = 1; Save "2.msh";
                Mesh.MshFileVersion = 4.1; Save "3.msh"; Mesh.Binary = 0; Mesh.SaveParametric = 1; Save "4.msh";
                Mesh.SaveAll = 1; Save "5.msh"; Mesh.SaveAll = 0; Mesh.SaveParametric = 0;
                Mesh.Binary = 1; SetOrder 2; Save "6.msh"; SetOrder 3; Save "7.msh";
                Mesh.SecondOrderIncomplete = 1; SetOrder 2; Save "8.msh";
                Mesh.PartitionCreateGhostCells = 1; PartitionMesh 3; Save "9.msh";
                Mesh.PartitionSplitMeshFiles = 1; Save "part.msh";
                Mesh.MshFileVersion = 2.2; Save "old.msh";
                """);
        try (Warnings warnings = new Warnings()) {
            Mesh first = read("0.msh");
            SpaceMeshes.assertSound(first);
            assertThat(first.volume()).isCloseTo(3, within(1e-12));
            assertThat(IntStream.range(0, first.cells()).map(first::vertices).distinct())
                    .containsOnly(4, 5, 6, 8);
            assertThat(first.boundaries()).map(Object::toString).containsExactly("roof", "(untagged)");
            assertThat(TestMeshes.sizes(first.regions())).containsExactly("bricks=8", "all=" + first.cells());
            IntStream.range(1, 10).forEach(i -> assertSame(read(i + ".msh"), first));
            assertThat(warnings.messages()).isEmpty();
            for (String name : List.of("part_", "old_")) {
                assertThat(IntStream.of(1, 2, 3)
                                .map(part -> read(name + part + ".msh").cells())
                                .sum())
                        .isEqualTo(first.cells());
            }
            assertThat(warnings.messages()).hasSize(6).allMatch(message -> message.contains("only partition"));
        }
        new Exchange(folder).assertSurvivesDamage(Files.readAllBytes(folder.resolve("3.msh")), 30);
    }

    @Test
    void forgottenPhysicalVolumeIsNamedAsTheCause() throws IOException, InterruptedException {
        gmsh(TOWER + "Mesh 2; Save \"two.msh\"; Physical Surface(\"inner\") -= {h[0]}; Save \"one.msh\";\n");
        assertThatThrownBy(() -> read("two.msh")).hasMessageContainingAll("surface mesh", "Physical Volume");
        try (Warnings warnings = new Warnings()) {
            assertThat(read("one.msh").dimension()).isEqualTo(2);
            assertThat(warnings.messages()).singleElement().asString().contains("Physical Volume");
        }
    }

    @Test
    void su2HasFourShapesAndItsErrorsGiveTheLine() throws IOException {
        Exchange files = new Exchange(folder);
        Mesh mesh = files.read(SU2);
        assertThat(IntStream.range(0, 4).mapToDouble(mesh::volume).toArray())
                .containsExactly(new double[] {1, 1 / 3.0, 0.5, 1 / 6.0}, within(1e-14));
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("floor=3", "(untagged)=11");
        files.refused(SU2.replace("NDIME= 3", "NDIME= 2"), "line 3", "type 12", "NDIME=");
        files.refused(SU2.replace("NDIME= 3", "NDIME= 4"), "4D");
        files.refused(SU2.replace("\n2 1 0\n", "\n2 1\n"), "line 18", "z");
        files.refused(SU2.replace("5 1 9 5", "3 1 9"), "line 25", "type 3");
        files.refused(SU2.replace("10 5 6 8 11", "10 4 5 6 7"), "line 6");
    }

    @Test
    void mshComesBackAsItWasOrIsRefused() throws IOException {
        for (GridFamily family : SpaceMeshes.generated()) {
            Mesh mesh = family.level(1);
            if (family.name().startsWith("patched")) {
                assertThatThrownBy(() -> writtenAndRead(mesh, "no.msh")).hasMessageContainingAll("cell ", ".vtu");
            } else {
                assertSame(writtenAndRead(mesh, "a.msh"), mesh);
            }
        }
        Mesh mixed = new Exchange(folder).read(SU2);
        assertSame(writtenAndRead(mixed, "a.msh"), mixed);
        assertThatThrownBy(() -> writtenAndRead(mixed, "no.typ2")).hasMessageContaining("only 2D");
        assertThat(folder).isDirectoryNotContaining("glob:**/no.*");
    }

    @Test
    void gmshFindsOurCellsTheRightWayOut() throws IOException, InterruptedException {
        Mesh mixed = new Exchange(folder).read(SU2);
        MeshFiles.write(mixed, folder.resolve("ours.msh"));
        gmsh("""
                Merge "ours.msh"; Save "theirs.msh";
                Plugin(AnalyseMeshQuality).JacobianDeterminant = 1; Plugin(AnalyseMeshQuality).CreateView = 1;
                Plugin(AnalyseMeshQuality).Run;
                Printf("%g", View[0].Min) > "found.txt";
                """);
        assertThat(Double.parseDouble(Files.readString(folder.resolve("found.txt"))))
                .isPositive();
        assertSame(read("theirs.msh"), mixed);
    }

    @Test
    void baffleOfOpenFoamStaysAWallWithItsOwnNameOnEachSide() throws IOException {
        Path mesh = folder.resolve("case/constant/polyMesh");
        MeshFiles.write(Grids.box(0, 2, 0, 1, 0, 1, 2, 1, 1), folder.resolve("case"));
        // The one interior face is listed once more, turned round, for the second cell.
        edit(
                mesh.resolve("faces"),
                "11\n\\(\n4\\((\\d+) (\\d+) (\\d+) (\\d+)\\)",
                "12\n(\n4($1 $2 $3 $4) 4($4 $3 $2 $1)");
        edit(mesh.resolve("owner"), "11\n\\(\n0", "12\n(\n0 1");
        edit(mesh.resolve("neighbour"), "1\n\\(\n1\n\\)", "0()");
        edit(
                mesh.resolve("boundary"),
                "(?s)6\n\\(.*",
                "2(west { nFaces 1; startFace 0; } defaultFaces { nFaces 11; startFace 1; })");
        try (Warnings warnings = new Warnings()) {
            Mesh apart = read("case");
            assertThat(TestMeshes.sizes(apart.boundaries())).containsExactly("west=1", "defaultFaces=11");
            assertThat(apart.boundaries().get(0).members().map(apart::boundaryCell))
                    .containsExactly(0);
            assertSame(writtenAndRead(apart, "again"), apart);
            assertThat(warnings.messages()).isEmpty();
            MeshFiles.write(apart, folder.resolve("a.msh"));
            assertThat(warnings.messages()).singleElement().asString().contains("baffle");
        }
    }

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    @Test
    void damagedFilesGiveAMeshOrACleanError() throws IOException {
        Exchange files = new Exchange(folder);
        Mesh mixed = files.read(SU2);
        MeshFiles.write(mixed, folder.resolve("a.msh"));
        files.assertSurvivesDamage(Files.readAllBytes(folder.resolve("a.msh")), 150);
        files.assertSurvivesDamage(SU2.getBytes(StandardCharsets.UTF_8), 150);
        MeshFiles.write(mixed, folder.resolve("case"));
        Random random = new Random(1);
        try (Warnings warnings = new Warnings()) {
            for (String name : List.of("points", "faces", "owner", "neighbour", "boundary")) {
                Path file = folder.resolve("case/constant/polyMesh").resolve(name);
                byte[] sound = Files.readAllBytes(file);
                for (int trial = 0; trial < 80; trial++) {
                    Files.write(
                            file,
                            trial % 4 == 0
                                    ? Arrays.copyOf(sound, random.nextInt(sound.length))
                                    : MeshReadingTest.damage(sound, random));
                    try {
                        assertThat(read("case").volume()).isPositive().isFinite();
                    } catch (InputException e) {
                        assertThat(e.getMessage()).contains("polyMesh").doesNotContain("memory");
                    }
                }
                Files.write(file, sound);
            }
            assertThat(warnings.messages()).allMatch(message -> message.contains("polyMesh"));
        }
    }
}
