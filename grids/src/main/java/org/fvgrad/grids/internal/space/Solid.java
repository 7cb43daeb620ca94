package org.fvgrad.grids.internal.space;

import java.util.Optional;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;

/**
 * The standard cells. Their corners are a base, in order round it, and then an apex or the corners above those of the
 * base. That is the order of Gmsh, VTK and SU2, but for mirroring, which does not matter.
 */
public enum Solid {
    TETRAHEDRON(3, 1),
    PYRAMID(4, 1),
    PRISM(3, 3),
    HEXAHEDRON(4, 4),
    PENTAGONAL_PRISM(5, 5),
    HEXAGONAL_PRISM(6, 6);

    private final int base;
    private final int top;

    Solid(int base, int top) {
        this.base = base;
        this.top = top;
    }

    /** The solid with so many corners, if there is one. */
    public static Optional<Solid> withCorners(int corners) {
        return Optional.ofNullable(
                switch (corners) {
                    case 4 -> TETRAHEDRON;
                    case 5 -> PYRAMID;
                    case 6 -> PRISM;
                    case 8 -> HEXAHEDRON;
                    case 10 -> PENTAGONAL_PRISM;
                    case 12 -> HEXAGONAL_PRISM;
                    default -> null;
                });
    }

    public int corners() {
        return base + top;
    }

    /** Appends the ring of each face to {@code rings}, and where it ends to {@code ends}. */
    void addFaces(int[] corners, int first, IntList rings, IntList ends) {
        for (int i = 0; i < base; i++) {
            rings.add(corners[first + (i == 0 ? 0 : base - i)]);
        }
        ends.add(rings.size());
        for (int i = 0; i < base; i++) {
            int next = i + 1 == base ? 0 : i + 1;
            rings.add(corners[first + i]);
            rings.add(corners[first + next]);
            if (top > 1) {
                rings.add(corners[first + base + next]);
            }
            rings.add(corners[first + base + (top > 1 ? i : 0)]);
            ends.add(rings.size());
        }
        if (top > 1) {
            for (int i = 0; i < top; i++) {
                rings.add(corners[first + base + i]);
            }
            ends.add(rings.size());
        }
    }

    /**
     * The corners of a cell that is a tetrahedron, a pyramid, a prism or a hexahedron, and none for any other. The base
     * runs anticlockwise as seen from inside, as in Gmsh.
     */
    public static int[] cornersOf(Mesh mesh, int cell) {
        int vertices = mesh.vertices(cell);
        int base = vertices == 4 || vertices == 6 ? 3 : 4;
        int first = mesh.firstSide(cell);
        int end = mesh.firstSide(cell + 1);
        if (vertices == 4 && end - first == 4) {
            int a = mesh.sideNode(cell, first, 0);
            int b = mesh.sideNode(cell, first, 2);
            int c = mesh.sideNode(cell, first, 1);
            int all = mesh.vertex(cell, 0) ^ mesh.vertex(cell, 1) ^ mesh.vertex(cell, 2) ^ mesh.vertex(cell, 3);
            return new int[] {a, b, c, all ^ a ^ b ^ c};
        }
        int triangles = 0;
        int bottom = -1;
        for (int side = end - 1; side >= first; side--) {
            if (mesh.sideNodes(cell, side) > 4) {
                return new int[0];
            }
            triangles += mesh.sideNodes(cell, side) == 3 ? 1 : 0;
            bottom = mesh.sideNodes(cell, side) == base ? side : bottom;
        }
        boolean pointed = vertices <= 5;
        if (vertices == 7
                || vertices > 8
                || end - first != base + (pointed ? 1 : 2)
                || triangles != (pointed ? 4 : 8 - vertices)) {
            return new int[0];
        }
        int[] corners = new int[vertices];
        for (int i = 0; i < base; i++) {
            corners[i] = mesh.sideNode(cell, bottom, (base - i) % base);
        }
        for (int i = 0; i < vertices - base; i++) {
            corners[base + i] = before(mesh, cell, corners[i], corners[(i + 1) % base]);
        }
        return corners;
    }

    /** The node before the edge from a to b, in the side that has that edge. */
    private static int before(Mesh mesh, int cell, int a, int b) {
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            int size = mesh.sideNodes(cell, side);
            for (int i = 0; i < size; i++) {
                if (mesh.sideNode(cell, side, (i + 1) % size) == a && mesh.sideNode(cell, side, (i + 2) % size) == b) {
                    return mesh.sideNode(cell, side, i);
                }
            }
        }
        throw new IllegalStateException(mesh.describe(cell) + " is open");
    }
}
