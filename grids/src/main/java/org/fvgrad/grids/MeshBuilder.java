package org.fvgrad.grids;

import org.fvgrad.grids.internal.mesh.RawMesh;

/** Names the parts of a 2D mesh, then checks, mends and builds it. Start with {@link Mesh#builder}. */
public final class MeshBuilder {
    private final RawMesh raw;
    private CentreRule centreRule = CentreRule.CENTROID;

    MeshBuilder(RawMesh raw) {
        this.raw = raw;
    }

    /**
     * Names a boundary by its edges, two nodes each. Edges inside the domain go to {@link Mesh#interiors}. A name
     * that is given again adds to its boundary.
     */
    public MeshBuilder boundary(String name, int... nodePairs) {
        raw.boundary(new RawMesh.Group(name, nodePairs));
        return this;
    }

    /** Names a region by its cells. A name that is given again adds to its region. */
    public MeshBuilder region(String name, int... cells) {
        raw.region(new RawMesh.Group(name, cells));
        return this;
    }

    /** Sets the rule for cell centres; the default is {@link CentreRule#CENTROID}. */
    public MeshBuilder centres(CentreRule rule) {
        centreRule = rule;
        return this;
    }

    /**
     * Builds the mesh. Cells and nodes keep their numbers. Clockwise cells are turned round, edges of no length are
     * dropped, and a node that hangs on the edge of a cell becomes its vertex. Duplicated nodes leave a wall, and log a
     * warning. Groups with no members are left out.
     *
     * @throws InputException that names the cell, if a coordinate is not finite, a cell has no area or crosses itself,
     *     two cells lie on the same side of an edge, a cell has over 1000 vertices, or a node has over 4096 cells
     */
    public Mesh build() {
        return Mesh.of(raw, centreRule);
    }
}
