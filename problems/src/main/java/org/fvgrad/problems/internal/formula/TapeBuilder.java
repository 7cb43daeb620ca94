package org.fvgrad.problems.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fvgrad.grids.InputException;

/** Collects the steps of a formula, folds constants and shares what is repeated. Methods return a step's index. */
final class TapeBuilder {
    private static final int MOST_STEPS = 10_000;

    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Integer> known = new HashMap<>();
    private int radius = -1;
    private boolean namesRadius;

    int number(String digits) {
        return append(digits, new Step(Operation.NUMBER, 0, 0, 0, 0, Double.parseDouble(digits), digits));
    }

    int coordinate(int axis) {
        return append("axis " + axis, new Step(Operation.COORDINATE, 0, 0, 0, 1 << axis, 0, ""));
    }

    int radius() {
        namesRadius = true;
        radius = hypot(coordinate(0), coordinate(1));
        return radius;
    }

    int hypot(int a, int b) {
        int squares = apply(Operation.ADD, apply(Operation.MULTIPLY, a, a), apply(Operation.MULTIPLY, b, b));
        return apply(Operation.SQRT, squares);
    }

    int apply(Operation operation, int... operands) {
        int a = operands[0];
        int b = operands[Math.min(1, operands.length - 1)];
        int c = operands[operands.length - 1];
        // r has no derivative at the origin, but r² has: keep the root out of it.
        if (a == radius && operation == Operation.MULTIPLY && b == radius) {
            return steps.get(radius).a();
        }
        if (a == radius && operation == Operation.POW) {
            return apply(Operation.POW, steps.get(radius).a(), apply(Operation.DIVIDE, b, number("2")));
        }
        int variables = steps.get(a).variables()
                | steps.get(b).variables()
                | steps.get(c).variables();
        double value = variables == 0 ? operation.apply(value(a), value(b), value(c)) : 0;
        return append(operation + " " + a + " " + b + " " + c, new Step(operation, a, b, c, variables, value, ""));
    }

    /** Appends the steps of another formula. */
    int include(Tape other) {
        return include(other, this::coordinate);
    }

    /** The same, with these steps for its variables. */
    int include(Tape other, IntUnaryOperator variables) {
        namesRadius |= other.namesRadius;
        int[] here = new int[other.steps.length];
        for (int i = 0; i < here.length; i++) {
            Step step = other.steps[i];
            here[i] = switch (step.operation()) {
                case NUMBER -> number(step.digits());
                case COORDINATE -> variables.applyAsInt(step.axis());
                default -> apply(step.operation(), here[step.a()], here[step.b()], here[step.c()]);
            };
        }
        return here[here.length - 1];
    }

    private double value(int step) {
        return steps.get(step).value();
    }

    private int append(String key, Step step) {
        Integer earlier = known.putIfAbsent(key, steps.size());
        if (earlier != null) {
            return earlier;
        }
        if (steps.size() == MOST_STEPS) {
            throw new InputException("A formula is limited to " + MOST_STEPS + " different operations");
        }
        steps.add(step);
        return steps.size() - 1;
    }

    Tape build(int result) {
        return new Tape(steps.subList(0, result + 1), namesRadius);
    }
}
