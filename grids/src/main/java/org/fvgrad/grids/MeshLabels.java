package org.fvgrad.grids;

import java.util.List;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.mesh.RawMesh;

/** All that a mesh has besides its cells: its named parts, and what its file declares. */
record MeshLabels(
        List<MeshGroup> boundaries, List<MeshGroup> regions, List<MeshGroup> interiors, Declarations declared) {
    static final MeshLabels NONE = new MeshLabels(List.of(), List.of(), List.of(), Declarations.NONE);

    static MeshLabels of(RawMesh.Built built) {
        return new MeshLabels(
                MeshGroup.of(built.boundaries()),
                MeshGroup.of(built.regions()),
                MeshGroup.of(built.interiors()),
                built.declared());
    }
}
