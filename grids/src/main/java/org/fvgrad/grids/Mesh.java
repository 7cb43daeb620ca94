package org.fvgrad.grids;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fvgrad.grids.internal.mesh.Declarations;
import org.fvgrad.grids.internal.mesh.MeshAccess;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.Tessellation;
import org.fvgrad.grids.internal.mesh.Topology;
import org.fvgrad.grids.internal.plane.RawPolygons;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * An immutable mesh of simple polygons or of polyhedra. Everything is numbered from 0.
 *
 * <ul>
 *   <li><b>Cells</b> keep the order in which they were given. A hanging node is a vertex of the coarse cell too.
 *   <li><b>Points</b> are the cell centres followed by the boundary-face centres: boundary face b is point
 *       {@code cells() + b}. A field is one {@code double[]} over the points.
 *   <li><b>Sides</b> are faces as one cell sees them. Those of a cell run from {@code firstSide(cell)} up to, but
 *       without, {@code firstSide(cell + 1)}, in 2D anticlockwise. An interior face is a side of both its cells.
 * </ul>
 *
 * <p>Code for either dimension treats a 2D mesh as one of unit depth, whose z components are all 0. The methods that
 * are marked "2D only" throw {@link UnsupportedOperationException} on a 3D mesh.
 */
public final class Mesh {
    /** {@link MeshAccess} finds this by its name. */
    static final MeshAccess ACCESS = new MeshAccess() {
        @Override
        public Tessellation cellsOf(Mesh mesh) {
            return mesh.shapes;
        }

        @Override
        public Declarations declarationsOf(Mesh mesh) {
            return mesh.labels.declared();
        }

        @Override
        public Mesh meshOf(RawMesh raw, CentreRule rule) {
            return of(raw, rule);
        }

        @Override
        public Mesh meshOf(Tessellation cells, CentreRule rule) {
            return new Mesh(cells, rule, MeshLabels.NONE);
        }
    };

    private final Tessellation shapes;
    private final Topology topology;
    private final CentreRule centreRule;
    private final MeshLabels labels;
    private final int dimension;
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] volumes;
    private final double volume;

    private Mesh(Tessellation shapes, CentreRule rule, MeshLabels labels) {
        this.shapes = shapes;
        this.topology = shapes.topology;
        this.centreRule = rule;
        this.labels = labels;
        dimension = shapes.nodes.length;
        volumes = new double[topology.cells()];
        x = new double[volumes.length + topology.boundarySide.length];
        y = new double[x.length];
        z = new double[dimension == 3 ? x.length : 0];
        double[][] centres = {x, y, z};
        volume = Parallel.sum(volumes.length, (from, to) -> measureCells(from, to, centres));
        for (int axis = 0; axis < dimension; axis++) {
            for (int face = 0; face < boundaryFaces(); face++) {
                centres[axis][cells() + face] = shapes.faceCentre(boundaryCell(face), boundarySide(face), axis);
            }
        }
    }

    private double measureCells(int from, int to, double[][] centres) {
        shapes.measure(from, to, centreRule, volumes, centres);
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            sum += volumes[cell];
        }
        return sum;
    }

    static Mesh of(RawMesh raw, CentreRule rule) {
        RawMesh.Built built = raw.build();
        return new Mesh(built.cells(), rule, MeshLabels.of(built));
    }

    /** Starts a 2D mesh from the coordinates of its nodes and, for each cell, its nodes in either winding. */
    public static MeshBuilder builder(double[] x, double[] y, int[][] cells) {
        int[] start = new int[cells.length + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            start[cell + 1] = start[cell] + cells[cell].length;
        }
        return builder(
                x, y, start, Arrays.stream(cells).flatMapToInt(Arrays::stream).toArray());
    }

    /**
     * Starts a 2D mesh from flat arrays, which are copied: the nodes of cell c are {@code nodes[start[c]]} to
     * {@code nodes[start[c + 1] - 1]}.
     */
    public static MeshBuilder builder(double[] x, double[] y, int[] start, int[] nodes) {
        return new MeshBuilder(new RawPolygons(x.clone(), y.clone(), start.clone(), nodes.clone(), MeshSource.ARRAYS));
    }

    /** Starts a 3D mesh from the coordinates of its nodes, which are copied. */
    public static PolyhedralMeshBuilder builder(double[] x, double[] y, double[] z) {
        return new PolyhedralMeshBuilder(new RawPolyhedra(x.clone(), y.clone(), z.clone(), MeshSource.ARRAYS));
    }

    /** The same mesh with its cell centres placed by another rule. */
    public Mesh withCentres(CentreRule rule) {
        return rule == centreRule ? this : new Mesh(shapes, rule, labels);
    }

    /** The rule that placed the cell centres. */
    public CentreRule centreRule() {
        return centreRule;
    }

    /** 2 or 3. */
    public int dimension() {
        return dimension;
    }

    /** The number of cells. */
    public int cells() {
        return volumes.length;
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
        return shapes.nodes[0].length;
    }

    /** The x coordinate of a cell centre or boundary-face centre. */
    public double x(int point) {
        return x[point];
    }

    /** The y coordinate of a cell centre or boundary-face centre. */
    public double y(int point) {
        return y[point];
    }

    /** The z coordinate of a cell centre or boundary-face centre. */
    public double z(int point) {
        return dimension == 3 ? z[point] : 0;
    }

    /** The x, y or z coordinate of a point, for the axis 0, 1 or 2. */
    public double coordinate(int point, int axis) {
        return Objects.checkIndex(axis, 3) == 0 ? x[point] : axis == 1 ? y[point] : z(point);
    }

    /** The x coordinate of a node. */
    public double nodeX(int node) {
        return shapes.nodes[0][node];
    }

    /** The y coordinate of a node. */
    public double nodeY(int node) {
        return shapes.nodes[1][node];
    }

    /** The z coordinate of a node. */
    public double nodeZ(int node) {
        return dimension == 3 ? shapes.nodes[2][node] : 0;
    }

    /** The volume of a cell; in 2D, its area. */
    public double volume(int cell) {
        return volumes[cell];
    }

    /** The volume of the domain; in 2D, its area. */
    public double volume() {
        return volume;
    }

    /** The area of a cell. 2D only. */
    public double area(int cell) {
        requirePlane();
        return volumes[cell];
    }

    /** The area of the domain. 2D only. */
    public double area() {
        requirePlane();
        return volume;
    }

    /** The mean spacing h: the side of a square or cube that is as large as the mean cell. */
    public double spacing() {
        return dimension == 3 ? StrictMath.cbrt(volume / cells()) : Math.sqrt(volume / cells());
    }

    /** The number of distinct vertices of a cell. */
    public int vertices(int cell) {
        return shapes.vertices.size(cell);
    }

    /** The node that is one of the {@link #vertices} of a cell. In 2D they run anticlockwise. */
    public int vertex(int cell, int index) {
        return shapes.vertices.get(cell, index);
    }

    /** The first side of a cell; for {@code cells()}, the number of sides. */
    public int firstSide(int cell) {
        return topology.firstSide[cell];
    }

    /** The number of nodes of a side of this cell; 2 in 2D. */
    public int sideNodes(int cell, int side) {
        return shapes.sideNodes(side);
    }

    /** One of the {@link #sideNodes}. They run anticlockwise as seen from outside the cell; in 2D, from start to end. */
    public int sideNode(int cell, int side, int index) {
        return shapes.sideNode(cell, side, index);
    }

    /** The node at which a side starts. Over the sides of a cell these are its vertices, anticlockwise. 2D only. */
    public int startNode(int side) {
        requirePlane();
        return shapes.vertices.items[side];
    }

    /** The node at which a side of this cell ends. 2D only. */
    public int endNode(int cell, int side) {
        requirePlane();
        return shapes.sideNode(cell, side, 1);
    }

    /** The point beyond a side: the neighbouring cell or, from {@code cells()} up, the boundary face. */
    public int across(int side) {
        return topology.across[side];
    }

    /** The x coordinate of the centre of a side of this cell. */
    public double faceX(int cell, int side) {
        return shapes.faceCentre(cell, side, 0);
    }

    /** The y coordinate of the centre of a side of this cell. */
    public double faceY(int cell, int side) {
        return shapes.faceCentre(cell, side, 1);
    }

    /** The z coordinate of the centre of a side of this cell. */
    public double faceZ(int cell, int side) {
        return shapes.faceCentre(cell, side, 2);
    }

    /** The x component of the face vector S, which points out of the cell and is as long as the side is large. */
    public double faceVectorX(int cell, int side) {
        return shapes.faceVector(cell, side, 0);
    }

    /** The y component of the face vector S, which points out of the cell and is as long as the side is large. */
    public double faceVectorY(int cell, int side) {
        return shapes.faceVector(cell, side, 1);
    }

    /** The z component of the face vector S, which points out of the cell and is as long as the side is large. */
    public double faceVectorZ(int cell, int side) {
        return shapes.faceVector(cell, side, 2);
    }

    /** ‖S‖: the area of a flat side of this cell; in 2D, its length. */
    public double faceArea(int cell, int side) {
        return shapes.faceArea(cell, side);
    }

    /** The length of a side of this cell. 2D only. */
    public double faceLength(int cell, int side) {
        requirePlane();
        return faceArea(cell, side);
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

    /** Whether the node is a vertex of a boundary face. */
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
        return labels.boundaries();
    }

    /** The named regions. They may overlap, and need not hold every cell. */
    public List<MeshGroup> regions() {
        return labels.regions();
    }

    /** The named curves or surfaces inside the domain. Each face is a member once, as a side of the first of its cells. */
    public List<MeshGroup> interiors() {
        return labels.interiors();
    }

    /** The pairs of boundaries that the mesh's file declares periodic. */
    public List<PeriodicPair> periodicPairs() {
        return labels.declared().pairs();
    }

    /**
     * The axis that the mesh's file turns it about, as an OpenFOAM wedge does. Equations on it are then axisymmetric.
     * The mesh's own areas and lengths are those of the plane.
     */
    public Optional<SymmetryAxis> axis() {
        return Optional.ofNullable(labels.declared().axis());
    }

    /** The field of a function of x and y: its values at all the points. */
    public double[] sample(ScalarFunction function) {
        return sample((SpatialFunction) function);
    }

    /** The field of a function: its values at all the points. */
    public double[] sample(SpatialFunction function) {
        double[] values = new double[points()];
        Parallel.forRange(values.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                values[point] = function.at(x[point], y[point], z(point));
            }
        });
        return values;
    }

    /** A point as messages name it, such as {@code cell 12 at (0.5, 0.25)}. */
    public String describe(int point) {
        String name = point < cells() ? "cell " + point : "boundary face " + (point - cells());
        return name + " at " + Numbers.position(dimension, x[point], y[point], z(point));
    }

    private void requirePlane() {
        if (dimension != 2) {
            throw new UnsupportedOperationException(
                    "This method is for 2D meshes. In 3D, use volume, faceArea, sideNode or vertex.");
        }
    }
}
