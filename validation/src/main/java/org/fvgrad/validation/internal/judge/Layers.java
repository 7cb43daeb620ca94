package org.fvgrad.validation.internal.judge;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;

/** Steps from cells to their nodes and back, which widens a set of cells by a layer. */
public final class Layers {
    private Layers() {}

    public static BitSet nodesOf(Mesh mesh, BitSet cells) {
        BitSet nodes = new BitSet();
        cells.stream()
                .forEach(cell -> IntStream.range(0, mesh.vertices(cell)).forEach(i -> nodes.set(mesh.vertex(cell, i))));
        return nodes;
    }

    public static BitSet nodesOfFaces(Mesh mesh, IntStream boundaryFaces) {
        BitSet nodes = new BitSet();
        boundaryFaces.forEach(face -> {
            int cell = mesh.boundaryCell(face);
            int side = mesh.boundarySide(face);
            IntStream.range(0, mesh.sideNodes(cell, side)).forEach(i -> nodes.set(mesh.sideNode(cell, side, i)));
        });
        return nodes;
    }

    public static BitSet cellsAt(Mesh mesh, BitSet nodes) {
        BitSet cells = new BitSet();
        nodes.stream()
                .forEach(node ->
                        IntStream.range(0, mesh.cellsAtNode(node)).forEach(i -> cells.set(mesh.cellAtNode(node, i))));
        return cells;
    }
}
