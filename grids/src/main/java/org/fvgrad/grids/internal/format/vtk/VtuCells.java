package org.fvgrad.grids.internal.format.vtk;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Parallel;

/** The cells of a mesh as the arrays of a VTU file: standard cells where they are such, else polygons or polyhedra. */
final class VtuCells {
    /** The nodes of cell c run from {@code start[c]} up to {@code start[c + 1]}. Neither array is to be changed. */
    final int[] connectivity;

    final int[] start;
    final byte[] types;
    final IntList faces = new IntList();
    final IntList faceOffsets = new IntList();

    private final Mesh mesh;
    private final Tessellation shapes;

    VtuCells(Mesh mesh) {
        this.mesh = mesh;
        shapes = MeshAccess.PRIVATE.cellsOf(mesh);
        start = shapes.vertices.start;
        connectivity = mesh.dimension() == 2 ? shapes.vertices.items : shapes.vertices.items.clone();
        types = new byte[mesh.cells()];
        if (Parallel.sum(types.length, this::classify) > 0) {
            for (int cell = 0; cell < types.length; cell++) {
                faceOffsets.add(types[cell] == CellType.POLYHEDRON.number() ? addFaces(cell) : -1);
            }
        }
    }

    /** Returns the number of general polyhedra. */
    private int classify(int from, int to) {
        int polyhedra = 0;
        for (int cell = from; cell < to; cell++) {
            CellType type = mesh.dimension() == 2 ? polygon(cell) : orderCorners(cell);
            types[cell] = (byte) type.number();
            polyhedra += type == CellType.POLYHEDRON ? 1 : 0;
        }
        return polyhedra;
    }

    /** VTK takes a quadrilateral to be convex, so a dart is written as a polygon. */
    private CellType polygon(int cell) {
        int first = start[cell];
        int vertices = start[cell + 1] - first;
        double[] x = shapes.nodes[0];
        double[] y = shapes.nodes[1];
        boolean quadrilateral = vertices == 4;
        for (int i = 0; quadrilateral && i < 4; i++) {
            int a = connectivity[first + i];
            int b = connectivity[first + (i + 1) % 4];
            int c = connectivity[first + (i + 2) % 4];
            quadrilateral = (x[b] - x[a]) * (y[c] - y[b]) > (y[b] - y[a]) * (x[c] - x[b]);
        }
        return vertices == 3 ? CellType.TRIANGLE : quadrilateral ? CellType.QUADRILATERAL : CellType.POLYGON;
    }

    private CellType orderCorners(int cell) {
        int[] corners = Solid.cornersOf(mesh, cell);
        if (corners.length == 6) {
            // VTK's prism mirrors Gmsh's.
            corners = new int[] {corners[0], corners[2], corners[1], corners[3], corners[5], corners[4]};
        }
        System.arraycopy(corners, 0, connectivity, start[cell], corners.length);
        return switch (corners.length) {
            case 4 -> CellType.TETRAHEDRON;
            case 5 -> CellType.PYRAMID;
            case 6 -> CellType.PRISM;
            case 8 -> CellType.HEXAHEDRON;
            default -> CellType.POLYHEDRON;
        };
    }

    /** Returns where the faces of the cell end. */
    private int addFaces(int cell) {
        faces.add(mesh.firstSide(cell + 1) - mesh.firstSide(cell));
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            faces.add(mesh.sideNodes(cell, side));
            for (int i = 0; i < mesh.sideNodes(cell, side); i++) {
                faces.add(mesh.sideNode(cell, side, i));
            }
        }
        return faces.size();
    }
}
