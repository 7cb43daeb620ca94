package org.fvgrad.grids.internal.mesh;

import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.internal.support.IntRows;

/** The sound cells behind a {@code Mesh}, whose methods of the same names say what these mean. */
public abstract class Tessellation {
    /** The coordinates of the nodes, an array for each of the two or three axes. */
    public final double[][] nodes;

    /** The distinct vertices of each cell. */
    public final IntRows vertices;

    public final Topology topology;

    protected Tessellation(double[][] nodes, IntRows vertices, Topology topology) {
        this.nodes = nodes;
        this.vertices = vertices;
        this.topology = topology;
    }

    public abstract int sideNodes(int side);

    public abstract int sideNode(int cell, int side, int index);

    public abstract double faceCentre(int cell, int side, int axis);

    public abstract double faceVector(int cell, int side, int axis);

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

    protected final void markBoundaryNodes() {
        for (int face = 0; face < topology.boundarySide.length; face++) {
            int side = topology.boundarySide[face];
            for (int i = 0; i < sideNodes(side); i++) {
                topology.boundaryNodes.set(sideNode(topology.boundaryCell[face], side, i));
            }
        }
    }
}
