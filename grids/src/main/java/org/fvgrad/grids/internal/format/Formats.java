package org.fvgrad.grids.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.draft.UnsupportedMeshException;
import org.fvgrad.grids.internal.format.fluent.FluentReader;
import org.fvgrad.grids.internal.format.foam.FoamReader;
import org.fvgrad.grids.internal.format.foam.MeshFolders;
import org.fvgrad.grids.internal.format.fvca.Fvca6Reader;
import org.fvgrad.grids.internal.format.fvca.Typ2Reader;
import org.fvgrad.grids.internal.format.gmsh.MshReader;
import org.fvgrad.grids.internal.format.plot3d.NeutralMap;
import org.fvgrad.grids.internal.format.plot3d.Plot3dReader;
import org.fvgrad.grids.internal.format.su2.Su2Reader;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.VtkFile;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Tells the formats apart by the start of a file, since names mislead: several programs write {@code .msh}. */
public final class Formats {
    private static final String EXPORT = "Export the mesh as Gmsh MSH, VTK, Fluent, SU2, OpenFOAM or Plot3D.";

    /** Left to itself, meshio takes .msh for the format of ANSYS. */
    private static final String MESHIO = "Convert it: meshio convert -o gmsh22 FILE new.msh";

    private static final String GMSH = "Convert it: gmsh FILE -save -format msh41 -o new.msh";

    private static final String HDF5 = "\\A.hdf\\r(?s:.*?)";

    /** Neither meshio nor Gmsh reads MED's polyhedra. */
    private static final String MED =
            "Convert it with medcoupling (from conda-forge): python -c \"import medcoupling as m;"
                    + " m.ReadMeshFromFile('FILE').writeVTK('new.vtu', False)\"";

    private static final String CGNS =
            "Convert it with a Gmsh that has CGNS (pip install gmsh): gmsh FILE -save -o new.msh";
    private static final String EXODUS = "Convert it: pip install meshio netCDF4; meshio convert FILE new.vtu";

    /** The first that matches counts. Patterns see the start of the file in lower case, and {@code ^} is the start of a line. */
    private static final List<Format> FORMATS = List.of(
            new Format(
                    VtkFile.LEGACY + "|<vtkfile\\b",
                    (in, draft) -> VtkFile.read(in, draft).mesh()),
            new Format("\\A\\s*+\\(\\s*+\\d++[\\s(\"]|^\\(1[023] ?\\(0 ", FluentReader::read),
            new Format("^[ \\t]*\\$(meshformat|comments)", MshReader::read),
            new Format("^[ \\t]*(ndime|nzone|npoin|nelem)[ \\t]*=", Su2Reader::read),
            new Format("^[ \\t]*foamfile\\b", (in, draft) -> FoamReader.read(folderOf(draft.file))),
            foreign("^[ \\t]*meshversionformatted", "a Medit mesh", GMSH),
            new Format("^[ \\t]*(number of (control )?volume|volumes?[ \\t]*->)", Fvca6Reader::read),
            new Format("^[ \\t]*vertices[ \\t:]*+\\d*+[ \\t]*$", Typ2Reader::read),
            foreign("\\A\\s*+\\z", "empty", "Export the mesh again."),
            foreign("^\\$nod\\b", "in version 1 of Gmsh's MSH", GMSH),
            foreign("^[ \\t]*mesh\\b.{0,200}\\bdimension\\b", "a GiD mesh, not one of Gmsh's", EXPORT),
            foreign(HDF5 + "(ens_maa|infos_generales)", "a MED file", MED),
            foreign(HDF5 + "(cgnslibraryversion|mothernode)|\\A.{0,4}adf database", "a CGNS file", CGNS),
            foreign(
                    HDF5 + "(num_el_blk|num_nodes|eb_prop1)|\\Acdf[\\x01\\x02\\x05]",
                    "an Exodus or other netCDF file",
                    EXODUS),
            foreign(
                    HDF5,
                    "an HDF5 file, such as Fluent's .h5 or VTKHDF",
                    "Export it again without HDF5: as .msh, .cas or .vtu."),
            foreign(
                    "\\A(pk\\x03\\x04|bzh\\d|.7zxz|.\\xb5/\\xfd|(?s:.{257})ustar)",
                    "an archive",
                    "Unpack it first: only a single gzipped file is read as it is."),
            new Format(Plot3dReader.BINARY, Plot3dReader::readBinary),
            foreign("\\Aversion https://git-lfs", "a Git LFS pointer", "Fetch the mesh itself with git lfs pull."),
            foreign(
                    "\\A\\s*+<",
                    "an XML or HTML file",
                    "If it is a mesh, as of FEniCS: meshio convert -o gmsh22 FILE new.msh"),
            foreign("\\Asolid\\b", "an STL surface", GMSH),
            foreign("^\\*node\\b", "an Abaqus input file", MESHIO),
            foreign("^[ \\t]*#.*neutral map file", "a neutral map file", "Name the Plot3D grid that it belongs to."),
            foreign("gambit neutral file", "a Gambit neutral file", EXPORT),
            foreign(
                    "^[ \\t]*(point|rectangle|disk|box|sphere|cylinder|setfactory)[ \\t]*\\(",
                    "a Gmsh geometry, not yet a mesh",
                    "Mesh it with gmsh -2 FILE.geo or gmsh -3, and name the .msh file."),
            foreign("\\x00", "a binary file of no known format", "Convert it to Gmsh's MSH."),
            new Format("\\A(.*+\\R++){0,20}?" + Plot3dReader.SIZES + "$", Plot3dReader::read));

    private record Format(String pattern, BiFunction<TokenStream, Draft, RawMesh> reader) {}

    private Formats() {}

    private static Format foreign(String pattern, String kind, String advice) {
        return new Format(pattern, (in, draft) -> {
            throw new UnsupportedMeshException(draft.file + " is " + kind + ".\n" + advice);
        });
    }

    /** Reads a mesh file, or the folder of an OpenFOAM mesh. */
    public static RawMesh read(Path path) {
        if (Files.isDirectory(path)) {
            return FoamReader.read(path);
        }
        try (TokenStream in = new TokenStream(path)) {
            String head = in.head().toLowerCase(Locale.ROOT);
            if (head.isBlank() && OutputFiles.extension(path).equals(".foam")) {
                return FoamReader.read(folderOf(path));
            }
            for (Format format : FORMATS) {
                if (Pattern.compile(format.pattern, Pattern.MULTILINE)
                        .matcher(head)
                        .find()) {
                    RawMesh mesh = format.reader.apply(in, new Draft(path));
                    in.finish();
                    return mesh;
                }
            }
        }
        throw new UnsupportedMeshException(
                path + " is not a mesh in a known format: Gmsh MSH, VTK, Fluent, SU2, OpenFOAM, Plot3D or FVCA.\n"
                        + "If meshio reads it: meshio convert -o gmsh22 FILE new.msh");
    }

    /** The files on which the mesh at this path depends. */
    public static List<Path> filesOf(Path path) {
        if (Files.isDirectory(path)) {
            return MeshFolders.of(path).files();
        }
        String name = String.valueOf(path.getFileName());
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.pvt[uprsi](\\.gz)?")) {
            return Stream.concat(Stream.of(path), VtkFile.pieceFiles(path).stream())
                    .toList();
        }
        boolean foam = OutputFiles.extension(path).equals(".foam")
                || name.matches("(points|faces|owner|neighbour|boundary)(\\.gz)?");
        Stream<Path> others = foam ? MeshFolders.of(folderOf(path)).files().stream() : NeutralMap.beside(path).stream();
        return Stream.concat(Stream.of(path), others).distinct().toList();
    }

    private static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of(".") : parent;
    }
}
