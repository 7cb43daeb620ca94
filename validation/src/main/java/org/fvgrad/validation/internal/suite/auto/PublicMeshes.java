package org.fvgrad.validation.internal.suite.auto;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.internal.format.draft.UnsupportedMeshException;
import org.fvgrad.validation.internal.suite.Check;
import org.fvgrad.validation.internal.suite.SuiteContext;
import org.fvgrad.validation.internal.suite.Verdict;

/**
 * What became of each entry of --mesh-dir.
 *
 * @param read the dimension of each mesh
 * @param leftOut the names of those that are no mesh of a kind that is read
 * @param errors why each of the damaged meshes cannot be read
 */
record PublicMeshes(Map<Path, Integer> read, List<String> leftOut, List<String> errors) {
    static PublicMeshes of(SuiteContext context) {
        PublicMeshes found = new PublicMeshes(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (Path entry : context.meshDir().map(PublicMeshes::entriesOf).orElse(List.of())) {
            try {
                found.read.put(entry, MeshFiles.read(entry).dimension());
            } catch (UnsupportedMeshException e) {
                found.leftOut.add(String.valueOf(entry.getFileName()));
            } catch (InputException e) {
                found.errors.add(String.valueOf(e.getMessage()).replace('\n', ' '));
            }
        }
        return found;
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " cannot be listed. Check --mesh-dir.", e);
        }
    }

    Check check() {
        String measured = read.size() + " of " + (read.size() + errors.size())
                + (leftOut.isEmpty() ? "" : "; left out, as no mesh of such a kind: " + String.join(", ", leftOut));
        boolean none = read.isEmpty() && errors.isEmpty();
        return new Check(
                "reads-public",
                "Every mesh in --mesh-dir that is of a supported kind can be read",
                "all",
                measured,
                none ? Verdict.SKIPPED : errors.isEmpty() ? Verdict.PASS : Verdict.FAIL,
                none ? "It needs --mesh-dir with a folder that holds meshes." : String.join(" ", errors));
    }
}
