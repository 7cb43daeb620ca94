package org.fvgrad.problems.internal.formula;

/**
 * Bounds a formula over a box by interval arithmetic, to rule out the places where a condition cannot hold. Each step is
 * taken at the ends of ranges on which it is monotone, also after rounding. NaN stands for no bound. For one thread.
 */
public final class Enclosure {
    private final Step[] steps;
    private final Range[] ranges;

    public Enclosure(Tape tape) {
        steps = tape.steps;
        ranges = new Range[steps.length];
    }

    private record Range(double low, double high) {
        static final Range UNKNOWN = new Range(Double.NaN, Double.NaN);

        boolean holdsZero() {
            return low <= 0 && high >= 0;
        }

        Range size() {
            double most = Math.max(Math.abs(low), Math.abs(high));
            return new Range(holdsZero() ? 0 : Math.min(Math.abs(low), Math.abs(high)), most);
        }
    }

    /** False only if the formula is 0 throughout a box, which has the least and the greatest coordinate on each axis. */
    public boolean mayHoldIn(double[] box) {
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.isConstant()) {
                ranges[i] = new Range(step.value(), step.value());
            } else if (step.operation() == Operation.COORDINATE) {
                ranges[i] = new Range(box[2 * step.axis()], box[2 * step.axis() + 1]);
            } else {
                ranges[i] = bound(step, ranges[step.a()], ranges[step.b()]);
            }
        }
        return ranges[steps.length - 1].size().high != 0;
    }

    private Range bound(Step step, Range a, Range b) {
        Operation operation = step.operation();
        return switch (operation) {
            case ADD, SUBTRACT, NEGATE, MIN, MAX, LESS, AT_MOST, FLOOR, CEIL, SQRT, EXP, LOG -> atEnds(operation, a, b);
            case ABS, NOT, AND, OR -> atEnds(operation, a.size(), b.size());
            case MULTIPLY -> step.a() == step.b() ? atEnds(operation, a.size(), a.size()) : atEnds(operation, a, b);
            case DIVIDE -> b.holdsZero() ? Range.UNKNOWN : atEnds(operation, a, b);
            case EQUAL -> atEnds(operation, atEnds(Operation.SUBTRACT, a, b).size(), new Range(0, 0));
            case POW ->
                steps[step.b()].isConstant() && b.low > 0
                        ? atEnds(operation, b.low % 2 == 0 ? a.size() : a, b)
                        : Range.UNKNOWN;
            default -> Range.UNKNOWN;
        };
    }

    private static Range atEnds(Operation operation, Range a, Range b) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double value = operation.apply(corner < 2 ? a.low : a.high, corner % 2 == 0 ? b.low : b.high, 0);
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return Double.isFinite(high - low) ? new Range(low, high) : Range.UNKNOWN;
    }
}
