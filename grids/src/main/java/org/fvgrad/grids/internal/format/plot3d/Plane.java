package org.fvgrad.grids.internal.format.plot3d;

import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;

/**
 * One plane of the nodes of a block, as it lies among the nodes of the mesh.
 *
 * @param thin the index of the block that is constant on the plane
 */
record Plane(int firstNode, Block block, int thin) {
    /** The two indices of the block that vary, in their order. */
    int first() {
        return thin == 0 ? 1 : 0;
    }

    int second() {
        return thin == 2 ? 1 : 2;
    }

    int ni() {
        return block.size(first());
    }

    int nj() {
        return block.size(second());
    }

    int nodes() {
        return ni() * nj();
    }

    int node(int i, int j) {
        return firstNode + j * ni() + i;
    }

    /** The place among the block's nodes of one of the plane's own, both counted from 0. */
    int inBlock(int node) {
        return node % ni() * block.stride(first()) + node / ni() * block.stride(second());
    }

    /** The nodes from one place to another along a line of the grid. */
    int[] line(int i0, int j0, int i1, int j1) {
        int[] nodes = new int[Math.abs(i1 - i0) + Math.abs(j1 - j0) + 1];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = node(i0 + k * Integer.signum(i1 - i0), j0 + k * Integer.signum(j1 - j0));
        }
        return nodes;
    }
}
