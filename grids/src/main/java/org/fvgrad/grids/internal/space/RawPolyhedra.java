package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.LARGEST;
import static org.fvgrad.grids.internal.mesh.Tolerances.MOST_VERTICES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Polyhedra whose faces may point either way. The items of a boundary are its faces: for each, the number of its
 * nodes and then those nodes. Add the cells before the regions.
 */
public final class RawPolyhedra extends RawMesh {
    private final double[][] nodes;
    private final IntList firstSide = IntList.of(0);
    private final IntList ringStart = IntList.of(0);
    private final IntList rings = new IntList();
    private final BitSet standard = new BitSet();
    private final BitSet walls = new BitSet();
    private boolean dropsUnusedNodes;

    /** The twin of each side, if the file says so and no cell has been mended since. */
    private int @Nullable [] statedTwins;

    /** Takes the arrays over. */
    public RawPolyhedra(double[] x, double[] y, double[] z, MeshSource source) {
        super(source);
        nodes = new double[][] {x, y, z};
        if (x.length != y.length || x.length != z.length) {
            throw source.error("there are " + x.length + " x, " + y.length + " y and " + z.length + " z coordinates.");
        }
    }

    /** Adds a standard cell, whose corners start at {@code corners[first]}. */
    public void add(Solid solid, int[] corners, int first) {
        standard.set(cells());
        solid.addFaces(corners, first, rings, ringStart);
        endCell();
    }

    /** Adds standard cells, each with the corners from its start to the next one's. */
    public void addSolids(IntList start, int[] corners) {
        Solid solid = Solid.TETRAHEDRON;
        for (int cell = 0; cell + 1 < start.size(); cell++) {
            int count = start.get(cell + 1) - start.get(cell);
            solid = count == solid.corners() ? solid : Solid.withCorners(count).orElseThrow();
            add(solid, corners, start.get(cell));
        }
    }

    /** Adds {@code ring[from]} to {@code ring[to - 1]} as a face of the general cell that {@link #endCell} will end. */
    public void addFace(int[] ring, int from, int to) {
        for (int at = from; at < to; at++) {
            rings.add(ring[at]);
        }
        ringStart.add(rings.size());
    }

    public void endCell() {
        firstSide.add(ringStart.size() - 1);
    }

    /**
     * Adds all the cells of a mesh, from the cell on either side of each face. A face with a negative cell, or beyond
     * the end of {@code neighbour}, is a boundary face and stays one. Where two such have the same nodes, a boundary
     * names the one out of whose cell its ring points.
     */
    public void addFaces(IntRows faces, int[] owner, int[] neighbour) {
        addFaces(faces, owner, neighbour, face -> true);
    }

    /** The same, but a boundary face that is no wall may be joined to others. */
    public void addFaces(IntRows faces, int[] owner, int[] neighbour, IntPredicate isWall) {
        ListedSides sides = new ListedSides(faces, owner, neighbour, source);
        firstSide.takeOver(IntList.around(sides.faces.start));
        ringStart.takeOver(IntList.around(sides.rings.start));
        rings.takeOver(IntList.around(sides.rings.items));
        statedTwins = sides.twins;
        for (int side : FacePairing.open(sides.twins)) {
            walls.set(side, isWall.test(sides.faces.items[side]));
        }
    }

    /** Takes boundaries as meant where they touch others: they are not joined, and give no warning. Add the cells first. */
    public void keepApart(List<Group> boundaries) {
        Set<List<Integer>> meant = new HashSet<>();
        boundaries.forEach(boundary -> forFaces(boundary.items().toArray(), ring -> meant.add(key(ring))));
        BitSet onWalls = new BitSet();
        meant.forEach(ring -> ring.forEach(onWalls::set));
        for (int side = 0; side + 1 < ringStart.size() && !meant.isEmpty(); side++) {
            int from = ringStart.get(side);
            if (onWalls.get(rings.get(from))
                    && meant.contains(key(IntStream.range(from, ringStart.get(side + 1))
                            .map(rings::get)
                            .toArray()))) {
                walls.set(side);
            }
        }
    }

    private static List<Integer> key(int[] ring) {
        return Arrays.stream(ring).sorted().boxed().toList();
    }

    /** Has the nodes that are no cell's vertex left out, such as those inside cells of a high order. */
    public RawPolyhedra withoutUnusedNodes() {
        dropsUnusedNodes = true;
        return this;
    }

    @Override
    public int cells() {
        return firstSide.size() - 1;
    }

    @Override
    protected void checkBoundary(Group boundary) {
        forFaces(boundary.items().toArray(), ring -> {
            if (ring.length < 3) {
                throw source.error("boundary '" + boundary.name() + "' has a face of " + ring.length
                        + " nodes. A face needs at least 3.");
            }
            checkRange("boundary '" + boundary.name() + "' uses node ", ring, nodes[0].length);
        });
    }

    private static void forFaces(int[] items, Consumer<int[]> action) {
        for (int at = 0; at < items.length; at += items[at] + 1) {
            action.accept(Arrays.copyOfRange(items, at + 1, at + 1 + items[at]));
        }
    }

    @Override
    public Built build() {
        Polyhedra cells = checkedArrays();
        // For each node as it was given, the one that it has become, or -1.
        int[] renamed = IntStream.range(0, nodes[0].length).toArray();
        if (dropsUnusedNodes) {
            cells = dropUnusedNodes(cells, renamed);
        }
        while (true) {
            Optional<Mending> repairs = PolyhedronCheck.run(cells, source);
            if (repairs.isPresent()) {
                cells = mend(cells, repairs.get(), renamed);
                statedTwins = null;
                continue;
            }
            int[] twins = FacePairing.twins(cells, statedTwins, source);
            statedTwins = null;
            Contacts contacts = new Contacts(cells, twins);
            Covers covers = new Covers(cells, contacts);
            if (!covers.find(source)) {
                covers.warnOfWalls(source);
                return finish(cells, twins, contacts, renamed);
            }
            cells = cells.covered(covers.replaced);
            cells = covers.merges.isEmpty() ? cells : mend(cells, covers.merges, renamed);
        }
    }

    private Built finish(Polyhedra cells, int[] twins, Contacts contacts, int[] renamed) {
        Parallel.Both<Built, OptionalInt> found = Parallel.both(
                cells.cells(),
                () -> {
                    Honeycomb honeycomb = Honeycomb.of(cells, twins, source);
                    return named(honeycomb, items -> sides(honeycomb, items, renamed));
                },
                () -> Intrusions.first(cells, contacts));
        found.second()
                .ifPresent(face -> source.warnOfOverlap(cells.sidePosition(contacts.side[face]), contacts.cell[face]));
        return found.first();
    }

    private static Polyhedra mend(Polyhedra cells, Mending mending, int[] renamed) {
        Arrays.setAll(renamed, node -> renamed[node] < 0 ? -1 : mending.survivor(renamed[node]));
        return cells.mended(mending);
    }

    private static int[] sides(Honeycomb cells, int[] items, int[] renamed) {
        IntList sides = new IntList();
        IntList ring = new IntList();
        forFaces(items, given -> {
            ring.truncate(0);
            boolean dropped = false;
            for (int i = 0; i < given.length; i++) {
                int first = 0;
                while (renamed[given[first]] != renamed[given[i]]) {
                    first++;
                }
                if (first == i) {
                    ring.add(renamed[given[i]]);
                }
                dropped |= renamed[given[i]] < 0;
            }
            int side = ring.size() < 3 || dropped ? -1 : cells.sideWith(ring.toArray());
            if (side >= 0) {
                sides.add(side);
            }
        });
        return sides.toArray();
    }

    private Polyhedra dropUnusedNodes(Polyhedra cells, int[] renamed) {
        int[] corners = cells.rings.items;
        Arrays.fill(renamed, -1);
        Parallel.forRange(corners.length, (from, to) -> {
            for (int at = from; at < to; at++) {
                if (renamed[corners[at]] != 0) {
                    renamed[corners[at]] = 0;
                }
            }
        });
        int[] used = Parallel.filter(renamed.length, node -> renamed[node] == 0);
        if (used.length < renamed.length) {
            double[][] kept = new double[3][];
            Arrays.setAll(
                    kept,
                    axis -> Arrays.stream(used)
                            .mapToDouble(node -> nodes[axis][node])
                            .toArray());
            IntStream.range(0, used.length).forEach(node -> renamed[used[node]] = node);
            IntRows.rename(corners, renamed);
            return new Polyhedra(kept, cells.firstSide, cells.rings, cells.state, walls);
        }
        Arrays.setAll(renamed, node -> node);
        return cells;
    }

    /** Checks that the arrays fit each other, so that later steps can index them freely. */
    private Polyhedra checkedArrays() {
        if (cells() < 1) {
            throw source.error("a mesh needs at least one cell.");
        }
        byte[] state = new byte[cells()];
        Polyhedra cells =
                new Polyhedra(nodes, firstSide.shared(), new IntRows(ringStart.shared(), rings.shared()), state, walls);
        BitSet unfit = new BitSet();
        for (double[] u : nodes) {
            for (int node = 0; node < u.length; node++) {
                if (!(Math.abs(u[node]) <= LARGEST)) {
                    unfit.set(node);
                }
            }
        }
        Parallel.forRange(cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                state[cell] = standard.get(cell) ? Polyhedra.CLOSED : Polyhedra.UNKNOWN;
                checkIndices(cells, cell);
            }
        });
        if (!unfit.isEmpty()) {
            int node = unfit.nextSetBit(0);
            String owner = IntStream.range(0, cells.rings.rows())
                    .filter(side -> cells.rings.indexOf(side, node) >= 0)
                    .mapToObj(side -> " of " + source.cell(cells.cellOf(side)))
                    .findFirst()
                    .orElse("");
            throw source.badCoordinate(node + owner, cells.position(node));
        }
        return cells;
    }

    private void checkIndices(Polyhedra cells, int cell) {
        int faces = cells.firstSide[cell + 1] - cells.firstSide[cell];
        if (faces < 4) {
            throw source.error(
                    source.cell(cell) + " is open: it has " + faces + " faces, and a cell needs at least 4.");
        }
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            int size = cells.rings.size(side);
            if (size < 3 || size > MOST_VERTICES) {
                throw source.error("a face of " + source.cell(cell) + " has " + size
                        + " vertices. A face needs at least 3, and the limit is " + MOST_VERTICES + ".");
            }
        }
        for (int at = cells.firstCorner(cell), end = cells.firstCorner(cell + 1); at < end; at++) {
            int node = cells.rings.items[at];
            if (node < 0 || node >= nodes[0].length) {
                throw source.badNode(cell, node, nodes[0].length);
            }
        }
    }
}
