package org.fvgrad.grids.internal.mesh;

import org.fvgrad.grids.CentreRule;

/** The sound cells behind a {@code Mesh}, whose methods of the same names say what these mean. */
public abstract class Tessellation {
    public final Topology topology;
    public final double[] x;
    public final double[] y;

    protected Tessellation(Topology topology, double[] x, double[] y) {
        this.topology = topology;
        this.x = x;
        this.y = y;
    }

    public abstract int startNode(int side);

    public abstract int endNode(int cell, int side);

    /** Returns the size of a cell, and puts its centre at {@code centres[axis][cell]}. */
    public abstract double measure(int cell, CentreRule rule, double[][] centres);
}
