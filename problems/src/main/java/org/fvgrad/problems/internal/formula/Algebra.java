package org.fvgrad.problems.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds expressions of formulas and their derivatives, symbolically. An expression is the index of its {@link Step}.
 * Constants are folded, and what is repeated is shared. At a kink the derivative is that of {@link Derivatives}.
 */
public final class Algebra {
    /** The variable that follows the three axes. */
    public static final int TIME = Tape.TIME;

    private static final Set<Operation> KINKED = EnumSet.of(
            Operation.LESS,
            Operation.AT_MOST,
            Operation.EQUAL,
            Operation.ABS,
            Operation.SIGN,
            Operation.FLOOR,
            Operation.CEIL,
            Operation.IF,
            Operation.MIN,
            Operation.MAX);

    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> known = new HashMap<>();

    /** The steps that may be constant over a part of the domain. */
    private final BitSet piecewise = new BitSet();

    /** For each variable, the derivatives of the steps that have been differentiated. */
    private final Map<Integer, Map<Integer, Integer>> slopes = new HashMap<>();

    public final int zero = number(0);
    public final int one = number(1);

    public Step step(int expression) {
        return steps.get(expression);
    }

    /** The steps whose results a step takes. */
    public int[] operands(int expression) {
        Step step = steps.get(expression);
        return Arrays.copyOf(new int[] {step.a(), step.b(), step.c()}, step.operation().arity);
    }

    /** The expression, to be evaluated. */
    public Tape tape(int expression) {
        return new Tape(steps.subList(0, expression + 1), false);
    }

    public int coordinate(int axis) {
        return append(new Step(Operation.COORDINATE, 0, 0, 0, 1 << axis, 0, ""));
    }

    public int of(Formula formula) {
        Step[] written = formula.tape().steps;
        int[] here = new int[written.length];
        for (int i = 0; i < here.length; i++) {
            Step step = written[i];
            int a = here[step.a()];
            int b = here[step.b()];
            here[i] = step.isConstant()
                    ? number(step.value())
                    : switch (step.operation()) {
                        case COORDINATE -> coordinate(step.axis());
                        // As choices, so that the second operand is needed only where it matters.
                        case AND -> choose(a, choose(b, one, zero), zero);
                        case OR -> choose(a, one, choose(b, one, zero));
                        case NOT -> choose(a, zero, one);
                        case IF -> choose(a, b, here[step.c()]);
                        default -> apply(step.operation(), a, b);
                    };
        }
        return here[here.length - 1];
    }

    public int plus(int a, int b) {
        return a == zero ? b : b == zero ? a : apply(Operation.ADD, a, b);
    }

    public int minus(int a, int b) {
        return b == zero ? a : a == zero ? apply(Operation.NEGATE, b) : apply(Operation.SUBTRACT, a, b);
    }

    public int times(int a, int b) {
        return a == zero || b == one ? a : b == zero || a == one ? b : apply(Operation.MULTIPLY, a, b);
    }

    public int over(int a, int b) {
        return a == zero || b == one ? a : apply(Operation.DIVIDE, a, b);
    }

    /** a where the condition is not 0, and otherwise b. */
    public int choose(int condition, int a, int b) {
        return a == b || condition == zero
                ? b
                : step(condition).isConstant() ? a : apply(Operation.IF, condition, a, b);
    }

    /** The derivative along an axis, or in {@link #TIME}. */
    public int derivative(int expression, int variable) {
        Map<Integer, Integer> done = slopes.computeIfAbsent(variable, key -> new HashMap<>());
        // Without recursion, since a formula may be thousands of steps deep.
        BitSet needed = new BitSet();
        needed.set(expression);
        for (int i = expression; i >= 0; i = needed.previousSetBit(i - 1)) {
            if (!done.containsKey(i)) {
                Arrays.stream(operands(i)).forEach(needed::set);
            }
        }
        for (int i = needed.nextSetBit(0); i >= 0; i = needed.nextSetBit(i + 1)) {
            if (!done.containsKey(i)) {
                int[] changes = Arrays.stream(operands(i))
                        .map(operand -> done.getOrDefault(operand, zero))
                        .toArray();
                done.put(i, (step(i).variables() & (1 << variable)) == 0 ? zero : differentiate(i, changes));
            }
        }
        return done.getOrDefault(expression, zero);
    }

    /** The derivative of a step, from those of its operands. */
    private int differentiate(int value, int[] d) {
        Step step = step(value);
        int a = step.a();
        int b = step.b();
        return switch (step.operation()) {
            case COORDINATE -> one;
            case NEGATE -> minus(zero, d[0]);
            case ADD -> plus(d[0], d[1]);
            case SUBTRACT -> minus(d[0], d[1]);
            case MULTIPLY -> plus(times(d[0], b), times(a, d[1]));
            case DIVIDE -> over(minus(d[0], times(value, d[1])), b);
            case POW -> plus(times(powerSlope(a, b), d[0]), times(times(value, apply(Operation.LOG, a)), d[1]));
            case ATAN2 -> over(minus(times(b, d[0]), times(a, d[1])), plus(times(a, a), times(b, b)));
            case MIN -> choose(apply(Operation.AT_MOST, a, b), d[0], d[1]);
            case MAX -> choose(apply(Operation.AT_MOST, b, a), d[0], d[1]);
            case IF -> choose(a, d[1], d[2]);
            case NUMBER, LESS, AT_MOST, EQUAL, AND, OR, NOT, SIGN, FLOOR, CEIL -> zero;
            default -> times(slope(step.operation(), a, value), d[0]);
        };
    }

    private int powerSlope(int u, int exponent) {
        int lower = minus(exponent, one);
        int slope = times(exponent, lower == zero ? one : lower == one ? u : apply(Operation.POW, u, lower));
        return step(exponent).value() < 1 ? unlessFlatAt(u, zero, slope) : slope;
    }

    private int slope(Operation function, int u, int value) {
        int rest = times(minus(one, u), plus(one, u));
        return switch (function) {
            case ABS -> apply(Operation.SIGN, u);
            case SQRT -> unlessFlatAt(u, zero, over(number(0.5), value));
            case CBRT -> unlessFlatAt(u, zero, over(one, times(number(3), times(value, value))));
            case EXP -> value;
            case LOG -> over(one, u);
            case LOG10 -> over(number(1 / Math.log(10)), u);
            case SIN -> apply(Operation.COS, u);
            case COS -> apply(Operation.NEGATE, apply(Operation.SIN, u));
            case TAN -> plus(one, times(value, value));
            case ASIN, ACOS ->
                unlessFlatAt(
                        rest, zero, over(number(function == Operation.ASIN ? 1 : -1), apply(Operation.SQRT, rest)));
            case ATAN -> over(one, plus(one, times(u, u)));
            case SINH -> apply(Operation.COSH, u);
            case COSH -> apply(Operation.SINH, u);
            case TANH -> minus(one, times(value, value));
            case ASINH -> over(one, apply(Operation.SQRT, plus(one, times(u, u))));
            case ACOSH -> unlessFlatAt(u, one, over(one, apply(Operation.SQRT, apply(Operation.NEGATE, rest))));
            case ATANH -> over(one, rest);
            case ERF, ERFC ->
                times(
                        number((function == Operation.ERF ? 2 : -2) / Math.sqrt(Math.PI)),
                        apply(Operation.EXP, apply(Operation.NEGATE, times(u, u))));
            default -> throw new IllegalStateException(function + " is no function of one operand");
        };
    }

    /** As in sqrt(max(x, 0)) for x &lt; 0: an infinite slope of what does not change is none. */
    private int unlessFlatAt(int u, int level, int slope) {
        return piecewise.get(u) ? choose(apply(Operation.EQUAL, u, level), zero, slope) : slope;
    }

    private int number(double value) {
        return append(new Step(Operation.NUMBER, 0, 0, 0, 0, value + 0.0, ""));
    }

    private int apply(Operation operation, int... operands) {
        int a = operands[0];
        int b = operands[Math.min(1, operands.length - 1)];
        int c = operands[operands.length - 1];
        int variables = step(a).variables() | step(b).variables() | step(c).variables();
        if (variables == 0) {
            return number(operation.apply(step(a).value(), step(b).value(), step(c).value()));
        }
        int result = append(new Step(operation, a, b, c, variables, 0, ""));
        piecewise.set(result, KINKED.contains(operation) || piecewise.get(a) || piecewise.get(b));
        return result;
    }

    private int append(Step step) {
        return known.computeIfAbsent(step, fresh -> {
            steps.add(fresh);
            return steps.size() - 1;
        });
    }
}
