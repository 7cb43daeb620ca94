package org.fvgrad.grids.internal;

import java.util.BitSet;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.support.Vector3;

/** Orders of the cells in which neighbours come close together. */
public final class CellOrder {
    /** A mesh below this size fits the processor's caches in any order. */
    private static final int SMALL = 1 << 15;

    private static final int SAMPLES = 4096;

    private CellOrder() {}

    /** Whether over a tenth of the neighbours lie further apart than a sweep across the domain would put them. */
    public static boolean isScattered(Mesh mesh) {
        if (mesh.cells() < SMALL) {
            return false;
        }
        double reach = 8 * (mesh.dimension() == 2 ? Math.sqrt(mesh.cells()) : StrictMath.pow(mesh.cells(), 2.0 / 3));
        int sides = 0;
        int far = 0;
        for (int cell = 0; cell < mesh.cells(); cell += mesh.cells() / SAMPLES + 1) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                sides++;
                far += mesh.across(side) < mesh.cells() && Math.abs(mesh.across(side) - cell) > reach ? 1 : 0;
            }
        }
        return 10 * far > sides;
    }

    /** The cells front by front, as Cuthill and McKee order them, from the boundary cell furthest from the middle. */
    public static int[] breadthFirst(Mesh mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.cells());
        return breadthFirst(mesh, all);
    }

    /** The same order for some of the cells. */
    public static int[] breadthFirst(Mesh mesh, BitSet cells) {
        int[] order = new int[cells.cardinality()];
        BitSet waiting = (BitSet) cells.clone();
        int outermost = outermost(mesh);
        int count = waiting.get(outermost) ? spread(mesh, outermost, order, 0, waiting) : 0;
        for (int cell = waiting.nextSetBit(0); cell >= 0; cell = waiting.nextSetBit(cell)) {
            count = spread(mesh, cell, order, count, waiting);
        }
        return order;
    }

    private static int spread(Mesh mesh, int seed, int[] order, int start, BitSet waiting) {
        int count = start;
        order[count++] = seed;
        waiting.clear(seed);
        for (int next = start; next < count; next++) {
            int cell = order[next];
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                int other = mesh.across(side);
                if (waiting.get(other)) {
                    waiting.clear(other);
                    order[count++] = other;
                }
            }
        }
        return count;
    }

    private static int outermost(Mesh mesh) {
        Vector3 middle = new Vector3();
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            middle.x += mesh.x(point) / mesh.boundaryFaces();
            middle.y += mesh.y(point) / mesh.boundaryFaces();
            middle.z += mesh.z(point) / mesh.boundaryFaces();
        }
        int furthest = 0;
        double most = 0;
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            double distance = Math.hypot(
                    Math.hypot(mesh.x(point) - middle.x, mesh.y(point) - middle.y), mesh.z(point) - middle.z);
            if (distance > most) {
                most = distance;
                furthest = point - mesh.cells();
            }
        }
        return mesh.boundaryCell(furthest);
    }

    /** The mesh whose cell i is cell {@code order[i]}, side for side, with the nodes in order of use and no names. */
    public static Mesh reordered(Mesh mesh, int[] order) {
        return MeshAccess.PRIVATE.meshOf(MeshAccess.PRIVATE.cellsOf(mesh).reordered(order), mesh.centreRule());
    }
}
