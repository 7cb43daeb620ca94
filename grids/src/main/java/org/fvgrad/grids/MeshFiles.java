package org.fvgrad.grids;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.Formats;
import org.fvgrad.grids.internal.format.csv.CsvWriter;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.grids.internal.format.fvca.Typ2Writer;
import org.fvgrad.grids.internal.format.gmsh.MshWriter;
import org.fvgrad.grids.internal.format.vtk.VtuWriter;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Reads and writes meshes. */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads a 2D or 3D mesh: Gmsh MSH 2.x, 4.0 or 4.1, SU2, Plot3D, VTK, Fluent, FVCA, or an OpenFOAM case or
     * {@code polyMesh} folder.
     * The content decides the format, and any file may be gzipped. Cells keep their order, boundaries and regions keep
     * their names, and nodes that are no cell's corner are dropped. The mesh is mended as by {@link MeshBuilder#build}.
     *
     * @throws InputException with the file and the line or cell, if it is unreadable, damaged, or a surface in space
     */
    public static Mesh read(Path path) {
        try {
            return Mesh.of(Formats.read(path), CentreRule.CENTROID);
        } catch (OutOfMemoryError e) {
            // All that was read is garbage by now, so the program can go on.
            throw new InputException(
                    path + ": the mesh does not fit in Java's limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of memory. Raise it, as with FVGRAD_OPTS=-Xmx8g, or use a coarser mesh.",
                    e);
        }
    }

    /**
     * Writes a mesh, whole or not at all, in the format of the file's extension.
     *
     * <ul>
     *   <li>{@code .msh}: MSH 2.2 in ASCII, with names; triangles and quadrilaterals, which may have hanging nodes;
     *       in 3D, tetrahedra, pyramids, prisms and hexahedra
     *   <li>{@code .typ2}: any polygons, without names
     *   <li>{@code .vtu}: for ParaView, with the regions and the {@link MeshQuality} measures
     *   <li>{@code .csv}: a row for each cell, with its centre, size and quality
     *   <li>a folder, or a name with no extension: an OpenFOAM case that has only the mesh. A 2D mesh is one cell thick
     *       there. A folder that holds anything but an earlier such case is refused
     * </ul>
     *
     * @throws InputException if the extension is none of these, the format cannot hold the mesh, or writing fails
     */
    public static void write(Mesh mesh, Path file) {
        switch (OutputFiles.extension(file)) {
            case ".msh" -> OutputFiles.write(file, new MshWriter(mesh)::write);
            case ".typ2" -> OutputFiles.write(file, out -> Typ2Writer.write(mesh, out));
            case ".vtu" -> VtuWriter.write(CellData.on(mesh), file);
            case ".csv" -> CsvWriter.write(CellData.on(mesh).withQuality(), file);
            default -> {
                if (!OutputFiles.extension(file).isEmpty() && !Files.isDirectory(file)) {
                    throw new InputException("Cannot tell the format of " + file
                            + ". End its name with .msh, .typ2, .vtu or .csv, or name a folder for OpenFOAM.");
                }
                FoamWriter.write(mesh, file);
                return;
            }
        }
        Declarations.warnOfLostAxis(mesh, file);
    }
}
