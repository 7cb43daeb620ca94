package org.fvgrad.problems.internal.export;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.problems.internal.formula.Algebra;
import org.fvgrad.problems.internal.formula.Operation;
import org.fvgrad.problems.internal.formula.Step;

/**
 * Writes expressions as one function. What only one branch of a choice needs is computed within that branch, so that
 * {@code if(x > 0, log(x), 0)} raises no floating-point exception.
 */
final class Routine {
    /** What is used once, and no longer than this, gets no variable. So lines fit Fortran's 132 columns. */
    private static final int LONGEST_INLINE = 36;

    /** Python nests no deeper than 100. */
    private static final int DEEPEST = 90;

    private static final Pattern OPERAND = Pattern.compile("[AB]");

    /** How tightly a text binds. */
    private static final int SUM = 0;

    private static final int PRODUCT = 1;
    private static final int ATOM = 2;

    private final Algebra algebra;
    private final Dialect dialect;
    private final StringBuilder body = new StringBuilder();
    private final int[] uses;

    /** For each step, those that it needs whichever branches are taken, itself among them. */
    private final BitSet[] needs;

    private int variables;

    private record Spelling(String text, int binding) {
        String within(int least) {
            return binding < least ? "(" + text + ")" : text;
        }
    }

    private Routine(Algebra algebra, Dialect dialect, int[] results) {
        this.algebra = algebra;
        this.dialect = dialect;
        uses = new int[Arrays.stream(results).max().orElseThrow() + 1];
        needs = new BitSet[uses.length];
        Arrays.stream(results).forEach(result -> uses[result]++);
        for (int step = uses.length - 1; step >= 0; step--) {
            for (int operand : algebra.operands(step)) {
                uses[operand] += Math.min(1, uses[step]);
            }
        }
        IntStream.range(0, uses.length).filter(step -> uses[step] > 0).forEach(step -> needs[step] = needsOf(step));
    }

    static String write(Algebra algebra, Dialect dialect, String name, List<String> arguments, int... results) {
        Routine routine = new Routine(algebra, dialect, results);
        List<String> texts = routine.block(new HashMap<>(), 1, results);
        return dialect.function(name, arguments, routine.variables, routine.body.toString(), texts);
    }

    private BitSet needsOf(int step) {
        int[] operands = algebra.operands(step);
        BitSet all = new BitSet();
        if (algebra.step(step).operation() == Operation.IF) {
            all.or(needs[operands[1]]);
            all.and(needs[operands[2]]);
            all.or(needs[operands[0]]);
        } else {
            Arrays.stream(operands).forEach(operand -> all.or(needs[operand]));
        }
        all.set(step);
        return all;
    }

    /** Writes the statements that some results need beyond what is known, and returns their texts. */
    private List<String> block(Map<Integer, Spelling> known, int depth, int... results) {
        if (depth > DEEPEST) {
            throw new InputException("The form '" + dialect + "' cannot express more than " + DEEPEST
                    + " choices or regions within each other. Take the form 'files'.");
        }
        BitSet wanted = new BitSet();
        Arrays.stream(results).forEach(result -> wanted.or(needs[result]));
        for (int step = wanted.nextSetBit(0); step >= 0; step = wanted.nextSetBit(step + 1)) {
            if (!known.containsKey(step)) {
                known.put(
                        step,
                        algebra.step(step).operation() == Operation.IF
                                ? branch(step, known, depth)
                                : compute(step, known, depth));
            }
        }
        return Arrays.stream(results)
                .mapToObj(result -> spelling(known, result).text)
                .toList();
    }

    private static Spelling spelling(Map<Integer, Spelling> known, int step) {
        return Objects.requireNonNull(known.get(step));
    }

    private Spelling branch(int expression, Map<Integer, Spelling> known, int depth) {
        Step step = algebra.step(expression);
        String name = dialect.variable(++variables);
        String condition = spelling(known, step.a()).text;
        line(depth, dialect.of("double " + name + ";", "", ""));
        line(
                depth,
                dialect.of(
                        "if (" + condition + " != 0) {",
                        "if (" + condition + " /= 0) then",
                        "if " + condition + " != 0:"));
        line(
                depth + 1,
                name + " = " + block(new HashMap<>(known), depth + 1, step.b()).get(0) + dialect.of(";", "", ""));
        line(depth, dialect.of("} else {", "else", "else:"));
        line(
                depth + 1,
                name + " = " + block(new HashMap<>(known), depth + 1, step.c()).get(0) + dialect.of(";", "", ""));
        line(depth, dialect.of("}", "end if", ""));
        return new Spelling(name, ATOM);
    }

    private Spelling compute(int expression, Map<Integer, Spelling> known, int depth) {
        Step step = algebra.step(expression);
        if (step.operation() == Operation.COORDINATE) {
            return new Spelling(String.valueOf("xyzt".charAt(step.axis())), ATOM);
        }
        if (step.isConstant()) {
            if (!Double.isFinite(step.value())) {
                throw new InputException("A constant in the problem's formulas or their derivatives is " + step.value()
                        + ". Check the exact solution.");
            }
            return new Spelling(dialect.number(step.value()), step.value() < 0 ? SUM : ATOM);
        }
        Spelling a = spelling(known, step.a());
        Spelling b = spelling(known, step.b());
        Spelling result = switch (step.operation()) {
            case NEGATE -> new Spelling("-" + a.within(ATOM), SUM);
            case ADD -> new Spelling(a.text + " + " + b.within(PRODUCT), SUM);
            case SUBTRACT -> new Spelling(a.text + " - " + b.within(PRODUCT), SUM);
            case MULTIPLY -> new Spelling(a.within(PRODUCT) + " * " + b.within(ATOM), PRODUCT);
            case DIVIDE -> new Spelling(a.within(PRODUCT) + " / " + b.within(ATOM), PRODUCT);
            default -> call(step, a, b, depth);
        };
        return uses[expression] == 1 && result.text.length() <= LONGEST_INLINE ? result : named(result, depth);
    }

    private Spelling call(Step step, Spelling a, Spelling b, int depth) {
        String pattern = dialect.pattern(step.operation());
        String first = pattern.indexOf('A') == pattern.lastIndexOf('A') ? a.text : named(a, depth).text;
        Step exponent = algebra.step(step.b());
        // Fortran takes a negative number only to an integer power.
        boolean whole = dialect == Dialect.FORTRAN
                && step.operation() == Operation.POW
                && exponent.isConstant()
                && exponent.value() == (int) exponent.value();
        String second = whole ? Integer.toString((int) exponent.value()) : b.text;
        return new Spelling(
                OPERAND.matcher(pattern)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(found.group().equals("A") ? first : second)),
                ATOM);
    }

    private Spelling named(Spelling value, int depth) {
        String name = dialect.variable(++variables);
        line(depth, dialect.of("const double ", "", "") + name + " = " + value.text + dialect.of(";", "", ""));
        return new Spelling(name, ATOM);
    }

    private void line(int depth, String text) {
        if (!text.isEmpty()) {
            body.append("    ".repeat(dialect == Dialect.FORTRAN ? Math.min(depth, 4) : depth))
                    .append(text)
                    .append('\n');
        }
    }
}
