package org.fvgrad.fvm.internal.statement;

import java.util.function.DoubleUnaryOperator;
import org.fvgrad.grids.InputException;

/** The slope of a user's function, by differences. Its error slows Newton's method, and does not move the answer. */
final class Tangent {
    private static final double STEP = 1e-6;

    private Tangent() {}

    /** One-sided where the function ends, as a root does at 0. The scale is the size of φ round about. */
    static double slope(DoubleUnaryOperator function, double phi, double value, double scale) {
        double step = STEP * (scale > 0 ? Math.max(Math.abs(phi), scale / 1000) : 1);
        double above = orNaN(function, phi + step);
        double below = orNaN(function, phi - step);
        double slope = Double.isFinite(above + below)
                ? (above - below) / (2 * step)
                : Double.isFinite(above) ? (above - value) / step : (value - below) / step;
        return Double.isFinite(slope) ? slope : 0;
    }

    static double orNaN(DoubleUnaryOperator function, double phi) {
        try {
            return function.applyAsDouble(phi);
        } catch (InputException outOfRange) {
            return Double.NaN;
        }
    }
}
