package org.fvgrad.problems.internal.formula;

/** The value, first and second derivative of each function of one operand: what the chain rule is fed with. */
final class Slopes {
    private static final double LN_10 = Math.log(10);
    private static final double TWO_BY_ROOT_PI = 2 / Math.sqrt(Math.PI);

    private Slopes() {}

    static void of(Operation function, double u, double[] f) {
        double value = function.apply(u);
        double first = first(function, u, value);
        f[0] = value;
        f[1] = first;
        f[2] = second(function, u, value, first);
    }

    private static double first(Operation function, double u, double value) {
        return switch (function) {
            case NEGATE -> -1;
            case ABS -> Math.signum(u);
            case SQRT -> 0.5 / value;
            case CBRT -> 1 / (3 * value * value);
            case EXP -> value;
            case LOG -> 1 / u;
            case LOG10 -> 1 / (u * LN_10);
            case SIN -> Math.cos(u);
            case COS -> -Math.sin(u);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt((1 - u) * (1 + u));
            case ACOS -> -1 / Math.sqrt((1 - u) * (1 + u));
            case ATAN -> 1 / (1 + u * u);
            case SINH -> Math.abs(value) < 1e9 ? Math.sqrt(1 + value * value) : Math.abs(value);
            case COSH -> Math.sinh(u);
            case TANH -> 1 - value * value;
            case ASINH -> 1 / Math.hypot(1, u);
            case ACOSH -> 1 / Math.sqrt((u - 1) * (u + 1));
            case ATANH -> 1 / ((1 - u) * (1 + u));
            case ERF -> TWO_BY_ROOT_PI * Math.exp(-u * u);
            case ERFC -> -TWO_BY_ROOT_PI * Math.exp(-u * u);
            default -> 0;
        };
    }

    private static double second(Operation function, double u, double value, double first) {
        return switch (function) {
            case SQRT -> -first / (2 * u);
            case CBRT -> -2 * first / (3 * u);
            case EXP, SINH, COSH -> value;
            case LOG, LOG10 -> -first / u;
            case SIN, COS -> -value;
            case TAN -> 2 * value * first;
            case TANH -> -2 * value * first;
            case ASIN, ACOS -> u * first * first * first;
            case ASINH, ACOSH -> -u * first * first * first;
            case ATAN -> -2 * u * first * first;
            case ATANH -> 2 * u * first * first;
            case ERF, ERFC -> -2 * u * first;
            default -> 0;
        };
    }

    /** Those of u^p for a constant p, also where u is zero or negative. */
    static void ofPower(double u, double p, double[] f) {
        f[0] = Math.pow(u, p);
        if (Math.abs(f[0]) >= Double.MIN_NORMAL) {
            f[1] = p == 0 ? 0 : p * f[0] / u;
            f[2] = p == 0 ? 0 : (p - 1) * f[1] / u;
        } else {
            f[1] = p * Math.pow(u, p - 1);
            f[2] = p == 1 ? 0 : p * (p - 1) * Math.pow(u, p - 2);
        }
    }
}
