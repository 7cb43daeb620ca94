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
import org.fvgrad.grids.internal.support.Markup;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Writes VTK's XML unstructured grid. The arrays are binary in Base64, which is exact, small and quick. */
public final class VtuWriter {
    private static final byte TRIANGLE = 5;
    private static final byte POLYGON = 7;
    private static final byte QUADRILATERAL = 9;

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
            data = data.scalar("region " + region.name(), cell -> region.contains(cell) ? 1 : 0);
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
        writer.vectors("Points", mesh.nodes(), mesh::nodeX, mesh::nodeY);
        out.write("</Points>\n<Cells>\n");
        writer.array(
                "Int32",
                "connectivity",
                1,
                mesh.firstSide(mesh.cells()),
                Integer.BYTES,
                (bytes, side) -> bytes.putInt(mesh.startNode(side)));
        writer.array(
                "Int32",
                "offsets",
                1,
                mesh.cells(),
                Integer.BYTES,
                (bytes, cell) -> bytes.putInt(mesh.firstSide(cell + 1)));
        writer.array("UInt8", "types", 1, mesh.cells(), 1, (bytes, cell) -> bytes.put(type(mesh, cell)));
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
                writer.vectors(field.name(), mesh.cells(), first, columns.get(1).values());
            }
        }
        out.write("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    /** VTK takes a quadrilateral to be convex, so a dart is written as a polygon. */
    private static byte type(Mesh mesh, int cell) {
        int first = mesh.firstSide(cell);
        int vertices = mesh.firstSide(cell + 1) - first;
        boolean quadrilateral = vertices == 4;
        for (int i = 0; quadrilateral && i < 4; i++) {
            int next = first + (i + 1) % 4;
            quadrilateral = mesh.faceVectorX(cell, first + i) * mesh.faceVectorY(cell, next)
                    > mesh.faceVectorY(cell, first + i) * mesh.faceVectorX(cell, next);
        }
        return vertices == 3 ? TRIANGLE : quadrilateral ? QUADRILATERAL : POLYGON;
    }

    private void vectors(String name, int count, IntToDoubleFunction x, IntToDoubleFunction y) throws IOException {
        array(
                "Float64",
                name,
                3,
                3 * count,
                Double.BYTES,
                (bytes, i) -> bytes.putDouble(i % 3 == 2 ? 0 : (i % 3 == 0 ? x : y).applyAsDouble(i / 3)));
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
