package org.fvgrad.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.internal.HangingNodes;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Finding.Kind;
import org.fvgrad.validation.internal.judge.Layers;

/**
 * Cells in which an error may arise.
 *
 * @param words where that is, as the end of a sentence
 * @param place the name of a boundary or a side, or a position
 * @param faces the boundary faces that it lies along
 */
record Region(Kind kind, String words, Optional<String> place, BitSet cells, BitSet faces) {
    /** A face is on a side of the mesh's box if it is within this part of the box from it. */
    private static final double ON_SIDE = 1e-6;
    /** The layers of cells round a point: those that our stencils and fluxes reach. */
    private static final int REACH = 2;

    static Region boundary(Mesh mesh) {
        return along(
                mesh,
                Kind.BOUNDARY_CELLS,
                "in the cells at the boundary",
                Optional.empty(),
                bits(IntStream.range(0, mesh.boundaryFaces())));
    }

    private static Region along(Mesh mesh, Kind kind, String words, Optional<String> place, BitSet faces) {
        return new Region(kind, words, place, Layers.cellsAt(mesh, Layers.nodesOfFaces(mesh, faces.stream())), faces);
    }

    /** The named boundaries, and those sides of the mesh's box that have no name, unless one is the whole boundary. */
    static List<Region> boundaries(Mesh mesh) {
        List<Region> sides = sides(mesh);
        List<Region> all = new ArrayList<>();
        for (MeshGroup group : mesh.boundaries()) {
            if (!group.name().equals(MeshGroup.UNTAGGED) && group.size() < mesh.boundaryFaces()) {
                BitSet faces = bits(group.members());
                String side = sides.stream()
                        .filter(one -> one.faces.equals(faces))
                        .map(one -> " (" + one.place.orElseThrow() + ")")
                        .findFirst()
                        .orElse("");
                sides.removeIf(one -> one.faces.equals(faces));
                String words = "along the boundary '" + group.name() + "'" + side;
                all.add(along(mesh, Kind.ONE_BOUNDARY, words, Optional.of(group.name()), faces));
            }
        }
        all.addAll(sides);
        return all;
    }

    private static List<Region> sides(Mesh mesh) {
        List<Region> sides = new ArrayList<>();
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double[] u = coordinates(mesh, axis);
            DoubleSummaryStatistics range = Arrays.stream(u).summaryStatistics();
            double extent = range.getMax() - range.getMin();
            for (double end : new double[] {range.getMin(), range.getMax()}) {
                BitSet faces =
                        bits(IntStream.range(0, u.length).filter(face -> Math.abs(u[face] - end) <= ON_SIDE * extent));
                // A curved wall has an outermost face or two, which are no side.
                if (faces.cardinality() > 1 << (mesh.dimension() - 1)) {
                    String name = "xyz".charAt(axis) + " = " + rounded(end, extent);
                    sides.add(along(mesh, Kind.ONE_BOUNDARY, "along the side " + name, Optional.of(name), faces));
                }
            }
        }
        return sides;
    }

    private static double[] coordinates(Mesh mesh, int axis) {
        return IntStream.range(mesh.cells(), mesh.points())
                .mapToDouble(point -> mesh.coordinate(point, axis))
                .toArray();
    }

    /** To about a thousandth of a length. */
    private static String rounded(double u, double length) {
        double unit = Math.pow(10, Math.floor(Math.log10(length) + 0.5) - 3);
        return Numbers.brief(Math.rint(u / unit) * unit + 0.0);
    }

    static Optional<Region> hangingNodes(Mesh mesh) {
        BitSet cells = Layers.cellsAt(mesh, HangingNodes.of(mesh));
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Region(Kind.HANGING_NODES, "at the hanging nodes", Optional.empty(), cells, new BitSet()));
    }

    static Region round(Mesh mesh, int cell) {
        BitSet cells = bits(IntStream.of(cell));
        for (int layer = 0; layer < REACH; layer++) {
            cells = widened(mesh, cells);
        }
        String place = position(mesh, cell);
        return new Region(Kind.POINT, "round one point, near " + place, Optional.of(place), cells, new BitSet());
    }

    static String position(Mesh mesh, int cell) {
        double size = 100 * Math.pow(mesh.volume(cell), 1.0 / mesh.dimension());
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> rounded(mesh.coordinate(cell, axis), size))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    Region wider(Mesh mesh) {
        return new Region(kind, words, place, widened(mesh, cells), faces);
    }

    private static BitSet widened(Mesh mesh, BitSet cells) {
        return Layers.cellsAt(mesh, Layers.nodesOf(mesh, cells));
    }

    private static BitSet bits(IntStream members) {
        return members.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
