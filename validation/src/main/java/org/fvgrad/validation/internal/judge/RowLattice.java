package org.fvgrad.validation.internal.judge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.PointTree;
import org.jspecify.annotations.Nullable;

/**
 * A mesh of boxes that stands in for that of a table which has none, in maps and residuals but never in its rows. If
 * the rows form a lattice, each has its box. If they are scattered, each box of an even lattice has the nearest row.
 */
public final class RowLattice {
    /** Coordinates within this part of the table's extent are on one line. Six digits are enough for that. */
    private static final double SAME_LINE = 2e-5;
    /** Scattered rows fill their box if none of it is further from a row than so many mean spacings. */
    private static final double LARGEST_GAP = 1.5;

    private final double[][] sides;
    private final int[] rowOfCell;
    private final int cells;
    private @Nullable Mesh mesh;

    private RowLattice(double[][] sides, int[] rowOfCell, int cells) {
        this.sides = sides;
        this.rowOfCell = rowOfCell;
        this.cells = cells;
    }

    /** Whether tables of several levels all end at the same coordinates, as nodes do and centres do not. */
    static boolean reachSameSides(List<Places> levels) {
        Places first = levels.get(0);
        return levels.size() > 1
                && levels.stream()
                        .allMatch(level -> IntStream.range(0, first.dimension()).allMatch(axis -> {
                            DoubleSummaryStatistics a = range(first, axis);
                            DoubleSummaryStatistics b = range(level, axis);
                            return Math.abs(a.getMin() - b.getMin()) + Math.abs(a.getMax() - b.getMax())
                                    <= SAME_LINE * (a.getMax() - a.getMin());
                        }));
    }

    static DoubleSummaryStatistics range(Places places, int axis) {
        return along(places, axis).summaryStatistics();
    }

    private static DoubleStream along(Places places, int axis) {
        return IntStream.range(0, places.count()).mapToDouble(place -> places.coordinate(place, axis));
    }

    /** Empty if the rows leave a part of their box bare, as round a hole. */
    static Optional<RowLattice> of(Places rows, boolean atNodes) {
        int dimension = rows.dimension();
        double[][] lines = new double[dimension][];
        Arrays.setAll(lines, axis -> distinct(along(rows, axis).sorted().toArray()));
        if (Arrays.stream(lines).anyMatch(line -> line.length < 2)) {
            return Optional.empty();
        }
        boolean regular = product(lines, 0) == rows.count();
        double spacing = Math.pow(
                Arrays.stream(lines).mapToDouble(RowLattice::extent).reduce(1, (a, b) -> a * b) / rows.count(),
                1.0 / dimension);
        double[][] centres = new double[dimension][];
        Arrays.setAll(centres, axis -> regular ? lines[axis] : even(lines[axis], spacing));
        double[][] coordinates = new double[dimension][];
        Arrays.setAll(coordinates, axis -> along(rows, axis).toArray());
        PointTree tree =
                new PointTree(coordinates, IntStream.range(0, rows.count()).toArray());
        int[] rowOfCell = new int[(int) product(centres, 0)];
        for (int cell = 0; cell < rowOfCell.length; cell++) {
            double[] at = position(centres, cell);
            int row = tree.nearest(at);
            double gap = Math.sqrt(IntStream.range(0, dimension)
                    .mapToDouble(axis -> Math.pow(coordinates[axis][row] - at[axis], 2))
                    .sum());
            if (gap > LARGEST_GAP * spacing) {
                return Optional.empty();
            }
            rowOfCell[cell] = row;
        }
        double[][] sides = new double[dimension][];
        Arrays.setAll(sides, axis -> sidesOf(centres[axis], atNodes || !regular));
        return Optional.of(
                new RowLattice(sides, rowOfCell, regular && atNodes ? (int) product(lines, -1) : rows.count()));
    }

    private static double product(double[][] lines, int more) {
        return Arrays.stream(lines).mapToDouble(line -> line.length + more).reduce(1, (a, b) -> a * b);
    }

    private static double extent(double[] sorted) {
        return sorted[sorted.length - 1] - sorted[0];
    }

    private static double[] distinct(double[] sorted) {
        DoubleList lines = new DoubleList();
        for (double u : sorted) {
            if (lines.size() == 0 || u - lines.get(lines.size() - 1) > SAME_LINE * extent(sorted)) {
                lines.add(u);
            }
        }
        return lines.toArray();
    }

    private static double[] even(double[] sorted, double spacing) {
        int steps = (int) Math.max(1, Math.round(extent(sorted) / spacing));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> sorted[0] + extent(sorted) * i / steps)
                .toArray();
    }

    private static double[] sidesOf(double[] centres, boolean endAtCentres) {
        int last = centres.length - 1;
        double[] sides = new double[last + 2];
        Arrays.setAll(sides, i -> (centres[Math.max(0, i - 1)] + centres[Math.min(last, i)]) / 2);
        if (!endAtCentres) {
            sides[0] = 2 * centres[0] - sides[1];
            sides[last + 1] = 2 * centres[last] - sides[last];
        }
        return sides;
    }

    /** Of the crossing of lines with this number, which runs fastest along x. */
    private static double[] position(double[][] lines, int number) {
        double[] at = new double[3];
        for (int axis = 0, rest = number; axis < lines.length; rest /= lines[axis].length, axis++) {
            at[axis] = lines[axis][rest % lines[axis].length];
        }
        return at;
    }

    /** How many cells the solver had. Between n lines of nodes lie n - 1. */
    int cells() {
        return cells;
    }

    double[] inCells(double[] byRow) {
        return Arrays.stream(rowOfCell).mapToDouble(row -> byRow[row]).toArray();
    }

    Mesh mesh() {
        if (mesh == null) {
            mesh = build();
        }
        return mesh;
    }

    private Mesh build() {
        double[][] nodes = new double[3][(int) product(sides, 0)];
        for (int node = 0; node < nodes[0].length; node++) {
            double[] at = position(sides, node);
            for (int axis = 0; axis < 3; axis++) {
                nodes[axis][node] = at[axis];
            }
        }
        int nx = sides[0].length;
        int ny = sides[1].length;
        int up = nx * ny;
        int[][] corners = new int[rowOfCell.length][];
        Arrays.setAll(corners, cell -> {
            int a = cell % (nx - 1) + nx * (cell / (nx - 1) % (ny - 1)) + up * (cell / (nx - 1) / (ny - 1));
            int[] all = {a, a + 1, a + 1 + nx, a + nx, a + up, a + 1 + up, a + 1 + nx + up, a + nx + up};
            return Arrays.copyOf(all, 1 << sides.length);
        });
        return sides.length == 2
                ? Mesh.builder(nodes[0], nodes[1], corners).build()
                : Mesh.builder(nodes[0], nodes[1], nodes[2]).cells(corners).build();
    }
}
