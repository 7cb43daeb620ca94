package org.fvgrad.problems.internal.formula;

import java.util.Arrays;

/**
 * Evaluates a formula and its derivatives up to order 0, 1 or 2, by automatic differentiation, for a block of points
 * at a time. A step that depends on one variable carries derivatives in that one alone. For one thread only.
 */
public final class Derivatives {
    /** The most points in a block: few enough that a formula's intermediate results stay in the cache. */
    public static final int BLOCK = 64;

    private final Step[] steps;
    private final Rules[] rulesByVariables;
    private final double[][] results;
    private final double[][] widened;
    private final double[] result;
    private final int size;
    /** Where the derivatives of order 0, 1 and 2 in x alone, and in y alone, lie among those in both. */
    private final int[] inX;

    private final int[] inY;
    private final int mixed;

    public Derivatives(Tape tape, int order) {
        steps = tape.steps;
        Rules one = new Rules(1, order);
        Rules both = new Rules(2, order);
        rulesByVariables = new Rules[] {new Rules(1, 0), one, one, both};
        size = both.size;
        inX = new int[order + 1];
        inY = new int[order + 1];
        for (int k = 0; k <= order; k++) {
            inX[k] = both.index(k, 0);
            inY[k] = both.index(0, k);
        }
        mixed = order == 2 ? both.index(1, 1) : 0;
        results = new double[steps.length][];
        for (int i = 0; i < steps.length; i++) {
            results[i] = new double[BLOCK * rulesByVariables[steps[i].variables()].size];
            // Constants keep this value, and x and y this first derivative.
            Arrays.fill(results[i], steps[i].value());
            for (int p = 0; p < BLOCK && order > 0 && isVariable(steps[i]); p++) {
                results[i][p * one.size + 1] = 1;
            }
        }
        widened = new double[3][BLOCK * size];
        result = steps[steps.length - 1].variables() == Step.ON_BOTH ? results[steps.length - 1] : widened[0];
        if (tape.isConstant()) {
            operand(steps.length - 1, Step.ON_BOTH, 0, BLOCK);
        }
    }

    private static boolean isVariable(Step step) {
        return step.operation() == Operation.X || step.operation() == Operation.Y;
    }

    /** Evaluates at the first {@code count} points; the other methods then give the results, by point. */
    public void evaluate(double[] x, double[] y, int count) {
        if (steps[steps.length - 1].isConstant()) {
            return;
        }
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (isVariable(step)) {
                spread(step.variables() == Step.ON_X ? x : y, results[i], inX.length, count);
            } else if (!step.isConstant()) {
                perform(step, results[i], count);
            }
        }
        operand(steps.length - 1, Step.ON_BOTH, 0, count);
    }

    private static void spread(double[] values, double[] out, int stride, int count) {
        for (int p = 0; p < count; p++) {
            out[p * stride] = values[p];
        }
    }

    private void perform(Step step, double[] out, int count) {
        Operation operation = step.operation();
        Rules rules = rulesByVariables[step.variables()];
        int end = count * rules.size;
        Step left = steps[step.a()];
        Step right = steps[step.b()];
        if (rules.size == 1) {
            values(operation, results[step.a()], results[step.b()], results[step.c()], out, count);
        } else if (operation.arity == 1) {
            rules.function(operation, results[step.a()], out, end);
        } else if (operation == Operation.POW && right.isConstant()) {
            rules.power(results[step.a()], right.value(), out, end);
        } else if (operation == Operation.MULTIPLY && left.isConstant()) {
            scale(results[step.b()], left.value(), out, end);
        } else if (operation == Operation.MULTIPLY && right.isConstant()) {
            scale(results[step.a()], right.value(), out, end);
        } else if (operation == Operation.DIVIDE && right.isConstant()) {
            divide(results[step.a()], right.value(), out, end);
        } else {
            double[] a = operand(step.a(), step.variables(), 0, count);
            double[] b = operand(step.b(), step.variables(), 1, count);
            double[] c = operation.arity == 3 ? operand(step.c(), step.variables(), 2, count) : b;
            switch (operation) {
                case ADD -> sum(a, 1, b, out, end);
                case SUBTRACT -> sum(a, -1, b, out, end);
                case MULTIPLY -> rules.product(a, b, out, end);
                default -> rules.other(operation, a, b, c, out, end);
            }
        }
    }

    private static void values(Operation operation, double[] a, double[] b, double[] c, double[] out, int end) {
        for (int k = 0; k < end; k++) {
            out[k] = operation.apply(a[k], b[k], c[k]);
        }
    }

    private static void scale(double[] a, double factor, double[] out, int end) {
        for (int k = 0; k < end; k++) {
            out[k] = a[k] * factor;
        }
    }

    private static void divide(double[] a, double divisor, double[] out, int end) {
        for (int k = 0; k < end; k++) {
            out[k] = a[k] / divisor;
        }
    }

    private static void sum(double[] a, double sign, double[] b, double[] out, int end) {
        for (int k = 0; k < end; k++) {
            out[k] = a[k] + sign * b[k];
        }
    }

    /** A step's results, laid out as those of a step that depends on these variables. */
    private double[] operand(int step, int variables, int slot, int count) {
        int own = steps[step].variables();
        if (own == variables) {
            return results[step];
        }
        int narrow = rulesByVariables[own].size;
        int wide = rulesByVariables[variables].size;
        int[] places = own == Step.ON_X ? inX : inY;
        double[] from = results[step];
        double[] to = widened[slot];
        Arrays.fill(to, 0, count * wide, 0);
        for (int k = 0; k < narrow; k++) {
            for (int p = 0; p < count; p++) {
                to[p * wide + places[k]] = from[p * narrow + k];
            }
        }
        return to;
    }

    public double value(int point) {
        return result[point * size];
    }

    public double dx(int point) {
        return result[point * size + inX[1]];
    }

    public double dy(int point) {
        return result[point * size + inY[1]];
    }

    public double dxx(int point) {
        return result[point * size + inX[2]];
    }

    public double dxy(int point) {
        return result[point * size + mixed];
    }

    public double dyy(int point) {
        return result[point * size + inY[2]];
    }
}
