package org.fvgrad.grids.internal.mesh;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** The sound cells behind a {@code Mesh}, whose methods of the same names say what these mean. */
public abstract class Tessellation {
    /** The coordinates of the nodes, an array for each of the two or three axes. */
    public final double[][] nodes;

    /** The distinct vertices of each cell. */
    public final IntRows vertices;

    public final Topology topology;

    private volatile @Nullable PointTree index;

    protected Tessellation(double[][] nodes, IntRows vertices, Topology topology) {
        this.nodes = nodes;
        this.vertices = vertices;
        this.topology = topology;
    }

    public abstract int sideNodes(int side);

    public abstract int sideNode(int cell, int side, int index);

    public abstract double faceCentre(int cell, int side, int axis);

    public abstract double faceVector(int cell, int side, int axis);

    /** All components at once, which can be quicker. */
    public Vector3 faceCentre(int cell, int side, Vector3 into) {
        return into.set(faceCentre(cell, side, 0), faceCentre(cell, side, 1), faceCentre(cell, side, 2));
    }

    public Vector3 faceVector(int cell, int side, Vector3 into) {
        return into.set(faceVector(cell, side, 0), faceVector(cell, side, 1), faceVector(cell, side, 2));
    }

    public abstract double faceArea(int cell, int side);

    /** Fills in the volumes of a range of cells, and their centres at {@code centres[axis][cell]}. */
    public abstract void measure(int from, int to, CentreRule rule, double[] volumes, double[][] centres);

    /** The same cells and sides, with other neighbours. */
    protected abstract Tessellation with(Topology other);

    /** The same cells, with two more boundary faces in the place of each face between different zones. */
    final Tessellation opened(int[] zones) {
        Tessellation opened = with(topology.opened(zones));
        opened.markBoundaryNodes();
        return opened;
    }

    /** The same sides, on cells and nodes that have other numbers. */
    protected abstract Tessellation renumbered(
            double[][] newNodes, IntRows newVertices, Topology other, int[] oldSides, int[] newNumbers);

    /** The cells in another order, side for side, with the nodes in order of use. */
    public final Tessellation reordered(int[] order) {
        IntRows newVertices = vertices.select(order);
        int[] newNumbers = new int[nodes[0].length];
        Arrays.fill(newNumbers, -1);
        double[][] newNodes = new double[nodes.length][newNumbers.length];
        for (int at = 0, used = 0; at < newVertices.items.length; at++) {
            int node = newVertices.items[at];
            if (newNumbers[node] < 0) {
                for (int axis = 0; axis < nodes.length; axis++) {
                    newNodes[axis][used] = nodes[axis][node];
                }
                newNumbers[node] = used++;
            }
            newVertices.items[at] = newNumbers[node];
        }
        IntRows oldSides = topology.sidesOf(order);
        Topology other = topology.reordered(order, oldSides, newVertices.transposed(newNumbers.length));
        Tessellation reordered = renumbered(newNodes, newVertices, other, oldSides.items, newNumbers);
        reordered.markBoundaryNodes();
        return reordered;
    }

    /** The cells by the boxes round them, which the first caller makes. */
    public final PointTree index(Supplier<PointTree> maker) {
        // No lock: a thread that waits for the parts of the tree may take up other work that asks for it.
        PointTree tree = index;
        if (tree == null) {
            tree = maker.get();
            index = tree;
        }
        return tree;
    }

    protected final void markBoundaryNodes() {
        for (int face = 0; face < topology.boundarySide.length; face++) {
            int side = topology.boundarySide[face];
            for (int i = 0; i < sideNodes(side); i++) {
                topology.boundaryNodes.set(sideNode(topology.boundaryCell[face], side, i));
            }
        }
    }
}
