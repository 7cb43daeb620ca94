package org.fvgrad.grids.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.SymmetryAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultReaderTest {
    private static final Mesh TWO_CELLS = Grids.rectangle(0, 2, 0, 1, 2, 1);
    private static final String VTK = """
            # vtk DataFile Version 3.0
            two triangles
            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 4 double
            0 0 0  1 0 0  1 0 1  0 0 1
            CELLS 2 8
            3 0 1 2  3 0 2 3
            CELL_TYPES 2
            5 5
            POINT_DATA 4
            SCALARS u double
            LOOKUP_TABLE default
            1 2 3 4
            CELL_DATA 2
            SCALARS u double
            LOOKUP_TABLE default
            5 6
            SCALARS part int
            LOOKUP_TABLE default
            1 2
            VECTORS grad_u double
            1 0 3  4 0 6
            """;

    @TempDir
    Path folder;

    private static ResultFile read(Path path, Mesh... meshes) {
        return new ResultReader(OptionalDouble.empty(), List.of(meshes), CentreRule.CENTROID).read(path);
    }

    private static Values only(Path path, Mesh... meshes) {
        return read(path, meshes).scalar(Optional.empty());
    }

    private static double[] numbers(Values values) {
        double[] all = new double[values.components() * values.places().count()];
        Arrays.setAll(all, at -> values.get(at / values.components(), at % values.components()));
        return all;
    }

    private static void refused(ThrowingCallable reading, String... parts) {
        assertThatThrownBy(reading).isInstanceOf(InputException.class).hasMessageContainingAll(parts);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        return Files.writeString(folder.resolve(name), text);
    }

    private Path foamCase() throws IOException {
        MeshFiles.write(TWO_CELLS, Files.createDirectories(folder.resolve("case")));
        return folder.resolve("case");
    }

    private void field(String name, String kind, String internal, String patches) throws IOException {
        write(
                "case/" + name,
                "FoamFile { format ascii; class vol" + kind + "Field; }\ndimensions [0 0 0 1 0 0 0];\ninternalField "
                        + internal + ";\nboundaryField {\n" + patches + "\n}\n");
    }

    @Test
    void aCaseIsReadAtItsLastTimeWithItsBoundaryValuesAndItsGradient() throws IOException {
        Path path = foamCase();
        field("9/T", "Scalar", "uniform 7", "");
        field("10/T", "Scalar", "nonuniform List<scalar> 2(1 2)", """
                #includeEtc "caseDicts/setConstraintTypes"
                left { type fixedValue; value uniform 3; }
                right { type zeroGradient; }
                bottom { type mixed; refValue nonuniform List<scalar> 2{9}; value nonuniform List<scalar> 2(4 5); }
                top { type fixedGradient; gradient uniform 1; }
                """);
        field("10/DT", "Scalar", "uniform 1", "");
        field("10/gradTx", "Scalar", "nonuniform List<scalar> 2(1 2)", "");
        field("10/gradTy", "Scalar", "nonuniform List<scalar> 2{3}", "");
        field("10/U", "Vector", "nonuniform List<vector> 2((1 2 0) (3 4 0))", "");

        ResultFile file = read(path);
        Values values = file.scalar(Optional.empty());
        Mesh mesh = values.places().mesh().orElseThrow();
        assertThat(file.time()).hasValue(10);
        assertThat(values.field())
                .containsExactly(mesh.sample(
                        (x, y) -> x == 0 ? 3 : x == 2 ? 2 : y == 1 ? Double.NaN : y == 0 ? x + 3.5 : x + 0.5));
        assertThat(numbers(file.gradient(values, Optional.empty()).orElseThrow()))
                .containsExactly(1, 3, 2, 3);
        assertThat(numbers(file.gradient(values, Optional.of("U")).orElseThrow()))
                .containsExactly(1, 2, 3, 4);
        assertThat(numbers(only(path.resolve("9")))).containsExactly(7, 7);
        assertThat(new ResultReader(OptionalDouble.of(9), List.of(), CentreRule.CENTROID)
                        .read(path)
                        .time())
                .hasValue(9);

        refused(() -> file.scalar(Optional.of("p")), "Unknown variable 'p'", "DT, T, U, gradTx, gradTy");
        refused(() -> file.scalar(Optional.of("U")), "'U' is a vector", "The scalars are: DT, T");
        refused(() -> file.gradient(values, Optional.of("DT")), "a gradient needs 2");
        refused(
                () -> new ResultReader(OptionalDouble.of(5), List.of(), CentreRule.CENTROID).read(path),
                "no time 5",
                "10, 9");
    }

    @Test
    void aBinaryFieldMayBeGzipped() throws IOException {
        Path path = foamCase();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("FoamFile { format binary; class volScalarField; arch \"LSB;label=32;scalar=64\"; }\n"
                        + "internalField nonuniform List<scalar> \n2\n(")
                .getBytes(StandardCharsets.US_ASCII));
        bytes.write(ByteBuffer.allocate(16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(Math.PI)
                .putDouble(-1e-7)
                .array());
        bytes.write(");\nboundaryField { }\n".getBytes(StandardCharsets.US_ASCII));
        Files.createDirectory(path.resolve("1"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path.resolve("1/T.gz")))) {
            bytes.writeTo(out);
        }
        assertThat(numbers(only(path))).containsExactly(Math.PI, -1e-7);
    }

    @Test
    void aCaseWithoutUsableResultsSaysWhy() throws IOException {
        Path path = Files.createDirectories(folder.resolve("case"));
        refused(() -> read(path), "no OpenFOAM case");
        foamCase();
        field("0/T", "Scalar", "uniform 0", "");
        refused(() -> read(path), "has never run");
        field("processor0/5/T", "Scalar", "uniform 0", "");
        refused(() -> read(path), "still decomposed", "reconstructPar -time 5");
        field("5/T", "Scalar", "nonuniform List<scalar> 3(1 2 3)", "");
        refused(() -> only(path), "3 values where the mesh has 2 cells");
        field("5/T", "Scalar", "nonuniform List<scalar> 2(1 -nan)", "");
        refused(() -> only(path), "'T' is NaN in cell 1 at (1.5, 0.5)");
        write("case/5/T", "FoamFile { class volScalarField; }\ninternalField nonuniform List<scalar> 2(1");
        refused(() -> only(path), "5");
    }

    @Test
    void cellDataWinAndAGradientFollowsThePlaneOfTheMesh() throws IOException {
        ResultFile file = read(write("a.vtk", VTK));
        Values values = file.scalar(Optional.empty());
        assertThat(numbers(values)).containsExactly(5, 6);
        assertThat(numbers(file.gradient(values, Optional.empty()).orElseThrow()))
                .containsExactly(1, 3, 4, 6);

        Values atNodes = only(write("b.vtk", VTK.substring(0, VTK.indexOf("CELL_DATA"))));
        assertThat(atNodes.places().kind()).isEqualTo(Places.Kind.NODES);
        assertThat(numbers(atNodes)).containsExactly(1, 2, 3, 4);
        refused(
                () -> only(write("c.vtk", VTK.replaceFirst("SCALARS u", "SCALARS p"))),
                "several variables",
                "u, part, p");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,u\n0.5,0.5,1.25\n1.5,0.25,2.5\n",
                "u\nx\ty\tu\n0.5\t0.5\t1.25\n1.5\t0.25\t2.5\n",
                "\uFEFFCell;X [m];Y [m];Z [m];Volume;u;Note\r\n1;0,5;0,5;0,05;1;1,25;a\r\n2;1,5;0,25;0,05;1;2,5;b\r\n;;;\r\n",
                "\"u\",\"Points:0\",\"Points:1\",\"Points:2\"\n1.25,0.5,0.5,0\n2.5,1.5,0.25,0\n",
                "0.5 0.5 1.25\n1.5 0.25 2.5\n"
            })
    void tablesAsPeopleSaveThem(String text) throws IOException {
        Values values = only(write("table.txt", text));
        assertThat(numbers(values)).containsExactly(1.25, 2.5);
        assertThat(values.places().describe(1)).isEqualTo("row 2 at (1.5, 0.25)");
    }

    @Test
    void aTableFindsItsMeshAndItsCellsOrNodes() throws IOException {
        Mesh other = Grids.rectangle(0, 2, 0, 1, 3, 3);
        assertThat(numbers(only(write("cells.csv", "x,y,u\n1.5,0.5,2\n0.5,0.5,1\n"), other, TWO_CELLS)))
                .containsExactly(1, 2);
        Values nodes = only(write("nodes.csv", "x,y,u\n2,1,3\n1,1,2\n0,1,1\n2,0,2\n1,0,1\n0,0,0\n"), TWO_CELLS);
        for (int node = 0; node < 6; node++) {
            assertThat(nodes.get(node)).isEqualTo(TWO_CELLS.nodeX(node) + TWO_CELLS.nodeY(node));
        }
        refused(() -> only(folder.resolve("cells.csv"), other), "2 rows fit none of the meshes", "9 cells");
        refused(() -> only(write("off.csv", "x,y,u\n1.5,0.5,2\n0.9,0.9,1\n"), TWO_CELLS), "line 3", "not the centre");
        refused(() -> only(write("bare.csv", "u\n1\n2\n")), "no coordinates");
        refused(() -> only(write("nan.csv", "x,y,u\n1,2,3\n2,1,NaN\n")), "line 3", "'NaN'");
        refused(() -> only(write("twice.csv", "x,y,u\n1,2,3\n2,1,4\n1,2,5\n2,1,6\n")), "share their coordinates");
    }

    @ParameterizedTest
    @CsvSource({"%.6g, 6 digits", "%.10g, 10 digits", "%.4f, 4 decimals", "%.17g, 64 bits"})
    void numbersShowHowTheyWereRounded(String format, String expected) {
        double[] exact = new Random(1).doubles(500, -4, 4).map(Math::exp).toArray();
        double[] written = Arrays.stream(exact)
                .map(number -> Double.parseDouble(String.format(Locale.ROOT, format, number)))
                .toArray();
        Rounding rounding = Rounding.of(written);
        assertThat(rounding).hasToString(expected);
        for (int i = 0; i < exact.length; i++) {
            assertThat(Math.abs(written[i] - exact[i])).isLessThanOrEqualTo(rounding.of(written[i]));
        }
        assertThat(Rounding.of(
                        Arrays.stream(written).map(number -> (float) number).toArray()))
                .hasToString(rounding.digits() > 7 ? "32 bits" : expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void resultsOnAWedgeAreThoseOfItsPlane(int side) throws IOException {
        Path path = foamCase();
        Path points = path.resolve("constant/polyMesh/points");
        Files.writeString(
                points,
                Pattern.compile("\\((\\S+) (\\S+) (\\S+)\\)")
                        .matcher(Files.readString(points))
                        .replaceAll(at -> {
                            double radius = 1 + Double.parseDouble(at.group(1));
                            double angle = side * (Double.parseDouble(at.group(3)) - 0.5) / 10;
                            return "(" + side * radius * Math.cos(angle) + " " + at.group(2) + " "
                                    + radius * Math.sin(angle) + ")";
                        }));
        Path boundary = points.resolveSibling("boundary");
        Files.writeString(boundary, Files.readString(boundary).replace("empty", "wedge"));
        field(
                "1/T",
                "Scalar",
                "nonuniform List<scalar> 2(1 2)",
                "right { type fixedValue; value uniform 3; } frontAndBack { type wedge; }");
        field("1/grad(T)", "Vector", "uniform (" + 4 * side + " 5 0)", "");
        Values values = only(path);
        assertThat(values.places().mesh().orElseThrow().axis()).contains(SymmetryAxis.Y);
        assertThat(Arrays.stream(values.field()).filter(Double::isFinite)).containsExactly(1.0, 2.0, 3.0);
        assertThat(numbers(read(path).gradient(values, Optional.empty()).orElseThrow()))
                .containsExactly(4, 5, 4, 5);
    }
}
