package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fvgrad.grids.TestMeshes.sizes;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.csv.CsvWriter;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.DataArray;
import org.fvgrad.grids.internal.format.vtk.NumberType;
import org.fvgrad.grids.internal.format.vtk.VtkFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads and writes VTK's files. The tests that need VTK itself are skipped without it. */
class VtkTest {
    /** A voxel with a pyramid on it. Point 0 is unused, and a labelled face comes first. */
    private static final String HOUSE = """
            # vtk DataFile Version 3.0
            DATASET of a house
            ASCII
            DATASET UNSTRUCTURED_GRID
            POINTS 10 double
            9 9 9  0 0 0  1 0 0  0 1 0  1 1 0  0 0 1  1 0 1  0 1 1  1 1 1  0.5 0.5 4
            CELLS 3 20
            4 1 2 4 3
            8 1 2 3 4 5 6 7 8
            5 5 6 8 7 9
            CELL_TYPES 3
            9 11 14
            CELL_DATA 3
            SCALARS storey int
            LOOKUP_TABLE default
            0 0 1
            FIELD more 3
            cellID 1 3 int
            0 1 2
            MaterialIds 1 3 float
            5 7 7
            the%20heat 2 3 double
            nan 0 1.5 2.5 3.5 -inf
            POINT_DATA 10
            SCALARS height float 1
            LOOKUP_TABLE default
            9 0 0 0 0 1 1 1 1 4
            """;

    /** A unit square from x = X0, and beside it a ghost. */
    private static final String PIECE = """
            <Piece NumberOfPoints='6' NumberOfCells="2"><!-- <Piece> -->
            <Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">
            X0 0 0 X1 0 0 X1 1 0 X0 1 0 X2 0 0 X2 1 0</DataArray></Points>
            <Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 1 2 3 1 4 5 2</DataArray>
            <DataArray type="Int32" Name="offsets" format="ascii">4 <!-- and --> 8</DataArray>
            <DataArray type="UInt8" Name="types" format="ascii">9 7</DataArray></Cells>
            <CellData><DataArray type="UInt8" Name="vtkGhostType" format="ascii">0 1</DataArray>
            <DataArray type="Float32" Name="region a &amp; &#98;" format="ascii">X0 0</DataArray></CellData></Piece>
            """;

    private static final String VOLUMES = """
            import sys
            try:
                from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
                from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
            except ImportError:
                sys.exit(print('no VTK'))
            for name in sys.argv[1:]:
                reader = vtkXMLUnstructuredGridReader()
                reader.SetFileName(name)
                sizes = vtkCellSizeFilter()
                sizes.SetInputConnection(reader.GetOutputPort())
                sizes.Update()
                grid = sizes.GetOutput()
                theirs, ours = map(grid.GetCellData().GetArray, ('Volume', 'volume'))
                cells = range(grid.GetNumberOfCells())
                print(*sorted({grid.GetCellType(c) for c in cells}),
                      all(abs(theirs.GetValue(c) / ours.GetValue(c) - 1) < 1e-12 for c in cells))
            """;

    private Path folder;
    private Exchange files;

    @BeforeEach
    void open(@TempDir Path temporary) {
        folder = temporary;
        files = new Exchange(folder);
    }

    private static String xml(String kind, String content) {
        return "<?xml version=\"1.0\"?>\n<VTKFile type=\"" + kind + "\"><" + kind + ">" + content + "</" + kind
                + "></VTKFile>";
    }

    private static String piece(int x) {
        return PIECE.replace("X0", "" + x).replace("X1", "" + (x + 1)).replace("X2", "" + (x + 2));
    }

    private static VtkFile parse(Path file) {
        try (TokenStream in = new TokenStream(file)) {
            return VtkFile.read(in, new Draft(file));
        }
    }

    private static double[] values(List<DataArray> arrays, String name) {
        DataArray array = arrays.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, array.size()).mapToDouble(array::get).toArray();
    }

    @Test
    void labelsBecomeGroupsAndArraysFollowTheMesh() throws IOException {
        Mesh mesh = files.read(HOUSE);
        assertThat(mesh.volume()).isCloseTo(2, within(1e-14));
        assertThat(sizes(mesh.regions())).containsExactly("7=2", "storey=0=1", "storey=1=1");
        assertThat(sizes(mesh.boundaries())).containsExactly("5=1", "storey=0=1", "(untagged)=8");
        VtkFile file = parse(folder.resolve("my mesh.msh"));
        assertThat(values(file.cellArrays(), "the heat")).containsExactly(1.5, 2.5, 3.5, Double.NEGATIVE_INFINITY);
        assertThat(values(file.pointArrays(), "height"))
                .containsExactly(IntStream.range(0, mesh.nodes())
                        .mapToDouble(mesh::nodeZ)
                        .toArray());
        assertThat(file.pointArrays().get(0).type()).isEqualTo(NumberType.FLOAT32);
    }

    @Test
    void flatDataOfAnyKindIs2d() throws IOException {
        String head = "# vtk DataFile Version 2.0\n\nASCII\nDATASET ";
        Mesh strip = files.read(head + """
                POLYDATA POINTS 6 float 0 0 0 0 1 0 1 0 0 1 1 0 2 0 0 2 1 0
                TRIANGLE_STRIPS 1 5 4 2 3 4 5 POLYGONS 1 5 4 0 2 3 1 LINES 1 4 3 0 2 4
                CELL_DATA 3 SCALARS tag int
                1 2 3
                """);
        assertThat(sizes(strip.regions())).containsExactly("2=1", "3=2");
        assertThat(sizes(strip.boundaries())).containsExactly("1=2", "(untagged)=4");
        assertThat(strip.area()).isEqualTo(2);
        assertThat(files.read(head + "STRUCTURED_POINTS DIMENSIONS 3 1 4 SPACING 0.5 1 2")
                        .area())
                .isEqualTo(6);
    }

    @Test
    void piecesAreJoinedWithoutTheirGhosts() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("parts")).resolve("0.vtu"), xml("UnstructuredGrid", piece(0)));
        Files.writeString(folder.resolve("1.vtu"), xml("UnstructuredGrid", piece(1)));
        Path parallel = Files.writeString(
                folder.resolve("all.pvtu"),
                xml("PUnstructuredGrid", "<Piece Source='parts/0.vtu'/><Piece Source='1.vtu'/>"));
        for (Mesh mesh : List.of(MeshFiles.read(parallel), files.read(xml("UnstructuredGrid", piece(0) + piece(1))))) {
            assertThat(List.of(mesh.cells(), mesh.nodes(), mesh.boundaryFaces()))
                    .containsExactly(2, 6, 6);
            assertThat(sizes(mesh.regions())).containsExactly("a & b=1");
        }
        assertThat(Formats.filesOf(parallel)).hasSize(3);
        Path inner = Files.writeString(
                folder.resolve("parts/up.pvtu"), xml("PUnstructuredGrid", "<Piece Source='../1.vtu'/>"));
        assertThatThrownBy(() -> MeshFiles.read(inner)).hasMessageContaining("outside its folder");
        files.refused(xml("PUnstructuredGrid", "<Piece Source='2.vtu'/>"), "2.vtu", "missing");
        files.refused(xml("PUnstructuredGrid", "<Piece Source='all.pvtu'/>"), "in its turn");
    }

    @Test
    void badInputGetsItsCause() {
        String square = xml("UnstructuredGrid", piece(0));
        files.refused(square.replace("<VTKFile", "<!DOCTYPE a [<!ENTITY b SYSTEM 'other.txt'>]><VTKFile"), "DOCTYPE");
        files.refused(square.replace("1 1 0 0 1 0", "1 1 1 0 1 0"), "surface mesh");
        files.refused(square.replace("Points='6'", "Points='199999999'"), "has 18 numbers");
        files.refused(square.replace("0 1 2 3 1", "0 1 2 x 1"), "line 5", "'x'");
        files.refused(xml("vtkMultiBlockDataSet", ""), "internal.vtu");
        files.refused(HOUSE.replace("8 7 9", "8 7 10"), "cell 2", "point 10");
        files.refused(HOUSE.replace("9 11 14", "9 11 41"), "cell 2", "type 41");
        files.refused(HOUSE.replace("9 11 14", "9 11 10"), "cell 2", "5 points");
        files.refused(HOUSE.replace("0.5 0.5 4", "0.5 nan 4"), "line 6", "'nan'");
        files.refused(HOUSE.replace("9 11 14", "4 2 2"), "no 2D or 3D cells");
        files.refused("# vtk DataFile\n\nASCII DATASET STRUCTURED_POINTS DIMENSIONS 9999 9999 9999", "limits");
        files.refused("?HDF\r\n ENS_MAA", "MED");
        files.refused("?HDF\r\n CGNSLibraryVersion", "CGNS");
        files.refused("CDF\1", "Exodus");
    }

    @Test
    void arrayThatClaimsToUnpackBeyondTheLimitIsRefused() {
        ByteBuffer data = ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        data.putInt(1).putInt(1 << 29).putInt(0).putInt(1 << 19);
        String file = xml("UnstructuredGrid", piece(0))
                .replace("<VTKFile", "<VTKFile compressor='vtkZLibDataCompressor'")
                .replace("ascii\">9 7", "binary\">" + Base64.getEncoder().encodeToString(data.array()));
        files.refused(file, "256 MiB");
        files.refused(file.replace("ZLib", "LZ4"), "LZ4", "ZLib");
    }

    @Test
    void appendedArrayEndsWhereTheNextStartsWhateverItsHeaderSays() throws IOException {
        String file = xml("UnstructuredGrid", piece(0))
                .replace("ascii\">9 7", "appended\" offset='0'>")
                .replace("ascii\">0 1<", "appended\" offset='6'><")
                .replace("</VTKFile>", "<AppendedData encoding='raw'>_1234\11\7    \0\1</AppendedData></VTKFile>");
        assertThat(files.read(file).cells()).isEqualTo(1);
        files.refused(file.substring(0, file.indexOf("</Appended")), "cut short");
    }

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        Path file = folder.resolve("cells.vtu");
        Stream<Mesh> grids = Stream.of("patched", "patched-3d", "perturbed-3d", "perturbed-3d-prism", "harco-3d-tet")
                .map(name -> GridFamily.named(name).level(1));
        for (Mesh mesh : Stream.concat(grids, Stream.of(files.read(HOUSE))).toList()) {
            MeshFiles.write(mesh, file);
            Mesh back = MeshFiles.read(file);
            assertThat(back.boundaryFaces()).isEqualTo(mesh.boundaryFaces());
            assertThat(sizes(back.regions())).isEqualTo(sizes(mesh.regions()));
            for (int cell = 0; cell < mesh.cells(); cell++) {
                assertThat(back.volume(cell) / mesh.volume(cell)).isCloseTo(1, within(1e-9));
                assertThat(back.z(cell) + back.x(cell)).isCloseTo(mesh.z(cell) + mesh.x(cell), within(1e-9));
            }
        }
    }

    @Test
    void csvHasThreeCoordinatesAndComponents() throws IOException {
        Mesh mesh = GridFamily.named("cartesian-3d").level(0);
        Path file = folder.resolve("cells.csv");
        CsvWriter.write(
                CellData.on(mesh).scalar("phi", cell -> 7).vector("gradient", "g", "", (cell, axis) -> axis), file);
        assertThat(Files.readAllLines(file))
                .hasSize(9)
                .startsWith("x,y,z,phi,gx,gy,gz")
                .contains("0.25,0.25,0.75,7.0,0.0,1.0,2.0");
    }

    @Test
    void damagedFilesGiveAMeshOrACleanError() throws IOException {
        files.assertSurvivesDamage(Samples.utf8(HOUSE), 300);
        files.assertSurvivesDamage(Samples.utf8(xml("UnstructuredGrid", piece(0) + piece(1))), 300);
    }

    @Test
    void vtkFindsOurVolumes() throws IOException, InterruptedException {
        MeshFiles.write(files.read(HOUSE), folder.resolve("a.vtu"));
        MeshFiles.write(GridFamily.named("patched-3d").level(1), folder.resolve("b.vtu"));
        MeshFiles.write(GridFamily.named("cartesian-3d-prism").level(1), folder.resolve("c.vtu"));
        MeshFiles.write(GridFamily.named("perturbed-3d-tet").level(1), folder.resolve("d.vtu"));
        String output = files.run("/usr/bin/python3", "-c", VOLUMES, "a.vtu", "b.vtu", "c.vtu", "d.vtu");
        assumeFalse(output.contains("no VTK"), "python3-vtk9 is not installed");
        assertThat(output.lines()).containsExactly("12 14 True", "12 42 True", "13 True", "10 True");
    }

    @Test
    void allThatVtkWritesGivesTheSameMeshAndArrays() throws IOException, InterruptedException {
        String script =
                Path.of("src/test/resources/vtk/write.py").toAbsolutePath().toString();
        assumeFalse(files.run("/usr/bin/python3", script).contains("no VTK"), "python3-vtk9 is not installed");
        List<Path> written;
        try (Stream<Path> all = Files.list(folder)) {
            written = all.sorted().toList();
        }
        assertThat(written).hasSize(60);
        for (Path file : written) {
            Mesh mesh = MeshFiles.read(file);
            assertThat(mesh.volume()).as("%s", file).isCloseTo(6, within(1e-13));
            assertThat(mesh.boundaryFaces()).isEqualTo(32);
            assertThat(sizes(mesh.regions())).containsExactly("1=6", "2=6");
            VtkFile vtk = parse(file);
            assertThat(values(vtk.cellArrays(), "centre x"))
                    .containsExactly(IntStream.range(0, 12).mapToDouble(mesh::x).toArray(), within(1e-13));
            assertThat(values(vtk.pointArrays(), "place")).endsWith(mesh.nodeX(35), mesh.nodeY(35), mesh.nodeZ(35));
            files.assertSurvivesDamage(Files.readAllBytes(file), 8);
        }
    }
}
