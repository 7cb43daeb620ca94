package org.fvgrad.problems.internal.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshBuilder;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.PolyhedralMeshBuilder;
import org.fvgrad.problems.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/** A rectangle or a box of equal cells, less those whose centres meet the condition {@code without}. */
public record BoxGrid(List<Extent> axes, @Nullable Formula without) {
    /** The name of the boundary that removing cells lays bare. */
    public static final String CUT = "cut";

    /** The range of one coordinate, and the cells along it. */
    public record Extent(double from, double to, int cells) {
        int scaled(int doublings) {
            return (int) Math.ceil(Math.max(1, Math.scalb((double) cells, doublings)));
        }
    }

    /** In floating point, so that a count beyond a long is the largest long. */
    public long cells(int doublings) {
        return (long) axes.stream().mapToDouble(axis -> axis.scaled(doublings)).reduce(1, (a, b) -> a * b);
    }

    public Mesh mesh(int doublings) {
        Mesh whole = whole(doublings);
        if (without == null) {
            return whole;
        }
        boolean[] kept = new boolean[whole.cells()];
        for (int cell = 0; cell < kept.length; cell++) {
            kept[cell] = without.at(whole, cell) == 0;
        }
        int[] cells = IntStream.range(0, kept.length).filter(cell -> kept[cell]).toArray();
        if (cells.length == 0 || cells.length == kept.length) {
            throw without.origin()
                    .error("'" + without + "' holds at the centre of " + (cells.length == 0 ? "every" : "no")
                            + " cell. It is to pick the cells to leave out.");
        }
        return new Part(whole, cells, kept).mesh();
    }

    private Mesh whole(int doublings) {
        Extent x = axes.get(0);
        Extent y = axes.get(1);
        if (axes.size() == 2) {
            return Grids.rectangle(x.from, x.to, y.from, y.to, x.scaled(doublings), y.scaled(doublings));
        }
        Extent z = axes.get(2);
        return Grids.box(
                x.from,
                x.to,
                y.from,
                y.to,
                z.from,
                z.to,
                x.scaled(doublings),
                y.scaled(doublings),
                z.scaled(doublings));
    }

    /** Some cells of a mesh, with only the nodes that they use. */
    private static final class Part {
        private final Mesh whole;
        private final int[] cells;
        private final boolean[] kept;
        private final int[] nodes;

        Part(Mesh whole, int[] cells, boolean[] kept) {
            this.whole = whole;
            this.cells = cells;
            this.kept = kept;
            nodes = Arrays.stream(cells)
                    .flatMap(cell -> IntStream.range(0, whole.vertices(cell)).map(i -> whole.vertex(cell, i)))
                    .sorted()
                    .distinct()
                    .toArray();
        }

        Mesh mesh() {
            double[] x = Arrays.stream(nodes).mapToDouble(whole::nodeX).toArray();
            double[] y = Arrays.stream(nodes).mapToDouble(whole::nodeY).toArray();
            if (whole.dimension() == 3) {
                PolyhedralMeshBuilder builder = Mesh.builder(
                        x, y, Arrays.stream(nodes).mapToDouble(whole::nodeZ).toArray());
                for (int cell : cells) {
                    builder.polyhedron(
                            sides(cell).mapToObj(side -> ring(cell, side)).toArray(int[][]::new));
                }
                boundaries().forEach(builder::boundary);
                return builder.build();
            }
            MeshBuilder builder = Mesh.builder(
                    x,
                    y,
                    Arrays.stream(cells)
                            .mapToObj(cell ->
                                    sides(cell).map(side -> ring(cell, side)[0]).toArray())
                            .toArray(int[][]::new));
            boundaries()
                    .forEach((name, edges) -> builder.boundary(
                            name,
                            Arrays.stream(edges).flatMapToInt(Arrays::stream).toArray()));
            return builder.build();
        }

        private Map<String, int[][]> boundaries() {
            Map<String, int[][]> rings = new LinkedHashMap<>();
            for (MeshGroup boundary : whole.boundaries()) {
                rings.put(
                        boundary.name(),
                        boundary.members()
                                .filter(face -> kept[whole.boundaryCell(face)])
                                .mapToObj(face -> ring(whole.boundaryCell(face), whole.boundarySide(face)))
                                .toArray(int[][]::new));
            }
            rings.put(
                    CUT,
                    Arrays.stream(cells)
                            .boxed()
                            .flatMap(cell -> sides(cell)
                                    .filter(side -> whole.across(side) < kept.length && !kept[whole.across(side)])
                                    .mapToObj(side -> ring(cell, side)))
                            .toArray(int[][]::new));
            return rings;
        }

        private IntStream sides(int cell) {
            return IntStream.range(whole.firstSide(cell), whole.firstSide(cell + 1));
        }

        private int[] ring(int cell, int side) {
            int[] ring = new int[whole.sideNodes(cell, side)];
            Arrays.setAll(ring, i -> Arrays.binarySearch(nodes, whole.sideNode(cell, side, i)));
            return ring;
        }
    }
}
