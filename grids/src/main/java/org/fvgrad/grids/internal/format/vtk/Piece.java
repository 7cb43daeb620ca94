package org.fvgrad.grids.internal.format.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.Limits;
import org.fvgrad.grids.internal.support.IntList;

/** A part of a VTK data set, whatever its kind and encoding. Its points are the draft's nodes from {@code firstNode}. */
final class Piece {
    /** No mesh is built in less memory than this for each cell. */
    private static final int LEAST_BYTES_OF_CELL = 200;

    final int firstNode;
    final IntList types = new IntList();
    final IntList start = IntList.of(0);

    /** The points of each cell. A polyhedron has its number of faces, and for each face a count and its points. */
    final IntList items = new IntList();

    final List<DataArray> cellArrays = new ArrayList<>();
    final List<DataArray> pointArrays = new ArrayList<>();
    private final Draft draft;
    private int points;

    /** The place of a point of a lattice. */
    interface Places {
        double of(int[] index, int point, int axis);
    }

    Piece(Draft draft) {
        this.draft = draft;
        firstNode = draft.nodeCount();
    }

    int points() {
        return points;
    }

    int cells() {
        return types.size();
    }

    void addPoints(DataArray places, int count) {
        int width = places.components();
        if (width != 2 && width != 3) {
            throw places.error("gives the points " + width + " coordinates, not 3");
        }
        places.ofTuples(count);
        for (int at = 0; at < width * count; at += width) {
            addPoint(places.get(at), places.get(at + 1), width == 3 ? places.get(at + 2) : 0);
        }
    }

    private void addPoint(double x, double y, double z) {
        if (!Double.isFinite(x + y + z)) {
            throw draft.error("point " + points + " has a coordinate that is not finite. Export the file again.");
        }
        draft.addNode(x, y, z);
        points++;
    }

    /** Adds {@code numbers[from]} to {@code numbers[to - 1]} to the cell that {@link #endCell} will end. */
    void addItems(DataArray numbers, int from, int to) {
        for (int at = from; at < to; at++) {
            items.add(numbers.integer(at, 0, Limits.MOST_ITEMS));
        }
    }

    void endCell(int type) {
        types.add(type);
        start.add(items.size());
    }

    /** Adds cells that end at the offsets from {@code offsets[first]} on. */
    void addCells(DataArray connectivity, DataArray offsets, int first, IntUnaryOperator type) {
        int from = 0;
        for (int at = first; at < offsets.size(); at++) {
            int to = offsets.integer(at, from, connectivity.size());
            addItems(connectivity, from, to);
            endCell(type.applyAsInt(at - first));
            from = to;
        }
    }

    /** The number of points of a lattice with so many along each axis. A few bytes can ask for any number. */
    int latticePoints(int[] size) {
        double count = (double) size[0] * size[1] * size[2];
        long most = Math.min(Limits.MOST_ITEMS, Runtime.getRuntime().maxMemory() / LEAST_BYTES_OF_CELL);
        if (Arrays.stream(size).anyMatch(along -> along < 1) || draft.nodeCount() + count > most) {
            throw draft.error("a grid of " + size[0] + " by " + size[1] + " by " + size[2]
                    + " points is outside the limits of 1 and " + most + " points. Is the file damaged?");
        }
        return (int) count;
    }

    /** Adds the points and cells of a structured grid, a rectilinear grid or an image. Its arrays must be known. */
    void addLattice(int[] size, Places places) {
        int count = latticePoints(size);
        int[] strides = {1, size[0], size[0] * size[1]};
        int[] corners = {0};
        int cells = 1;
        for (int axis = 0; axis < 3; axis++) {
            if (size[axis] > 1) {
                int half = corners.length;
                corners = Arrays.copyOf(corners, 2 * half);
                for (int corner = 0; corner < half; corner++) {
                    corners[half + corner] = corners[corner] + strides[axis];
                }
                cells *= size[axis] - 1;
            }
        }
        // Damaged sizes show here, before they take any memory.
        if (!cellArrays.isEmpty()) {
            cellArrays.get(0).ofTuples(cells);
        } else if (!pointArrays.isEmpty()) {
            pointArrays.get(0).ofTuples(count);
        }
        CellType type = corners.length == 8 ? CellType.VOXEL : corners.length == 4 ? CellType.PIXEL : CellType.VERTICES;
        int[] index = new int[3];
        for (int point = 0; point < count; point++) {
            boolean startsCell = true;
            for (int axis = 0; axis < 3; axis++) {
                index[axis] = point / strides[axis] % size[axis];
                startsCell &= index[axis] == 0 || index[axis] < size[axis] - 1;
            }
            addPoint(places.of(index, point, 0), places.of(index, point, 1), places.of(index, point, 2));
            if (startsCell) {
                for (int corner : corners) {
                    items.add(point + corner);
                }
                endCell(type.number());
            }
        }
    }

    void addStructured(int[] size, DataArray places) {
        int width = places.ofTuples(latticePoints(size)).components();
        addLattice(size, (index, point, axis) -> axis < width ? places.get(width * point + axis) : 0);
    }

    void addRectilinear(int[] size, List<DataArray> axes) {
        for (int axis = 0; axis < 3; axis++) {
            axes.get(axis).ofTuples(size[axis]);
        }
        addLattice(size, (index, point, axis) -> axes.get(axis).get(index[axis]));
    }

    /** Adds an image whose first point has the index {@code first}. The matrix {@code direction} is given by rows. */
    void addImage(int[] size, int[] first, double[] origin, double[] spacing, double[] direction) {
        addLattice(size, (index, point, axis) -> {
            double place = origin[axis];
            for (int along = 0; along < 3; along++) {
                place += direction[3 * axis + along] * spacing[along] * (first[along] + index[along]);
            }
            return place;
        });
    }
}
