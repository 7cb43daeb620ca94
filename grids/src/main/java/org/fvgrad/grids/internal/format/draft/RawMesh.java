package org.fvgrad.grids.internal.format.draft;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;

/**
 * A mesh as a file gives it, in the plane and without unused nodes, but neither checked nor mended.
 *
 * @param start for each cell, and then for the end, its first index in {@code nodes}
 * @param place gives a cell's place in the file, such as {@code line 40}
 */
public record RawMesh(
        DoubleList x,
        DoubleList y,
        IntList start,
        IntList nodes,
        List<Group> boundaries,
        List<Group> regions,
        IntFunction<String> place) {

    /** A boundary, whose items are pairs of nodes, or a region, whose items are cells. */
    public record Group(String name, OptionalInt number, IntList items) {
        public Group(String name) {
            this(name, OptionalInt.empty(), new IntList());
        }
    }
}
