package org.fvgrad.cli.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.vtk.VtuWriter;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The option {@code --arrays}: which arrays a VTU file holds. */
final class ArraysOption {
    @Option(
            names = "--arrays",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The arrays that a .vtu or .pvd holds, such as phi,gradient, which is quicker to write. By default, all.")
    private List<String> names = new ArrayList<>();

    private boolean warned;

    void check(boolean writesVtu) {
        if (!names.isEmpty() && !writesVtu) {
            throw new InputException("--arrays chooses what a VTU file holds. Add -o FILE.vtu, or leave it out.");
        }
    }

    /** Refuses a name that is not among the most that a result on this mesh can have. */
    void check(CellData most) {
        List<String> known = namesOf(VtuWriter.withMeshArrays(most));
        for (String name : names) {
            if (!known.contains(name.strip())) {
                throw new InputException(
                        "--arrays: there is no array '" + name + "'. Choose from " + String.join(", ", known) + ".");
            }
        }
    }

    void write(CellData given, Path file) {
        CellData all = VtuWriter.withMeshArrays(given);
        List<String> wanted = names.isEmpty()
                ? namesOf(all)
                : names.stream().map(String::strip).toList();
        List<String> missing =
                wanted.stream().filter(name -> !namesOf(all).contains(name)).toList();
        if (!missing.isEmpty() && !warned) {
            warned = true;
            LoggerFactory.getLogger(ArraysOption.class)
                    .warn(
                            "{} is written without {}, which this result does not have.",
                            file,
                            String.join(" and ", missing));
        }
        VtuWriter.writeOnly(
                new CellData(
                        all.mesh(),
                        all.fields().stream()
                                .filter(field -> wanted.contains(field.name()))
                                .toList()),
                file);
    }

    private static List<String> namesOf(CellData data) {
        return data.fields().stream().map(CellData.Field::name).toList();
    }
}
