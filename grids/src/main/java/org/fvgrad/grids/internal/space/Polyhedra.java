package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.ROUND_OFF;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/** Cells while they are checked and mended. Each has its own ring of nodes for each of its sides. */
final class Polyhedra {
    /** A cell whose sides may point either way, and may not close. */
    static final byte UNKNOWN = 0;

    /** A cell that is closed, and whose sides point all out or all in. */
    static final byte CLOSED = 1;

    static final byte SOUND = 2;

    final double[][] nodes;
    final int[] firstSide;
    final IntRows rings;

    /** What is known of each cell. */
    final byte[] state;

    /** The sides that are to stay on the boundary, whatever lies against them. */
    final BitSet walls;

    Polyhedra(double[][] nodes, int[] firstSide, IntRows rings, byte[] state, BitSet walls) {
        this.nodes = nodes;
        this.firstSide = firstSide;
        this.rings = rings;
        this.state = state;
        this.walls = walls;
    }

    int cells() {
        return firstSide.length - 1;
    }

    /** Where the rings of a cell start among those of all; for {@code cells()}, where they end. */
    int firstCorner(int cell) {
        return rings.start[firstSide[cell]];
    }

    int firstNode(int cell) {
        return rings.items[firstCorner(cell)];
    }

    int cellOf(int side) {
        int found = Arrays.binarySearch(firstSide, side);
        return found >= 0 ? found : -found - 2;
    }

    Fan load(Fan fan, int cell, int side) {
        return fan.load(nodes, rings, side, firstNode(cell));
    }

    /** The position of a node, relative to an origin. */
    Vector3 node(int node, Vector3 origin, Vector3 into) {
        return into.set(nodes[0][node] - origin.x, nodes[1][node] - origin.y, nodes[2][node] - origin.z);
    }

    Vector3 between(int from, int to, Vector3 into) {
        return into.set(nodes[0][to] - nodes[0][from], nodes[1][to] - nodes[1][from], nodes[2][to] - nodes[2][from]);
    }

    /** Whether two nodes differ by round-off at most. */
    boolean coincide(int a, int b) {
        for (double[] u : nodes) {
            if (Math.abs(u[a] - u[b]) > ROUND_OFF / 2 * Math.abs(u[a])) {
                return false;
            }
        }
        return true;
    }

    String position(int node) {
        return Numbers.position(3, nodes[0][node], nodes[1][node], nodes[2][node]);
    }

    /** The position of the mean of a side's vertices. */
    String sidePosition(int side) {
        Fan fan = new Fan().load(nodes, rings, side, rings.get(side, 0));
        Vector3 mean = fan.hub.addScaled(1, fan.origin);
        return Numbers.position(3, mean.x, mean.y, mean.z);
    }

    /** The cells after the changes, without the sides that have shrunk to an edge or a node. */
    Polyhedra mended(Mending mending) {
        IntRows changed = mending.applyTo(rings);
        int[] first = new int[firstSide.length];
        byte[] known = state.clone();
        IntList kept = new IntList(rings.rows());
        BitSet keptWalls = new BitSet();
        for (int cell = 0; cell < cells(); cell++) {
            for (int at = firstCorner(cell); at < firstCorner(cell + 1); at++) {
                known[cell] = mending.touches(rings.items[at]) ? UNKNOWN : known[cell];
            }
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                if (changed.size(side) >= 3) {
                    keptWalls.set(kept.size(), walls.get(side));
                    kept.add(side);
                }
            }
            first[cell + 1] = kept.size();
        }
        return new Polyhedra(
                nodes,
                first,
                kept.size() == changed.rows() ? changed : changed.select(kept.toArray()),
                known,
                keptWalls);
    }

    /** The cells with some sides replaced by copies of the sides that cover them. */
    Polyhedra covered(Map<Integer, int[]> covers) {
        BitSet replaced = new BitSet();
        covers.keySet().forEach(replaced::set);
        int[] first = new int[firstSide.length];
        byte[] known = state.clone();
        IntList sides = new IntList(rings.rows());
        BitSet keptWalls = new BitSet();
        for (int cell = 0; cell < cells(); cell++) {
            for (int side = firstSide[cell]; side < firstSide[cell + 1]; side++) {
                if (replaced.get(side)) {
                    sides.addAll(Objects.requireNonNull(covers.get(side)));
                    known[cell] = UNKNOWN;
                } else {
                    keptWalls.set(sides.size(), walls.get(side));
                    sides.add(side);
                }
            }
            first[cell + 1] = sides.size();
        }
        return new Polyhedra(nodes, first, rings.select(sides.toArray()), known, keptWalls);
    }

    /** The distinct vertices of each cell, in the order in which its sides name them. */
    IntRows vertices() {
        int[] start = new int[firstSide.length];
        int[][] chunks = new int[Parallel.chunks(cells())][];
        Parallel.forRange(cells(), (from, to) -> chunks[from / Parallel.CHUNK] = listVertices(from, to, start));
        IntRows.accumulate(start);
        int[] all = new int[start[cells()]];
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            System.arraycopy(chunks[chunk], 0, all, start[chunk * Parallel.CHUNK], chunks[chunk].length);
        }
        return new IntRows(start, all);
    }

    private int[] listVertices(int from, int to, int[] counts) {
        int[] found = new int[firstCorner(to) - firstCorner(from)];
        int end = 0;
        for (int cell = from; cell < to; cell++) {
            int first = end;
            // The first two sides of a tetrahedron have all its vertices.
            boolean tetrahedron =
                    firstSide[cell + 1] - firstSide[cell] == 4 && firstCorner(cell + 1) - firstCorner(cell) == 12;
            for (int at = firstCorner(cell), last = tetrahedron ? at + 6 : firstCorner(cell + 1); at < last; at++) {
                found[end] = rings.items[at];
                int seen = first;
                while (found[seen] != found[end]) {
                    seen++;
                }
                end += seen == end ? 1 : 0;
            }
            counts[cell + 1] = end - first;
        }
        return Arrays.copyOf(found, end);
    }
}
