package org.fvgrad.grids.internal.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.foam.FoamResults;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.format.vtk.DataArray;
import org.fvgrad.grids.internal.format.vtk.VtkFile;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.slf4j.LoggerFactory;

/**
 * Reads an OpenFOAM case, a VTK file or a table, whichever the content shows a path to be.
 *
 * @param time of an OpenFOAM case, if not its last
 * @param meshes those among which a table finds its own, by its number of rows
 * @param centre the rule for the meshes that come with their values
 */
public record ResultReader(OptionalDouble time, List<Mesh> meshes, CentreRule centre) {
    private static final List<String> USUAL_NAMES = List.of("phi", "φ", "value");
    private static final Pattern VTK = Pattern.compile(VtkFile.LEGACY + "|<vtkfile\\b", Pattern.MULTILINE);
    private static final Pattern FOAM = Pattern.compile("^[ \\t]*foamfile\\b", Pattern.MULTILINE);
    private static final Pattern MESH_OR_BINARY = Pattern.compile(
            "^[ \\t]*(\\$meshformat|ndime[ \\t]*=)|\\A(pk\\x03\\x04|.hdf\\r|cdf[\\x01\\x02\\x05])", Pattern.MULTILINE);

    public ResultFile read(Path path) {
        return withItsMesh(path).orElseGet(() -> {
            TableRows table = new TableRows(path, meshes);
            return file(path, table.variables(), OptionalDouble.empty(), table.flatAxis(), USUAL_NAMES);
        });
    }

    /** An OpenFOAM case or a VTK file; empty for what can only be a table. */
    public Optional<ResultFile> withItsMesh(Path path) {
        if (Files.isDirectory(path)) {
            return Optional.of(foam(path, "T"));
        }
        Path folder = path.resolveSibling(".").normalize().toAbsolutePath();
        if (OutputFiles.extension(path).equals(".foam") && Files.exists(path)) {
            return Optional.of(foam(folder, "T"));
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            // A pipe can be read only once.
            return Optional.empty();
        }
        try (TokenStream in = new TokenStream(path)) {
            String head = in.head().toLowerCase(Locale.ROOT);
            if (VTK.matcher(head).find()) {
                return Optional.of(vtk(path, in));
            }
            if (FOAM.matcher(head).find()) {
                return Optional.of(
                        foam(folder, String.valueOf(path.getFileName()).replaceFirst("\\.gz$", "")));
            }
            if (MESH_OR_BINARY.matcher(head).find()) {
                throw new InputException(
                        path + " holds no values that can be read.\nName an OpenFOAM case, a VTK file,"
                                + " or a table saved as CSV. The mesh of a table goes after --meshes, or for a gradient --grid.");
            }
        }
        return Optional.empty();
    }

    private ResultFile foam(Path folder, String usual) {
        FoamResults results = new FoamResults(folder, time, centre);
        Places cells = Places.cells(results.mesh());
        List<Variable> variables = new ArrayList<>();
        results.fields()
                .forEach((name, components) -> variables.add(
                        new Variable(name, cells, components, false, () -> results.field(name, components))));
        OptionalDouble stated = OptionalDouble.of(results.time());
        // A wedge has told its own axes.
        return results.mesh().axis().isPresent()
                ? new ResultFile(results.folder(), variables, stated, results.flatAxis(), List.of(usual))
                : file(results.folder(), variables, stated, results.flatAxis(), List.of(usual));
    }

    /** Cell data come first, and so win over point data of the same name. */
    private ResultFile vtk(Path path, TokenStream in) {
        Draft draft = new Draft(path);
        VtkFile vtk = VtkFile.read(in, draft);
        in.finish();
        Mesh mesh = MeshAccess.PRIVATE.meshOf(vtk.mesh(), centre);
        List<Variable> variables = new ArrayList<>();
        Places cells = Places.cells(mesh);
        vtk.cellArrays().forEach(array -> variables.add(variable(array, cells)));
        Places nodes = Places.nodes(mesh);
        vtk.pointArrays().forEach(array -> variables.add(variable(array, nodes)));
        return file(path, variables, OptionalDouble.empty(), draft.flatAxis(), USUAL_NAMES);
    }

    private static Variable variable(DataArray array, Places places) {
        return new Variable(
                array.name(),
                places,
                array.components(),
                array.type().isInteger(),
                () -> IntStream.range(0, array.size()).mapToDouble(array::get).toArray());
    }

    private static ResultFile file(
            Path path, List<Variable> variables, OptionalDouble time, int flatAxis, List<String> usual) {
        if (flatAxis != 2) {
            LoggerFactory.getLogger(ResultReader.class)
                    .info(
                            "{} is 2D: its {} and z are x and y in formulas and results.",
                            path,
                            flatAxis == 0 ? "y" : "x");
        }
        return new ResultFile(path, variables, time, flatAxis, usual);
    }
}
