package org.fvgrad.grids.internal.format.plot3d;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fvgrad.grids.internal.support.DoubleList;

/**
 * One reading of the numbers of a Plot3D file, which does not say whether it starts with a count of blocks, has two
 * coordinates or three, or has IBLANK values.
 *
 * @param header how many numbers come before the coordinates
 * @param axes how many coordinates a node has
 */
record Plot3dLayout(int header, int axes, boolean blanked, List<Block> blocks) {
    /** The numbers of nodes along the three indices. */
    record Block(int ni, int nj, int nk) {
        double nodes() {
            return (double) ni * nj * nk;
        }

        int size(int index) {
            return index == 0 ? ni : index == 1 ? nj : nk;
        }

        /** How far apart in the file are the nodes that follow each other along an index. */
        int stride(int index) {
            return index == 0 ? 1 : index == 1 ? ni : ni * nj;
        }

        @Override
        public String toString() {
            return ni + " x " + nj + " x " + nk;
        }
    }

    /** The readings that the header allows, the likeliest first. */
    static List<Plot3dLayout> candidates(DoubleList numbers, int onFirstLine) {
        List<Plot3dLayout> layouts = new ArrayList<>();
        for (boolean counted : new boolean[] {onFirstLine == 1, onFirstLine != 1}) {
            List<Plot3dLayout> plain = new ArrayList<>();
            for (int axes = 3; axes >= 2; axes--) {
                // In 2D the first x may pass for a third size, unless the first line is seen to end before it.
                if (axes == 2 || counted || onFirstLine != 2) {
                    of(numbers, counted, axes).ifPresent(plain::add);
                }
            }
            layouts.addAll(plain);
            plain.forEach(layout -> layouts.add(new Plot3dLayout(layout.header, layout.axes, true, layout.blocks)));
        }
        return layouts;
    }

    private static Optional<Plot3dLayout> of(DoubleList numbers, boolean counted, int axes) {
        int count = counted ? size(numbers, 0) : 1;
        int at = counted ? 1 : 0;
        List<Block> blocks = new ArrayList<>();
        for (; blocks.size() < count; at += axes) {
            Block block = new Block(size(numbers, at), size(numbers, at + 1), axes == 3 ? size(numbers, at + 2) : 1);
            if (block.nodes() == 0) {
                return Optional.empty();
            }
            blocks.add(block);
        }
        return count == 0 ? Optional.empty() : Optional.of(new Plot3dLayout(at, axes, false, blocks));
    }

    /** The number at this index if it is a positive integer, and otherwise 0. */
    private static int size(DoubleList numbers, int index) {
        double value = index < numbers.size() ? numbers.get(index) : 0;
        return value >= 1 && value == Math.rint(value) ? (int) value : 0;
    }

    double nodes() {
        return blocks.stream().mapToDouble(Block::nodes).sum();
    }

    int valuesPerNode() {
        return blanked ? axes + 1 : axes;
    }

    /** How many numbers such a file has. */
    double numbers() {
        return header + valuesPerNode() * nodes();
    }
}
