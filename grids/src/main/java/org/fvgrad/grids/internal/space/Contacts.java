package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.BULGE;
import static org.fvgrad.grids.internal.mesh.Tolerances.NEAR;
import static org.fvgrad.grids.internal.mesh.Tolerances.ROUND_OFF;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;

/** The sides that no other cell shares, and for each the others that face it from close by. */
final class Contacts {
    private static final int[] NONE = {};

    /** Faces oppose each other if the cosine between their normals is below this. */
    private static final double OPPOSED = -0.1;

    /** For each open face: its side and its cell. */
    final int[] side;

    final int[] cell;

    /** For each open face, the others whose middles lie over it, within its bulge and its warp. */
    final int[][] facing;

    private final Polyhedra cells;
    private final double[][] middle;
    private final double[][] normal;

    /** The smaller of a face's width and the thickness of its cell. */
    private final double[] scale;

    Contacts(Polyhedra cells, int[] twins) {
        this.cells = cells;
        side = FacePairing.open(twins);
        cell = new int[side.length];
        middle = new double[3][side.length];
        normal = new double[3][side.length];
        scale = new double[side.length];
        facing = new int[side.length][];
        Parallel.forRange(side.length, this::measure);
        PointTree tree = new PointTree(middle, IntStream.range(0, side.length).toArray());
        Parallel.forRange(side.length, (from, to) -> search(tree, from, to));
    }

    private void measure(int from, int to) {
        Fan fan = new Fan();
        Vector3 vector = new Vector3();
        double volume = 0;
        for (int face = from; face < to; face++) {
            cell[face] = cells.cellOf(side[face]);
            volume = face > from && cell[face] == cell[face - 1] ? volume : volume(fan, cell[face]);
            double area = load(fan, face).vector(vector).length();
            store(normal, face, vector.scale(1 / area));
            store(middle, face, vector.set(fan.hub).addScaled(1, fan.origin));
            scale[face] = Math.min(area / fan.diameter(), volume / area);
        }
    }

    private double volume(Fan fan, int of) {
        double volume = 0;
        for (int each = cells.firstSide[of]; each < cells.firstSide[of + 1]; each++) {
            cells.load(fan, of, each);
            for (int t = 0; t < fan.triangles(); t++) {
                fan.select(t);
                volume += fan.cone();
            }
        }
        return volume;
    }

    private static void store(double[][] arrays, int face, Vector3 vector) {
        arrays[0][face] = vector.x;
        arrays[1][face] = vector.y;
        arrays[2][face] = vector.z;
    }

    private void search(PointTree tree, int from, int to) {
        Fan fan = new Fan();
        Vector3 up = new Vector3();
        Vector3 work = new Vector3();
        IntList near = new IntList();
        double[] box = new double[6];
        for (int face = from; face < to; face++) {
            double bulge = BULGE * load(fan, face).diameter() + fan.depart(fan.hub, normal(face, up));
            for (int i = 0; i < box.length; i++) {
                box[i] = middle[i / 2][face];
            }
            widen(face, bulge, box);
            near.truncate(0);
            tree.meeting(box, near);
            int kept = 0;
            for (int i = 0; i < near.size(); i++) {
                int other = near.get(i);
                if (cell[other] != cell[face]
                        && (isPart(other, face)
                                || (normal(other, work).dot(up) < OPPOSED
                                        && Math.abs(fan.height(middle(other, fan, work), up, reach(face))) <= bulge))) {
                    near.set(kept++, other);
                }
            }
            near.truncate(kept);
            facing[face] = kept == 0 ? NONE : near.toArray();
            Arrays.sort(facing[face]);
        }
    }

    /** Whether a face has only vertices of another, as a triangle against a quadrilateral has, however warped. */
    boolean isPart(int part, int face) {
        for (int i = 0; i < cells.rings.size(side[part]); i++) {
            if (cells.rings.indexOf(side[face], cells.rings.get(side[part], i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** The open faces by the boxes round them. */
    PointTree faces() {
        return new PointTree(middle, IntStream.range(0, side.length).toArray(), (face, box) -> widen(face, 0, box));
    }

    /** Widens a box so that it holds a face, and what is up to a distance above or below it. */
    private void widen(int face, double distance, double[] box) {
        for (int axis = 0; axis < 3; axis++) {
            double margin = distance * Math.abs(normal[axis][face]) + reach(face);
            for (int i = 0; i < cells.rings.size(side[face]); i++) {
                double u = cells.nodes[axis][cells.rings.get(side[face], i)];
                box[2 * axis] = Math.min(box[2 * axis], u - margin);
                box[2 * axis + 1] = Math.max(box[2 * axis + 1], u + margin);
            }
        }
    }

    Fan load(Fan fan, int face) {
        return cells.load(fan, cell[face], side[face]);
    }

    Vector3 normal(int face, Vector3 into) {
        return into.set(normal[0][face], normal[1][face], normal[2][face]);
    }

    /** The mean of a face's vertices, relative to the origin of a fan. */
    Vector3 middle(int face, Fan fan, Vector3 into) {
        return into.set(middle[0][face], middle[1][face], middle[2][face]).subtract(fan.origin);
    }

    /** Places at a face are the same if they are closer than this. */
    double reach(int face) {
        return NEAR * scale[face]
                + ROUND_OFF * (Math.abs(middle[0][face]) + Math.abs(middle[1][face]) + Math.abs(middle[2][face]));
    }
}
