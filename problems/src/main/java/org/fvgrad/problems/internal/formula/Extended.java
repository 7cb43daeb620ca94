package org.fvgrad.problems.internal.formula;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.internal.ExtendedMath;

/** Evaluates a formula of x and y in double-double arithmetic. Its numbers are read afresh, to 32 digits. */
public final class Extended {
    /** Beyond this, erf is ±1 to 32 digits. */
    private static final double ERF_SATURATES = 9;

    private final Step[] steps;
    private final DD[] constants;

    public Extended(Tape tape) {
        steps = tape.steps;
        constants = new DD[steps.length];
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.operation() == Operation.NUMBER) {
                constants[i] = step.value() == 0 ? DD.ZERO : DD.from(new BigDecimal(step.digits()));
            } else if (step.isConstant()) {
                constants[i] = perform(step, constants);
            }
        }
    }

    public DD at(DD x, DD y) {
        DD[] results = constants.clone();
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step.operation() == Operation.COORDINATE) {
                results[i] = step.axis() == 0 ? x : y;
            } else if (!step.isConstant()) {
                results[i] = perform(step, results);
            }
        }
        return results[steps.length - 1];
    }

    private static DD perform(Step step, DD[] results) {
        DD a = results[step.a()];
        DD b = results[step.b()];
        DD c = results[step.c()];
        DD result = apply(step.operation(), a, b, c);
        // Double-double has no infinities, so at the edges of its range double precision decides.
        return result.isFinite() ? result : DD.of(step.operation().apply(a.hi(), b.hi(), c.hi()));
    }

    private static DD apply(Operation operation, DD a, DD b, DD c) {
        return switch (operation) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case POW -> power(a, b);
            case ATAN2 -> ExtendedMath.atan2(a, b);
            case MIN -> excess(a, b) <= 0 ? a : excess(a, b) > 0 ? b : DD.of(Double.NaN);
            case MAX -> excess(a, b) >= 0 ? a : excess(a, b) < 0 ? b : DD.of(Double.NaN);
            case LESS, AT_MOST, EQUAL -> DD.of(operation.apply(excess(a, b), 0, 0));
            case AND, OR, NOT, SIGN -> DD.of(operation.apply(a.hi(), b.hi(), 0));
            case IF -> Double.isNaN(a.hi()) ? a : a.hi() != 0 ? b : c;
            default -> function(operation, a);
        };
    }

    /** A number with the sign of a - b. */
    private static double excess(DD a, DD b) {
        return a.hi() == b.hi() ? a.lo() - b.lo() : a.hi() - b.hi();
    }

    private static DD power(DD a, DD b) {
        if (b.lo() != 0) {
            return ExtendedMath.exp(ExtendedMath.log(a).multiply(b));
        }
        return ExtendedMath.pow(a.abs(), b.hi()).multiply(a.hi() < 0 ? Math.pow(-1, b.hi()) : 1);
    }

    private static DD function(Operation function, DD a) {
        double sign = Math.signum(a.hi());
        return switch (function) {
            case NEGATE -> a.negate();
            case ABS -> a.abs();
            case FLOOR -> a.floor();
            case CEIL -> a.ceil();
            case SQRT -> a.sqrt();
            case CBRT -> ExtendedMath.exp(ExtendedMath.log(a.abs()).divide(3)).multiply(sign);
            case EXP -> ExtendedMath.exp(a);
            case LOG -> ExtendedMath.log(a);
            case LOG10 -> ExtendedMath.log(a).divide(ExtendedMath.log(DD.of(10)));
            case SIN -> ExtendedMath.sin(a);
            case COS -> ExtendedMath.cos(a);
            case TAN -> ExtendedMath.sin(a).divide(ExtendedMath.cos(a));
            case ASIN -> ExtendedMath.atan2(a, DD.ONE.subtract(a.square()).sqrt());
            case ACOS -> ExtendedMath.atan2(DD.ONE.subtract(a.square()).sqrt(), a);
            case ATAN -> ExtendedMath.atan2(a, DD.ONE);
            case SINH ->
                ExtendedMath.expm1(a).subtract(ExtendedMath.expm1(a.negate())).scalb(-1);
            case COSH -> ExtendedMath.exp(a).add(ExtendedMath.exp(a.negate())).scalb(-1);
            case TANH -> ExtendedMath.tanh(a);
            case ASINH ->
                ExtendedMath.log(a.square().add(1).sqrt().add(a.abs())).multiply(sign);
            case ACOSH -> ExtendedMath.log(a.square().subtract(1).sqrt().add(a));
            case ATANH -> ExtendedMath.log(a.add(1).divide(DD.ONE.subtract(a))).scalb(-1);
            case ERF -> erf(a);
            case ERFC -> DD.ONE.subtract(erf(a));
            default -> throw new IllegalStateException(function + " does not take one operand");
        };
    }

    /** erf x = 2/√π exp(-x²) Σ x (2x²)^n / (2n + 1)!!, whose terms all have one sign. */
    private static DD erf(DD x) {
        if (!(Math.abs(x.hi()) < ERF_SATURATES)) {
            return DD.of(Math.signum(x.hi()));
        }
        DD term = x;
        DD sum = x;
        for (int n = 1; Math.abs(term.hi()) > 1e-34 * Math.abs(sum.hi()); n++) {
            term = term.multiply(x.square()).divide(n + 0.5);
            sum = sum.add(term);
        }
        return sum.multiply(ExtendedMath.exp(x.square().negate())).scalb(1).divide(ExtendedMath.PI.sqrt());
    }
}
