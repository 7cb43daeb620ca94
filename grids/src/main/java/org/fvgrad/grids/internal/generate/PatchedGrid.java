package org.fvgrad.grids.internal.generate;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.plane.RawPolygons;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.IntList;

/**
 * The Cartesian grid with its cells halved from 1/2 to 1 on every axis, and again from 3/4. Positions are counted in
 * the side of the smallest cells, so that cells are 4, 2 or 1 wide. Cells and nodes are numbered row by row. The 2D grid
 * is the plane k = extent of the 3D one.
 */
public final class PatchedGrid {
    private final int extent;
    private final int firstPlane;
    private final int[] rowStart;
    private final double[][] nodes;

    /** The lowest corner of a cell, or a node. */
    private interface Site {
        void at(int i, int j, int k);
    }

    private PatchedGrid(int level, int dimension) {
        extent = 4 * Lattice.side(level);
        firstPlane = dimension == 3 ? 0 : extent;
        rowStart = new int[row(extent, extent) + 2];
        for (int k = firstPlane; k <= extent; k++) {
            for (int j = 0; j <= extent; j++) {
                rowStart[row(j, k) + 1] = rowStart[row(j, k)] + nodesBefore(extent + 1, j, k);
            }
        }
        nodes = new double[dimension][rowStart[rowStart.length - 1]];
        forNodes((i, j, k) -> {
            int node = node(i, j, k);
            for (int axis = 0; axis < dimension; axis++) {
                nodes[axis][node] = (double) (axis == 0 ? i : axis == 1 ? j : k) / extent;
            }
        });
    }

    public static RawMesh squares(int level) {
        return new PatchedGrid(level, 2).squares();
    }

    /** The coarse cubes do not list the hanging nodes, which building the mesh joins. */
    public static RawMesh cubes(int level) {
        return new PatchedGrid(level, 3).cubes();
    }

    private int row(int j, int k) {
        return (k - firstPlane) * (extent + 1) + j;
    }

    /** The width of the cell whose lowest corner is here, which is also the spacing of nodes from there on. */
    private int width(int i, int j, int k) {
        int nearest = Math.min(i, Math.min(j, k));
        return nearest >= 3 * extent / 4 ? 1 : nearest >= extent / 2 ? 2 : 4;
    }

    private boolean isNode(int i, int j, int k) {
        return ((i | j | k) & (width(i, j, k) - 1)) == 0;
    }

    private void forNodes(Site site) {
        for (int k = firstPlane; k <= extent; k++) {
            for (int j = 0; j <= extent; j++) {
                int first = (j | k) % 4 == 0 ? 0 : (j | k) % 2 == 0 ? extent / 2 : 3 * extent / 4;
                for (int i = first; i <= extent && Math.min(j, k) >= first; i += width(i, j, k)) {
                    site.at(i, j, k);
                }
            }
        }
    }

    /** The number of nodes of a row that lie left of column i: each patch adds those that the one around it lacks. */
    private int nodesBefore(int i, int j, int k) {
        return patchNodes(i, j, k, 0, 4)
                + (patchNodes(i, j, k, extent / 2, 2) - patchNodes(i, j, k, extent / 2, 4))
                + (patchNodes(i, j, k, 3 * extent / 4, 1) - patchNodes(i, j, k, 3 * extent / 4, 2));
    }

    private static int patchNodes(int i, int j, int k, int corner, int spacing) {
        return i <= corner || Math.min(j, k) < corner || ((j | k) & (spacing - 1)) != 0
                ? 0
                : (i - corner + spacing - 1) / spacing;
    }

    private int node(int i, int j, int k) {
        return rowStart[row(j, k)] + nodesBefore(i, j, k);
    }

    private RawMesh squares() {
        int cells = 10 * (extent / 8) * (extent / 8);
        IntList start = new IntList(cells + 1);
        IntList vertices = new IntList(4 * cells + extent / 2);
        start.add(0);
        forNodes((i, j, k) -> {
            if (i < extent && j < extent) {
                addSquare(i, j, k, vertices);
                start.add(vertices.size());
            }
        });
        return new RawPolygons(nodes[0], nodes[1], start.toArray(), vertices.toArray(), MeshSource.ARRAYS)
                .boundary(edges("bottom", true, 0))
                .boundary(edges("right", false, extent))
                .boundary(edges("top", true, extent))
                .boundary(edges("left", false, 0));
    }

    /** Finer cells lie right or above. */
    private void addSquare(int i, int j, int k, IntList vertices) {
        int w = width(i, j, k);
        vertices.add(node(i, j, k));
        vertices.add(node(i + w, j, k));
        if (w > 1 && isNode(i + w, j + w / 2, k)) {
            vertices.add(node(i + w, j + w / 2, k));
        }
        vertices.add(node(i + w, j + w, k));
        if (w > 1 && isNode(i + w / 2, j + w, k)) {
            vertices.add(node(i + w / 2, j + w, k));
        }
        vertices.add(node(i, j + w, k));
    }

    private RawMesh.Group edges(String name, boolean horizontal, int line) {
        RawMesh.Group boundary = new RawMesh.Group(name);
        for (int along = 0; along < extent; along += width(along, line, extent)) {
            int end = along + width(along, line, extent);
            boundary.items().add(horizontal ? node(along, line, extent) : node(line, along, extent));
            boundary.items().add(horizontal ? node(end, line, extent) : node(line, end, extent));
        }
        return boundary;
    }

    private RawMesh cubes() {
        RawPolyhedra mesh = new RawPolyhedra(nodes[0], nodes[1], nodes[2], MeshSource.ARRAYS);
        List<RawMesh.Group> boundaries =
                Block.BOUNDARIES.stream().map(RawMesh.Group::new).toList();
        int[] corners = new int[8];
        // Three corners of the face at each end of each axis.
        int[][] faces = {{0, 3, 4}, {1, 2, 5}, {0, 1, 4}, {2, 3, 6}, {0, 1, 2}, {4, 5, 6}};
        forNodes((i, j, k) -> {
            if (i < extent && j < extent && k < extent) {
                int w = width(i, j, k);
                Arrays.setAll(corners, c -> node(i + w * ((c + 1) / 2 % 2), j + w * (c / 2 % 2), k + w * (c / 4)));
                mesh.add(Solid.HEXAHEDRON, corners, 0);
                int[] ends = {i, i + w, j, j + w, k, k + w};
                for (int end = 0; end < ends.length; end++) {
                    if (ends[end] % extent == 0) {
                        int[] face = faces[end];
                        boundaries.get(end).items().addAll(new int[] {
                            3, corners[face[0]], corners[face[1]], corners[face[2]]
                        });
                    }
                }
            }
        });
        boundaries.forEach(mesh::boundary);
        return mesh;
    }
}
