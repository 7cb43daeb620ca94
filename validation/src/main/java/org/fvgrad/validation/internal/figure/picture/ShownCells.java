package org.fvgrad.validation.internal.figure.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntRows;

/** What a picture shows: the cells of a 2D mesh, or those that a plane cuts. An edge is two nodes in succession. */
final class ShownCells {
    final double[] x;
    final double[] y;
    final String xName;
    final String yName;

    /** For each polygon, the edges of one closed loop or more, in order. A hole runs the other way round. */
    final IntRows edges;

    /** The cell of each polygon. */
    final int[] cells;

    /** For each boundary face, its edges in the picture. */
    private final IntRows rims;

    private final Mesh mesh;

    ShownCells(Mesh mesh, Slice plane, double[] x, double[] y, IntRows edges, int[] cells, IntRows rims) {
        this.mesh = mesh;
        this.x = x;
        this.y = y;
        xName = Slice.nameOf(plane.horizontal());
        yName = Slice.nameOf(plane.vertical());
        this.edges = edges;
        this.cells = cells;
        this.rims = rims;
    }

    /** The cells of a 2D mesh. */
    static ShownCells of(Mesh mesh) {
        int[] start = new int[mesh.cells() + 1];
        Arrays.setAll(start, cell -> 2 * mesh.firstSide(cell));
        int[] ends = new int[start[mesh.cells()]];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                ends[2 * side] = mesh.startNode(side);
                ends[2 * side + 1] = mesh.endNode(cell, side);
            }
        }
        int[] rims = new int[2 * mesh.boundaryFaces()];
        Arrays.setAll(rims, i -> ends[2 * mesh.boundarySide(i / 2) + i % 2]);
        return new ShownCells(
                mesh,
                new Slice(2, 0),
                IntStream.range(0, mesh.nodes()).mapToDouble(mesh::nodeX).toArray(),
                IntStream.range(0, mesh.nodes()).mapToDouble(mesh::nodeY).toArray(),
                new IntRows(start, ends),
                IntStream.range(0, mesh.cells()).toArray(),
                IntRows.even(2, rims));
    }

    /** The edges on the boundary. */
    int[] outline() {
        return rims.items;
    }

    /** The nodes of each named boundary that is in the picture, for no more than so many. */
    List<int[]> boundaryNodes(int most) {
        return mesh.boundaries().stream()
                .map(boundary -> boundary.members()
                        .flatMap(face -> Arrays.stream(rims.row(face)))
                        .distinct()
                        .toArray())
                .filter(nodes -> nodes.length > 0)
                .limit(most)
                .toList();
    }

    double area(int polygon) {
        int origin = edges.get(polygon, 0);
        double twice = 0;
        for (int i = 0; i < edges.size(polygon); i += 2) {
            int a = edges.get(polygon, i);
            int b = edges.get(polygon, i + 1);
            twice += (x[a] - x[origin]) * (y[b] - y[origin]) - (x[b] - x[origin]) * (y[a] - y[origin]);
        }
        return Math.abs(twice) / 2;
    }

    double area() {
        return IntStream.range(0, cells.length).mapToDouble(this::area).sum();
    }
}
