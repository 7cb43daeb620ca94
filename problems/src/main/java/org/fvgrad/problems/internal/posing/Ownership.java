package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.PointTree;

/** Shares out the cells, or the boundary faces, among selectors. A {@code where} takes from the mesh's own groups. */
final class Ownership {
    static final int NOBODY = -1;

    /** Up to so many conditions are quicker to evaluate everywhere than a tree is to build. */
    private static final int FEW_WHERES = 8;

    private Ownership() {}

    /** For each cell, the index of its selector or {@link #NOBODY}; {@code term} is what they all set. */
    static int[] ofCells(Mesh mesh, List<Selector> selectors, String term) {
        return settle(selectors, new GroupIndex(mesh.regions(), "region"), mesh, 0, mesh.cells(), "the " + term);
    }

    /** For each boundary face, the index of its selector or {@link #NOBODY}. */
    static int[] ofFaces(Mesh mesh, List<Selector> selectors) {
        GroupIndex groups = new GroupIndex(mesh.boundaries(), "boundary");
        return settle(selectors, groups, mesh, mesh.cells(), mesh.boundaryFaces(), "a condition");
    }

    /** The reverse of these: what each of so many selectors owns. */
    static List<int[]> owned(int[] owner, int selectors) {
        List<IntList> owned = Stream.generate(IntList::new).limit(selectors).toList();
        for (int member = 0; member < owner.length; member++) {
            if (owner[member] != NOBODY) {
                owned.get(owner[member]).add(member);
            }
        }
        return owned.stream().map(IntList::toArray).toList();
    }

    private static PointTree tree(Mesh mesh, int firstPoint, int count) {
        double[][] axes = new double[mesh.dimension()][];
        Arrays.setAll(
                axes,
                axis -> IntStream.range(firstPoint, firstPoint + count)
                        .mapToDouble(point -> mesh.coordinate(point, axis))
                        .toArray());
        return new PointTree(axes, IntStream.range(0, count).toArray());
    }

    private static int[] settle(
            List<Selector> selectors, GroupIndex groups, Mesh mesh, int firstPoint, int count, String what) {
        int[] owner = new int[count];
        Arrays.fill(owner, NOBODY);
        int[] wheresFirst = IntStream.range(0, selectors.size())
                .boxed()
                .sorted(Comparator.comparing(i -> selectors.get(i).where() == null))
                .mapToInt(i -> i)
                .toArray();
        long wheres =
                selectors.stream().filter(selector -> selector.where() != null).count();
        PointTree tree = wheres > FEW_WHERES ? tree(mesh, firstPoint, count) : null;
        for (int i : wheresFirst) {
            Selector selector = selectors.get(i);
            boolean owns = false;
            for (int member : selector.members(mesh, groups, tree, firstPoint, count)) {
                Selector rival = owner[member] == NOBODY ? null : selectors.get(owner[member]);
                if (rival == null) {
                    owner[member] = i;
                    owns = true;
                } else if (selector.where() != null || rival.where() == null) {
                    throw selector.origin()
                            .error("Both '" + rival.name() + "' and '" + selector.name() + "' set " + what + " for "
                                    + mesh.describe(firstPoint + member) + ". Keep one of them there.");
                }
            }
            if (!owns) {
                throw selector.origin()
                        .error("'" + selector.name() + "' matches no " + (firstPoint == 0 ? "cell" : "face")
                                + ": it is empty, or a 'where' has taken all of it. Remove it, or narrow the 'where'.");
            }
        }
        return owner;
    }
}
