package org.fvgrad.grids.internal.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Where values lie: at the cells or the nodes of a mesh, or at the coordinates in the rows of a table. */
public final class Places {
    /** What the places are. */
    public enum Kind {
        CELLS,
        NODES,
        ROWS
    }

    private final Kind kind;
    private final @Nullable Mesh mesh;
    private final double[][] rows;
    private final double @Nullable [] sizes;

    private Places(Kind kind, @Nullable Mesh mesh, double[][] rows, double @Nullable [] sizes) {
        this.kind = kind;
        this.mesh = mesh;
        this.rows = rows;
        this.sizes = sizes;
    }

    public static Places cells(Mesh mesh) {
        return new Places(Kind.CELLS, mesh, new double[0][], null);
    }

    /** Each node stands for an equal share of the cells round it. */
    public static Places nodes(Mesh mesh) {
        double[] shares = new double[mesh.nodes()];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            for (int i = 0; i < mesh.vertices(cell); i++) {
                shares[mesh.vertex(cell, i)] += mesh.volume(cell) / mesh.vertices(cell);
            }
        }
        return new Places(Kind.NODES, mesh, new double[0][], shares);
    }

    static Places rows(double[][] coordinates, Optional<double[]> volumes) {
        return new Places(Kind.ROWS, null, coordinates, volumes.orElse(null));
    }

    public Kind kind() {
        return kind;
    }

    public Optional<Mesh> mesh() {
        return Optional.ofNullable(mesh);
    }

    public int count() {
        return mesh == null ? rows[0].length : kind == Kind.CELLS ? mesh.cells() : mesh.nodes();
    }

    public int dimension() {
        return mesh == null ? rows.length : mesh.dimension();
    }

    /** Along the axis 0, 1 or 2; z is 0 in the plane. */
    public double coordinate(int place, int axis) {
        if (mesh == null) {
            return axis < rows.length ? rows[axis][place] : 0;
        }
        if (kind == Kind.CELLS) {
            return mesh.coordinate(place, axis);
        }
        return axis == 0 ? mesh.nodeX(place) : axis == 1 ? mesh.nodeY(place) : mesh.nodeZ(place);
    }

    /** The volume that a place stands for; 1 in a table that has none. */
    public double size(int place) {
        return sizes != null ? sizes[place] : mesh == null ? 1 : mesh.volume(place);
    }

    /** The volume of the domain, if it is known. */
    public OptionalDouble volume() {
        if (mesh != null) {
            return OptionalDouble.of(mesh.volume());
        }
        return sizes == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Arrays.stream(sizes).sum());
    }

    /** A place as messages name it. */
    public String describe(int place) {
        return (kind == Kind.CELLS ? "cell " + place : kind == Kind.NODES ? "node " + place : "row " + (place + 1))
                + " at "
                + Numbers.position(dimension(), coordinate(place, 0), coordinate(place, 1), coordinate(place, 2));
    }
}
