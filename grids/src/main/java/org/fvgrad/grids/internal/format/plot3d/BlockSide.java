package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.format.plot3d.NeutralMap.Window;

/**
 * A rectangle of nodes on the side of a block; in 2D, one row of them. Node (a, b) is {@code first + a stepA + b stepB}.
 * On a right-handed block, the turn from a to b is anticlockwise as seen from outside.
 */
record BlockSide(int first, int sizeA, int stepA, int sizeB, int stepB) {
    static BlockSide of(NodeBlock block, Window window) {
        int first = block.firstNode();
        int[] sizes = new int[3];
        for (int index : block.indices()) {
            first += block.stride(index)
                    * Math.min(window.from().get(index), window.to().get(index));
            sizes[index] = Math.abs(window.to().get(index) - window.from().get(index));
        }
        int turn = window.from().get(window.normal()) == 0 ? 2 : 1;
        int a = (window.normal() + turn) % 3;
        int b = (a + turn) % 3;
        BlockSide side = new BlockSide(first, sizes[a] + 1, block.stride(a), sizes[b] + 1, block.stride(b));
        return a == block.thin() ? side.transposed() : side;
    }

    /** All of the low or the high end of an index. */
    static BlockSide whole(NodeBlock block, int normal, boolean high) {
        List<Integer> from = new ArrayList<>(List.of(0, 0, 0));
        List<Integer> to = new ArrayList<>(List.of(block.size(0) - 1, block.size(1) - 1, block.size(2) - 1));
        from.set(normal, high ? to.get(normal) : 0);
        to.set(normal, from.get(normal));
        return of(block, new Window(0, normal, from, to));
    }

    private int node(int a, int b) {
        return first + a * stepA + b * stepB;
    }

    int[] nodes() {
        return IntStream.range(0, sizeA * sizeB)
                .map(n -> node(n % sizeA, n / sizeA))
                .toArray();
    }

    /** Its edges in 2D, and its quadrilaterals in 3D. */
    List<int[]> faces() {
        List<int[]> faces = new ArrayList<>();
        for (int a = 1; a < sizeA; a++) {
            if (stepB == 0) {
                faces.add(new int[] {node(a - 1, 0), node(a, 0)});
            }
            for (int b = 1; b < sizeB; b++) {
                faces.add(new int[] {node(a - 1, b - 1), node(a, b - 1), node(a, b), node(a - 1, b)});
            }
        }
        return faces;
    }

    /** The ways to lay it on another side, node on node. There are none if their sizes differ. */
    List<BlockSide> laidOn(BlockSide other) {
        List<BlockSide> ways = new ArrayList<>();
        for (BlockSide turned : List.of(this, transposed())) {
            if (turned.sizeA == other.sizeA && turned.sizeB == other.sizeB) {
                BlockSide flipped = turned.transposed().reversed().transposed();
                ways.addAll(List.of(turned, turned.reversed(), flipped, flipped.reversed()));
            }
        }
        return ways;
    }

    private BlockSide transposed() {
        return new BlockSide(first, sizeB, stepB, sizeA, stepA);
    }

    private BlockSide reversed() {
        return new BlockSide(node(sizeA - 1, 0), sizeA, -stepA, sizeB, stepB);
    }
}
