package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.grids.TestMeshes.sizes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two formats besides Gmsh's that are named {@code .msh}. Both make cells of faces. */
class FluentAndFvca6Test {
    private static final double[] PLACES = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 3, 0, 0, -3};

    /** Two tetrahedra on either side of z = 0. */
    private static final String FLUENT = """
            (0 a 3" comment (10 (id)))
            (2 3)
            (10 (0 1 5 0 3)) (12 (0 1 2 0)) (13 (0 1 7 0))
            (37 ((text "a ) \\" b") (character #\\()))
            (13 (2 1 1 2 3)(
            1 2 3 1 2))
            (13 (a 2 7 3 0)(
            3 1 4 2 1 0  3 2 4 3 1 0  3 3 4 1 1 0
            3 1 5 2 0 2  3 2 5 3 0 2  3 3 5 1 0 2))
            (10 (5 4 5 1 3)(0 0 3 0 0 -3))
            (10 (6 1 3 1 3)(0 0 0 1 0 0 0 1 0))
            (12 (3 1 1 1 0)(2)) (12 (4 2 2 1 2))
            (39 (10 wall skin 1)((rough? . #f)))
            (45 (3 fluid air)())
            """;

    /** Two squares, of which the second, cell 4, was refined into cells 2 and 3. */
    private static final String REFINED = """
            (2 2)
            (10 (1 1 8 1 2)(0 0 1 0 2 0 0 1 1 1 2 1 1 0.5 2 0.5))
            (12 (2 1 3 1 3)) (12 (3 4 4 20 3))
            (13 (4 1 7 3 2)(1 2 1 0  4 1 1 0  5 4 1 0  2 3 2 0  3 8 2 0  8 6 3 0  6 5 3 0))
            (13 (5 8 a 2 2)(2 7 1 2  7 5 1 3  7 8 3 2))
            (13 (6 b c 1f 2)(2 5 1 4  3 6 4 0))
            (58 (4 4 3 2)(2 2 3))
            (59 (b c 6 5)(2 8 9  2 5 6))
            """;

    private static final String FVCA6 = """
            Two tetrahedra, with 5 vertices
            Number of control volume
            2
            Vertices 5
            0 0 0
            1 0 0
            0 1 0
            0 0 3.0E+000
            0 0 -3
            Volumes->faces 2
            4 1 2 3
              4
            4 1 5 6 7
            Volumes->Verticess 2
            4 1 1 1 1
            4 1 1 1 1
            Faces->Vertices
            7
            3 1 2 3
            3 1 2 4  3 2 3 4  3 1 3 4
            3 1 2 5  3 2 3 5  3 1 3 5
            """;

    private Exchange files;

    @BeforeEach
    void open(@TempDir Path folder) {
        files = new Exchange(folder);
    }

    private static byte[] binary(ByteOrder order, boolean wide) {
        ByteBuffer out = ByteBuffer.allocate(1000).order(order);
        int base = wide ? 3000 : 2000;
        out.put(Samples.utf8("(4 (" + (order == ByteOrder.LITTLE_ENDIAN ? 60 : 23) + " 0 0))\n(2 3)\n"));
        out.put(Samples.utf8("(" + (base + 10) + " (1 1 5 1 3)\n("));
        for (double u : PLACES) {
            out = wide ? out.putDouble(u) : out.putFloat((float) u);
        }
        out.put(Samples.utf8(
                ")\nEnd of Binary Section   " + (base + 10) + ")\n(2041 (1 5)()))\"(End of Binary Section 2041)"));
        out.put(Samples.utf8("(" + (base + 13) + " (a 1 7 2 3)("));
        for (char digit : "12312142102431034110152022530235102".toCharArray()) {
            out.putInt(digit - '0');
        }
        out.put(Samples.utf8(")End of Binary Section " + (base + 13) + ")\n(45 (10 wall skin)())"));
        byte[] bytes = new byte[out.flip().remaining()];
        out.get(bytes);
        return bytes;
    }

    private static void assertTwoTetrahedra(Mesh mesh, String boundary) {
        assertThat(mesh.cells()).isEqualTo(2);
        assertThat(mesh.volume()).isCloseTo(1, within(1e-14));
        assertThat(mesh.z(1)).isCloseTo(-0.75, within(1e-14));
        assertThat(sizes(mesh.boundaries())).containsExactly(boundary + "=6");
    }

    @Test
    void fluentIsReadAsTextAndBinary() throws IOException {
        assertTwoTetrahedra(files.read(FLUENT), "skin");
        assertThat(sizes(files.read(FLUENT).regions())).containsExactly("air=1", "4=1");
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertTwoTetrahedra(files.read(binary(order, false)), "skin");
            assertTwoTetrahedra(files.read(binary(order, true)), "skin");
        }
    }

    @Test
    void refinedCellsGiveWayToTheirChildren() throws IOException {
        Mesh mesh = files.read(REFINED);
        assertThat(List.of(mesh.cells(), mesh.vertices(0))).containsExactly(3, 5);
        assertThat(mesh.area()).isEqualTo(2);
        assertThat(sizes(mesh.boundaries())).containsExactly("4=7");
    }

    @Test
    void wallWithItsShadowStaysAndOneWithoutIsWarnedOf() throws IOException {
        String shadowed =
                FLUENT.replace("(2 1 1 2 3)(\n1 2 3 1 2))", "(2 1 1 3 3)(1 2 3 1 0)) (13 (7 8 8 3 3)(3 2 1 2 0))");
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = files.read(shadowed);
            assertThat(sizes(mesh.boundaries())).containsExactly("2=1", "7=1", "skin=6");
            for (int face = 0; face < mesh.boundaryFaces(); face++) {
                assertThat(mesh.boundaries()
                                .get(mesh.boundaryCell(face) == 0 ? 1 : 0)
                                .contains(face))
                        .isFalse();
            }
            files.read(FLUENT.replace("(2 1 1 2 3)", "(2 1 1 3 3)"));
            assertThat(warnings.messages()).singleElement().asString().contains("both sides");
        }
    }

    @Test
    void fvca6IsMadeOfItsFaces() throws IOException {
        assertTwoTetrahedra(files.read(FVCA6), "(untagged)");
    }

    @Test
    void badInputGetsItsCause() {
        files.refused(FLUENT.replace("3 1 4 2 1 0", "3 1 4 g 1 0"), "line 8", "'g'");
        files.refused(FLUENT.replace("3 1 4 2 1 0", "3 1 4 f 1 0"), "face 0x2", "node 0xf");
        files.refused(FLUENT.replace("3 1 4 2 1 0", "3 1 4 2 fffffff 0"), "limits");
        files.refused(FLUENT.replace("3 1 4 2 1 0", "3 1 4 2 ffffff 0"), "cell 0xffffff");
        files.refused(FLUENT.replace("(0 1 7 0)", "(0 1 8 0)"), "declares 8 faces");
        files.refused(FLUENT.replace("3 1 4 2 1 0", "3 1 4 2 0 0"), "cell 0 (Fluent's 0x1)", "open");
        files.refused("(2 3)(10 (1 1 3 1 3)(0 0 0 1 0 0 0 1 1))(13 (2 1 1 3 3)(1 2 3 0 0))", "surface mesh");
        files.refused(REFINED.replace("4 1 1 0", "4 3 1 0"), "cell 0x1", "open");
        files.refused(FVCA6.replace("5 6 7", "5 6 8"), "line 13", "face 8");
        files.refused(FVCA6.replace("5 6 7", "5 1 7"), "line 13", "third");
        files.refused(FVCA6.replace("Vertices 5", "Vertices 4"), "line 9", "more numbers");
        files.refused(FVCA6.substring(0, FVCA6.indexOf("Faces->")), "cut short", "Faces->Vertices");
    }

    @Test
    void damagedFilesGiveAMeshOrACleanError() throws IOException {
        for (String text : List.of(FLUENT, REFINED, FVCA6)) {
            files.assertSurvivesDamage(Samples.utf8(text), 200);
        }
        files.assertSurvivesDamage(binary(ByteOrder.LITTLE_ENDIAN, true), 200);
    }
}
