package org.fvgrad.grids.internal.format.gmsh;

import java.util.Map;
import java.util.TreeMap;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.support.IntList;

/** The elements of one dimension. Only the end of the file tells whether they are cells, faces, or of no use. */
final class MshLayer {
    final IntList corners = new IntList();

    /** The elements of each physical group, by its tag. */
    final Map<Integer, IntList> groups = new TreeMap<>();

    private final IntList start = IntList.of(0);
    private final IntList marks = new IntList();

    /** Makes an element of the corners that were added since the last one, and returns its index. */
    int endElement(int mark) {
        start.add(corners.size());
        marks.add(mark);
        return marks.size() - 1;
    }

    boolean isEmpty() {
        return marks.size() == 0;
    }

    void giveAsCells(Draft draft) {
        draft.nodes.takeOver(corners);
        draft.start.takeOver(start);
        draft.marks.takeOver(marks);
    }

    /** Some of the elements, as the items of a boundary in a mesh of this dimension. */
    IntList asFaces(IntList elements, int dimension) {
        IntList items = new IntList();
        for (int element : elements.toArray()) {
            if (dimension == 3) {
                items.add(start.get(element + 1) - start.get(element));
            }
            for (int at = start.get(element); at < start.get(element + 1); at++) {
                items.add(corners.get(at));
            }
        }
        return items;
    }
}
