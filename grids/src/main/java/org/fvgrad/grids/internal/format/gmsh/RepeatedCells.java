package org.fvgrad.grids.internal.format.gmsh;

import java.util.Arrays;
import java.util.BitSet;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;

/**
 * MSH 2 writes a cell once for each group that it is in, and Gmsh multiplies the copies each time it saves such a file
 * again. This keeps the first copy, and puts it in all those groups. Copies of a cell in one group are left as a fault.
 */
final class RepeatedCells {
    /** Cells beyond this many at one node are not compared, as such a mesh is refused later. */
    private static final int MOST_COMPARED = 4096;

    private RepeatedCells() {}

    static void merge(Draft draft) {
        int[] original = originals(draft);
        BitSet shared = inSeveralRegions(draft, original);
        int[] renamed = new int[original.length];
        int kept = 0;
        int from = 0;
        for (int cell = 0; cell < renamed.length; cell++) {
            int to = draft.start.get(cell + 1);
            if (original[cell] != cell && shared.get(original[cell])) {
                renamed[cell] = renamed[original[cell]];
            } else {
                renamed[cell] = kept;
                move(draft, from, to, cell, kept++);
            }
            from = to;
        }
        draft.nodes.truncate(draft.start.get(kept));
        draft.start.truncate(kept + 1);
        draft.marks.truncate(kept);
        for (Group region : draft.regions) {
            for (int i = 0; i < region.items().size(); i++) {
                region.items().set(i, renamed[region.items().get(i)]);
            }
        }
    }

    /** For each cell, the first with the same nodes. Those first ones form a chain at their least node. */
    private static int[] originals(Draft draft) {
        int[] lastAtNode = new int[draft.nodeCount()];
        Arrays.fill(lastAtNode, -1);
        int[] previous = new int[draft.cellCount()];
        int[] original = new int[draft.cellCount()];
        for (int cell = 0; cell < original.length; cell++) {
            int from = draft.start.get(cell);
            int to = draft.start.get(cell + 1);
            int least = least(draft.nodes, from, to);
            int twin = lastAtNode[least];
            for (int step = 0; twin >= 0 && !same(draft, twin, from, to); step++) {
                twin = step < MOST_COMPARED ? previous[twin] : -1;
            }
            if (twin < 0) {
                twin = cell;
                previous[cell] = lastAtNode[least];
                lastAtNode[least] = cell;
            }
            original[cell] = twin;
        }
        return original;
    }

    private static BitSet inSeveralRegions(Draft draft, int[] original) {
        BitSet several = new BitSet();
        int[] lastRegion = new int[original.length];
        for (int region = 1; region <= draft.regions.size(); region++) {
            for (int cell : draft.regions.get(region - 1).items().toArray()) {
                if (lastRegion[original[cell]] != 0 && lastRegion[original[cell]] != region) {
                    several.set(original[cell]);
                }
                lastRegion[original[cell]] = region;
            }
        }
        return several;
    }

    private static int least(IntList nodes, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int i = from; i < to; i++) {
            least = Math.min(least, nodes.get(i));
        }
        return least;
    }

    /** The order may differ, since a group can reverse its elements. */
    private static boolean same(Draft draft, int cell, int from, int to) {
        int first = draft.start.get(cell);
        int end = draft.start.get(cell + 1);
        boolean same = end - first == to - from;
        for (int i = from; same && i < to; i++) {
            same = false;
            for (int j = first; j < end; j++) {
                same |= draft.nodes.get(j) == draft.nodes.get(i);
            }
        }
        return same;
    }

    private static void move(Draft draft, int from, int to, int cell, int place) {
        int next = draft.start.get(place);
        for (int i = from; i < to; i++) {
            draft.nodes.set(next++, draft.nodes.get(i));
        }
        draft.start.set(place + 1, next);
        draft.marks.set(place, draft.marks.get(cell));
    }
}
