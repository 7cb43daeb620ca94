package org.fvgrad.validation.internal.judge;

import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;

/** The exact solution at some places. Its gradient may be infinite there, as at a re-entrant corner. */
public final class Answer {
    private final int dimension;
    private final double[] values;
    private final double[] slopes;

    Answer(Field exact, Places places) {
        Formula formula = Formula.of(exact);
        dimension = places.dimension();
        formula.requireFit(dimension);
        values = new double[places.count()];
        slopes = new double[dimension * values.length];
        Parallel.forRange(values.length, (from, to) -> {
            Derivatives phi = formula.derivatives(1);
            double[][] block = new double[3][Derivatives.BLOCK];
            for (int first = from; first < to; first += Derivatives.BLOCK) {
                int count = Math.min(Derivatives.BLOCK, to - first);
                for (int at = 0; at < 3 * count; at++) {
                    block[at % 3][at / 3] = places.coordinate(first + at / 3, at % 3);
                }
                phi.evaluate(block, count);
                for (int p = 0; p < count; p++) {
                    // The formula itself says where it is not finite.
                    values[first + p] = Double.isFinite(phi.value(p))
                            ? phi.value(p)
                            : formula.at(block[0][p], block[1][p], block[2][p]);
                    for (int axis = 0; axis < dimension; axis++) {
                        slopes[dimension * (first + p) + axis] = phi.slope(axis, p);
                    }
                }
            }
        });
    }

    double value(int place) {
        return values[place];
    }

    public double slope(int place, int axis) {
        return slopes[dimension * place + axis];
    }
}
