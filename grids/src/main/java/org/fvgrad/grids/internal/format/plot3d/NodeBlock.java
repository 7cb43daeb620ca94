package org.fvgrad.grids.internal.format.plot3d;

import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.plot3d.Plot3dLayout.Block;

/**
 * The nodes of a block, as they lie among those of the mesh. A 2D grid has one plane of them.
 *
 * @param thin the index of the block that is constant on that plane, or {@link #SOLID}
 */
record NodeBlock(int firstNode, Block block, int thin) {
    static final int SOLID = -1;

    /** The corners of a hexahedron, with a bit for each index. The first four are those of a quadrilateral. */
    private static final int[] CORNERS = {0b000, 0b001, 0b011, 0b010, 0b100, 0b101, 0b111, 0b110};

    /** The indices of the block that vary, in their order. */
    int[] indices() {
        return IntStream.range(0, 3).filter(index -> index != thin).toArray();
    }

    int size(int index) {
        return index == thin ? 1 : block.size(index);
    }

    /** The numbers of nodes along the {@link #indices}. */
    int[] sizes() {
        return IntStream.of(indices()).map(this::size).toArray();
    }

    int nodes() {
        return size(0) * size(1) * size(2);
    }

    /** How far apart in the mesh are the nodes that follow each other along an index. */
    int stride(int index) {
        return index == thin ? 0 : index == 0 ? 1 : index == 1 ? size(0) : size(0) * size(1);
    }

    /** One of i, j and k of a node. Here and below, nodes count from the block's first. */
    int place(int node, int index) {
        return index == thin ? 0 : node / stride(index) % size(index);
    }

    /** The place of a node among all those that the file has for the block. */
    int inBlock(int node) {
        return thin == SOLID
                ? node
                : place(node, 0) + place(node, 1) * block.stride(1) + place(node, 2) * block.stride(2);
    }

    /** Whether a node is the first corner of a cell. */
    boolean startsCell(int node) {
        for (int index = 0; index < 3; index++) {
            if (index != thin && place(node, index) == size(index) - 1) {
                return false;
            }
        }
        return true;
    }

    /** The corners of the first cell. */
    int[] corners() {
        int[] indices = indices();
        return IntStream.of(CORNERS)
                .limit(1 << indices.length)
                .map(bits -> IntStream.range(0, indices.length)
                        .map(bit -> (bits >> bit & 1) * stride(indices[bit]))
                        .sum())
                .toArray();
    }
}
