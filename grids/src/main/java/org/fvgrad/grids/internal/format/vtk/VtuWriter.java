package org.fvgrad.grids.internal.format.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.CellData.Column;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Writes VTK's XML unstructured grid. The arrays are binary in Base64, which is exact, small and quick. */
public final class VtuWriter {
    /** Starts the name of an array that is 1 in a region and 0 elsewhere. */
    static final String REGION = "region ";

    /** Each region takes an array as long as the mesh, so only the first few are written. */
    private static final int MOST_REGIONS = 64;

    private VtuWriter() {}

    /** Writes the mesh with {@link #withMeshArrays all its arrays}. */
    public static void write(CellData given, Path file) {
        writeOnly(withMeshArrays(given), file);
    }

    /** Adds the quality measures, and for each region 1 in its cells and 0 elsewhere. */
    public static CellData withMeshArrays(CellData given) {
        CellData data = given.withQuality();
        for (MeshGroup region :
                given.mesh().regions().stream().limit(MOST_REGIONS).toList()) {
            data = data.scalar(REGION + region.name(), cell -> region.contains(cell) ? 1 : 0);
        }
        return data;
    }

    /** Writes the mesh and these fields alone. */
    public static void writeOnly(CellData data, Path file) {
        OutputFiles.writeParts(file, channel -> write(data, new XmlOutput(channel)));
    }

    private static void write(CellData data, XmlOutput out) throws IOException {
        Mesh mesh = data.mesh();
        out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n"
                + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + mesh.nodes() + "\" NumberOfCells=\"" + mesh.cells()
                + "\">\n<Points>\n");
        out.reals("Points", mesh.nodes(), List.of(mesh::nodeX, mesh::nodeY, mesh::nodeZ));
        out.text("</Points>\n<Cells>\n");
        VtuCells cells = new VtuCells(mesh);
        out.integers("connectivity", cells.connectivity, 0);
        out.integers("offsets", cells.start, 1);
        out.bytes("types", cells.types);
        if (cells.faces.size() > 0) {
            out.integers("faces", cells.faces.toArray(), 0);
            out.integers("faceoffsets", cells.faceOffsets.toArray(), 0);
        }
        out.text("</Cells>\n<CellData>\n");
        for (CellData.Field field : data.fields()) {
            out.reals(
                    field.name(),
                    mesh.cells(),
                    field.components().stream().map(Column::values).toList());
        }
        out.text("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }
}
