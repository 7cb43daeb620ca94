package org.fvgrad.grids.internal.format.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.plane.RawPolygons;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Numbers;
import org.slf4j.LoggerFactory;

/** What a reader has gathered so far. Nodes count from 0, and have two or three coordinates. */
public final class Draft {
    /** A mesh is flat if its thickness is below this part of its width, which allows for single precision. */
    private static final double FLAT = 1e-6;

    public final Path file;
    public final List<DoubleList> axes = new ArrayList<>(List.of(new DoubleList(), new DoubleList(), new DoubleList()));
    public final IntList start = new IntList();
    public final IntList nodes = new IntList();
    public final List<Group> boundaries = new ArrayList<>();
    public final List<Group> regions = new ArrayList<>();

    /** Named faces, given as those of boundaries are, of which only the interior ones count. */
    public final List<Group> interiors = new ArrayList<>();

    /** Those of the boundaries that the file means to be such even where they touch others. They are never joined. */
    public final List<Group> walls = new ArrayList<>();

    /** For each cell, its line or another number that finds it in the file. */
    public final IntList marks = new IntList();

    private int flatAxis = 2;

    public Draft(Path file) {
        this.file = file;
        start.add(0);
    }

    public void addNode(double x, double y) {
        axes.get(0).add(x);
        axes.get(1).add(y);
    }

    public void addNode(double x, double y, double z) {
        addNode(x, y);
        axes.get(2).add(z);
    }

    /** Projects the nodes along an axis. */
    public void dropAxis(int axis) {
        flatAxis = axis;
        axes.remove(axis);
        axes.add(new DoubleList());
    }

    /** Once a 2D mesh is finished, the axis of the file that it lacks. */
    public int flatAxis() {
        return flatAxis;
    }

    public int nodeCount() {
        return axes.get(0).size();
    }

    /** Makes a cell of the nodes that were added to {@link #nodes} since the last one, and returns its index. */
    public int endCell(int mark) {
        start.add(nodes.size());
        marks.add(mark);
        return marks.size() - 1;
    }

    public int cellCount() {
        return marks.size();
    }

    public InputException error(String message) {
        return new InputException(file + ": " + message);
    }

    public InputException unsupported(String message) {
        return new UnsupportedMeshException(file + ": " + message);
    }

    /** Tells the user how the file was understood, where nothing is wrong with it. */
    public void note(String message) {
        LoggerFactory.getLogger(Draft.class).info("{}: {}", file, message);
    }

    public void warn(String message) {
        LoggerFactory.getLogger(Draft.class).warn("{}: {}", file, message);
    }

    /** The mesh, its cells marked by their lines. */
    public RawMesh finish() {
        return finish(mark -> "line " + mark);
    }

    public RawMesh finish(IntFunction<String> markName) {
        BitSet used = usedNodes();
        int normal = normalAxis(used);
        flatAxis = Math.min(flatAxis, normal);
        DoubleList x = firstAxis(normal);
        DoubleList y = secondAxis(normal);
        if (used.cardinality() < nodeCount()) {
            renumber(used);
            x = select(x, used);
            y = select(y, used);
        }
        IntList places = marks;
        MeshSource source = new MeshSource(file + ": ", cell -> markName.apply(places.get(cell)));
        RawPolygons mesh = new RawPolygons(x.shared(), y.shared(), start.shared(), nodes.shared(), source);
        boundaries.forEach(mesh::boundary);
        regions.forEach(mesh::region);
        interiors.forEach(mesh::interior);
        walls.forEach(mesh::keepApart);
        return mesh;
    }

    /** The mesh in either dimension. In 3D each cell is the {@link Solid} that has its nodes as corners. */
    public RawMesh finish(int dimension, IntFunction<String> markName) {
        if (dimension == 2) {
            return finish(markName);
        }
        RawPolyhedra mesh = polyhedra(markName);
        mesh.addSolids(start, nodes.shared());
        boundaries.forEach(mesh::boundary);
        regions.forEach(mesh::region);
        interiors.forEach(mesh::interior);
        mesh.keepApart(walls);
        return mesh;
    }

    /** A 3D mesh of the nodes so far, with no cells yet. Add to {@link #marks} for each cell that it is given. */
    public RawPolyhedra polyhedra(IntFunction<String> markName) {
        IntList places = marks;
        MeshSource source =
                new MeshSource(file + ": ", cell -> cell < places.size() ? markName.apply(places.get(cell)) : "");
        return new RawPolyhedra(
                        axes.get(0).shared(), axes.get(1).shared(), axes.get(2).shared(), source)
                .withoutUnusedNodes();
    }

    private BitSet usedNodes() {
        if (cellCount() == 0) {
            throw error("it has no cells. Mesh the surface, and export it again.");
        }
        long[] bits = new long[nodeCount() / Long.SIZE + 1];
        for (int node : nodes.shared()) {
            bits[node >> 6] |= 1L << node;
        }
        return BitSet.valueOf(bits);
    }

    /** The coordinates that serve as x in the plane across this axis. */
    DoubleList firstAxis(int normal) {
        return axes.get(normal == 0 ? 1 : 0);
    }

    DoubleList secondAxis(int normal) {
        return axes.get(normal == 2 ? 1 : 2);
    }

    /** The axis along which the cells have no extent. */
    int normalAxis() {
        return normalAxis(usedNodes());
    }

    private int normalAxis(BitSet used) {
        if (axes.get(2).size() == 0) {
            return 2;
        }
        double[] extent = new double[3];
        double[] size = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            DoubleList u = axes.get(axis);
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int node = used.nextSetBit(0); node >= 0; node = used.nextSetBit(node + 1)) {
                least = Math.min(least, u.get(node));
                greatest = Math.max(greatest, u.get(node));
            }
            extent[axis] = greatest - least;
            size[axis] = Math.abs(greatest);
        }
        for (int axis = 2; axis >= 0; axis--) {
            if (extent[axis]
                    <= FLAT * Math.min(extent[(axis + 1) % 3], extent[(axis + 2) % 3]) + 8 * Math.ulp(size[axis])) {
                return axis;
            }
        }
        throw unsupported(
                "it is a surface mesh: its cells form a curved or tilted surface, which spans "
                        + Numbers.brief(extent[0]) + " in x, "
                        + Numbers.brief(extent[1]) + " in y and " + Numbers.brief(extent[2]) + " in z.\n"
                        + "Mesh the volume (in Gmsh, with -3 and a Physical Volume), or for 2D a surface that lies in a plane of constant z.");
    }

    private void renumber(BitSet used) {
        int[] renamed = new int[nodeCount()];
        for (int node = used.nextSetBit(0), next = 0; node >= 0; node = used.nextSetBit(node + 1)) {
            renamed[node] = next++;
        }
        IntRows.rename(nodes.shared(), renamed);
        for (Group boundary :
                Stream.concat(boundaries.stream(), interiors.stream()).toList()) {
            int[] pairs = boundary.items().toArray();
            boundary.items().truncate(0);
            for (int i = 0; i < pairs.length; i += 2) {
                if (used.get(pairs[i]) && used.get(pairs[i + 1])) {
                    boundary.items().add(renamed[pairs[i]]);
                    boundary.items().add(renamed[pairs[i + 1]]);
                }
            }
        }
    }

    private static DoubleList select(DoubleList values, BitSet used) {
        DoubleList selected = new DoubleList(used.cardinality());
        for (int from = used.nextSetBit(0), to; from >= 0; from = used.nextSetBit(to)) {
            to = used.nextClearBit(from);
            selected.addEvery(1, values.shared(), from, to);
        }
        return selected;
    }
}
