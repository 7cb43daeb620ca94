package org.fvgrad.grids.internal.format.gmsh;

import org.fvgrad.grids.internal.format.text.TokenStream;

/** A type of Gmsh element. Its corners come first among its nodes, and only they are used. */
record MshElement(int corners, int nodes) {
    /** Pairs of a type and its number of nodes. */
    private static final int[] POINTS = {15, 1};

    private static final int[] LINES = {1, 2, 8, 3, 26, 4, 27, 5, 28, 6, 62, 7, 63, 8, 64, 9, 65, 10, 66, 11};
    private static final int[] TRIANGLES = {
        2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21, 42, 28, 43, 36, 44, 45, 45, 55, 46, 66, 52, 18, 53,
        21, 54, 24, 55, 27, 56, 30
    };
    private static final int[] QUADRILATERALS = {
        3, 4, 10, 9, 16, 8, 36, 16, 37, 25, 38, 36, 39, 12, 40, 16, 41, 20, 47, 49, 48, 64, 49, 81, 50, 100, 51, 121,
        57, 24, 58, 28, 59, 32, 60, 36, 61, 40
    };
    private static final int[][] BY_CORNERS = {POINTS, LINES, TRIANGLES, QUADRILATERALS};

    /** Pairs of the first and the last type of a run of volume elements. */
    private static final int[] VOLUMES = {4, 7, 11, 14, 17, 19, 29, 33, 71, 75, 79, 83, 90, 132};

    static MshElement of(long type, TokenStream in) {
        for (int shape = 0; shape < BY_CORNERS.length; shape++) {
            for (int i = 0; i < BY_CORNERS[shape].length; i += 2) {
                if (BY_CORNERS[shape][i] == type) {
                    return new MshElement(shape + 1, BY_CORNERS[shape][i + 1]);
                }
            }
        }
        for (int i = 0; i < VOLUMES.length; i += 2) {
            if (type >= VOLUMES[i] && type <= VOLUMES[i + 1]) {
                throw in.error("this is a 3D mesh, with volume elements (type " + type + ").\n"
                        + "Only 2D meshes can be used: mesh one flat surface, with gmsh -2.");
            }
        }
        throw in.error("element type " + type
                + " is not a point, line, triangle or quadrilateral. Export the mesh again with these alone.");
    }

    int dimension() {
        return Math.min(corners - 1, 2);
    }
}
