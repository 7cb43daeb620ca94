package org.fvgrad.grids.internal.plane;

import org.fvgrad.grids.internal.mesh.Topology;

/** A boundary face, with its cell on the left. Its depth is the thickness of that cell. */
record RimFace(int cell, int from, int to, double length, double depth) {
    static RimFace of(Polygons cells, Topology topology, int face) {
        int cell = topology.boundaryCell[face];
        int from = cells.nodes[topology.boundarySide[face]];
        int to = cells.endNode(cell, topology.boundarySide[face]);
        double length = cells.distance(from, to);
        return new RimFace(cell, from, to, length, cells.signedArea(cell) / length);
    }
}
