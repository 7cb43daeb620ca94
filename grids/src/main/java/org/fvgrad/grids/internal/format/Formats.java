package org.fvgrad.grids.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.draft.UnsupportedMeshException;
import org.fvgrad.grids.internal.format.foam.FoamReader;
import org.fvgrad.grids.internal.format.fvca.Typ2Reader;
import org.fvgrad.grids.internal.format.gmsh.MshReader;
import org.fvgrad.grids.internal.format.plot3d.Plot3dReader;
import org.fvgrad.grids.internal.format.su2.Su2Reader;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Tells the formats apart by the start of a file, since names mislead: several programs write {@code .msh}. */
public final class Formats {
    private static final String CONVERT =
            "Convert it to Gmsh's MSH, for example with Gmsh or meshio, or export SU2, OpenFOAM or Plot3D.";

    /** The first that matches counts. Patterns see the start of the file in lower case, and {@code ^} is the start of a line. */
    private static final List<Format> FORMATS = List.of(
            new Format("^[ \\t]*\\$(meshformat|comments)", MshReader::read),
            new Format("^[ \\t]*(ndime|nzone|npoin|nelem)[ \\t]*=", Su2Reader::read),
            new Format("^[ \\t]*foamfile\\b", (in, draft) -> FoamReader.read(folderOf(draft.file))),
            foreign("^[ \\t]*meshversionformatted", "a Medit mesh", CONVERT),
            new Format("^[ \\t]*vertices[ \\t:]*+\\d*+[ \\t]*$", Typ2Reader::read),
            foreign("\\A\\s*+\\z", "empty", "Export the mesh again."),
            foreign("^\\$nod\\b", "in version 1 of Gmsh's MSH", "Save it as version 2.2 or 4.1 (gmsh -format msh41)."),
            foreign(
                    "\\A\\s*+\\(\\d",
                    "an ANSYS Fluent mesh, not one of Gmsh's",
                    "Convert it with OpenFOAM's fluentMeshToFoam, and name the case folder."),
            foreign("^[ \\t]*mesh\\b.{0,200}\\bdimension\\b", "a GiD mesh, not one of Gmsh's", CONVERT),
            foreign("\\A# vtk|<vtkfile", "a VTK file, which is written but not read", CONVERT),
            foreign("\\A(.hdf\\r|.{0,4}adf database|cdf[\\x01\\x02])", "an HDF5, CGNS or Exodus file", CONVERT),
            foreign(
                    "\\A(pk\\x03\\x04|bzh\\d|.7zxz|.\\xb5/\\xfd|(?s:.{257})ustar)",
                    "an archive",
                    "Unpack it first: only a single gzipped file is read as it is."),
            foreign("\\Aversion https://git-lfs", "a Git LFS pointer", "Fetch the mesh itself with git lfs pull."),
            foreign("\\A\\s*+<", "an XML or HTML file", CONVERT),
            foreign("\\Asolid\\b", "an STL surface", CONVERT),
            foreign("^\\*node\\b", "an Abaqus input file", CONVERT),
            foreign("gambit neutral file", "a Gambit neutral file", CONVERT),
            foreign(
                    "^[ \\t]*(point|rectangle|disk|setfactory)[ \\t]*\\(",
                    "a Gmsh geometry, not yet a mesh",
                    "Mesh it with gmsh -2, and name the .msh file."),
            foreign(
                    "\\x00",
                    "a binary file of no known format",
                    "If it is unformatted Plot3D, write it as formatted text. Otherwise convert it to Gmsh's MSH."),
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
                path + " is not a mesh in a known format: Gmsh MSH, SU2, OpenFOAM, Plot3D or FVCA typ2.\n" + CONVERT);
    }

    private static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of(".") : parent;
    }
}
