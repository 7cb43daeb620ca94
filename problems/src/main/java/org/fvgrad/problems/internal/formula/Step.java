package org.fvgrad.problems.internal.formula;

/**
 * One operation of a {@link Tape}.
 *
 * @param a the earlier step that gives the first operand, and likewise b and c, as far as the arity goes
 * @param variables which of {@link #ON_X} and {@link #ON_Y} the result depends on
 * @param value the result, if it depends on neither
 * @param digits a number as it was written, for extended precision
 */
record Step(Operation operation, int a, int b, int c, int variables, double value, String digits) {
    static final int ON_X = 1;
    static final int ON_Y = 2;
    static final int ON_BOTH = ON_X | ON_Y;

    boolean isConstant() {
        return variables == 0;
    }
}
