package org.fvgrad.grids.internal.format.vtk;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.CellData.Column;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Writes VTK's XML unstructured grid. The arrays are binary in Base64, which is exact, small and quick. */
public final class VtuWriter {
    /** Starts the name of an array that is 1 in a region and 0 elsewhere. */
    static final String REGION = "region ";

    /** A multiple of three, so that the blocks' encodings join up, and of the size of every value. */
    private static final int BLOCK = 3 << 14;

    /** Each region takes an array as long as the mesh, so only the first few are written. */
    private static final int MOST_REGIONS = 64;

    private final Writer out;

    private VtuWriter(Writer out) {
        this.out = out;
    }

    /** Writes the mesh, the fields, the quality measures, and for each region 1 in its cells and 0 elsewhere. */
    public static void write(CellData given, Path file) {
        CellData data = given.withQuality();
        for (MeshGroup region :
                given.mesh().regions().stream().limit(MOST_REGIONS).toList()) {
            data = data.scalar(REGION + region.name(), cell -> region.contains(cell) ? 1 : 0);
        }
        CellData all = data;
        OutputFiles.write(file, out -> write(all, out));
    }

    private static void write(CellData data, Writer out) throws IOException {
        Mesh mesh = data.mesh();
        VtuWriter writer = new VtuWriter(out);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n"
                + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + mesh.nodes() + "\" NumberOfCells=\"" + mesh.cells()
                + "\">\n<Points>\n");
        writer.vectors("Points", mesh.nodes(), List.of(mesh::nodeX, mesh::nodeY, mesh::nodeZ));
        out.write("</Points>\n<Cells>\n");
        writer.cells(new VtuCells(mesh));
        out.write("</Cells>\n<CellData>\n");
        for (CellData.Field field : data.fields()) {
            List<Column> columns = field.components();
            IntToDoubleFunction first = columns.get(0).values();
            if (columns.size() == 1) {
                writer.array(
                        "Float64",
                        field.name(),
                        1,
                        mesh.cells(),
                        Double.BYTES,
                        (bytes, cell) -> bytes.putDouble(first.applyAsDouble(cell)));
            } else {
                writer.vectors(
                        field.name(),
                        mesh.cells(),
                        columns.stream().map(Column::values).toList());
            }
        }
        out.write("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void cells(VtuCells cells) throws IOException {
        integers("connectivity", cells.connectivity);
        integers("offsets", cells.offsets);
        array("UInt8", "types", 1, cells.types.length, 1, (bytes, cell) -> bytes.put(cells.types[cell]));
        if (cells.faces.size() > 0) {
            integers("faces", cells.faces);
            integers("faceoffsets", cells.faceOffsets);
        }
    }

    private void integers(String name, IntList values) throws IOException {
        array("Int32", name, 1, values.size(), Integer.BYTES, (bytes, i) -> bytes.putInt(values.get(i)));
    }

    /** VTK's vectors have three components in 2D too. */
    private void vectors(String name, int count, List<IntToDoubleFunction> axes) throws IOException {
        array(
                "Float64",
                name,
                3,
                3 * count,
                Double.BYTES,
                (bytes, i) ->
                        bytes.putDouble(i % 3 < axes.size() ? axes.get(i % 3).applyAsDouble(i / 3) : 0));
    }

    private void array(
            String type, String name, int components, int values, int bytesEach, ObjIntConsumer<ByteBuffer> put)
            throws IOException {
        out.write("<DataArray type=\"" + type + "\" Name=\"" + Markup.escape(name) + "\" NumberOfComponents=\""
                + components + "\" format=\"binary\">\n");
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong((long) values * bytesEach);
        for (int i = 0; i < values; i++) {
            put.accept(bytes, i);
            if (!bytes.hasRemaining() || i == values - 1) {
                byte[] block = new byte[bytes.flip().remaining()];
                bytes.get(block).clear();
                out.write(Base64.getEncoder().encodeToString(block));
            }
        }
        out.write("\n</DataArray>\n");
    }
}
