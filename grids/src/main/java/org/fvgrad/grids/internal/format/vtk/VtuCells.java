package org.fvgrad.grids.internal.format.vtk;

import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.IntList;

/** The cells of a mesh as the arrays of a VTU file: standard cells where they are such, else polygons or polyhedra. */
final class VtuCells {
    final IntList connectivity = new IntList();
    final IntList offsets = new IntList();
    final byte[] types;
    final IntList faces = new IntList();
    final IntList faceOffsets = new IntList();
    private final Mesh mesh;

    VtuCells(Mesh mesh) {
        this.mesh = mesh;
        types = new byte[mesh.cells()];
        for (int cell = 0; cell < types.length; cell++) {
            CellType type = mesh.dimension() == 2 ? addPolygon(cell) : addSolid(cell);
            types[cell] = (byte) type.number();
            offsets.add(connectivity.size());
            faceOffsets.add(type == CellType.POLYHEDRON ? faces.size() : -1);
        }
    }

    /** VTK takes a quadrilateral to be convex, so a dart is written as a polygon. */
    private CellType addPolygon(int cell) {
        addVertices(cell);
        int first = mesh.firstSide(cell);
        boolean quadrilateral = mesh.vertices(cell) == 4;
        for (int i = 0; quadrilateral && i < 4; i++) {
            int next = first + (i + 1) % 4;
            quadrilateral = mesh.faceVectorX(cell, first + i) * mesh.faceVectorY(cell, next)
                    > mesh.faceVectorY(cell, first + i) * mesh.faceVectorX(cell, next);
        }
        return mesh.vertices(cell) == 3 ? CellType.TRIANGLE : quadrilateral ? CellType.QUADRILATERAL : CellType.POLYGON;
    }

    private CellType addSolid(int cell) {
        int[] corners = Solid.cornersOf(mesh, cell);
        if (corners.length == 6) {
            // VTK's prism mirrors Gmsh's.
            corners = new int[] {corners[0], corners[2], corners[1], corners[3], corners[5], corners[4]};
        }
        connectivity.addAll(corners);
        return switch (corners.length) {
            case 4 -> CellType.TETRAHEDRON;
            case 5 -> CellType.PYRAMID;
            case 6 -> CellType.PRISM;
            case 8 -> CellType.HEXAHEDRON;
            default -> addPolyhedron(cell);
        };
    }

    private CellType addPolyhedron(int cell) {
        addVertices(cell);
        faces.add(mesh.firstSide(cell + 1) - mesh.firstSide(cell));
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            faces.add(mesh.sideNodes(cell, side));
            for (int i = 0; i < mesh.sideNodes(cell, side); i++) {
                faces.add(mesh.sideNode(cell, side, i));
            }
        }
        return CellType.POLYHEDRON;
    }

    private void addVertices(int cell) {
        for (int i = 0; i < mesh.vertices(cell); i++) {
            connectivity.add(mesh.vertex(cell, i));
        }
    }
}
