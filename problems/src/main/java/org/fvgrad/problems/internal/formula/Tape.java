package org.fvgrad.problems.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A parsed formula: a list of steps, each of which uses the results of earlier ones. The last gives the formula's
 * value. A list is evaluated without recursion, and holds a repeated subexpression once.
 */
public final class Tape {
    /** The variables that follow the three axes. */
    static final int TIME = 3;

    static final int PHI = 4;

    private static final Map<String, Integer> LATER_NAMES = Map.of("z", 2, "t", TIME, "phi", PHI);

    final Step[] steps;
    /** Whether it was written with the name r. */
    final boolean namesRadius;

    Tape(List<Step> steps, boolean namesRadius) {
        this.namesRadius = namesRadius;
        this.steps = steps.toArray(new Step[0]);
    }

    /** Reads a formula that may use these further names, which are in lower case. */
    public static Tape parse(String text, Map<String, Tape> definitions) {
        return new Parser(text, definitions).parse();
    }

    /** Whether a definition may not take this name, in lower case. Case files of format 1 may define z, t and phi. */
    public static boolean isReserved(String name) {
        return !LATER_NAMES.containsKey(name) && Parser.builtInNames().contains(name);
    }

    public boolean isConstant() {
        return steps[steps.length - 1].isConstant();
    }

    public boolean usesZ() {
        return uses(2);
    }

    boolean uses(int variable) {
        return (steps[steps.length - 1].variables() & (1 << variable)) != 0;
    }

    /** Whether it takes a name that a definition may also have for a variable. */
    public boolean takesForVariable(String name) {
        return LATER_NAMES.containsKey(name) && uses(LATER_NAMES.get(name));
    }

    /** Whether it has an operation that can make it jump. */
    public boolean mayJump() {
        return Arrays.stream(steps)
                .anyMatch(step -> !step.isConstant()
                        && Set.of(Operation.LESS, Operation.AT_MOST, Operation.SIGN, Operation.FLOOR, Operation.CEIL)
                                .contains(step.operation()));
    }

    /** The same with another formula in the place of a variable. */
    Tape with(int variable, Tape replacement) {
        TapeBuilder builder = new TapeBuilder();
        int replaced = builder.include(replacement);
        return builder.build(builder.include(this, axis -> axis == variable ? replaced : builder.coordinate(axis)));
    }

    /** The value at one point, in double precision. */
    public double at(double x, double y, double z) {
        return at(x, y, z, Double.NaN);
    }

    /** The same where the solution is φ. A time that has not been put in is NaN. */
    double at(double x, double y, double z, double phi) {
        if (isConstant()) {
            return steps[steps.length - 1].value();
        }
        double[] results = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.isConstant()) {
                results[i] = step.value();
            } else if (step.operation() == Operation.COORDINATE) {
                results[i] = step.axis() == 0
                        ? x
                        : step.axis() == 1 ? y : step.axis() == 2 ? z : step.axis() == PHI ? phi : Double.NaN;
            } else {
                results[i] = step.operation().apply(results[step.a()], results[step.b()], results[step.c()]);
            }
        }
        return results[steps.length - 1];
    }
}
