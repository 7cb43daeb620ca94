package org.fvgrad.grids.internal.space;

import static org.fvgrad.grids.internal.mesh.Tolerances.LARGEST;
import static org.fvgrad.grids.internal.mesh.Tolerances.ROUND_OFF;
import static org.fvgrad.grids.internal.mesh.Tolerances.THINNEST;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.mesh.Mending;
import org.fvgrad.grids.internal.mesh.MeshSource;
import org.fvgrad.grids.internal.shape.Fan;
import org.fvgrad.grids.internal.shape.Tetrahedron;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/** Refuses cells that are open, tangled or flat, and turns the sides of the others outwards. Keep one for each thread. */
final class PolyhedronCheck {
    /** The tests of a cell take a time that grows with the square of the vertices that its faces have together. */
    private static final int MOST_CORNERS = 20_000;

    private final Polyhedra cells;
    private final MeshSource source;
    private final Shell shell;
    private final Tangles tangles;
    private final Tetrahedron tetrahedron;
    private final Fan fan = new Fan();
    private final Vector3 vector = new Vector3();
    private final Vector3 middle = new Vector3();
    private final Vector3 work = new Vector3();

    private PolyhedronCheck(Polyhedra cells, MeshSource source) {
        this.cells = cells;
        this.source = source;
        shell = new Shell(cells);
        tangles = new Tangles(cells);
        tetrahedron = new Tetrahedron(cells.nodes);
    }

    /** Checks the cells, and returns what must be mended before the rest can be: nothing, if all are now sound. */
    static Optional<Mending> run(Polyhedra cells, MeshSource source) {
        double left = Parallel.sum(cells.cells(), (from, to) -> new PolyhedronCheck(cells, source).check(from, to));
        return left == 0 ? Optional.empty() : Optional.of(new PolyhedronCheck(cells, source).repairs());
    }

    private int check(int from, int to) {
        int left = 0;
        for (int cell = from; cell < to; cell++) {
            if (cells.state[cell] != Polyhedra.SOUND) {
                left += check(cell) ? 0 : 1;
            }
        }
        return left;
    }

    private boolean check(int cell) {
        if (isPlainTetrahedron(cell, cells.state[cell] == Polyhedra.CLOSED)) {
            return true;
        }
        checkSize(cell);
        if (hasCollapsedEdge(cell, null)) {
            cells.state[cell] = Polyhedra.UNKNOWN;
            return false;
        }
        if (cells.state[cell] == Polyhedra.UNKNOWN) {
            if (!shell.load(cell)) {
                return false;
            }
            if (!shell.orient(cell)) {
                throw tangled(cell, "its faces do not bound one solid");
            }
        }
        if (!isPlainTetrahedron(cell, true)) {
            checkShape(cell);
        }
        return true;
    }

    /** Accepts a closed cell of four triangles, unless it is so flat that the general tests must decide. */
    private boolean isPlainTetrahedron(int cell, boolean knownClosed) {
        int at = cells.firstCorner(cell);
        if (cells.firstCorner(cell + 1) - at != 12 || cells.firstSide[cell + 1] - cells.firstSide[cell] != 4) {
            return false;
        }
        int[] nodes = cells.rings.items;
        int apex = at + 3;
        while (apex < at + 5
                && (nodes[apex] == nodes[at] || nodes[apex] == nodes[at + 1] || nodes[apex] == nodes[at + 2])) {
            apex++;
        }
        double volume = -tetrahedron.load(nodes[at], nodes[at + 1], nodes[at + 2], nodes[apex]);
        boolean plain = tetrahedron.isPlain(volume) && (knownClosed || closes(cell, nodes[apex]));
        if (plain) {
            accept(cell, volume);
        }
        return plain;
    }

    /** Whether each of three triangles joins the apex to another edge of the first, and runs against that edge. */
    private boolean closes(int cell, int apex) {
        int[] nodes = cells.rings.items;
        int base = cells.firstCorner(cell);
        int edges = 0;
        for (int side = 1; side < 4; side++) {
            int at = base + 3 * side;
            int top = nodes[at] == apex ? 0 : nodes[at + 1] == apex ? 1 : 2;
            int from = nodes[at + (top == 0 ? 2 : top - 1)];
            int to = nodes[at + (top == 2 ? 0 : top + 1)];
            int edge = from == nodes[base] ? 0 : from == nodes[base + 1] ? 1 : 2;
            boolean fits = cells.rings.start[cells.firstSide[cell] + side] == at
                    && nodes[at + top] == apex
                    && nodes[base + edge] == from
                    && nodes[base + (edge == 2 ? 0 : edge + 1)] == to;
            edges |= fits ? 1 << edge : 0;
        }
        return edges == 0b111;
    }

    private void accept(int cell, double volume) {
        for (int side = cells.firstSide[cell]; volume < 0 && side < cells.firstSide[cell + 1]; side++) {
            cells.rings.reverse(side);
        }
        cells.state[cell] = Polyhedra.SOUND;
    }

    private void checkSize(int cell) {
        int corners = cells.firstCorner(cell + 1) - cells.firstCorner(cell);
        if (corners == 0) {
            throw source.error(
                    source.cell(cell)
                            + " has no face with three distinct vertices, and so zero volume. Remove it, or mesh the domain again.");
        }
        if (corners > MOST_CORNERS) {
            throw source.error("the faces of " + describe(cell) + " have " + corners
                    + " vertices together, and the limit is " + MOST_CORNERS + ". Refine more gradually.");
        }
        if (cells.firstSide[cell + 1] - cells.firstSide[cell] < 3) {
            throw noVolume(cell);
        }
    }

    /** Merges the ends of such edges, if there is a mending to note it in. */
    private boolean hasCollapsedEdge(int cell, @Nullable Mending mending) {
        boolean any = false;
        int[] nodes = cells.rings.items;
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            int end = cells.rings.start[side + 1];
            for (int at = cells.rings.start[side], before = end - 1; at < end; before = at++) {
                if (cells.coincide(nodes[before], nodes[at])) {
                    any = true;
                    if (mending != null) {
                        mending.merge(nodes[before], nodes[at]);
                    }
                }
            }
        }
        return any;
    }

    private Mending repairs() {
        Mending mending = new Mending();
        int[] unsound = IntStream.range(0, cells.cells())
                .filter(cell -> cells.state[cell] != Polyhedra.SOUND)
                .toArray();
        boolean collapsed = false;
        for (int cell : unsound) {
            collapsed |= hasCollapsedEdge(cell, mending);
        }
        for (int i = 0; i < unsound.length && !collapsed; i++) {
            shell.load(unsound[i]);
            if (!shell.insertHangingNodes(mending)) {
                int[] edge = shell.looseEdge();
                throw source.error(describe(unsound[i]) + " is open: its faces do not close at the edge from "
                        + cells.position(edge[0]) + " to " + cells.position(edge[1])
                        + ".\nA face is missing, or one is listed twice. Mend the cell, or mesh the domain again.");
            }
        }
        return mending;
    }

    private void checkShape(int cell) {
        findMiddle(cell);
        double volume = 0;
        double area = 0;
        double noise = 0;
        boolean outward = true;
        boolean inward = true;
        for (int side = cells.firstSide[cell]; side < cells.firstSide[cell + 1]; side++) {
            cells.load(fan, cell, side);
            vector.set(0, 0, 0);
            for (int t = 0; t < fan.triangles(); t++) {
                fan.select(t);
                vector.addScaled(1, fan.s);
                volume += fan.cone();
                double facing = work.set(fan.c).subtract(middle).dot(fan.s);
                outward &= facing > 0;
                inward &= facing < 0;
            }
            checkFace(cell, side);
            area += vector.length();
            noise += Math.abs(vector.x * fan.origin.x)
                    + Math.abs(vector.y * fan.origin.y)
                    + Math.abs(vector.z * fan.origin.z);
        }
        // A cell whose triangles all face one point, or all face away from it, cannot cross itself.
        if (!outward && !inward && tangles.edgeCrossesFace(cell)) {
            throw tangled(cell, "an edge passes through one of its faces");
        }
        // The volume that rounding the coordinates alone can give to points in a plane.
        if (Math.abs(volume) <= ROUND_OFF / 4 * noise + THINNEST / 4 * area * Math.sqrt(area)) {
            throw noVolume(cell);
        }
        if (Math.abs(volume) < 1 / (LARGEST * LARGEST * LARGEST)) {
            throw source.error(describe(cell) + " is less than 1e-50 across. Scale the mesh up.");
        }
        accept(cell, volume);
    }

    private void findMiddle(int cell) {
        int first = cells.firstCorner(cell);
        int end = cells.firstCorner(cell + 1);
        middle.set(0, 0, 0);
        for (int at = first; at < end; at++) {
            middle.addScaled(1, cells.between(cells.rings.items[first], cells.rings.items[at], work));
        }
        middle.scale(1.0 / (end - first));
    }

    private void checkFace(int cell, int side) {
        double span = fan.a.subtract(fan.hub).length() + fan.b.subtract(fan.hub).length();
        double least = THINNEST / 4 * span * span;
        if (fan.vertices() > 3 && tangles.ringCrossesItself(fan, side, vector, least)) {
            throw tangled(
                    cell, "its face at " + cells.sidePosition(side) + " crosses or touches itself, like a bow-tie");
        }
        if (work.set(vector).scale(1 / least).length() <= 1) {
            throw cells.firstSide[cell + 1] - cells.firstSide[cell] == 4
                    ? noVolume(cell)
                    : source.error("the face of " + source.cell(cell) + " at " + cells.sidePosition(side)
                            + " has zero area: its vertices lie on one line. Mend the cell, or mesh the domain again.");
        }
    }

    private InputException tangled(int cell, String how) {
        return source.error(
                describe(cell) + " is tangled: " + how + ".\nCheck the order of its nodes, or mesh the domain again.");
    }

    private InputException noVolume(int cell) {
        return source.error(
                describe(cell)
                        + " has zero volume: its vertices lie in one plane, to the digits given. Remove it, or mesh the domain again.");
    }

    private String describe(int cell) {
        return source.cell(cell) + " at " + cells.position(cells.firstNode(cell));
    }
}
