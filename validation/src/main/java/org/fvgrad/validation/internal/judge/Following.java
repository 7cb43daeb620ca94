package org.fvgrad.validation.internal.judge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.internal.rows.Measurement.OfValue;

/** The numbers that are followed from grid to grid: the mean, and the values at probes. */
public final class Following {
    /** The target of the row of the mean. */
    public static final String MEAN = "mean";

    /** Points that spread less than this in some direction, relatively, do not determine a fit. */
    private static final double DEGENERATE = 1e-7;

    private static final int MOST_WIDENINGS = 8;

    private Following() {}

    static double mean(Places places, Optional<SymmetryAxis> axis, IntToDoubleFunction value) {
        IntToDoubleFunction size = sizes(places, axis);
        return IntStream.range(0, places.count())
                        .mapToDouble(place -> size.applyAsDouble(place) * value.applyAsDouble(place))
                        .sum()
                / IntStream.range(0, places.count()).mapToDouble(size).sum();
    }

    /** About an axis, a place stands for a ring. */
    static IntToDoubleFunction sizes(Places places, Optional<SymmetryAxis> axis) {
        return place -> places.size(place)
                * (axis.isEmpty() ? 1 : axis.get().radius(places.coordinate(place, 0), places.coordinate(place, 1)));
    }

    static OfValue mean(Values values, Optional<SymmetryAxis> axis) {
        double doubt = mean(values.places(), axis, place -> values.rounding().of(values.get(place)));
        return new OfValue(Quantity.PROBE, MEAN, mean(values.places(), axis, values::get), 4 * doubt, 0);
    }

    /** By a quadratic fit that favours the nearest values, which is of third order and needs no gradient. */
    static OfValue probe(GivenLevel level, List<Double> position) {
        Places places = level.places();
        int dimension = places.dimension();
        double[] at =
                Arrays.copyOf(position.stream().mapToDouble(Double::doubleValue).toArray(), 3);
        String label = Numbers.position(position.size(), at[0], at[1], at[2]);
        if (position.size() != dimension) {
            throw new InputException("The probe " + label + " has " + position.size()
                    + " coordinates, and the results are " + dimension + "D. Give " + dimension + ".");
        }
        for (int widening = 0; widening < MOST_WIDENINGS; widening++) {
            int[] near = places.mesh().isPresent() ? onMesh(places, at, widening) : inTable(level, at, label, widening);
            Optional<OfValue> fit = fit(level.values(), near, at, label);
            if (fit.isPresent()) {
                return fit.get();
            }
        }
        throw new InputException(level.given().name() + " has too few values round the probe " + label
                + " to interpolate. Leave out that level.");
    }

    /** The cells round the probe, or their nodes. They never reach across a wall. */
    private static int[] onMesh(Places places, double[] at, int widening) {
        Mesh mesh = places.mesh().orElseThrow();
        BitSet cells = new BitSet();
        Arrays.stream(PointLocation.of(mesh, at[0], at[1], at[2]))
                .forEach(point -> cells.set(point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells())));
        BitSet near = cells;
        for (int layer = 0; layer <= widening; layer++) {
            near = Layers.cellsAt(mesh, Layers.nodesOf(mesh, near));
        }
        return (places.kind() == Places.Kind.NODES ? Layers.nodesOf(mesh, near) : near)
                .stream().toArray();
    }

    private static int[] inTable(GivenLevel level, double[] at, String label, int widening) {
        Places rows = level.places();
        double[] squares = new double[rows.count()];
        for (int axis = 0; axis < rows.dimension(); axis++) {
            DoubleSummaryStatistics range = RowLattice.range(rows, axis);
            double extent = range.getMax() - range.getMin();
            double margin = 2 * extent / Math.pow(rows.count(), 1.0 / rows.dimension());
            if (at[axis] < range.getMin() - margin || at[axis] > range.getMax() + margin) {
                throw new InputException("The probe " + label + " is outside the rows of "
                        + level.given().name() + ". Check its position.");
            }
            for (int row = 0; row < squares.length; row++) {
                squares[row] += Math.pow((rows.coordinate(row, axis) - at[axis]) / extent, 2);
            }
        }
        double[] sorted = Arrays.stream(squares).sorted().toArray();
        double reach = sorted[Math.min(sorted.length, (rows.dimension() == 2 ? 12 : 32) << widening) - 1];
        return IntStream.range(0, squares.length)
                .filter(row -> squares[row] <= reach)
                .toArray();
    }

    private static Optional<OfValue> fit(Values values, int[] near, double[] at, String label) {
        Places places = values.places();
        int dimension = places.dimension();
        int terms = (dimension + 1) * (dimension + 2) / 2;
        if (2 * near.length < 3 * terms) {
            return Optional.empty();
        }
        double[][] offsets = new double[near.length][dimension];
        for (int i = 0; i < near.length; i++) {
            int place = near[i];
            Arrays.setAll(offsets[i], axis -> places.coordinate(place, axis) - at[axis]);
        }
        // In the axes of the points' own spread, thin cells are like any others.
        SingularValueDecomposition spread = new SingularValueDecomposition(MatrixUtils.createRealMatrix(offsets));
        RealVector weights = new ArrayRealVector(near.length);
        RealMatrix design = MatrixUtils.createRealMatrix(near.length, terms);
        for (int i = 0; i < near.length; i++) {
            double[] u = Arrays.copyOf(spread.getU().getRow(i), dimension + 1);
            double far = near.length * Arrays.stream(u).map(v -> v * v).sum() / dimension;
            weights.setEntry(i, 1 / (1 + 4 * far));
            u[dimension] = 1 / Math.sqrt(near.length);
            for (int a = dimension, term = 0; a >= 0; a--) {
                for (int b = a; b >= 0; b--) {
                    design.setEntry(i, term++, weights.getEntry(i) * u[a] * u[b] * near.length);
                }
            }
        }
        SingularValueDecomposition system = new SingularValueDecomposition(design);
        if (!(system.getInverseConditionNumber() > Math.sqrt(DEGENERATE)
                && spread.getInverseConditionNumber() > DEGENERATE)) {
            return Optional.empty();
        }
        RealVector known =
                new ArrayRealVector(Arrays.stream(near).mapToDouble(values::get).toArray());
        RealVector coefficients = system.getSolver().solve(known.ebeMultiply(weights));
        double misfit = design.operate(coefficients)
                .subtract(known.ebeMultiply(weights))
                .getLInfNorm();
        double doubt = 16 * values.rounding().of(known.getLInfNorm());
        return Optional.of(new OfValue(Quantity.PROBE, label, coefficients.getEntry(0), doubt, misfit));
    }
}
