package org.fvgrad.grids.internal.format.vtk;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.space.Solid;
import org.jspecify.annotations.Nullable;

/**
 * Makes one mesh of the pieces of a file. The cells of the highest dimension are its cells, and those of the next its
 * named faces. An element is any cell of the file, counted through all pieces.
 */
final class VtkMesh {
    /** The bits of {@code vtkGhostType} for a cell that is another piece's, is refined or is hidden. */
    private static final int ABSENT_CELL = 1 | 8 | 32;

    private static final int HIDDEN_POINT = 2;

    private final Draft draft;
    private final List<Piece> pieces;
    private final int[] joined;
    private final BitSet used = new BitSet();
    private final Labels labels = new Labels();
    private final int dimension;
    private @Nullable RawPolyhedra solids;
    private int element;

    private record Place(double x, double y, double z) {}

    VtkMesh(Draft draft, List<Piece> pieces) {
        this.draft = draft;
        this.pieces = pieces;
        joined = IntStream.range(0, draft.nodeCount()).toArray();
        int highest = 0;
        for (Piece piece : pieces) {
            for (int cell = 0; cell < piece.cells(); cell++, element++) {
                highest = Math.max(highest, type(piece, cell).dimension);
            }
        }
        dimension = highest;
    }

    /** For each cell, its element. */
    int[] origins() {
        return draft.marks.toArray();
    }

    /** For each node, its point. */
    int[] usedPoints() {
        return used.stream().toArray();
    }

    /** Takes the arrays on all elements and on all points. */
    RawMesh build(List<DataArray> cellArrays, List<DataArray> pointArrays) {
        if (dimension < 2) {
            throw draft.unsupported("it has no 2D or 3D cells.\nMesh the surface or the volume, and export it again.");
        }
        joinPieces();
        BitSet absent = flagged(cellArrays, "vtkGhostType", ABSENT_CELL);
        absent.or(flagged(cellArrays, "vtkGhostLevels", -1));
        BitSet hidden = flagged(pointArrays, "vtkGhostType", HIDDEN_POINT);
        IntFunction<String> markName = mark -> "VTK's cell " + mark;
        solids = dimension == 3 ? draft.polyhedra(markName) : null;
        element = 0;
        for (Piece piece : pieces) {
            for (int cell = 0; cell < piece.cells(); cell++, element++) {
                CellType type = type(piece, cell);
                if (type.dimension >= dimension - 1 && !absent.get(element) && !isHidden(piece, cell, hidden)) {
                    add(piece, cell, type);
                }
            }
        }
        labels.name(cellArrays, draft);
        if (solids == null) {
            return draft.finish(markName);
        }
        draft.boundaries.forEach(solids::boundary);
        draft.regions.forEach(solids::region);
        return solids;
    }

    /** Each piece has its own copy of the points that it shares. Points that one piece has twice stay apart. */
    private void joinPieces() {
        Map<Place, Integer> earlier = new HashMap<>();
        for (int i = 0; pieces.size() > 1 && i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            for (int node = piece.firstNode; node < piece.firstNode + piece.points(); node++) {
                Integer first = earlier.putIfAbsent(new Place(at(node, 0), at(node, 1), at(node, 2)), node);
                joined[node] = first != null && first < piece.firstNode ? first : node;
            }
        }
    }

    /** Adding 0 makes -0 equal to 0. */
    private double at(int node, int axis) {
        return draft.axes.get(axis).get(node) + 0.0;
    }

    private static BitSet flagged(List<DataArray> arrays, String name, int bits) {
        BitSet flagged = new BitSet();
        arrays.stream()
                .filter(array -> array.name().equals(name) && array.components() == 1)
                .forEach(array -> IntStream.range(0, array.size())
                        .filter(at -> ((int) array.get(at) & bits) != 0)
                        .forEach(flagged::set));
        return flagged;
    }

    private boolean isHidden(Piece piece, int cell, BitSet hidden) {
        return !hidden.isEmpty()
                && type(piece, cell) != CellType.POLYHEDRON
                && IntStream.range(piece.start.get(cell), piece.start.get(cell + 1))
                        .anyMatch(at -> hidden.get(piece.firstNode + piece.items.get(at)));
    }

    private CellType type(Piece piece, int cell) {
        CellType type = CellType.of(piece.types.get(cell));
        if (type == null) {
            throw draft.unsupported("VTK's cell " + element + " has the type " + piece.types.get(cell)
                    + ", which is not read.\nSave the mesh with standard cells, polygons or polyhedra.");
        }
        return type;
    }

    private InputException damaged(String fault) {
        return draft.error("VTK's cell " + element + " " + fault + ". Correct it, or export the file again.");
    }

    private void add(Piece piece, int cell, CellType type) {
        int from = piece.start.get(cell);
        int size = piece.start.get(cell + 1) - from;
        boolean linear = piece.types.get(cell) == type.number();
        if (size < Math.max(type.corners, type.dimension + 1) || (linear && type.corners > 0 && size > type.corners)) {
            throw damaged("has " + size + " points, which does not fit its type " + piece.types.get(cell));
        }
        switch (type) {
            case POLYHEDRON -> addPolyhedron(piece, from, from + size);
            case POLYLINE, STRIP -> {
                for (int at = from; at + type.dimension < from + size; at++) {
                    int[] nodes = nodes(piece, type, at, type.dimension + 1);
                    // A strip turns a corner by naming a point twice.
                    if (IntStream.of(nodes).distinct().count() == nodes.length) {
                        add(type, nodes);
                    }
                }
            }
            case POLYGON -> add(type, nodes(piece, type, from, size));
            case QUADRATIC_POLYGON -> add(type, nodes(piece, type, from, size / 2));
            default -> add(type, nodes(piece, type, from, type.corners));
        }
    }

    private int[] nodes(Piece piece, CellType type, int from, int count) {
        int[] nodes = new int[count];
        for (int corner = 0; corner < count; corner++) {
            int point = piece.items.get(from + type.place(corner));
            if (point >= piece.points()) {
                throw damaged("uses point " + point + ", but the points run from 0 to " + (piece.points() - 1));
            }
            nodes[corner] = joined[piece.firstNode + point];
            if (type.dimension == dimension) {
                used.set(nodes[corner]);
            }
        }
        return nodes;
    }

    private void add(CellType type, int[] nodes) {
        if (type.dimension < dimension) {
            labels.addFace(element, nodes, dimension);
        } else if (solids == null) {
            draft.nodes.addAll(nodes);
            draft.endCell(element);
        } else {
            solids.add(Solid.withCorners(nodes.length).orElseThrow(), nodes, 0);
            draft.marks.add(element);
        }
    }

    private void addPolyhedron(Piece piece, int from, int to) {
        RawPolyhedra into = Objects.requireNonNull(solids);
        int at = from + 1;
        for (int left = piece.items.get(from); left > 0; left--) {
            if (at >= to || piece.items.get(at) >= to - at) {
                throw damaged("is a polyhedron whose list of faces ends too soon");
            }
            int[] ring = nodes(piece, CellType.POLYHEDRON, at + 1, piece.items.get(at));
            into.addFace(ring, 0, ring.length);
            at += 1 + ring.length;
        }
        into.endCell();
        draft.marks.add(element);
    }
}
