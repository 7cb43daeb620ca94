package org.fvgrad.grids.internal.space;

import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;

/** The sides of cells that are given as a list of faces, each with the cell on either side of it. */
final class ListedSides {
    /** A row for each cell: the face of each of its sides. */
    final IntRows faces;

    /** For each side, the other side of its face, or {@link Topology#OPEN}. */
    final int[] twins;

    /** The rings of the sides. Those of a neighbour are turned round, so that a sound cell's all point one way. */
    final IntRows rings;

    private final int[] owner;
    private final int[] neighbour;

    /** A negative cell is none, and nor is one beyond the end of {@code neighbour}. */
    ListedSides(IntRows given, int[] owner, int[] neighbour, MeshSource source) {
        this.owner = owner;
        this.neighbour = neighbour;
        int count = given.rows();
        int highest = Math.max(Parallel.max(owner), Parallel.max(neighbour));
        for (int face = 0; face < count && highest >= count; face++) {
            int cell = Math.max(owner[face], neighbourOf(face));
            if (cell >= count) {
                throw source.error("face " + face + " names cell " + cell + ", but there are only " + count
                        + " faces. Export the mesh again.");
            }
        }
        int[] next = new int[highest + 2];
        Parallel.inOrder(count, (from, to) -> countSides(next, from, to));
        IntRows.accumulate(next);
        faces = new IntRows(next.clone(), new int[next[highest + 1]]);
        twins = new int[faces.items.length];
        Parallel.inOrder(count, (from, to) -> listSides(next, from, to));
        rings = given.select(faces.items);
        Parallel.forRange(faces.rows(), this::turnRound);
    }

    private int neighbourOf(int face) {
        return face < neighbour.length ? neighbour[face] : -1;
    }

    private void countSides(int[] counts, int from, int to) {
        for (int face = from; face < to; face++) {
            if (owner[face] >= 0) {
                counts[owner[face] + 1]++;
            }
            if (neighbourOf(face) >= 0) {
                counts[neighbour[face] + 1]++;
            }
        }
    }

    private void listSides(int[] next, int from, int to) {
        for (int face = from; face < to; face++) {
            int front = owner[face] < 0 ? Topology.OPEN : next[owner[face]]++;
            int behind = neighbourOf(face) < 0 ? Topology.OPEN : next[neighbour[face]]++;
            if (front >= 0) {
                faces.items[front] = face;
                twins[front] = behind;
            }
            if (behind >= 0) {
                faces.items[behind] = face;
                twins[behind] = front;
            }
        }
    }

    private void turnRound(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            for (int side = faces.start[cell]; side < faces.start[cell + 1]; side++) {
                if (owner[faces.items[side]] != cell) {
                    rings.reverse(side);
                }
            }
        }
    }
}
