package org.fvgrad.grids.internal.generate;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;

/** The nodes of a structured grid of nx by ny by nz cells. Nodes and cells are numbered along i, then j, then k. */
public final class Block {
    /** The boundaries at the low and the high end of each axis. */
    static final List<String> BOUNDARIES = List.of("left", "right", "bottom", "top", "back", "front");

    private final int[] counts;
    private final int[] strides;
    private final double[][] nodes;

    /** The cells that fill a box of the grid. A corner is 1 for a step in i, plus 2 for one in j, plus 4 for one in k. */
    public enum Cut {
        HEXAHEDRA(Solid.HEXAHEDRON, "01324576"),
        /** Along the diagonal from (i, k) to (i + 1, k + 1), so that the prisms stack along j. */
        PRISMS(Solid.PRISM, "051273 045267"),
        /** Round the diagonal from (i, j, k) to (i + 1, j + 1, k + 1). */
        TETRAHEDRA(Solid.TETRAHEDRON, "0137 0517 0327 0267 0457 0647");

        private final Solid solid;
        private final String corners;

        Cut(Solid solid, String cells) {
            this.solid = solid;
            corners = cells.replace(" ", "");
        }

        int cells() {
            return corners.length() / solid.corners();
        }
    }

    /** Where the nodes lie. Several threads may ask at once. */
    interface Placing {
        void place(int i, int j, int k, Vector3 node);
    }

    Block(int nx, int ny, int nz, Placing placing) {
        counts = new int[] {nx, ny, nz};
        strides = new int[] {1, nx + 1, (nx + 1) * (ny + 1)};
        nodes = new double[3][strides[2] * (nz + 1)];
        Parallel.forRange(nodes[0].length, (from, to) -> {
            Vector3 position = new Vector3();
            for (int node = from; node < to; node++) {
                placing.place(node % strides[1], node % strides[2] / strides[1], node / strides[2], position);
                nodes[0][node] = position.x;
                nodes[1][node] = position.y;
                nodes[2][node] = position.z;
            }
        });
    }

    public RawMesh cells(Cut cut) {
        RawPolyhedra mesh = new RawPolyhedra(nodes[0], nodes[1], nodes[2], MeshSource.ARRAYS);
        int[] steps = cut.corners
                .chars()
                .map(digit -> digit - '0')
                .map(corner -> (corner & 1) + (corner >> 1 & 1) * strides[1] + (corner >> 2) * strides[2])
                .toArray();
        int[] corners = new int[steps.length];
        for (int k = 0; k < counts[2]; k++) {
            for (int j = 0; j < counts[1]; j++) {
                for (int i = 0; i < counts[0]; i++) {
                    int node = i + j * strides[1] + k * strides[2];
                    Arrays.setAll(corners, corner -> node + steps[corner]);
                    for (int first = 0; first < corners.length; first += cut.solid.corners()) {
                        mesh.add(cut.solid, corners, first);
                    }
                }
            }
        }
        for (int end = 0; end < BOUNDARIES.size(); end++) {
            mesh.boundary(boundary(end));
        }
        return mesh;
    }

    /** Each square as the two triangles beside its rising diagonal, either of which finds it if it is not cut. */
    private RawMesh.Group boundary(int end) {
        int axis = end / 2;
        int u = strides[(axis + 1) % 3];
        int v = strides[(axis + 2) % 3];
        RawMesh.Group boundary = new RawMesh.Group(BOUNDARIES.get(end));
        for (int a = 0; a < counts[(axis + 1) % 3]; a++) {
            for (int b = 0; b < counts[(axis + 2) % 3]; b++) {
                int node = end % 2 * counts[axis] * strides[axis] + a * u + b * v;
                boundary.items().addAll(new int[] {3, node, node + u, node + u + v, 3, node, node + v, node + u + v});
            }
        }
        return boundary;
    }
}
