package org.fvgrad.problems.internal.formula;

import java.util.List;
import java.util.Map;

/**
 * A parsed formula: a list of steps, each of which uses the results of earlier ones. The last gives the formula's
 * value. A list is evaluated without recursion, and holds a repeated subexpression once.
 */
public final class Tape {
    final Step[] steps;

    Tape(List<Step> steps) {
        this.steps = steps.toArray(new Step[0]);
    }

    /** Reads a formula that may use these further names, which are in lower case. */
    public static Tape parse(String text, Map<String, Tape> definitions) {
        return new Parser(text, definitions).parse();
    }

    /** Whether a definition may not take this name, in lower case. Case files of format 1 may define z. */
    public static boolean isReserved(String name) {
        return !name.equals("z") && Parser.builtInNames().contains(name);
    }

    public boolean isConstant() {
        return steps[steps.length - 1].isConstant();
    }

    public boolean usesZ() {
        return (steps[steps.length - 1].variables() & (1 << 2)) != 0;
    }

    /** The value at one point, in double precision. */
    public double at(double x, double y, double z) {
        if (isConstant()) {
            return steps[steps.length - 1].value();
        }
        double[] results = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.isConstant()) {
                results[i] = step.value();
            } else if (step.operation() == Operation.COORDINATE) {
                results[i] = step.axis() == 0 ? x : step.axis() == 1 ? y : z;
            } else {
                results[i] = step.operation().apply(results[step.a()], results[step.b()], results[step.c()]);
            }
        }
        return results[steps.length - 1];
    }
}
