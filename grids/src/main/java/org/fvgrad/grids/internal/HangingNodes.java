package org.fvgrad.grids.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/** Finds the nodes at which the outline of a cell runs straight on while its neighbour changes. */
public final class HangingNodes {
    /** The sine below which two edges count as one straight line. Mesh files round their coordinates. */
    private static final double STRAIGHT = 1e-6;

    private final Mesh mesh;
    private final IntList found = new IntList();
    private final Vector3 a = new Vector3();
    private final Vector3 b = new Vector3();
    private final Vector3 work = new Vector3();

    /** Three numbers for each edge of each side of a polyhedron: its start, its end and the side. */
    private final IntList edges = new IntList();

    /** The same for the edges that leave one vertex, without the start. */
    private final IntList ends = new IntList();

    private final IntList sides = new IntList();

    private HangingNodes(Mesh mesh) {
        this.mesh = mesh;
    }

    public static BitSet of(Mesh mesh) {
        IntList[] parts = new IntList[Parallel.chunks(mesh.cells())];
        Parallel.forRange(
                mesh.cells(), (from, to) -> parts[from / Parallel.CHUNK] = new HangingNodes(mesh).search(from, to));
        BitSet nodes = new BitSet();
        Arrays.stream(parts).flatMapToInt(part -> Arrays.stream(part.toArray())).forEach(nodes::set);
        return nodes;
    }

    private IntList search(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            if (mesh.vertices(cell) == mesh.dimension() + 1) {
                continue;
            }
            if (mesh.dimension() == 2) {
                searchPolygon(cell);
            } else {
                searchPolyhedron(cell);
            }
        }
        return found;
    }

    private void searchPolygon(int cell) {
        int previous = mesh.firstSide(cell + 1) - 1;
        a.setFaceVector(mesh, cell, previous);
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); previous = side++) {
            b.setFaceVector(mesh, cell, side);
            if (Math.abs(a.x * b.y - a.y * b.x) < STRAIGHT * a.dot(b) && differentCellsLieAcross(previous, side)) {
                found.add(mesh.startNode(side));
            }
            a.set(b);
        }
    }

    private boolean differentCellsLieAcross(int side, int other) {
        return mesh.across(side) != mesh.across(other)
                && Math.max(mesh.across(side), mesh.across(other)) < mesh.cells();
    }

    private void searchPolyhedron(int cell) {
        edges.truncate(0);
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            int size = mesh.sideNodes(cell, side);
            for (int i = 0, start = mesh.sideNode(cell, side, size - 1); i < size; i++) {
                edges.add(start);
                start = mesh.sideNode(cell, side, i);
                edges.add(start);
                edges.add(side);
            }
        }
        for (int i = 0; i < mesh.vertices(cell); i++) {
            int node = mesh.vertex(cell, i);
            ends.truncate(0);
            sides.truncate(0);
            for (int at = 0; at < edges.size(); at += 3) {
                if (edges.get(at) == node) {
                    ends.add(edges.get(at + 1));
                    sides.add(edges.get(at + 2));
                }
            }
            if (hangs(cell, node)) {
                found.add(node);
            }
        }
    }

    /** A node inside an edge has two edges in line, and one inside a flat side has faces that all point one way. */
    private boolean hangs(int cell, int node) {
        boolean changes = false;
        boolean inLine = false;
        boolean flat = true;
        for (int i = 0; i < ends.size(); i++) {
            flat = flat
                    && (i == 0
                            || isParallel(
                                    a.setFaceVector(mesh, cell, sides.get(0)),
                                    b.setFaceVector(mesh, cell, sides.get(i))));
            for (int j = 0; j < i; j++) {
                changes = changes || differentCellsLieAcross(sides.get(i), sides.get(j));
                a.setNode(mesh, ends.get(i)).subtract(b.setNode(mesh, node));
                inLine |= isParallel(a, b.subtract(work.setNode(mesh, ends.get(j))));
            }
        }
        return changes && (inLine || flat);
    }

    private boolean isParallel(Vector3 u, Vector3 v) {
        double along = u.dot(v);
        return along > 0 && work.setCross(u, v).length() < STRAIGHT * along;
    }
}
