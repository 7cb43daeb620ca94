package org.fvgrad.grids.internal.periodic;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.periodic.Unfolding.Copy;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Vector3;

/** A mesh with copies of its cells beyond each seam, so that a stencil sees no boundary there. */
public final class Halo {
    private final Mesh given;
    private final Unfolding copies;
    private final Mesh mesh;
    /** For each side of the copies and of the mesh, its nodes. */
    private final IntRows rings;

    /** Its first cells are those of the mesh, and every cell has the sides of its source in their order. */
    public static Halo around(Mesh mesh, List<Seam> seams) {
        return new Halo(mesh, new Unfolding(mesh, seams));
    }

    private Halo(Mesh given, Unfolding copies) {
        this.given = given;
        this.copies = copies;
        int count = given.cells() + copies.cells.size();
        int[] firstSide = new int[count + 1];
        int[] firstVertex = new int[count + 1];
        IntList across = new IntList(count);
        IntList vertices = new IntList(count);
        IntList ringStarts = new IntList(count);
        IntList ringNodes = new IntList(count);
        for (int cell = 0; cell < count; cell++) {
            Copy copy = copyOf(cell);
            int source = copy.source();
            for (int side = given.firstSide(source); side < given.firstSide(source + 1); side++) {
                across.add(copies.across(copy, side));
                ringStarts.add(ringNodes.size());
                for (int i = 0; i < given.sideNodes(source, side); i++) {
                    ringNodes.add(copies.node(new Copy(given.sideNode(source, side, i), copy.motion())));
                }
            }
            for (int i = 0; i < given.vertices(source); i++) {
                vertices.add(copies.node(new Copy(given.vertex(source, i), copy.motion())));
            }
            firstSide[cell + 1] = across.size();
            firstVertex[cell + 1] = vertices.size();
        }
        ringStarts.add(ringNodes.size());
        rings = new IntRows(ringStarts.toArray(), ringNodes.toArray());
        double[][] nodes = nodes();
        IntRows corners = new IntRows(firstVertex, vertices.toArray());
        IntRows atNodes = corners.transposed(nodes[0].length);
        int[] beyond = across.toArray();
        int open = (int)
                Arrays.stream(beyond).filter(point -> point == Topology.OPEN).count();
        mesh = MeshAccess.PRIVATE.meshOf(
                new Cells(nodes, corners, new Topology(firstSide, beyond, open, atNodes.start, atNodes.items)),
                given.centreRule());
    }

    private double[][] nodes() {
        double[][] nodes = new double[given.dimension()][given.nodes() + copies.nodes.size()];
        Vector3 position = new Vector3();
        for (int node = 0; node < nodes[0].length; node++) {
            Copy copy = node < given.nodes() ? new Copy(node, 0) : copies.nodes.get(node - given.nodes());
            put(motionOf(copy).move(position.setNode(given, copy.source())), nodes, node);
        }
        return nodes;
    }

    private void put(Vector3 position, double[][] axes, int index) {
        for (int axis = 0; axis < given.dimension(); axis++) {
            axes[axis][index] = position.component(axis);
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The cell of the given mesh that a cell is, or is a copy of. */
    public int source(int cell) {
        return copyOf(cell).source();
    }

    private Copy copyOf(int cell) {
        return cell < given.cells() ? new Copy(cell, 0) : copies.cells.get(cell - given.cells());
    }

    private Motion motionOf(Copy copy) {
        return copies.motions.get(copy.motion());
    }

    /** Every measure is that of the source, moved. */
    private final class Cells extends Tessellation {
        Cells(double[][] nodes, IntRows vertices, Topology topology) {
            super(nodes, vertices, topology);
            markBoundaryNodes();
        }

        private int sourceSide(int cell, int side) {
            return given.firstSide(source(cell)) + side - topology.firstSide[cell];
        }

        @Override
        public int sideNodes(int side) {
            return rings.size(side);
        }

        @Override
        public int sideNode(int cell, int side, int index) {
            return rings.get(side, index);
        }

        @Override
        public double faceCentre(int cell, int side, int axis) {
            return motionOf(copyOf(cell))
                    .move(new Vector3().setFaceCentre(given, source(cell), sourceSide(cell, side)))
                    .component(axis);
        }

        @Override
        public double faceVector(int cell, int side, int axis) {
            return motionOf(copyOf(cell))
                    .turn(new Vector3().setFaceVector(given, source(cell), sourceSide(cell, side)))
                    .component(axis);
        }

        @Override
        public double faceArea(int cell, int side) {
            return given.faceArea(source(cell), sourceSide(cell, side));
        }

        @Override
        public void measure(int from, int to, CentreRule rule, double[] volumes, double[][] centres) {
            Vector3 centre = new Vector3();
            for (int cell = from; cell < to; cell++) {
                volumes[cell] = given.volume(source(cell));
                put(motionOf(copyOf(cell)).move(centre.setPoint(given, source(cell))), centres, cell);
            }
        }

        @Override
        protected Tessellation with(Topology other) {
            return new Cells(nodes, vertices, other);
        }

        @Override
        protected Tessellation renumbered(
                double[][] newNodes, IntRows newVertices, Topology other, int[] oldSides, int[] newNumbers) {
            throw new UnsupportedOperationException("Renumber a mesh before it gets a halo");
        }
    }
}
