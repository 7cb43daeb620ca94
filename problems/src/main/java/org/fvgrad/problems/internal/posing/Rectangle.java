package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fvgrad.grids.Grids;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshBuilder;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.problems.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/** A rectangle of equal cells, less those whose centres meet the condition {@code without}. */
public record Rectangle(
        double x0,
        double x1,
        double y0,
        double y1,
        int nx,
        int ny,
        @Nullable Formula without) {
    /** The name of the boundary that removing cells lays bare. */
    private static final String CUT = "cut";

    public long cells(int doublings) {
        return (long) scaled(nx, doublings) * scaled(ny, doublings);
    }

    private static int scaled(int cells, int doublings) {
        return (int) Math.ceil(Math.max(1, Math.scalb((double) cells, doublings)));
    }

    public Mesh mesh(int doublings) {
        Mesh whole = Grids.rectangle(x0, x1, y0, y1, scaled(nx, doublings), scaled(ny, doublings));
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
        return part(whole, cells, kept);
    }

    private static Mesh part(Mesh whole, int[] cells, boolean[] kept) {
        int[] corners = Arrays.stream(cells)
                .flatMap(cell -> IntStream.range(whole.firstSide(cell), whole.firstSide(cell + 1)))
                .map(whole::startNode)
                .toArray();
        int[] nodes = Arrays.stream(corners).sorted().distinct().toArray();
        MeshBuilder builder = Mesh.builder(
                Arrays.stream(nodes).mapToDouble(whole::nodeX).toArray(),
                Arrays.stream(nodes).mapToDouble(whole::nodeY).toArray(),
                IntStream.rangeClosed(0, cells.length).map(cell -> 4 * cell).toArray(),
                renumber(Arrays.stream(corners), nodes));
        for (MeshGroup boundary : whole.boundaries()) {
            IntStream edges = boundary.members()
                    .filter(face -> kept[whole.boundaryCell(face)])
                    .flatMap(face -> ends(whole, whole.boundaryCell(face), whole.boundarySide(face)));
            builder.boundary(boundary.name(), renumber(edges, nodes));
        }
        IntStream bare = Arrays.stream(cells)
                .flatMap(cell -> IntStream.range(whole.firstSide(cell), whole.firstSide(cell + 1))
                        .filter(side -> whole.across(side) < kept.length && !kept[whole.across(side)])
                        .flatMap(side -> ends(whole, cell, side)));
        return builder.boundary(CUT, renumber(bare, nodes)).build();
    }

    private static IntStream ends(Mesh mesh, int cell, int side) {
        return IntStream.of(mesh.startNode(side), mesh.endNode(cell, side));
    }

    private static int[] renumber(IntStream oldNodes, int[] keptNodes) {
        return oldNodes.map(node -> Arrays.binarySearch(keptNodes, node)).toArray();
    }
}
