package org.fvgrad.grids.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.mesh.Locator;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Tolerances;
import org.fvgrad.grids.internal.plane.PolygonLocator;
import org.fvgrad.grids.internal.space.PolyhedronLocator;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.PointTree;
import org.fvgrad.grids.internal.support.Vector3;

/** Finds where in a mesh a position lies, through an index of the cells that is made once for each mesh. */
public final class PointLocation {
    /** Boxes round the cells are wider by these parts of their diagonals, for all that a {@link Locator} accepts. */
    private static final double INNER_MARGIN = 10 * Locator.ON_SIDE;

    private static final double OUTER_MARGIN = Locator.SAG_MARGIN * Locator.SHARPEST_ARC / 4;

    private PointLocation() {}

    /** As {@link #of(Mesh, double, double, double)} for a position in the plane, which a 3D mesh refuses. */
    public static int[] of(Mesh mesh, double x, double y) {
        if (mesh.dimension() == 3) {
            throw new InputException(
                    "The position " + Numbers.position(x, y) + " has two coordinates, but the mesh is 3D. Give z too.");
        }
        return of(mesh, x, y, 0);
    }

    /**
     * The points whose cells or faces hold the position: the boundary faces if it lies on the boundary, and otherwise
     * the cells. There are several on a face or at a node. A position on a curved wall belongs to the face that is
     * its chord.
     *
     * @throws InputException if the position is outside the domain; that of a 2D mesh is at z = 0
     */
    public static int[] of(Mesh mesh, double x, double y, double z) {
        if (mesh.dimension() == 2 && z != 0) {
            throw new InputException("The position " + Numbers.position(3, x, y, z)
                    + " has a z coordinate, but the mesh is 2D. Give x and y alone.");
        }
        Locator locator = mesh.dimension() == 2 ? new PolygonLocator(mesh, x, y) : new PolyhedronLocator(mesh, x, y, z);
        int[] near = candidates(mesh, x, y, z);
        int[] nearFaces = boundaryFaces(mesh, Arrays.stream(near));
        int[] faces = Arrays.stream(nearFaces)
                .filter(face -> locator.touches(mesh.boundaryCell(face), mesh.boundarySide(face)))
                .map(face -> mesh.cells() + face)
                .toArray();
        if (faces.length > 0) {
            return faces;
        }
        int[] cells = Arrays.stream(near)
                .filter(cell ->
                        sides(mesh, cell).anyMatch(side -> locator.touches(cell, side)) || locator.isInside(cell))
                .toArray();
        if (cells.length > 0) {
            return cells;
        }
        int face = Arrays.stream(nearFaces)
                .filter(chord -> locator.isOnArc(chord, neighbours(mesh, chord)))
                .findFirst()
                .orElseThrow(() -> outside(mesh, new Vector3().set(x, y, z)));
        return new int[] {mesh.cells() + face};
    }

    /** A few cells, ascending, among which are all that can hold the position. */
    static int[] candidates(Mesh mesh, double x, double y, double z) {
        Tessellation cells = MeshAccess.PRIVATE.cellsOf(mesh);
        IntList found = new IntList();
        cells.index(() -> index(mesh, cells)).meeting(new double[] {x, x, y, y, z, z}, found);
        return Arrays.stream(found.toArray()).sorted().toArray();
    }

    private static PointTree index(Mesh mesh, Tessellation cells) {
        double[][] centres = new double[mesh.dimension()][mesh.cells()];
        for (int axis = 0; axis < centres.length; axis++) {
            for (int cell = 0; cell < mesh.cells(); cell++) {
                centres[axis][cell] = mesh.coordinate(cell, axis);
            }
        }
        return new PointTree(
                centres,
                IntStream.range(0, mesh.cells()).toArray(),
                (cell, box) -> widen(cells, cell, mesh.isBoundaryCell(cell) ? OUTER_MARGIN : INNER_MARGIN, box));
    }

    private static void widen(Tessellation cells, int cell, double part, double[] box) {
        double[] own = new double[box.length];
        double square = 0;
        double size = 0;
        for (int axis = 0; axis < cells.nodes.length; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int at = cells.vertices.start[cell]; at < cells.vertices.start[cell + 1]; at++) {
                double u = cells.nodes[axis][cells.vertices.items[at]];
                least = u < least ? u : least;
                greatest = u > greatest ? u : greatest;
            }
            own[2 * axis] = least;
            own[2 * axis + 1] = greatest;
            square += (greatest - least) * (greatest - least);
            size += Math.abs(least);
        }
        double margin = part * Math.sqrt(square) + 4 * Tolerances.ROUND_OFF * size;
        for (int i = 0; i < box.length; i += 2) {
            box[i] = Math.min(box[i], own[i] - margin);
            box[i + 1] = Math.max(box[i + 1], own[i + 1] + margin);
        }
    }

    private static IntStream sides(Mesh mesh, int cell) {
        return IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1));
    }

    private static int[] boundaryFaces(Mesh mesh, IntStream cells) {
        return cells.flatMap(cell -> sides(mesh, cell))
                .map(side -> mesh.across(side) - mesh.cells())
                .filter(face -> face >= 0)
                .distinct()
                .sorted()
                .toArray();
    }

    private static IntStream nodes(Mesh mesh, int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        return IntStream.range(0, mesh.sideNodes(cell, side)).map(i -> mesh.sideNode(cell, side, i));
    }

    /** The other boundary faces that share a node with this one. */
    private static int[] neighbours(Mesh mesh, int face) {
        IntStream cells = nodes(mesh, face)
                .flatMap(node -> IntStream.range(0, mesh.cellsAtNode(node)).map(i -> mesh.cellAtNode(node, i)));
        return Arrays.stream(boundaryFaces(mesh, cells))
                .filter(other -> other != face
                        && nodes(mesh, other).anyMatch(node -> nodes(mesh, face).anyMatch(own -> own == node)))
                .toArray();
    }

    private static InputException outside(Mesh mesh, Vector3 position) {
        Vector3 work = new Vector3();
        int nearest = mesh.cells();
        for (int point = mesh.cells(); point < mesh.points(); point++) {
            if (work.setPoint(mesh, point).subtract(position).length()
                    < work.setPoint(mesh, nearest).subtract(position).length()) {
                nearest = point;
            }
        }
        work.setPoint(mesh, nearest);
        return new InputException(
                "The position " + Numbers.position(mesh.dimension(), position.x, position.y, position.z)
                        + " is outside the domain of these " + mesh.cells()
                        + " cells. Move it inside; the nearest boundary face has its centre at "
                        + Numbers.position(mesh.dimension(), work.x, work.y, work.z) + ".");
    }
}
