package org.fvgrad.grids.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.TestMeshes;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.vtk.VtuWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exchanges files with Gmsh and with VTK's own reader. Each test is skipped where its program is absent. */
class OtherProgramsTest {
    private static final String SQUARE = """
            Point(1) = {0, 0, 0, 0.3}; Point(2) = {1, 0, 0, 0.3}; Point(3) = {1, 1, 0, 0.2}; Point(4) = {0, 1, 0, 0.3};
            Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
            Curve Loop(1) = {1:4}; Plane Surface(1) = {1};
            Physical Curve("lower wall") = {1}; Physical Curve("all") = {1:4};
            """;

    private static final String READ_VTU = """
            import sys
            try:
                from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
                from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
            except ImportError:
                sys.exit(print('no VTK'))
            reader = vtkXMLUnstructuredGridReader()
            reader.SetFileName('cells.vtu')
            sizes = vtkCellSizeFilter()
            sizes.SetInputConnection(reader.GetOutputPort())
            sizes.Update()
            data, cells = sizes.GetOutput().GetCellData(), sizes.GetOutput().GetNumberOfCells()
            print(cells)
            print(max(abs(data.GetArray('Area').GetValue(c) / data.GetArray('area').GetValue(c) - 1) for c in range(cells)))
            print(*data.GetArray('a <&> "b"').GetTuple(cells - 1), *data.GetArray('centre').GetTuple(cells - 1))
            print(*(data.GetArrayName(i) for i in range(data.GetNumberOfArrays())))
            """;

    @TempDir
    Path folder;

    private String run(String... command) throws IOException, InterruptedException {
        return new Exchange(folder).run(command);
    }

    @Test
    void allThatGmshWritesGivesTheSameMesh() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("square.geo"), SQUARE + """
                Physical Surface("plate") = {1}; Physical Surface("again") = {1};
                Mesh 2;
                Mesh.MshFileVersion = 4.0; Save "0.msh";
                Mesh.MshFileVersion = 2.2; Save "1.msh"; Mesh.Binary = 1; Save "2.msh";
                Mesh.MshFileVersion = 4.1; Save "3.msh"; Mesh.Binary = 0; Save "4.msh";
                Save "square.su2";
                Mesh.SaveParametric = 1; Save "5.msh";
                Mesh.MshFileVersion = 2.2; Save "6.msh"; Mesh.Binary = 1; Save "7.msh";
                Mesh.SaveParametric = 0; SetOrder 3; Save "8.msh";
                Mesh.MshFileVersion = 4.1; Save "9.msh";
                """);
        run("gmsh", "square.geo", "-parse_and_exit");
        Mesh first = MeshFiles.read(folder.resolve("0.msh"));
        assertThat(TestMeshes.sizes(first.boundaries()))
                .containsExactly("lower wall=4", "all=" + first.boundaryFaces());
        for (int i = 0; i < 10; i++) {
            Mesh mesh = MeshFiles.read(folder.resolve(i + ".msh"));
            assertThat(mesh.area()).isCloseTo(1, within(1e-14));
            assertThat(mesh.sample((x, y) -> x + 2 * y))
                    .containsExactly(first.sample((x, y) -> x + 2 * y), within(1e-14));
            assertThat(TestMeshes.sizes(mesh.boundaries())).isEqualTo(TestMeshes.sizes(first.boundaries()));
            assertThat(TestMeshes.sizes(mesh.regions()))
                    .containsExactly("plate=" + mesh.cells(), "again=" + mesh.cells());
        }
        assertThat(TestMeshes.sizes(MeshFiles.read(folder.resolve("square.su2")).boundaries()))
                .containsExactly("lower_wall=4", "all=" + first.boundaryFaces());
    }

    @Test
    void gmshFileWithPhysicalCurvesAloneIsRefusedWithTheAdviceToAddASurface() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("square.geo"), SQUARE);
        run("gmsh", "-2", "square.geo");
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("square.msh")))
                .hasMessageContaining("Add a Physical Surface");
    }

    @Test
    void gmshReadsOurMsh() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("two.msh"), Samples.MSH22);
        Mesh mesh = MeshFiles.read(folder.resolve("two.msh"));
        MeshFiles.write(mesh, folder.resolve("ours.msh"));
        assertThat(run("gmsh", "ours.msh", "-0", "-format", "msh41", "-o", "theirs.msh"))
                .doesNotContain("Error", "Warning");
        Mesh back = MeshFiles.read(folder.resolve("theirs.msh"));
        assertThat(TestMeshes.shapes(back)).isEqualTo(TestMeshes.shapes(mesh));
        assertThat(TestMeshes.sizes(back.boundaries())).isEqualTo(TestMeshes.sizes(mesh.boundaries()));
        assertThat(TestMeshes.sizes(back.regions())).containsExactly("plate=2");
    }

    @Test
    void vtkReadsOurVtuAndFindsTheSameAreas() throws IOException, InterruptedException {
        Mesh mesh = GridFamily.PATCHED.level(5);
        int last = mesh.cells() - 1;
        CellData data =
                CellData.on(mesh).scalar("a <&> \"b\"", cell -> cell / 7.0).vector("centre", "c", "", mesh::coordinate);
        VtuWriter.write(data, folder.resolve("cells.vtu"));
        List<String> output = run("/usr/bin/python3", "-c", READ_VTU).lines().toList();
        assumeFalse(output.contains("no VTK"), "python3-vtk9 is not installed");
        assertThat(output.get(0)).isEqualTo(Integer.toString(mesh.cells()));
        assertThat(Double.parseDouble(output.get(1))).isLessThan(1e-12);
        assertThat(output.get(2)).isEqualTo(last / 7.0 + " " + mesh.x(last) + " " + mesh.y(last) + " 0.0");
        assertThat(output.get(3)).contains("skewness non_orthogonality unevenness aspect_ratio");
    }
}
