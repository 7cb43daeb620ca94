package org.fvgrad.grids.internal.format.gmsh;

import java.util.Arrays;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;

/** MSH 2 writes a cell once for each group that it is in. This keeps the first copy, and puts it in all those groups. */
final class RepeatedCells {
    /** Cells beyond this many at one node are not compared, as such a mesh is refused later. */
    private static final int MOST_COMPARED = 4096;

    private RepeatedCells() {}

    static void merge(Draft draft) {
        int[] regionOf = new int[draft.cellCount()];
        for (int region = 0; region < draft.regions.size(); region++) {
            for (int cell : draft.regions.get(region).items().toArray()) {
                regionOf[cell] = region + 1;
            }
        }
        // The cells that are kept form a chain at their least node. They move forward in place.
        int[] lastAtNode = new int[draft.nodeCount()];
        Arrays.fill(lastAtNode, -1);
        int[] previous = new int[regionOf.length];
        int[] renamed = new int[regionOf.length];
        int kept = 0;
        int from = 0;
        for (int cell = 0; cell < renamed.length; cell++) {
            int to = draft.start.get(cell + 1);
            int least = least(draft.nodes, from, to);
            int twin = lastAtNode[least];
            for (int step = 0;
                    twin >= 0 && (regionOf[twin] == regionOf[cell] || !same(draft, twin, from, to));
                    step++) {
                twin = step < MOST_COMPARED ? previous[twin] : -1;
            }
            if (twin < 0) {
                twin = kept++;
                move(draft, from, to, cell, twin);
                regionOf[twin] = regionOf[cell];
                previous[twin] = lastAtNode[least];
                lastAtNode[least] = twin;
            }
            renamed[cell] = twin;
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
