package org.fvgrad.grids.internal.space;

import java.util.Arrays;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.shape.Moments;
import org.fvgrad.grids.internal.shape.Tetrahedron;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/** Sound polyhedra. Each face is stored once, as one of its cells sees it, with its centre and its vector. */
final class Honeycomb extends Tessellation {
    private static final int CENTRE = 0;
    private static final int VECTOR = 3;
    private static final int STRIDE = 6;

    private final IntRows faces;

    /** For each side its face f, or ~f if the side sees it from behind. */
    private final int[] faceOfSide;

    /** Empty if all faces are triangles: these are quick to measure, and this would be two fifths of the mesh. */
    private final double[] geometry;

    private Honeycomb(
            double[][] nodes, IntRows vertices, Topology topology, IntRows faces, int[] faceOfSide, double[] geometry) {
        super(nodes, vertices, topology);
        this.faces = faces;
        this.faceOfSide = faceOfSide;
        this.geometry = geometry;
    }

    /** Takes the twins over. */
    static Honeycomb of(Polyhedra cells, int[] twins, MeshSource source) {
        IntRows vertices = cells.vertices();
        IntRows atNodes = vertices.transposed(cells.nodes[0].length);
        for (int node = 0; node < atNodes.rows(); node++) {
            if (atNodes.size(node) > Topology.MOST_CELLS_AT_NODE) {
                throw Topology.crowded(source, cells.position(node));
            }
        }
        int[] across = new int[twins.length];
        int open = (int) Parallel.sum(cells.cells(), (from, to) -> tellTwins(cells, twins, across, from, to));
        int[] firstSides = new int[(twins.length + open) / 2];
        IntList counted = IntList.of(0);
        Parallel.inOrder(
                twins.length, (from, to) -> counted.add(numberFaces(twins, firstSides, counted.last(), from, to)));
        Topology topology = new Topology(cells.firstSide, across, open, atNodes.start, atNodes.items);
        return measured(cells.nodes, vertices, topology, cells.rings.select(firstSides), twins);
    }

    /** Replaces the twin of each side by its face. Returns the number of the next face. */
    private static int numberFaces(int[] twins, int[] firstSides, int firstFace, int from, int to) {
        int face = firstFace;
        for (int side = from; side < to; side++) {
            if (twins[side] == Topology.OPEN || twins[side] > side) {
                firstSides[face] = side;
                twins[side] = face++;
            } else {
                twins[side] = ~twins[twins[side]];
            }
        }
        return face;
    }

    /** Tells the twin of each side which cell lies across it. Returns the number of sides that have none. */
    private static int tellTwins(Polyhedra cells, int[] twins, int[] across, int from, int to) {
        int open = 0;
        for (int cell = from; cell < to; cell++) {
            for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
                if (twins[side] == Topology.OPEN) {
                    across[side] = Topology.OPEN;
                    open++;
                } else {
                    across[twins[side]] = cell;
                }
            }
        }
        return open;
    }

    private static Honeycomb measured(
            double[][] nodes, IntRows vertices, Topology topology, IntRows faces, int[] faceOfSide) {
        int stored = faces.items.length == 3L * faces.rows() ? 0 : faces.rows();
        Honeycomb cells = new Honeycomb(
                nodes, vertices, topology, faces, faceOfSide, new double[Math.multiplyExact(STRIDE, stored)]);
        Parallel.forRange(stored, cells::measureFaces);
        cells.markBoundaryNodes();
        return cells;
    }

    private void measureFaces(int from, int to) {
        Fan fan = new Fan();
        Vector3 vector = new Vector3();
        Vector3 centre = new Vector3();
        for (int face = from; face < to; face++) {
            store(face, VECTOR, fan.load(nodes, faces, face, faces.get(face, 0)).vector(vector));
            store(face, CENTRE, fan.centre(vector, centre).addScaled(1, fan.origin));
        }
    }

    private void store(int face, int part, Vector3 value) {
        geometry[STRIDE * face + part] = value.x;
        geometry[STRIDE * face + part + 1] = value.y;
        geometry[STRIDE * face + part + 2] = value.z;
    }

    @Override
    protected Tessellation with(Topology other) {
        return new Honeycomb(nodes, vertices, other, faces, faceOfSide, geometry);
    }

    @Override
    protected Tessellation renumbered(
            double[][] newNodes, IntRows newVertices, Topology other, int[] oldSides, int[] newNumbers) {
        int[] newFace = new int[faces.rows()];
        int[] oldFace = new int[faces.rows()];
        int[] newFaceOfSide = new int[oldSides.length];
        Arrays.fill(newFace, -1);
        for (int side = 0, used = 0; side < oldSides.length; side++) {
            int face = face(oldSides[side]);
            if (newFace[face] < 0) {
                oldFace[used] = face;
                newFace[face] = used++;
            }
            newFaceOfSide[side] = faceOfSide[oldSides[side]] >= 0 ? newFace[face] : ~newFace[face];
        }
        IntRows newFaces = faces.select(oldFace);
        double[] newGeometry = new double[geometry.length];
        Parallel.forRange(oldFace.length, (from, to) -> {
            for (int face = from; face < to && geometry.length > 0; face++) {
                System.arraycopy(geometry, STRIDE * oldFace[face], newGeometry, STRIDE * face, STRIDE);
            }
        });
        IntRows.rename(newFaces.items, newNumbers);
        return new Honeycomb(newNodes, newVertices, other, newFaces, newFaceOfSide, newGeometry);
    }

    private int face(int side) {
        int face = faceOfSide[side];
        return face ^ face >> 31;
    }

    @Override
    public int sideNodes(int side) {
        return faces.size(face(side));
    }

    @Override
    public int sideNode(int cell, int side, int index) {
        int face = faceOfSide[side];
        return faces.items[
                face >= 0
                        ? faces.start[face] + index
                        : index == 0 ? faces.start[~face] : faces.start[~face + 1] - index];
    }

    @Override
    public double faceCentre(int cell, int side, int axis) {
        if (geometry.length > 0) {
            return geometry[STRIDE * face(side) + CENTRE + axis];
        }
        int at = 3 * face(side);
        return mean(nodes[axis], faces.items[at], faces.items[at + 1], faces.items[at + 2]);
    }

    @Override
    public double faceVector(int cell, int side, int axis) {
        double component = geometry.length > 0
                ? geometry[STRIDE * face(side) + VECTOR + axis]
                : triangleVector(3 * face(side), axis);
        return faceOfSide[side] >= 0 ? component : -component;
    }

    private double triangleVector(int at, int axis) {
        double[] u = nodes[axis == 2 ? 0 : axis + 1];
        double[] v = nodes[axis == 0 ? 2 : axis - 1];
        int a = faces.items[at];
        int b = faces.items[at + 1];
        int c = faces.items[at + 2];
        return ((u[b] - u[a]) * (v[c] - v[a]) - (v[b] - v[a]) * (u[c] - u[a])) / 2;
    }

    @Override
    public Vector3 faceCentre(int cell, int side, Vector3 into) {
        if (geometry.length > 0) {
            return into.load(geometry, STRIDE * face(side) + CENTRE, 3);
        }
        int at = 3 * face(side);
        int a = faces.items[at];
        int b = faces.items[at + 1];
        int c = faces.items[at + 2];
        return into.set(mean(nodes[0], a, b, c), mean(nodes[1], a, b, c), mean(nodes[2], a, b, c));
    }

    private static double mean(double[] u, int a, int b, int c) {
        return u[a] + (u[b] - u[a] + (u[c] - u[a])) / 3;
    }

    @Override
    public Vector3 faceVector(int cell, int side, Vector3 into) {
        double sign = 1 | faceOfSide[side] >> 31;
        if (geometry.length > 0) {
            return into.load(geometry, STRIDE * face(side) + VECTOR, 3).scale(sign);
        }
        int at = 3 * face(side);
        int a = faces.items[at];
        int b = faces.items[at + 1];
        int c = faces.items[at + 2];
        double[] x = nodes[0];
        double[] y = nodes[1];
        double[] z = nodes[2];
        double ux = x[b] - x[a];
        double uy = y[b] - y[a];
        double uz = z[b] - z[a];
        double vx = x[c] - x[a];
        double vy = y[c] - y[a];
        double vz = z[c] - z[a];
        double half = sign / 2;
        return into.set(half * (uy * vz - uz * vy), half * (uz * vx - ux * vz), half * (ux * vy - uy * vx));
    }

    @Override
    public double faceArea(int cell, int side) {
        return faceVector(cell, side, new Vector3()).length();
    }

    @Override
    public void measure(int from, int to, CentreRule rule, double[] volumes, double[][] centres) {
        Fan fan = new Fan();
        Moments moments = new Moments(rule);
        Tetrahedron tetrahedron = new Tetrahedron(nodes);
        int[] corners = vertices.items;
        for (int cell = from; cell < to; cell++) {
            if (rule == CentreRule.CENTROID
                    && vertices.size(cell) == 4
                    && topology.firstSide[cell + 1] - topology.firstSide[cell] == 4) {
                int at = vertices.start[cell];
                volumes[cell] =
                        Math.abs(tetrahedron.load(corners[at], corners[at + 1], corners[at + 2], corners[at + 3]));
                tetrahedron.putCentroid(centres, cell);
                continue;
            }
            moments.clear();
            for (int side = topology.firstSide[cell]; side < topology.firstSide[cell + 1]; side++) {
                moments.add(fan.load(nodes, faces, face(side), vertices.get(cell, 0)), faceOfSide[side] >= 0 ? 1 : -1);
            }
            volumes[cell] = moments.volume();
            Vector3 centre = moments.centre(fan.origin);
            centres[0][cell] = rule == CentreRule.AVERAGE ? average(cell, nodes[0]) : centre.x;
            centres[1][cell] = rule == CentreRule.AVERAGE ? average(cell, nodes[1]) : centre.y;
            centres[2][cell] = rule == CentreRule.AVERAGE ? average(cell, nodes[2]) : centre.z;
        }
    }

    private double average(int cell, double[] u) {
        double sum = 0;
        for (int i = 0; i < vertices.size(cell); i++) {
            sum += u[vertices.get(cell, i)];
        }
        return sum / vertices.size(cell);
    }

    /**
     * The side that has all the nodes of a ring, or -1. Of two on the boundary, it is the one that turns the same way;
     * of an interior face, the first.
     */
    int sideWith(int[] ring) {
        int found = -1;
        int inside = -1;
        for (int slot = topology.nodeStart[ring[0]]; slot < topology.nodeStart[ring[0] + 1]; slot++) {
            int cell = topology.nodeCells[slot];
            for (int side = topology.firstSide[cell]; side < topology.firstSide[cell + 1]; side++) {
                int face = face(side);
                if (topology.across[side] < topology.cells()) {
                    inside = inside < 0 && found < 0 && hasAll(face, ring) ? side : inside;
                } else if (hasAll(face, ring) && (found < 0 || turnsAs(face, ring))) {
                    found = side;
                }
            }
        }
        return found < 0 ? inside : found;
    }

    private boolean hasAll(int face, int[] ring) {
        for (int node : ring) {
            if (faces.indexOf(face, node) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean turnsAs(int face, int[] ring) {
        int first = faces.indexOf(face, ring[0]);
        return Math.floorMod(faces.indexOf(face, ring[1]) - first, faces.size(face))
                < Math.floorMod(faces.indexOf(face, ring[2]) - first, faces.size(face));
    }
}
