package org.fvgrad.grids;

import java.util.Arrays;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.space.Solid;

/**
 * Takes the cells of a 3D mesh and names its parts, then checks, mends and builds it. Start with
 * {@link Mesh#builder(double[], double[], double[])}. Cells are numbered from 0 in the order in which they are added.
 */
public final class PolyhedralMeshBuilder {
    private final RawPolyhedra raw;
    private CentreRule centreRule = CentreRule.CENTROID;

    PolyhedralMeshBuilder(RawPolyhedra raw) {
        this.raw = raw;
    }

    /**
     * Adds a tetrahedron, a pyramid, a prism or a hexahedron by its 4, 5, 6 or 8 corners: those of its base, in order
     * round it either way, and then its apex or the corners above those of the base. That is the order of Gmsh and VTK.
     */
    public PolyhedralMeshBuilder cell(int... corners) {
        Solid solid = Solid.withCorners(corners.length)
                .filter(found -> corners.length <= 8)
                .orElseThrow(() -> new InputException("Cell " + raw.cells() + " has " + corners.length
                        + " corners. Give 4, 5, 6 or 8, or add it as a polyhedron by its faces."));
        raw.add(solid, corners, 0);
        return this;
    }

    /** Adds several cells as {@link #cell} does. */
    public PolyhedralMeshBuilder cells(int[][] cells) {
        Arrays.stream(cells).forEach(this::cell);
        return this;
    }

    /** Adds any cell by its faces. Each is a ring of nodes, in either direction, and need not be flat. */
    public PolyhedralMeshBuilder polyhedron(int[]... faces) {
        for (int[] ring : faces) {
            raw.addFace(ring, 0, ring.length);
        }
        raw.endCell();
        return this;
    }

    /**
     * Names a boundary by the nodes of each of its faces. Faces inside the domain go to {@link Mesh#interiors}. A
     * name that is given again adds to its boundary.
     */
    public PolyhedralMeshBuilder boundary(String name, int[]... faces) {
        RawMesh.Group boundary = new RawMesh.Group(name);
        for (int[] ring : faces) {
            boundary.items().add(ring.length);
            boundary.items().addAll(ring);
        }
        raw.boundary(boundary);
        return this;
    }

    /** Names a region by its cells, which must have been added. A name that is given again adds to its region. */
    public PolyhedralMeshBuilder region(String name, int... cells) {
        raw.region(new RawMesh.Group(name, cells));
        return this;
    }

    /** Sets the rule for cell centres; the default is {@link CentreRule#CENTROID}. */
    public PolyhedralMeshBuilder centres(CentreRule rule) {
        centreRule = rule;
        return this;
    }

    /**
     * Builds the mesh. Cells and nodes keep their numbers. Faces are turned outwards, and edges of no length are
     * dropped. A face that several others cover is replaced by them, and a hanging node becomes a vertex of every face
     * that it lies on. Duplicated nodes, and faces that overlap only in part, leave a wall and log a warning. Groups
     * with no members are left out.
     *
     * @throws InputException that names the cell and its position, if a coordinate is not finite, a cell is open,
     *     tangled or flat, two cells lie on the same side of a face, a face has over 1000 vertices, or a node has over
     *     4096 cells
     */
    public Mesh build() {
        return Mesh.of(raw, centreRule);
    }
}
