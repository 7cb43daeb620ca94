package org.fvgrad.fvm.internal.statement;

import java.util.HashMap;
import java.util.Map;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.support.Names;

/** Finds a mesh's boundaries by name, however many there are. */
public final class BoundaryNames {
    private final Mesh mesh;
    private final Map<String, MeshGroup> byName = new HashMap<>();

    public BoundaryNames(Mesh mesh) {
        this.mesh = mesh;
        mesh.boundaries().forEach(group -> byName.putIfAbsent(group.name(), group));
    }

    public MeshGroup find(String name) {
        MeshGroup group = byName.get(name);
        return group == null ? Names.find("boundary", name, mesh.boundaries(), MeshGroup::name) : group;
    }
}
