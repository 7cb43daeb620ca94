package org.fvgrad.grids.internal.format.vtk;

import org.jspecify.annotations.Nullable;

/** The shapes of VTK's cells. A cell of a high order lists its corners first, and has the shape that they give. */
enum CellType {
    VERTICES(0, 0, 1, 0, 2),
    LINE(1, 2, 3, 21, 35, 68, 75),
    POLYLINE(1, 0, 4),
    TRIANGLE(2, 3, 5, 22, 34, 69, 76),
    STRIP(2, 0, 6),
    POLYGON(2, 0, 7),
    QUADRATIC_POLYGON(2, 0, 36),
    PIXEL(2, 4, 8),
    QUADRILATERAL(2, 4, 9, 23, 28, 30, 70, 77),
    TETRAHEDRON(3, 4, 10, 24, 71, 78),
    VOXEL(3, 8, 11),
    HEXAHEDRON(3, 8, 12, 25, 29, 33, 72, 79),
    PRISM(3, 6, 13, 26, 31, 32, 73, 80),
    PYRAMID(3, 5, 14, 27, 37, 74, 81),
    PENTAGONAL_PRISM(3, 10, 15),
    HEXAGONAL_PRISM(3, 12, 16),
    POLYHEDRON(3, 0, 42);

    private static final @Nullable CellType[] BY_NUMBER = new CellType[82];

    static {
        for (CellType type : values()) {
            for (int number : type.numbers) {
                BY_NUMBER[number] = type;
            }
        }
    }

    final int dimension;

    /** 0 where any number will do. */
    final int corners;

    /** VTK's numbers for the shape, the linear cell's first. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] numbers;

    CellType(int dimension, int corners, int... numbers) {
        this.dimension = dimension;
        this.corners = corners;
        this.numbers = numbers;
    }

    static @Nullable CellType of(int number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : null;
    }

    int number() {
        return numbers[0];
    }

    /** Where a cell lists the corner that is this far round it. Pixels and voxels list theirs row by row. */
    int place(int corner) {
        return (this == PIXEL || this == VOXEL) && corner % 4 >= 2 ? corner ^ 1 : corner;
    }
}
