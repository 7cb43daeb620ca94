package org.fvgrad.problems.internal.formula;

/**
 * One operation of a {@link Tape}.
 *
 * @param a the earlier step that gives the first operand, and likewise b and c, as far as the arity goes
 * @param variables a bit for each of x, y, z, t and φ that the result depends on
 * @param value the result, if it depends on none
 * @param digits a number as it was written, for extended precision
 */
public record Step(Operation operation, int a, int b, int c, int variables, double value, String digits) {
    /** The axis of a coordinate. */
    public int axis() {
        return Integer.numberOfTrailingZeros(variables);
    }

    public boolean isConstant() {
        return variables == 0;
    }
}
