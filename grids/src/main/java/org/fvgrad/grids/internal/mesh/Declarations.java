package org.fvgrad.grids.internal.mesh;

import java.nio.file.Path;
import java.util.List;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.SymmetryAxis;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * What a mesh file says of the domain's symmetry.
 *
 * @param coupled whether the file's own program passes values across the pairs. Gmsh only meshes them alike
 */
public record Declarations(@Nullable SymmetryAxis axis, List<PeriodicPair> pairs, boolean coupled) {
    public static final Declarations NONE = new Declarations(null, List.of(), false);

    /** No format that is written holds an axis. */
    public static void warnOfLostAxis(Mesh mesh, Path written) {
        mesh.axis()
                .ifPresent(axis -> LoggerFactory.getLogger(MeshFiles.class)
                        .warn(
                                "{} cannot hold the mesh's axis, and is read as plane. In a case on it, put axis = \"{}\" under [grid].",
                                written,
                                axis));
    }
}
