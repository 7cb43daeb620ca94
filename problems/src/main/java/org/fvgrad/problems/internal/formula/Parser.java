package org.fvgrad.problems.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;

/** Reads a formula by recursive descent: one method for each level of precedence, the loosest first. */
final class Parser {
    private static final int DEEPEST = 100;
    private static final String PI = "3.14159265358979323846264338327950288";
    private static final String E = "2.71828182845904523536028747135266250";

    private final FormulaScanner tokens;
    private final Map<String, Tape> definitions;
    private final TapeBuilder tape = new TapeBuilder();
    private int depth;

    Parser(String text, Map<String, Tape> definitions) {
        this.definitions = definitions;
        tokens = new FormulaScanner(text);
    }

    Tape parse() {
        int result = disjunction();
        if (!tokens.atEnd()) {
            throw tokens.unexpected("an operator");
        }
        return tape.build(result);
    }

    private int disjunction() {
        int left = conjunction();
        while (tokens.take("||")) {
            left = tape.apply(Operation.OR, left, conjunction());
        }
        return left;
    }

    private int conjunction() {
        int left = comparison();
        while (tokens.take("&&")) {
            left = tape.apply(Operation.AND, left, comparison());
        }
        return left;
    }

    private int comparison() {
        int left = sum();
        String relation = tokens.takeRelation();
        if (relation.isEmpty()) {
            return left;
        }
        int right = sum();
        int place = tokens.place();
        if (!tokens.takeRelation().isEmpty()) {
            throw tokens.error(place, "Comparisons do not chain: write a < b && b < c");
        }
        return switch (relation) {
            case "<" -> tape.apply(Operation.LESS, left, right);
            case ">" -> tape.apply(Operation.LESS, right, left);
            case "<=" -> tape.apply(Operation.AT_MOST, left, right);
            case ">=" -> tape.apply(Operation.AT_MOST, right, left);
            case "==" -> tape.apply(Operation.EQUAL, left, right);
            default -> tape.apply(Operation.NOT, tape.apply(Operation.EQUAL, left, right));
        };
    }

    private int sum() {
        int left = product();
        while (true) {
            if (tokens.take("+")) {
                left = tape.apply(Operation.ADD, left, product());
            } else if (tokens.take("-")) {
                left = tape.apply(Operation.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private int product() {
        int left = signed();
        while (true) {
            if (tokens.take("*")) {
                left = tape.apply(Operation.MULTIPLY, left, signed());
            } else if (tokens.take("/")) {
                left = tape.apply(Operation.DIVIDE, left, signed());
            } else {
                return left;
            }
        }
    }

    /** Every recursion passes through here, so this is where nesting is counted. */
    private int signed() {
        if (depth++ > DEEPEST) {
            throw tokens.error(tokens.place(), "Nesting is limited to " + DEEPEST + " levels");
        }
        int result;
        if (tokens.take("-")) {
            result = tape.apply(Operation.NEGATE, signed());
        } else if (tokens.take("!")) {
            result = tape.apply(Operation.NOT, signed());
        } else {
            result = tokens.take("+") ? signed() : power();
        }
        depth--;
        return result;
    }

    private int power() {
        int base = atom();
        return tokens.take("^") || tokens.take("**") ? tape.apply(Operation.POW, base, signed()) : base;
    }

    private int atom() {
        if (tokens.take("(")) {
            int inner = disjunction();
            tokens.expect(")");
            return inner;
        }
        if (tokens.atNumber()) {
            return tape.number(tokens.number());
        }
        int place = tokens.place();
        String name = tokens.name();
        Tape defined = definitions.get(name.toLowerCase(Locale.ROOT));
        if (defined != null) {
            return tape.include(defined);
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "x" -> tape.coordinate(0);
            case "y" -> tape.coordinate(1);
            case "z" -> tape.coordinate(2);
            case "t" -> tape.coordinate(Tape.TIME);
            case "phi", "φ" -> tape.coordinate(Tape.PHI);
            case "r" -> tape.radius();
            case "pi", "π" -> tape.number(PI);
            case "e" -> tape.number(E);
            case "ln" -> tape.apply(Operation.LOG, arguments(name, 1, place));
            case "hypot" -> {
                int[] sides = arguments(name, 2, place);
                yield tape.hypot(sides[0], sides[1]);
            }
            default -> {
                Operation function = function(name, place);
                yield tape.apply(function, arguments(name, function.arity, place));
            }
        };
    }

    private Operation function(String name, int place) {
        for (Operation operation : Operation.values()) {
            if (operation.isFunction() && operation.name().equalsIgnoreCase(name)) {
                return operation;
            }
        }
        List<String> names = new ArrayList<>(definitions.keySet());
        names.addAll(builtInNames());
        throw new InputException("Unknown name '" + FormulaScanner.shorten(name) + "' " + tokens.locate(place)
                + ".\nChoose from: " + String.join(", ", names));
    }

    static List<String> builtInNames() {
        List<String> names = new ArrayList<>(List.of("x", "y", "z", "r", "t", "phi", "pi", "e", "hypot", "ln"));
        Arrays.stream(Operation.values()).filter(Operation::isFunction).forEach(f -> names.add(Names.of(f)));
        return names;
    }

    private int[] arguments(String name, int arity, int place) {
        if (!tokens.take("(")) {
            throw tokens.error(place, "A function needs brackets: write " + name + "(...)");
        }
        int[] arguments = new int[arity + 1];
        int count = 0;
        do {
            arguments[count++] = disjunction();
        } while (count <= arity && tokens.take(","));
        if (count <= arity) {
            tokens.expect(")");
        }
        if (count != arity) {
            throw tokens.error(place, name + " takes " + arity + (arity == 1 ? " argument" : " arguments"));
        }
        return Arrays.copyOf(arguments, arity);
    }
}
