package org.fvgrad.validation.internal.advice;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.Parallel;

/** The mean and the largest of errors in some cells. */
record CellErrors(double mean, double max, int worstCell) {
    static CellErrors of(int cells, IntToDoubleFunction errorOfCell) {
        return of(IntStream.range(0, cells).toArray(), errorOfCell);
    }

    static CellErrors of(int[] cells, IntToDoubleFunction errorOfCell) {
        double[] errors = new double[cells.length];
        double sum = Parallel.sum(cells.length, (from, to) -> {
            double part = 0;
            for (int i = from; i < to; i++) {
                errors[i] = errorOfCell.applyAsDouble(cells[i]);
                part += errors[i];
            }
            return part;
        });
        int worst = 0;
        for (int i = 1; i < errors.length; i++) {
            worst = errors[i] > errors[worst] ? i : worst;
        }
        return new CellErrors(sum / cells.length, errors[worst], cells[worst]);
    }
}
