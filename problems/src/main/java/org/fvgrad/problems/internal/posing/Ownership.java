package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fvgrad.grids.Mesh;

/** Shares out the cells, or the boundary faces, among selectors. A {@code where} takes from the mesh's own groups. */
final class Ownership {
    static final int NOBODY = -1;

    private Ownership() {}

    /** For each cell, the index of its selector or {@link #NOBODY}; {@code term} is what they all set. */
    static int[] ofCells(Mesh mesh, List<Selector> selectors, String term) {
        List<BitSet> members = selectors.stream().map(s -> s.cells(mesh)).toList();
        return settle(selectors, members, mesh, 0, mesh.cells(), "the " + term);
    }

    /** For each boundary face, the index of its selector or {@link #NOBODY}. */
    static int[] ofFaces(Mesh mesh, List<Selector> selectors) {
        List<BitSet> members = selectors.stream().map(s -> s.faces(mesh)).toList();
        return settle(selectors, members, mesh, mesh.cells(), mesh.boundaryFaces(), "a condition");
    }

    private static int[] settle(
            List<Selector> selectors, List<BitSet> members, Mesh mesh, int firstPoint, int count, String what) {
        BitSet taken = new BitSet();
        for (int i = 0; i < selectors.size(); i++) {
            if (selectors.get(i).where() != null) {
                taken.or(members.get(i));
            }
        }
        int[] owner = new int[count];
        Arrays.fill(owner, NOBODY);
        for (int i = 0; i < selectors.size(); i++) {
            Selector selector = selectors.get(i);
            BitSet own = members.get(i);
            if (selector.where() == null) {
                own.andNot(taken);
            }
            if (own.isEmpty()) {
                throw selector.origin()
                        .error("'" + selector.name() + "' matches no " + (firstPoint == 0 ? "cell" : "face")
                                + ": it is empty, or a 'where' has taken all of it. Remove it, or narrow the 'where'.");
            }
            for (int member = own.nextSetBit(0); member >= 0; member = own.nextSetBit(member + 1)) {
                if (owner[member] != NOBODY) {
                    throw selector.origin()
                            .error("Both '" + selectors.get(owner[member]).name() + "' and '" + selector.name()
                                    + "' set " + what + " for " + mesh.describe(firstPoint + member)
                                    + ". Keep one of them there.");
                }
                owner[member] = i;
            }
        }
        return owner;
    }
}
