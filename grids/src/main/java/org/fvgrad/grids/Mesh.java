package org.fvgrad.grids;

import java.util.Arrays;
import java.util.List;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.plane.RawPolygons;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * An immutable two-dimensional mesh of simple polygons. Everything is numbered from 0.
 *
 * <ul>
 *   <li><b>Cells</b> keep the order in which they were given. A hanging node is a vertex of the coarse cell too.
 *   <li><b>Points</b> are the cell centres followed by the boundary-face centres: boundary face b is point
 *       {@code cells() + b}. A field is one {@code double[]} over the points.
 *   <li><b>Sides</b> are faces as one cell sees them. Those of a cell run anticlockwise from {@code firstSide(cell)}
 *       up to, but without, {@code firstSide(cell + 1)}. An interior face is a side of both its cells.
 * </ul>
 */
public final class Mesh {
    private final Tessellation shapes;
    private final Topology topology;
    private final CentreRule centreRule;
    private final List<MeshGroup> boundaries;
    private final List<MeshGroup> regions;
    private final double[] x;
    private final double[] y;
    private final double[] areas;
    private final double area;

    private Mesh(Tessellation shapes, CentreRule rule, List<MeshGroup> boundaries, List<MeshGroup> regions) {
        this.shapes = shapes;
        this.topology = shapes.topology;
        this.centreRule = rule;
        this.boundaries = boundaries;
        this.regions = regions;
        areas = new double[topology.firstSide.length - 1];
        x = new double[areas.length + topology.boundarySide.length];
        y = new double[x.length];
        area = Parallel.sum(areas.length, this::measureCells);
        for (int face = 0; face < boundaryFaces(); face++) {
            x[areas.length + face] = faceX(boundaryCell(face), boundarySide(face));
            y[areas.length + face] = faceY(boundaryCell(face), boundarySide(face));
        }
    }

    private double measureCells(int from, int to) {
        double[][] centres = {x, y};
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            areas[cell] = shapes.measure(cell, centreRule, centres);
            sum += areas[cell];
        }
        return sum;
    }

    static Mesh of(RawMesh raw, CentreRule rule) {
        RawMesh.Built built = raw.build();
        return new Mesh(built.cells(), rule, MeshGroup.of(built.boundaries()), MeshGroup.of(built.regions()));
    }

    /** Starts a mesh from the coordinates of its nodes and, for each cell, its nodes in either winding. */
    public static MeshBuilder builder(double[] x, double[] y, int[][] cells) {
        int[] start = new int[cells.length + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            start[cell + 1] = start[cell] + cells[cell].length;
        }
        return builder(
                x, y, start, Arrays.stream(cells).flatMapToInt(Arrays::stream).toArray());
    }

    /**
     * Starts a mesh from flat arrays, which are copied: the nodes of cell c are {@code nodes[start[c]]} to
     * {@code nodes[start[c + 1] - 1]}.
     */
    public static MeshBuilder builder(double[] x, double[] y, int[] start, int[] nodes) {
        return new MeshBuilder(new RawPolygons(x.clone(), y.clone(), start.clone(), nodes.clone(), MeshSource.ARRAYS));
    }

    /** The same mesh with its cell centres placed by another rule. */
    public Mesh withCentres(CentreRule rule) {
        return rule == centreRule ? this : new Mesh(shapes, rule, boundaries, regions);
    }

    /** The rule that placed the cell centres. */
    public CentreRule centreRule() {
        return centreRule;
    }

    /** The number of cells. */
    public int cells() {
        return areas.length;
    }

    /** The number of boundary faces. */
    public int boundaryFaces() {
        return topology.boundarySide.length;
    }

    /** The number of cells and boundary faces together: the length of a field. */
    public int points() {
        return x.length;
    }

    /** The number of nodes. */
    public int nodes() {
        return shapes.x.length;
    }

    /** The x coordinate of a cell centre or boundary-face centre. */
    public double x(int point) {
        return x[point];
    }

    /** The y coordinate of a cell centre or boundary-face centre. */
    public double y(int point) {
        return y[point];
    }

    /** The x coordinate of a node. */
    public double nodeX(int node) {
        return shapes.x[node];
    }

    /** The y coordinate of a node. */
    public double nodeY(int node) {
        return shapes.y[node];
    }

    /** The area of a cell. */
    public double area(int cell) {
        return areas[cell];
    }

    /** The area of the domain. */
    public double area() {
        return area;
    }

    /** The mean spacing h = sqrt(area / cells). */
    public double spacing() {
        return Math.sqrt(area / cells());
    }

    /** The first side of a cell; for {@code cells()}, the number of sides. */
    public int firstSide(int cell) {
        return topology.firstSide[cell];
    }

    /** The node at which a side starts. Over the sides of a cell these are its vertices, anticlockwise. */
    public int startNode(int side) {
        return shapes.startNode(side);
    }

    /** The node at which a side of this cell ends. */
    public int endNode(int cell, int side) {
        return shapes.endNode(cell, side);
    }

    /** The point beyond a side: the neighbouring cell or, from {@code cells()} up, the boundary face. */
    public int across(int side) {
        return topology.across[side];
    }

    /** The x coordinate of the centre of a side of this cell. */
    public double faceX(int cell, int side) {
        return (nodeX(startNode(side)) + nodeX(endNode(cell, side))) / 2;
    }

    /** The y coordinate of the centre of a side of this cell. */
    public double faceY(int cell, int side) {
        return (nodeY(startNode(side)) + nodeY(endNode(cell, side))) / 2;
    }

    /** The x component of the face vector S, which points out of the cell and is as long as the side. */
    public double faceVectorX(int cell, int side) {
        return nodeY(endNode(cell, side)) - nodeY(startNode(side));
    }

    /** The y component of the face vector S, which points out of the cell and is as long as the side. */
    public double faceVectorY(int cell, int side) {
        return nodeX(startNode(side)) - nodeX(endNode(cell, side));
    }

    /** The length of a side of this cell. */
    public double faceLength(int cell, int side) {
        double sx = faceVectorX(cell, side);
        double sy = faceVectorY(cell, side);
        return Math.sqrt(sx * sx + sy * sy);
    }

    /** The cell that a boundary face belongs to. */
    public int boundaryCell(int face) {
        return topology.boundaryCell[face];
    }

    /** The side of its cell that a boundary face is. */
    public int boundarySide(int face) {
        return topology.boundarySide[face];
    }

    /** Whether the cell has a boundary face. */
    public boolean isBoundaryCell(int cell) {
        for (int side = firstSide(cell); side < firstSide(cell + 1); side++) {
            if (across(side) >= cells()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a boundary face ends at the node. */
    public boolean isBoundaryNode(int node) {
        return topology.boundaryNodes.get(node);
    }

    /** The number of cells that have this node as a vertex. */
    public int cellsAtNode(int node) {
        return topology.nodeStart[node + 1] - topology.nodeStart[node];
    }

    /** One of the cells that have this node as a vertex; {@code index} runs up to {@link #cellsAtNode}. */
    public int cellAtNode(int node, int index) {
        return topology.nodeCells[topology.nodeStart[node] + index];
    }

    /** The named boundaries. They may overlap, and together they hold every boundary face. */
    public List<MeshGroup> boundaries() {
        return boundaries;
    }

    /** The named regions. They may overlap, and need not hold every cell. */
    public List<MeshGroup> regions() {
        return regions;
    }

    /** The field of a function: its values at all the points. */
    public double[] sample(ScalarFunction function) {
        double[] values = new double[points()];
        Parallel.forRange(values.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                values[point] = function.at(x[point], y[point]);
            }
        });
        return values;
    }

    /** A point as messages name it, such as {@code cell 12 at (0.5, 0.25)}. */
    public String describe(int point) {
        String name = point < cells() ? "cell " + point : "boundary face " + (point - cells());
        return name + " at " + Numbers.position(x[point], y[point]);
    }
}
