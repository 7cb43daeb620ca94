package org.fvgrad.problems.internal.formula;

import org.apache.commons.math3.special.Erf;

/** What one step of a formula does. Truth is 1 and falsehood 0; a comparison with NaN is NaN, so that it shows. */
public enum Operation {
    NUMBER(0),
    COORDINATE(0),
    NEGATE(1),
    NOT(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    LESS(2),
    AT_MOST(2),
    EQUAL(2),
    AND(2),
    OR(2),
    // From here on they are functions, which formulas call by these names.
    ABS(1),
    ACOS(1),
    ACOSH(1),
    ASIN(1),
    ASINH(1),
    ATAN(1),
    ATAN2(2),
    ATANH(1),
    CBRT(1),
    CEIL(1),
    COS(1),
    COSH(1),
    ERF(1),
    ERFC(1),
    EXP(1),
    FLOOR(1),
    IF(3),
    LOG(1),
    LOG10(1),
    MAX(2),
    MIN(2),
    POW(2),
    SIGN(1),
    SIN(1),
    SINH(1),
    SQRT(1),
    TAN(1),
    TANH(1);

    final int arity;

    Operation(int arity) {
        this.arity = arity;
    }

    boolean isFunction() {
        return compareTo(ABS) >= 0;
    }

    /** The result in double precision. Operands beyond the arity are ignored. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POW -> Math.pow(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case AND -> a == 0 ? 0 : truth(b != 0, a, b);
            case OR -> Math.abs(a) > 0 ? 1 : truth(b != 0, a, b);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            default -> apply(a);
        };
    }

    double apply(double a) {
        return switch (this) {
            case NEGATE -> -a;
            case NOT -> truth(a == 0, a, a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(Math.log1p(Math.abs(a) + a * (a / (1 + Math.hypot(1, a)))), a);
            case ACOSH -> Math.log1p(a - 1 + Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case ERF -> Erf.erf(a);
            case ERFC -> Erf.erfc(a);
            default -> throw new IllegalStateException(this + " does not take one operand");
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
