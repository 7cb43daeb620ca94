package org.fvgrad.fvm.internal.flux;

import java.util.function.IntPredicate;
import org.fvgrad.fvm.internal.domain.DomainGradient;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.grids.internal.support.Vector3;

/** Spells the terms of the equations out in some rows as matrix entries, for factorisations. */
record Assembly(DomainGradient slopes, IntPredicate rows, MatrixEntries.Sink sink) {
    void add(int row, int point, double factor) {
        if (factor != 0 && rows.test(row)) {
            sink.add(row, point, factor);
        }
    }

    /** Adds factor × (φ_to − φ_from). */
    void addDifference(int row, int to, int from, double factor) {
        add(row, to, factor);
        add(row, from, -factor);
    }

    /** Adds factor × v·∇φ of a cell. */
    void addGradient(int row, int cell, double factor, Vector3 v) {
        if (factor == 0 || !rows.test(row) || v.dot(v) == 0) {
            return;
        }
        GradientOperator gradient = slopes.operator;
        double sum = 0;
        int size = gradient.stencilSize(cell);
        for (int i = 0; i < size; i++) {
            double along = v.x * gradient.coefficientX(cell, i)
                    + v.y * gradient.coefficientY(cell, i)
                    + (v.z == 0 ? 0 : v.z * gradient.coefficientZ(cell, i));
            if (along != 0) {
                sink.add(row, slopes.point(cell, i), factor * along);
            }
            sum += along;
        }
        add(row, cell, -factor * sum);
    }
}
