package org.fvgrad.problems.internal.formula;

import java.util.Arrays;

/**
 * Evaluates a formula and its derivatives up to order 0, 1 or 2, by automatic differentiation, for a block of points
 * at a time. A step carries derivatives only in the coordinates that it depends on. For one thread only.
 */
public final class Derivatives {
    /** The most points in a block: few enough that a formula's intermediate results stay in the cache. */
    public static final int BLOCK = 64;

    /** x, y, z and t. */
    private static final int AXES = 4;

    private final Step[] steps;
    private final int order;
    private final Rules[] rulesByCount;
    private final double[][] results;
    private final double[][] widened;
    /** For each pair of layouts that has been met, where the derivatives of the narrower lie in the wider. */
    private final int[][] placesByLayouts = new int[1 << (2 * AXES)][];

    private final double[] result;
    private final int size;
    /** Where the result keeps the first and the second derivatives; -1 for those that are always 0. */
    private final int[] first = new int[AXES];

    private final int[] second = new int[AXES * AXES];

    public Derivatives(Tape tape, int order) {
        steps = tape.steps;
        this.order = order;
        int most = Arrays.stream(steps)
                .mapToInt(step -> Integer.bitCount(step.variables()))
                .max()
                .orElseThrow();
        rulesByCount = new Rules[most + 1];
        Arrays.setAll(rulesByCount, count -> count == 0 ? new Rules(1, 0) : new Rules(count, order));
        results = new double[steps.length][];
        for (int i = 0; i < steps.length; i++) {
            results[i] = new double[BLOCK * rules(steps[i].variables()).size];
            // Constants keep this value, and coordinates this first derivative.
            Arrays.fill(results[i], steps[i].value());
            for (int p = 0; p < BLOCK && order > 0 && steps[i].operation() == Operation.COORDINATE; p++) {
                results[i][p * (order + 1) + 1] = 1;
            }
        }
        widened = new double[3][BLOCK * rulesByCount[most].size];
        result = results[steps.length - 1];
        int variables = steps[steps.length - 1].variables();
        size = rules(variables).size;
        Arrays.setAll(first, axis -> place(variables, axis));
        Arrays.setAll(second, pair -> place(variables, pair / AXES, pair % AXES));
    }

    private Rules rules(int variables) {
        return rulesByCount[Integer.bitCount(variables)];
    }

    /** Where a step of these variables keeps its derivative along these axes, one after the other; or else -1. */
    private int place(int variables, int... axes) {
        int[] orders = new int[Integer.bitCount(variables)];
        for (int axis : axes) {
            if ((variables & (1 << axis)) == 0 || axes.length > order) {
                return -1;
            }
            orders[Integer.bitCount(variables & ((1 << axis) - 1))]++;
        }
        return rules(variables).index(orders);
    }

    /** Evaluates at the first {@code count} points, given by axis; the other methods then give the results, by point. */
    public void evaluate(double[][] coordinates, int count) {
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.operation() == Operation.COORDINATE) {
                spread(coordinates[step.axis()], results[i], order + 1, count);
            } else if (!step.isConstant()) {
                perform(step, results[i], count);
            }
        }
    }

    private static void spread(double[] values, double[] out, int stride, int count) {
        for (int p = 0; p < count; p++) {
            out[p * stride] = values[p];
        }
    }

    private void perform(Step step, double[] out, int count) {
        Operation operation = step.operation();
        Rules rules = rules(step.variables());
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
        int narrow = rules(own).size;
        int wide = rules(variables).size;
        int[] places = places(own, variables);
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

    private int[] places(int narrow, int wide) {
        int key = (narrow << AXES) | wide;
        if (placesByLayouts[key] == null) {
            int[] places = new int[rules(narrow).size];
            for (int a = 0; a < AXES; a++) {
                for (int[] axes : new int[][] {{a}, {a, a}, {a, (a + 1) % AXES}, {a, (a + 2) % AXES}}) {
                    if (place(narrow, axes) >= 0) {
                        places[place(narrow, axes)] = place(wide, axes);
                    }
                }
            }
            placesByLayouts[key] = places;
        }
        return placesByLayouts[key];
    }

    public double value(int point) {
        return result[point * size];
    }

    /** The first derivative along an axis. */
    public double slope(int axis, int point) {
        return kept(first[axis], point);
    }

    /** The derivative in time. */
    public double rate(int point) {
        return slope(Tape.TIME, point);
    }

    /** The second derivative along two axes. */
    public double curvature(int axis, int other, int point) {
        return kept(second[axis * AXES + other], point);
    }

    private double kept(int place, int point) {
        return place < 0 ? 0 : result[point * size + place];
    }
}
