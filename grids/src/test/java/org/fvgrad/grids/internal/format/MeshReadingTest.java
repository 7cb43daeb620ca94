package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshReadingTest {
    private static final List<String> SQUARES =
            List.of("[0.0 0.0, 0.0 1.0, 1.0 0.0, 1.0 1.0]", "[1.0 0.0, 1.0 1.0, 2.0 0.0, 2.0 1.0]");

    @TempDir
    Path folder;

    /** Every format goes by the same name: only its content tells it apart. */
    private Mesh read(byte[] content) throws IOException {
        return MeshFiles.read(Files.write(folder.resolve("my mesh.msh"), content));
    }

    private Mesh read(String content) throws IOException {
        return read(Samples.utf8(content));
    }

    private static void assertTwoSquares(Mesh mesh) {
        assertThat(TestMeshes.shapes(mesh)).isEqualTo(SQUARES);
        assertThat(List.of(mesh.nodes(), mesh.boundaryFaces(), mesh.area())).isEqualTo(List.of(6, 6, 2.0));
    }

    private void refused(String content, String... words) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("my mesh.msh")
                .hasMessageContainingAll(words);
    }

    private static List<byte[]> allSamples() {
        List<byte[]> samples = new ArrayList<>(Samples.binaries());
        Samples.TEXTS.forEach(text -> samples.add(Samples.utf8(text)));
        return samples;
    }

    @Test
    void everyFormatIsReadPlainAndGzipped() throws IOException {
        for (byte[] sample : allSamples()) {
            assertTwoSquares(read(sample));
            assertTwoSquares(read(Samples.gzip(sample)));
        }
    }

    @Test
    void filesAsPeopleSaveThemGiveTheSameMesh() throws IOException {
        for (String text : Samples.TEXTS) {
            List<String> names = TestMeshes.sizes(read(text).boundaries());
            for (String charset : List.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
                assertThat(TestMeshes.sizes(
                                read(text.getBytes(Charset.forName(charset))).boundaries()))
                        .isEqualTo(names);
            }
            assertTwoSquares(read((char) 0xFEFF + text));
            assertTwoSquares(read(text.replace("\n", "\r\n")));
            assertTwoSquares(read(text.replace("\n", "\r").strip()));
            assertTwoSquares(read(text.replace("\n", " \n\n\t")));
            assertTwoSquares(read(text.toUpperCase(Locale.ROOT)));
            assertTwoSquares(read(text.toLowerCase(Locale.ROOT)));
            assertTwoSquares(read("Vertices and cells of run 3\n\n" + text));
            assertTwoSquares(read("2D mesh\n" + text));
            assertTwoSquares(read(text.replace("1.0", "10.0D-1").replace("2.0", "+.2d+001")));
        }
    }

    @Test
    void groupsKeepTheirNamesAndNumbers() throws IOException {
        Mesh mesh = read(Samples.MSH22);
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("entrée, left=1", "7=1", "(untagged)=4");
        assertThat(mesh.boundaries().get(0).number()).hasValue(1);
        assertThat(TestMeshes.sizes(mesh.regions())).containsExactly("plate=2");
        assertThat(TestMeshes.sizes(read(Samples.MSH41).boundaries())).containsExactly("5=1", "6=1", "(untagged)=5");
        assertThat(TestMeshes.sizes(read(Samples.binaryMsh40()).regions())).containsExactly("3=2");
        assertThat(TestMeshes.sizes(read(Samples.SU2).boundaries())).containsExactly("inlet=1", "(untagged)=5");
    }

    @Test
    void surfaceInTwoGroupsGivesEachCellOnce() throws IOException {
        Mesh mesh = read(Samples.MSH22
                .replace("$Elements\n5", "$Elements\n7")
                .replace("5 3 2 1 1", "6 3 2 2 1 40 50 20 10\n7 3 2 2 1 20 50 60 30\n5 3 2 1 1"));
        assertTwoSquares(mesh);
        assertThat(TestMeshes.sizes(mesh.regions())).containsExactly("plate=2", "2=2");
    }

    @Test
    void plot3dIsReadInEachOfItsLayouts() throws IOException {
        assertTwoSquares(read("3 2\n0 1 2 0 1 2 0 0 0 1 1 1\n"));
        assertTwoSquares(read("1\n3, 2\n0., 1., 2., 0., 1., 2., 3*0., 3*1.\n"));
        assertTwoSquares(read("1\n3 2 1\n0 1 2 0 1 2 0 0 0 1 1 1 6*7.5\n"));
        assertTwoSquares(read("3 1 2\n0 1 2 0 1 2 6*0 0 0 0 1 1 1\n"));
        assertTwoSquares(read("1\n4 2\n0 1 2 3 0 1 2 3 4*0 4*1\n1 1 1 0 1 1 1 1\n"));
    }

    @Test
    void plot3dPolarGridIsClosedAtItsCutAndItsPole() throws IOException {
        StringBuilder text = new StringBuilder("41 3\n");
        for (int i = 0; i < 2 * 41 * 3; i++) {
            int ring = i / 41 % 3;
            double angle = 2 * Math.PI * (i % 41) / 40;
            text.append(ring * (i < 41 * 3 ? Math.cos(angle) : Math.sin(angle))).append('\n');
        }
        Mesh mesh = read(text.toString());
        assertThat(List.of(mesh.cells(), mesh.nodes(), mesh.boundaryFaces())).containsExactly(80, 81, 40);
        assertThat(mesh.area()).isCloseTo(80 * Math.sin(Math.PI / 20), within(1e-13));
    }

    @Test
    void whatCannotBeUsedIsRefusedWithItsCauseAndAWayOut() {
        refused(
                Samples.MSH22.replace("$Elements\n5", "$Elements\n3").replaceAll("\\d 3 2 1 1.*\n", ""),
                "no 2D cells",
                "Physical Surface");
        refused(Samples.MSH22.replace("5 3 2", "5 34 2"), "line 25", "type 34");
        refused(Samples.MSH22.replace("60 2.0 1.0 -10", "60 2.0 1.0 -9.9"), "curved", "constant z");
        refused(Samples.MSH22.replace("2.2 0 8", "3.0 0 8"), "version 3.0", "msh41");
        refused(Samples.SU2.replace("NDIME= 2", "NDIME= 3"), "surface mesh", "NDIME= 2");
        refused("1\n2 2 2\n24*0.5\n", "block 1, i = 1, j = 1, k = 1");
        refused("2\n2 2 2\n2 2 1\n36*0.5\n", "block 2", "one is a surface");
        refused("(0 \"Grid\")\n(2 2)\n", "Fluent", "no faces");
        refused("MESH dimension 2 ElemType Triangle Nnode 3\n", "GiD");
        refused("MeshVersionFormatted 1\nVertices\n3\n", "Medit");
        refused("Point(1) = {0, 0, 0};\n", "geometry", "gmsh -2");
        refused("\n", "empty");
        refused("Dear reader,\n", "known format");
    }

    @Test
    void errorsGiveTheLine() {
        refused(Samples.MSH22.replace("30 2.0 0", "30 nan 0"), "line 13", "'nan'");
        refused(Samples.MSH22.replace("30 2.0 0", "30 2,0 0").replace("\n", "\r\n"), "line 13", "decimal point");
        refused(Samples.MSH22.replace("50 60 30", "50 61 30"), "line 25", "node 61");
        refused(Samples.MSH22.replace("20 50 60 30", "20 60 50 30"), "cell 1 (line 25)", "bow-tie");
        refused(Samples.MSH22.replace("20 50 60 30", "10 20 30 30"), "cell 1 (line 25)", "zero area");
        refused(Samples.MSH22.replace("20 50 60 30", "10 20 50 40"), "cell 0 (line 24) and cell 1 (line 25)");
        refused(Samples.MSH22.replace("99 5 5 5", "20 5 5 5"), "node 20 twice");
        refused(Samples.MSH22.substring(0, Samples.MSH22.indexOf(" 60 30")), "line 25", "cut short");
        refused(Samples.SU2.replace("9 0 1 4 3 0", "9 0 1 4"), "line 4", "line ends");
        refused(Samples.SU2.replace("9 0 1 4 3 0", "9 0 1 4 6"), "line 4", "point 6");
        refused(Samples.TYP2.replace("4 1 2 5 4", "4 0 1 4 3"), "line 11", "from 1 to 6");
        refused(Samples.TYP2.replace("volumes\n2", "volumes\n1"), "line 12", "number of cells");
        refused(Samples.PLOT3D.substring(0, 40), "cut short");
    }

    @Test
    void headersBeyondTheLimitsAreRefusedAndNoneSetsMemoryAside() {
        refused(Samples.MSH22.replace("$Nodes\n7", "$Nodes\n2000000000"), "line 10", "200000000");
        refused(Samples.MSH22.replace("$Nodes\n7", "$Nodes\n200000000"), "line 18", "$EndNodes");
        refused(Samples.SU2.replace("NELEM=2", "NELEM=-2"), "limits");
        refused("100000 100000\n0 1 2\n", "limit");
        refused("2 2\n2000000000*0\n", "limit");
    }

    @Test
    void gzipFileThatExpandsBeyondTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("bomb.msh.gz");
        byte[] member = Samples.gzip(Samples.utf8("x".repeat(1 << 22)));
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(Samples.gzip(Samples.utf8("$Comments\n")));
            for (int i = 0; i < 100; i++) {
                out.write(member);
            }
        }
        assertThatThrownBy(() -> MeshFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("256 MiB");
    }

    @Test
    void fileThatIsCutShortOrDamagedGivesAMeshOrACleanError() throws IOException {
        Random random = new Random(1);
        List<byte[]> samples = allSamples();
        samples.add(Samples.gzip(Samples.utf8(Samples.MSH22)));
        try (Warnings warnings = new Warnings()) {
            for (byte[] sample : samples) {
                for (int length = 0; length < sample.length; length += 1 + random.nextInt(3)) {
                    meshOrCleanError(Arrays.copyOf(sample, length));
                }
                for (int trial = 0; trial < 300; trial++) {
                    meshOrCleanError(damage(sample, random));
                }
            }
            assertThat(warnings.messages()).allMatch(message -> message.contains("my mesh.msh"));
        }
    }

    static byte[] damage(byte[] sample, Random random) {
        List<String> junk = List.of(
                "",
                "0",
                "3",
                "-1",
                "1e999",
                "nan",
                "199999999",
                "99999999999999999999",
                "$",
                "\"",
                "(",
                "}",
                "\n",
                "1e-300");
        String text = new String(sample, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(text.length());
        String replacement =
                random.nextBoolean() ? junk.get(random.nextInt(junk.size())) : Character.toString(random.nextInt(256));
        return (text.substring(0, at) + replacement + text.substring(at + 1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    private void meshOrCleanError(byte[] content) throws IOException {
        try {
            assertThat(read(content).area()).isPositive().isFinite();
        } catch (InputException e) {
            assertThat(e.getMessage()).contains("my mesh.msh").doesNotContain("memory");
            assertThat(e.getMessage().lines()).hasSizeLessThanOrEqualTo(2);
        }
    }
}
