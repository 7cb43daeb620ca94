package org.fvgrad.grids.internal.generate;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.plane.RawPolygons;
import org.fvgrad.grids.internal.support.Parallel;

/** The nodes of a structured grid of nx by ny cells. Nodes and cells are numbered row by row, from the bottom left. */
public final class Lattice {
    final int nx;
    final int ny;
    final double[] x;
    final double[] y;

    Lattice(int nx, int ny) {
        this.nx = nx;
        this.ny = ny;
        x = new double[(nx + 1) * (ny + 1)];
        y = new double[x.length];
    }

    /** The number of cells along each side at a level of refinement. */
    public static int side(int level) {
        return 2 << level;
    }

    int node(int i, int j) {
        return j * (nx + 1) + i;
    }

    void place(int i, int j, double nodeX, double nodeY) {
        x[node(i, j)] = nodeX;
        y[node(i, j)] = nodeY;
    }

    /** Runs a task for rows 0 to count - 1, in parallel. */
    void forRows(int count, IntConsumer row) {
        int batch = Math.max(1, Parallel.CHUNK / nx);
        Parallel.forEach((count + batch - 1) / batch, task -> {
            for (int j = task * batch; j < Math.min(count, (task + 1) * batch); j++) {
                row.accept(j);
            }
        });
    }

    public RawMesh quadrilaterals() {
        int[] nodes = new int[4 * nx * ny];
        forRows(ny, j -> {
            for (int i = 0; i < nx; i++) {
                int at = 4 * (j * nx + i);
                nodes[at] = node(i, j);
                nodes[at + 1] = node(i + 1, j);
                nodes[at + 2] = node(i + 1, j + 1);
                nodes[at + 3] = node(i, j + 1);
            }
        });
        return withBoundaries(nodes, 4);
    }

    /** Cuts the quadrilaterals that are {@code rising} from (i, j) to (i + 1, j + 1), and the rest the other way. */
    RawMesh triangles(IntPredicate rising) {
        int[] nodes = new int[6 * nx * ny];
        forRows(ny, j -> {
            for (int i = 0; i < nx; i++) {
                boolean rises = rising.test(j * nx + i);
                int at = 6 * (j * nx + i);
                nodes[at] = node(i, j);
                nodes[at + 1] = node(i + 1, j);
                nodes[at + 2] = rises ? node(i + 1, j + 1) : node(i, j + 1);
                nodes[at + 3] = rises ? node(i, j) : node(i + 1, j);
                nodes[at + 4] = node(i + 1, j + 1);
                nodes[at + 5] = node(i, j + 1);
            }
        });
        return withBoundaries(nodes, 3);
    }

    private RawMesh withBoundaries(int[] nodes, int corners) {
        int[] start = new int[nodes.length / corners + 1];
        for (int cell = 0; cell < start.length; cell++) {
            start[cell] = corners * cell;
        }
        return new RawPolygons(x, y, start, nodes, MeshSource.ARRAYS)
                .boundary(new RawMesh.Group("bottom", edges(node(0, 0), 1, nx)))
                .boundary(new RawMesh.Group("right", edges(node(nx, 0), nx + 1, ny)))
                .boundary(new RawMesh.Group("top", edges(node(0, ny), 1, nx)))
                .boundary(new RawMesh.Group("left", edges(node(0, 0), nx + 1, ny)));
    }

    private static int[] edges(int first, int stride, int count) {
        int[] pairs = new int[2 * count];
        for (int edge = 0; edge < count; edge++) {
            pairs[2 * edge] = first + edge * stride;
            pairs[2 * edge + 1] = first + (edge + 1) * stride;
        }
        return pairs;
    }
}
