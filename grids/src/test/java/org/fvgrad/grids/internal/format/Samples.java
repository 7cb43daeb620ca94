package org.fvgrad.grids.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** The same two unit squares, side by side, in every format of one file. */
final class Samples {
    static final String MSH22 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            1 1 "entrée, left"
            2 1 "plate"
            $EndPhysicalNames
            $Nodes
            7
            10 0 0 -10
            20 1.0 0 -10
            30 2.0 0 -10
            99 5 5 5
            60 2.0 1.0 -10
            50 1.0 1.0 -10
            40 0 1.0 -10
            $EndNodes
            $Elements
            5
            1 15 2 0 1 10
            2 1 2 1 1 10 40
            3 1 2 7 2 30 60
            4 3 2 1 1 10 20 50 40
            5 3 2 1 1 20 50 60 30
            $EndElements
            """;

    static final String MSH41 = """
            $Comments
            $Nodes in a comment
            $EndComments
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Entities
            1 1 1 0
            1 0 0 0 0
            4 0 0 0 0 1 0 2 5 6 2 1 -1
            1 0 0 0 2 1 0 1 5 1 4
            $EndEntities
            $Nodes
            2 6 1 6
            1 4 1 2
            1
            4
            0 0 0 0
            0 1.0 0 1.0
            2 1 0 4
            2
            3
            5
            6
            1.0 0 0
            2.0 0 0
            1.0 1.0 0
            2.0 1.0 0
            $EndNodes
            $Elements
            2 3 1 3
            1 4 1 1
            1 1 4
            2 1 3 2
            2 1 2 5 4
            3 2 3 6 5
            $EndElements
            $NodeData
            1
            "unused"
            $EndNodeData
            """;

    static final String SU2 = """
            % two squares
            NDIME= 2
            NELEM=2
            9 0 1 4 3 0
            9\t1\t4\t5\t2
            NPOIN = 6 6
            0 0 0
            1.0 0 1
            2.0 0 2
            % the upper row
            0 1.0 3
            1.0 1.0 4
            2.0 1.0 5
            NMARK= 1
            MARKER_TAG= inlet
            MARKER_ELEMS= 1
            3 0 3
            NPERIODIC= 1
            PERIODIC_INDEX= 0
            0 0 0
            FFD_NBOX= 1
            FFD_CORNER_POINTS= 1
            -1 -1
            """;

    static final String TYP2 = """
            Vertices
            6
            0 0
            1.0 0
            2.0 0
            0 1.0
            1.0 1.0
            2.0 1.0
            Control volumes
            2
            4 1 2 5 4
            4 2 3 6 5
            centers
            0.5 0.5
            1.5 0.5
            """;

    static final String PLOT3D = """
            2
            2 2
            2 2
            0 1.0 0 1.0
            0 0 1.0 1.0
            1.0 2.0 1.0 2.0
            0 0 1.0 1.0
            """;

    static final List<String> TEXTS = List.of(MSH22, MSH41, SU2, TYP2, PLOT3D);

    private Samples() {}

    static byte[] binaryMsh22(ByteOrder order) {
        Bytes out = new Bytes(order).text("$MeshFormat\n2.2 1 8\n").ints(1).text("\n$EndMeshFormat\n$Nodes\n6\n");
        return out.taggedNodes()
                .text("\n$EndNodes\n$Elements\n2\n")
                .ints(3, 2, 2, 1, 0, 1, 1, 2, 5, 4, 2, 0, 1, 2, 3, 6, 5)
                .text("\n$EndElements\n")
                .toArray();
    }

    static byte[] binaryMsh40() {
        Bytes out = new Bytes(ByteOrder.LITTLE_ENDIAN)
                .text("$MeshFormat\n4 1 8\n")
                .ints(1)
                .text("\n$EndMeshFormat\n");
        out.text("$Entities\n")
                .longs(1, 0, 1, 0)
                .ints(1)
                .doubles(0, 0, 0, 0, 0, 0)
                .longs(0);
        out.ints(7).doubles(0, 0, 0, 2, 1, 0).longs(1).ints(3).longs(0).text("\n$EndEntities\n");
        out.text("$Nodes\n").longs(1, 6).ints(7, 2, 0).longs(6).taggedNodes().text("\n$EndNodes\n");
        return out.text("$Elements\n")
                .longs(1, 2)
                .ints(7, 2, 3)
                .longs(2)
                .ints(1, 1, 2, 5, 4, 2, 2, 3, 6, 5)
                .text("\n$EndElements\n")
                .toArray();
    }

    /** With a {@code size_t} of four bytes. */
    static byte[] binaryMsh41() {
        Bytes out = new Bytes(ByteOrder.LITTLE_ENDIAN)
                .text("$MeshFormat\n4.1 1 4\n")
                .ints(1)
                .text("\n$EndMeshFormat\n");
        out.text("$Nodes\n")
                .ints(1, 6, 1, 6, 2, 1, 0, 6, 1, 2, 3, 4, 5, 6)
                .doubles(0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 2, 1, 0);
        return out.text("\n$EndNodes\n$Elements\n")
                .ints(1, 2, 1, 2, 2, 1, 3, 2, 1, 1, 2, 5, 4, 2, 2, 3, 6, 5)
                .text("\n$EndElements\n")
                .toArray();
    }

    static List<byte[]> binaries() {
        return List.of(
                binaryMsh22(ByteOrder.LITTLE_ENDIAN), binaryMsh22(ByteOrder.BIG_ENDIAN), binaryMsh40(), binaryMsh41());
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Builds a binary file. */
    static final class Bytes {
        private final ByteBuffer buffer = ByteBuffer.allocate(4096);

        Bytes(ByteOrder order) {
            buffer.order(order);
        }

        Bytes text(String text) {
            buffer.put(utf8(text));
            return this;
        }

        Bytes ints(int... values) {
            Arrays.stream(values).forEach(buffer::putInt);
            return this;
        }

        Bytes longs(long... values) {
            Arrays.stream(values).forEach(buffer::putLong);
            return this;
        }

        Bytes doubles(double... values) {
            Arrays.stream(values).forEach(buffer::putDouble);
            return this;
        }

        private Bytes taggedNodes() {
            for (int node = 0; node < 6; node++) {
                ints(node + 1).doubles(node % 3, node < 3 ? 0 : 1, 0);
            }
            return this;
        }

        byte[] toArray() {
            return Arrays.copyOf(buffer.array(), buffer.position());
        }
    }
}
