package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpaceMeshes;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plot3D in three dimensions, and in binary. */
class Plot3dSolidsTest {
    /** 4 by 2 by 3 unit cells. */
    private static final Grid LOWER = new Grid(5, 3, 4, (i, j, k) -> new double[] {i, j, k});

    /** Two more layers on its top, left-handed, with i along -y and j along -x. */
    private static final Grid UPPER = new Grid(3, 5, 3, (i, j, k) -> new double[] {4 - j, 2 - i, 3 + k});

    private static final String SIZES = "2\n1 5 3 4\n2 3 5 3\n";

    @TempDir
    Path folder;

    private interface Position {
        double[] of(int i, int j, int k);
    }

    private record Grid(int ni, int nj, int nk, Position position) {
        /** Each coordinate of the nodes of some planes, and then their IBLANK, which hides the first cell. */
        List<Number> values(int fromK, int toK, int axes, boolean blanked) {
            List<Number> values = new ArrayList<>();
            int[] nodes = IntStream.range(fromK * ni * nj, toK * ni * nj).toArray();
            for (int axis = 0; axis < axes; axis++) {
                for (int node : nodes) {
                    values.add(position.of(node % ni, node / ni % nj, node / ni / nj)[axis]);
                }
            }
            Arrays.stream(nodes).filter(node -> blanked).forEach(node -> values.add(Math.min(node, 1)));
            return values;
        }
    }

    private static List<List<Number>> records(
            List<Grid> grids, boolean counted, int axes, boolean blanked, boolean byPlanes) {
        List<List<Number>> records = new ArrayList<>(counted ? List.of(List.of(grids.size())) : List.of());
        records.add(grids.stream()
                .flatMap(grid -> List.<Number>of(grid.ni, grid.nj, grid.nk).subList(0, axes).stream())
                .toList());
        for (Grid grid : grids) {
            for (int k = 0; k < grid.nk; k += byPlanes ? 1 : grid.nk) {
                records.add(grid.values(k, byPlanes ? k + 1 : grid.nk, axes, blanked));
            }
        }
        return records;
    }

    private static String text(Grid... grids) {
        return records(List.of(grids), true, 3, false, false).stream()
                .map(record -> record.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    private static byte[] binary(List<List<Number>> records, ByteOrder order, int mark, int real) {
        ByteBuffer file = ByteBuffer.allocate(1 << 13).order(order);
        for (List<Number> record : records) {
            int length = record.stream()
                    .mapToInt(value -> value instanceof Double ? real : 4)
                    .sum();
            putMark(file, mark, length);
            for (Number value : record) {
                if (value instanceof Integer) {
                    file.putInt(value.intValue());
                } else if (real == 4) {
                    file.putFloat(value.floatValue());
                } else {
                    file.putDouble(value.doubleValue());
                }
            }
            putMark(file, mark, length);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static void putMark(ByteBuffer file, int width, int length) {
        if (width == 4) {
            file.putInt(length);
        } else if (width == 8) {
            file.putLong(length);
        }
    }

    private Mesh read(String map, Grid... grids) throws IOException {
        if (!map.isEmpty()) {
            Files.writeString(folder.resolve("my mesh.nmf"), map);
        }
        return new Exchange(folder).read(text(grids));
    }

    @Test
    void everyBinaryLayoutIsFoundFromTheSizeOfTheFile() throws IOException {
        Grid flat = new Grid(5, 3, 1, LOWER.position);
        for (int bits = 0; bits < 32 * 3; bits++) {
            ByteOrder order = (bits & 1) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            boolean blanked = (bits & 2) > 0;
            int axes = (bits & 4) > 0 ? 2 : 3;
            List<List<Number>> records =
                    records(List.of(axes == 2 ? flat : LOWER), (bits & 8) > 0, axes, blanked, false);
            Mesh mesh = new Exchange(folder).read(binary(records, order, 4 * (bits / 32), (bits & 16) > 0 ? 4 : 8));
            assertThat(mesh.dimension()).as("layout " + bits).isEqualTo(axes);
            assertThat(mesh.volume())
                    .as("layout " + bits)
                    .isCloseTo((axes == 2 ? 8 : 24) - (blanked ? 1 : 0), within(1e-12));
        }
        byte[] planes = binary(records(List.of(LOWER, UPPER), true, 3, true, true), ByteOrder.BIG_ENDIAN, 4, 8);
        assertThat(TestMeshes.sizes(new Exchange(folder).read(planes).regions()))
                .containsExactly("block1=23", "block2=15");
        assertThatThrownBy(() -> new Exchange(folder).read(Arrays.copyOf(planes, 999)))
                .hasMessageContainingAll("999 bytes", "cut short");
    }

    @Test
    void blocksAreJoinedWhereTheyCoincideAndTheUserIsTold() throws IOException {
        try (Warnings notes = Warnings.andNotes()) {
            Mesh mesh = read("", LOWER, UPPER);
            SpaceMeshes.assertSound(mesh);
            assertThat(List.of(mesh.cells(), mesh.nodes(), mesh.boundaryFaces()))
                    .containsExactly(40, 90, 76);
            assertThat(notes.messages())
                    .singleElement()
                    .asString()
                    .contains("block 1 k-max to block 2 k-min (8 faces)");
        }
    }

    @Test
    void mapJoinsSidesWhicheverWayTheyRunAndKeepsAPlateBetweenThem() throws IOException {
        String map = SIZES + """
                'floor'       1 1  1 5  1 3
                'inlet'       1 3  1 3  1 4
                'inlet'       2 6  1 3  1 3
                'under'       1 2  1 3  1 3
                'over'        2 1  1 3  3 5
                'one-to-one'  1 2  3 5  1 3   2 1  3 1  3 1  true
                """;
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = read(map, LOWER, UPPER);
            assertThat(TestMeshes.sizes(mesh.boundaries()))
                    .containsExactly("floor=8", "inlet=10", "under=4", "over=4", "(untagged)=58");
            assertThat(mesh.boundaries().get(1).members())
                    .allMatch(face -> Math.abs(mesh.x(mesh.cells() + face)) < 1e-12);
            assertThat(mesh.boundaries().get(2).members()).allMatch(face -> mesh.z(mesh.boundaryCell(face)) < 3);
            assertThat(warnings.messages()).isEmpty();
        }
        assertThatThrownBy(() -> read(map.replace("3 1  3 1", "3 1  4 1"), LOWER, UPPER))
                .hasMessageContainingAll("line 9", "same number of nodes");
    }

    @Test
    void periodicSidesAreBoundariesAndAFinerBlockHangsOnACoarseOne() throws IOException {
        Grid fine = new Grid(9, 5, 2, (i, j, k) -> new double[] {i / 2.0, j / 2.0, 3 + k});
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = read("2\n1 5 3 4\n2 9 5 2\n'periodic' 1 3 1 3 1 4  1 4 1 3 1 4 false\n", LOWER, fine);
            assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("periodic=12", "(untagged)=88");
            assertThat(warnings.messages()).singleElement().asString().contains("lie apart");
        }
    }

    @Test
    void ballIsClosedAtItsCutItsAxisAndItsCentre() throws IOException {
        Grid ball = new Grid(3, 5, 7, (i, j, k) -> {
            double radius = i * Math.sin(j * Math.PI / 4);
            return new double[] {
                radius * Math.cos(k * Math.PI / 3), radius * Math.sin(k * Math.PI / 3), i * Math.cos(j * Math.PI / 4)
            };
        });
        try (Warnings warnings = new Warnings()) {
            Mesh mesh = read("", ball);
            SpaceMeshes.assertSound(mesh);
            assertThat(List.of(mesh.cells(), mesh.boundaryFaces(), mesh.nodes()))
                    .containsExactly(48, 24, 1 + 2 * (2 + 3 * 6));
            assertThat(warnings.messages()).isEmpty();
        }
    }

    @Test
    void damagedFilesGiveAMeshOrACleanError() throws IOException {
        new Exchange(folder).assertSurvivesDamage(Samples.utf8(text(LOWER, UPPER)), 60);
        for (int mark : new int[] {0, 4}) {
            List<List<Number>> records = records(List.of(new Grid(3, 3, 2, UPPER.position)), true, 3, true, false);
            new Exchange(folder).assertSurvivesDamage(binary(records, ByteOrder.LITTLE_ENDIAN, mark, 4), 100);
        }
    }
}
