package org.fvgrad.validation.internal.figure.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;

/**
 * Cuts a 3D mesh with a plane, once. A node in the plane counts as below it, so that where the plane lies in faces it
 * shows the cells above them, and each place once. A wall with no cell above it shows the cell below. A warped face is
 * cut along straight lines between the places where its edges cross.
 */
final class Slicer {
    /** Files round their coordinates: a node is in the plane within these shares of the mesh's and its cells' depth. */
    private static final double NEAR_IN_MESH = 1e-5;

    private static final double NEAR_IN_CELL = 1e-3;

    /** Where the edge between two nodes meets the plane. */
    private record Crossing(int below, int above, double x, double y) {
        boolean isAt(Crossing other) {
            return x == other.x && y == other.y;
        }
    }

    /** A line across a side. Those of a cell join end to start, since its sides all run one way round. */
    private record Cut(Crossing from, Crossing to, int side) {}

    private final Mesh mesh;
    private final Slice slice;
    private final double[] height;

    private final DoubleList x = new DoubleList();
    private final DoubleList y = new DoubleList();
    private final IntList start = IntList.of(0);
    private final IntList ends = new IntList();
    private final IntList cells = new IntList();
    private final Map<Integer, IntList> rimOfFace = new HashMap<>();

    Slicer(Mesh mesh, Slice slice) {
        this.mesh = mesh;
        this.slice = slice;
        DoubleSummaryStatistics range = Slice.range(mesh, slice.axis());
        double near = NEAR_IN_MESH * (range.getMax() - range.getMin() + Math.abs(slice.position()));
        height = new double[mesh.nodes()];
        Arrays.setAll(height, node -> {
            double above = Slice.coordinate(mesh, node, slice.axis()) - slice.position();
            return above == 0 || (Math.abs(above) < near && Math.abs(above) < NEAR_IN_CELL * depthAt(node)) ? 0 : above;
        });
    }

    /** The least extent, along the axis, of the cells at a node. */
    private double depthAt(int node) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < mesh.cellsAtNode(node); i++) {
            int cell = mesh.cellAtNode(node, i);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int v = 0; v < mesh.vertices(cell); v++) {
                double at = Slice.coordinate(mesh, mesh.vertex(cell, v), slice.axis());
                low = Math.min(low, at);
                high = Math.max(high, at);
            }
            least = Math.min(least, high - low);
        }
        return least;
    }

    /** Whether there is anything to show. */
    boolean meetsMesh() {
        return IntStream.range(0, mesh.cells()).anyMatch(cell -> isCrossed(cell) && enclosesArea(cuts(cell)))
                || IntStream.range(0, mesh.boundaryFaces()).anyMatch(this::liesInPlane);
    }

    ShownCells cut() {
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (isCrossed(cell)) {
                addCell(cell);
            }
        }
        addLids();
        int[] firstOfRim = new int[mesh.boundaryFaces() + 1];
        IntList rims = new IntList();
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            IntList rim = rimOfFace.get(face);
            if (rim != null) {
                rims.addAll(rim.toArray());
            }
            firstOfRim[face + 1] = rims.size();
        }
        return new ShownCells(
                mesh,
                slice,
                x.toArray(),
                y.toArray(),
                new IntRows(start.toArray(), ends.toArray()),
                cells.toArray(),
                new IntRows(firstOfRim, rims.toArray()));
    }

    private boolean isCrossed(int cell) {
        int above = 0;
        for (int v = 0; v < mesh.vertices(cell); v++) {
            above += height[mesh.vertex(cell, v)] > 0 ? 1 : 0;
        }
        return above > 0 && above < mesh.vertices(cell);
    }

    /** A cell that only touches the plane with an edge still adds to the outline. */
    private void addCell(int cell) {
        List<Cut> cuts = cuts(cell);
        if (enclosesArea(cuts)) {
            addPolygon(cell, cuts);
        }
        cuts.stream().filter(cut -> mesh.across(cut.side) >= mesh.cells()).forEach(this::addRim);
    }

    /** The lines across a cell's sides, loop by loop, without those of no length. */
    private List<Cut> cuts(int cell) {
        List<Cut> cuts = new ArrayList<>();
        for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
            cutSide(cell, side, cuts);
        }
        for (int placed = 1; placed < cuts.size(); placed++) {
            Crossing end = cuts.get(placed - 1).to;
            for (int i = placed; i < cuts.size(); i++) {
                if (cuts.get(i).from.below == end.below && cuts.get(i).from.above == end.above) {
                    cuts.set(i, cuts.set(placed, cuts.get(i)));
                    break;
                }
            }
        }
        cuts.removeIf(cut -> cut.from.isAt(cut.to));
        return cuts;
    }

    private void cutSide(int cell, int side, List<Cut> cuts) {
        List<Crossing> rising = new ArrayList<>();
        List<Crossing> falling = new ArrayList<>();
        int count = mesh.sideNodes(cell, side);
        int a = mesh.sideNode(cell, side, count - 1);
        for (int i = 0; i < count; i++) {
            int b = mesh.sideNode(cell, side, i);
            if (height[a] <= 0 && height[b] > 0) {
                rising.add(crossing(a, b));
            } else if (height[a] > 0 && height[b] <= 0) {
                falling.add(crossing(b, a));
            }
            a = b;
        }
        if (rising.size() > 1) {
            // A concave or warped face is crossed more than once. Both its cells must pair the crossings alike.
            Comparator<Crossing> order = alongTheLine(rising, falling);
            rising.sort(order);
            falling.sort(order);
        }
        for (int i = 0; i < rising.size(); i++) {
            cuts.add(new Cut(falling.get(i), rising.get(i), side));
        }
    }

    private static Comparator<Crossing> alongTheLine(List<Crossing> some, List<Crossing> others) {
        List<Crossing> all = new ArrayList<>(some);
        all.addAll(others);
        boolean wide = spread(all, Crossing::x) >= spread(all, Crossing::y);
        return Comparator.<Crossing>comparingDouble(at -> wide ? at.x : at.y)
                .thenComparingInt(Crossing::below)
                .thenComparingInt(Crossing::above);
    }

    private static double spread(List<Crossing> crossings, ToDoubleFunction<Crossing> coordinate) {
        DoubleSummaryStatistics range =
                crossings.stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private Crossing crossing(int below, int above) {
        double share = height[below] == 0 ? 0 : height[below] / (height[below] - height[above]);
        return new Crossing(
                below,
                above,
                between(below, above, share, slice.horizontal()),
                between(below, above, share, slice.vertical()));
    }

    private double between(int a, int b, double share, int axis) {
        double from = Slice.coordinate(mesh, a, axis);
        return from + share * (Slice.coordinate(mesh, b, axis) - from);
    }

    /** Not so if every line is retraced. */
    private static boolean enclosesArea(List<Cut> cuts) {
        for (Cut cut : cuts) {
            if (cuts.stream().noneMatch(back -> back.from.isAt(cut.to) && back.to.isAt(cut.from))) {
                return true;
            }
        }
        return false;
    }

    /** Adds the boundary faces in the plane that have their cell below. Those of a baffle are hidden from above. */
    private void addLids() {
        Map<Boolean, List<Integer>> byLooksUp = IntStream.range(0, mesh.boundaryFaces())
                .filter(this::liesInPlane)
                .boxed()
                .collect(Collectors.partitioningBy(this::looksUp));
        List<Integer> lids = new ArrayList<>(byLooksUp.getOrDefault(true, List.of()));
        if (lids.isEmpty()) {
            return;
        }
        Set<Set<List<Double>>> floors = byLooksUp.getOrDefault(false, List.of()).stream()
                .map(this::corners)
                .collect(Collectors.toSet());
        lids.removeIf(face -> !floors.isEmpty() && floors.contains(corners(face)));
        Set<List<Integer>> edges = new HashSet<>();
        List<Cut> all = new ArrayList<>();
        for (int face : lids) {
            List<Cut> ring = ring(face);
            addPolygon(mesh.boundaryCell(face), ring);
            ring.forEach(cut -> edges.add(List.of(cut.from.below, cut.to.below)));
            all.addAll(ring);
        }
        all.stream()
                .filter(cut -> !edges.contains(List.of(cut.to.below, cut.from.below)))
                .forEach(this::addRim);
    }

    private boolean liesInPlane(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        for (int i = 0; i < mesh.sideNodes(cell, side); i++) {
            if (height[mesh.sideNode(cell, side, i)] != 0) {
                return false;
            }
        }
        return true;
    }

    private boolean looksUp(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        return switch (slice.axis()) {
            case 0 -> mesh.faceVectorX(cell, side) > 0;
            case 1 -> mesh.faceVectorY(cell, side) > 0;
            default -> mesh.faceVectorZ(cell, side) > 0;
        };
    }

    /** The edges of a boundary face that lies in the plane. */
    private List<Cut> ring(int face) {
        int cell = mesh.boundaryCell(face);
        int side = mesh.boundarySide(face);
        List<Crossing> corners = IntStream.range(0, mesh.sideNodes(cell, side))
                .map(i -> mesh.sideNode(cell, side, i))
                .mapToObj(node -> crossing(node, node))
                .toList();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Cut(corners.get(i), corners.get((i + 1) % corners.size()), side))
                .toList();
    }

    private Set<List<Double>> corners(int face) {
        return ring(face).stream().map(cut -> List.of(cut.from.x, cut.from.y)).collect(Collectors.toSet());
    }

    private void addPolygon(int cell, List<Cut> cuts) {
        int first = 0;
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            boolean opens = i == 0 || !cut.from.isAt(cuts.get(i - 1).to);
            ends.add(opens ? addNode(cut.from) : ends.last());
            first = opens ? ends.last() : first;
            boolean closes = cut.to.x == x.get(first) && cut.to.y == y.get(first);
            ends.add(closes ? first : addNode(cut.to));
        }
        start.add(ends.size());
        cells.add(cell);
    }

    private void addRim(Cut cut) {
        IntList rim = rimOfFace.computeIfAbsent(mesh.across(cut.side) - mesh.cells(), face -> new IntList());
        rim.add(addNode(cut.from));
        rim.add(addNode(cut.to));
    }

    private int addNode(Crossing at) {
        x.add(at.x);
        y.add(at.y);
        return x.size() - 1;
    }
}
