package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.Warnings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two cells of 1 by 3 side by side, 0.5 thick. */
class FoamReadingTest {
    private static final int[][] FACES = {
        {1, 4, 10, 7},
        {0, 6, 9, 3},
        {2, 5, 11, 8},
        {0, 1, 7, 6},
        {1, 2, 8, 7},
        {3, 9, 10, 4},
        {4, 10, 11, 5},
        {1, 4, 5, 2},
        {0, 3, 4, 1},
        {6, 7, 10, 9},
        {7, 8, 11, 10}
    };
    private static final int[] OWNERS = {0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1};
    private static final String BOUNDARY = """
            3 (
            inlet { type patch; nFaces 1; startFace 1; }
            walls // all the rest
            { type wall; inGroups List<word> 1(wall); more { a 1; } nFaces 5; startFace 2; }
            frontAndBack { type empty; inGroups 1(empty); nFaces 4; startFace 7; }
            )
            """;

    @TempDir
    Path folder;

    private Path polyMesh;

    @BeforeEach
    void writeCase() throws IOException {
        polyMesh = Files.createDirectories(folder.resolve("constant/polyMesh"));
        writePoints(2);
        write(
                "faces",
                Arrays.stream(FACES).map(face -> "4" + list(face)).collect(Collectors.joining("\n", "11\n(", ")")));
        write("owner", "11" + list(OWNERS));
        write("boundary", BOUNDARY);
        write(
                "cellZones",
                "2(insert { type cellZone; cellLabels List<label> 1(1); } none { cellLabels List<label> 0(); })");
    }

    private static String list(int[] labels) {
        return Arrays.stream(labels).mapToObj(Integer::toString).collect(Collectors.joining(" ", "(", ")"));
    }

    private static double[] point(int point) {
        return new double[] {point % 3, point % 6 < 3 ? 0 : 3, point < 6 ? 0 : 0.5};
    }

    private void writePoints(int thinAxis) throws IOException {
        String layout = List.of("(%3$s %1$s %2$s)", "(%1$s %3$s %2$s)", "(%1$s %2$s %3$s)")
                .get(thinAxis);
        write(
                "points",
                IntStream.range(0, 12)
                        .mapToObj(FoamReadingTest::point)
                        .map(p -> String.format(Locale.ROOT, layout, p[0], p[1], p[2]))
                        .collect(Collectors.joining("\n", "12\n(\n", "\n)")));
    }

    private void write(String name, String body) throws IOException {
        Files.writeString(
                polyMesh.resolve(name),
                "/** a banner **/\nFoamFile\n{ format ascii; note \"a; b }\"; }\n// * //\n" + body);
    }

    private static void assertTwoCells(Mesh mesh) {
        assertThat(List.of(mesh.x(0), mesh.x(1), mesh.y(1), mesh.area())).containsExactly(0.5, 1.5, 1.5, 6.0);
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("inlet=1", "walls=5");
        assertThat(mesh.regions()).singleElement().matches(zone -> zone.name().equals("insert") && zone.contains(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void meshMayBeThinAlongAnyAxis(int axis) throws IOException {
        writePoints(axis);
        assertTwoCells(MeshFiles.read(folder));
    }

    @Test
    void meshIsFoundFromItsFolderAFileInItOrAFoamFileAndMayBeGzipped() throws IOException {
        Files.write(polyMesh.resolve("faces.gz"), Samples.gzip(Files.readAllBytes(polyMesh.resolve("faces"))));
        Files.delete(polyMesh.resolve("faces"));
        for (Path path : List.of(polyMesh, polyMesh.resolve("points"), Files.createFile(folder.resolve("case.foam")))) {
            assertTwoCells(MeshFiles.read(path));
        }
    }

    @Test
    void binaryListsAreRead() throws IOException {
        double[] points = IntStream.range(0, 12)
                .mapToObj(FoamReadingTest::point)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Files.write(
                polyMesh.resolve("points"),
                binary("vectorField", 32)
                        .text("12\n(")
                        .doubles(points)
                        .text(")")
                        .toArray());
        Files.write(
                polyMesh.resolve("owner"),
                binary("labelList", 64)
                        .text("11\n(")
                        .longs(Arrays.stream(OWNERS).asLongStream().toArray())
                        .text(")")
                        .toArray());
        Samples.Bytes faces = binary("faceCompactList", 32)
                .text("12\n(")
                .ints(IntStream.range(0, 12).map(i -> 4 * i).toArray())
                .text(")\n44\n(");
        Arrays.stream(FACES).forEach(faces::ints);
        Files.write(polyMesh.resolve("faces"), faces.text(")").toArray());
        assertTwoCells(MeshFiles.read(folder));
    }

    private static Samples.Bytes binary(String type, int labelBits) {
        return new Samples.Bytes(ByteOrder.LITTLE_ENDIAN)
                .text("FoamFile { format binary; class " + type + "; arch \"LSB;label=" + labelBits
                        + ";scalar=64\"; }\n");
    }

    @Test
    void whatIsNoWedgeAndNotOneCellThickAlongAnAxisIsSolid() throws IOException {
        write("neighbour", "11(1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1)");
        write("boundary", BOUNDARY.replace("type empty", "type wedge"));
        try (Warnings notes = Warnings.andNotes()) {
            Mesh wedge = MeshFiles.read(folder);
            assertThat(List.of(wedge.dimension(), wedge.volume())).isEqualTo(List.of(3, 3.0));
            assertThat(TestMeshes.sizes(wedge.boundaries())).containsExactly("inlet=1", "walls=5", "frontAndBack=4");
            assertThat(TestMeshes.sizes(wedge.regions())).containsExactly("insert=1");
            assertThat(notes.messages()).singleElement().asString().contains("has wedge patches", "read as 3D");
        }
        write("boundary", BOUNDARY);
        movePoint("(2.0 3.0 0.9)");
        try (Warnings warnings = new Warnings()) {
            assertThat(MeshFiles.read(folder).dimension()).isEqualTo(3);
            assertThat(warnings.messages()).singleElement().asString().contains("empty patches, but is read as 3D");
        }
    }

    @Test
    void oneLayerWithoutEmptyPatchesIsFlatUnlessItLeans() throws IOException {
        write("neighbour", "1(1)");
        write("boundary", BOUNDARY.replace("type empty", "type symmetry"));
        try (Warnings notes = Warnings.andNotes()) {
            assertTwoCells(MeshFiles.read(folder));
            assertThat(notes.messages()).singleElement().asString().contains("read as 2D", "note \"3D\";");
        }
        movePoint("(2.2 3.1 0.5)");
        assertThat(MeshFiles.read(folder).dimension()).isEqualTo(3);
    }

    @Test
    void filesThatAreMissingOrDoNotFitAreRefused() throws IOException {
        movePoint("(2.0 3.0 0.9)");
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("'neighbour' is missing");
        write("neighbour", "0()");
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("face 0 has no second cell");
        write("neighbour", "2{1}");
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("face 1 has a second cell");
        write("neighbour", "1(0)");
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("cell 0 on both its sides");
        Files.delete(polyMesh.resolve("owner"));
        assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessageContaining("'owner' is missing");
    }

    private void movePoint(String to) throws IOException {
        Path points = polyMesh.resolve("points");
        Files.writeString(points, Files.readString(points).replace("(2.0 3.0 0.5)", to));
    }

    private Path copyMesh(String to) throws IOException {
        Path copy = Files.createDirectories(folder.resolve(to));
        for (String name : List.of("points", "faces", "owner", "boundary")) {
            Files.copy(polyMesh.resolve(name), copy.resolve(name));
        }
        return copy;
    }

    private static void widen(Path mesh, String width) throws IOException {
        Path points = mesh.resolve("points");
        Files.writeString(points, Files.readString(points).replace("(2.0 ", "(" + width + " "));
    }

    @Test
    void theNewestMeshOfACaseIsReadAndNamedWithoutTheZonesOfAnOlderOne() throws IOException {
        widen(copyMesh("9/polyMesh"), "3");
        widen(copyMesh("1e+01/polyMesh"), "4");
        widen(copyMesh("11.orig/polyMesh"), "5");
        try (Warnings notes = Warnings.andNotes()) {
            Mesh mesh = MeshFiles.read(folder);
            assertThat(mesh.area()).isEqualTo(12);
            assertThat(mesh.regions()).isEmpty();
            assertTwoCells(MeshFiles.read(polyMesh));
            assertThat(notes.messages()).hasSize(2).allMatch(note -> note.contains("1e+01"));
        }
        assertThat(Formats.filesOf(folder)).isNotEmpty().allMatch(file -> file.startsWith(folder.resolve("1e+01")));
    }

    @Test
    void aMovingMeshHasOnlyItsPointsInTheTimeFolder() throws IOException {
        Path moved = Files.createDirectories(folder.resolve("0.5/polyMesh"));
        Files.copy(polyMesh.resolve("points"), moved.resolve("points"));
        widen(moved, "3");
        for (Path path : List.of(folder, folder.resolve("0.5"), moved)) {
            Mesh mesh = MeshFiles.read(path);
            assertThat(mesh.area()).isEqualTo(9);
            assertThat(mesh.regions()).hasSize(1);
        }
    }

    @Test
    void aMeshThatWasChangedInParallelIsNotPassedOverInSilence() throws IOException {
        Files.createFile(copyMesh("processor0/constant/polyMesh").resolve("cellProcAddressing"));
        try (Warnings warnings = new Warnings()) {
            MeshFiles.read(folder);
            assertThat(warnings.messages()).isEmpty();
            copyMesh("processor0/2/polyMesh");
            MeshFiles.read(folder);
            assertThat(warnings.messages()).singleElement().asString().contains("reconstructParMesh -time 2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cyclic", "cyclicAMI", "nonConformalCyclic", "processor", "processorCyclic", "overset"})
    void aCoupledPatchIsABoundaryWithAWarning(String type) throws IOException {
        write("boundary", BOUNDARY.replace("type patch", "type " + type));
        try (Warnings warnings = new Warnings()) {
            assertTwoCells(MeshFiles.read(folder));
            assertThat(warnings.messages()).singleElement().asString().contains("'inlet' (" + type + ")");
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1,1", "0,2,1", "1,0,1", "1,2,-1", "2,0,1", "2,1,-1"})
    void aWedgeIsTheAxisymmetricMeshThatItStandsFor(int along, int radial, int sign) throws IOException {
        write(
                "points",
                IntStream.range(0, 12)
                        .mapToObj(FoamReadingTest::point)
                        .map(p -> {
                            double angle = p[2] == 0 ? -0.04 : 0.04;
                            double[] at = new double[3];
                            at[along] = p[1];
                            at[radial] = sign * p[0] * Math.cos(angle);
                            at[3 - along - radial] = p[0] * Math.sin(angle);
                            return "(" + at[0] + " " + at[1] + " " + at[2] + ")";
                        })
                        .collect(Collectors.joining(" ", "12(", ")")));
        write("boundary", BOUNDARY.replace("type empty", "type wedge"));
        Mesh mesh = MeshFiles.read(folder).withCentres(CentreRule.AVERAGE);
        SymmetryAxis axis = mesh.axis().orElseThrow();
        assertThat(axis).isEqualTo(along < radial ? SymmetryAxis.X : SymmetryAxis.Y);
        assertThat(axis.radius(mesh.x(1), mesh.y(1))).isBetween(1.5 - 1e-12, 1.5 + 1e-12);
        assertThat(mesh.area()).isBetween(6 - 1e-12, 6 + 1e-12);
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("axis=1", "walls=5");
        try (Warnings warnings = new Warnings()) {
            MeshFiles.write(mesh, folder.resolve("plane.msh"));
            assertThat(warnings.messages()).singleElement().asString().contains("axis = \"" + axis + "\"");
        }
    }

    @Test
    void faceZonesKeepTheirInteriorFaces() throws IOException {
        write("faceZones", "1(glue { type faceZone; faceLabels List<label> 2(0 1); flipMap List<bool> 2{0}; })");
        Mesh mesh = MeshFiles.read(folder);
        assertTwoCells(mesh);
        assertThat(TestMeshes.sizes(mesh.interiors())).containsExactly("glue=1");
        assertThat(mesh.interiors().get(0).members().map(mesh::across)).containsExactly(1);
    }

    @Test
    void namesKeepTheirBracketsAndAccents() throws IOException {
        write("boundary", BOUNDARY.replace("inlet {", "top(1){").replace("walls //", "\"côté\" //"));
        write("cellZones", "1(part(a,b) { cellLabels List<label> 1(1); })");
        Mesh mesh = MeshFiles.read(folder);
        assertThat(TestMeshes.sizes(mesh.boundaries())).containsExactly("top(1)=1", "côté=5");
        assertThat(TestMeshes.sizes(mesh.regions())).containsExactly("part(a,b)=1");
    }

    @ParameterizedTest
    @CsvSource({"4,4", "4,8", "8,4", "8,8"})
    void binaryListsNeedNotStateTheirWidths(int label, int scalar) throws IOException {
        writeBinary(
                "points",
                12,
                scalar,
                bytes -> IntStream.range(0, 12)
                        .mapToObj(FoamReadingTest::point)
                        .flatMapToDouble(Arrays::stream)
                        .forEach(scalar == 4 ? u -> bytes.putFloat((float) u) : bytes::putDouble));
        writeBinary(
                "owner",
                11,
                label,
                bytes -> Arrays.stream(OWNERS).forEach(label == 4 ? bytes::putInt : bytes::putLong));
        assertTwoCells(MeshFiles.read(folder));
    }

    private void writeBinary(String name, int count, int width, Consumer<ByteBuffer> items) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(100 + 3 * count * width).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(("FoamFile { format binary; }\n" + count + "\n(").getBytes(StandardCharsets.US_ASCII));
        items.accept(bytes);
        Files.write(polyMesh.resolve(name), Arrays.copyOf(bytes.put((byte) ')').array(), bytes.position()));
    }

    @Test
    void casesOfRegionsAndOfProcessorsAreToldAsSuch() throws IOException {
        Path solid = copyMesh("regions/constant/solid/polyMesh").getParent();
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("regions")))
                .hasMessageContainingAll("multi-region", solid.toString());
        assertThat(MeshFiles.read(solid).cells()).isEqualTo(2);
        copyMesh("split/processor0/constant/polyMesh");
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("split")))
                .hasMessageContainingAll("decomposed", "reconstructParMesh -constant");
        Files.writeString(
                copyMesh("packed/processors2/constant/polyMesh").resolve("points"),
                "FoamFile { format binary; class decomposedBlockData; }\n3(abc)");
        for (String name : List.of("packed", "packed/processors2")) {
            assertThatThrownBy(() -> MeshFiles.read(folder.resolve(name)))
                    .hasMessageContainingAll("collated format", "-fileHandler collated");
        }
    }

    @Test
    void fileThatIsCutShortOrDamagedGivesAMeshOrACleanError() throws IOException {
        Random random = new Random(1);
        for (String name : List.of("points", "faces", "owner", "boundary", "cellZones")) {
            byte[] whole = Files.readAllBytes(polyMesh.resolve(name));
            for (int trial = 0; trial < 200; trial++) {
                Files.write(
                        polyMesh.resolve(name),
                        trial % 3 == 0
                                ? Arrays.copyOf(whole, random.nextInt(whole.length))
                                : MeshReadingTest.damage(whole, random));
                try {
                    assertThat(MeshFiles.read(folder).area()).isPositive().isFinite();
                } catch (InputException e) {
                    assertThat(e.getMessage()).contains(folder.toString()).doesNotContain("memory");
                }
            }
            Files.write(polyMesh.resolve(name), whole);
        }
    }
}
