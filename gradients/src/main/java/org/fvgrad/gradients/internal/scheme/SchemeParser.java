package org.fvgrad.gradients.internal.scheme;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.grids.InputException;

/** Reads lists of scheme names: a family, then its parameters in brackets, after a colon, or bare. */
public final class SchemeParser {
    private static final int LONGEST_RANGE = 100;

    private SchemeParser() {}

    public static List<NamedRule> parse(String list) {
        List<NamedRule> schemes = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i <= list.length(); i++) {
            char c = i < list.length() ? list.charAt(i) : ',';
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                expand(list.substring(from, i).strip(), schemes);
                from = i + 1;
            }
        }
        if (depth != 0) {
            throw new InputException("The brackets in '" + list + "' do not match. Write a scheme as in TG(2).");
        }
        return List.copyOf(schemes);
    }

    private static void expand(String name, List<NamedRule> schemes) {
        int end = endOfFamily(name);
        String family = end == 0 ? name : name.substring(0, end);
        String rest = name.substring(family.length()).strip();
        if (rest.startsWith("(") && rest.endsWith(")")) {
            rest = rest.substring(1, rest.length() - 1);
        } else if (rest.startsWith(":")) {
            rest = rest.substring(1);
        }
        String[] parameters = rest.isBlank() ? new String[0] : rest.split(",", -1);
        expand(name, family, parameters, new double[parameters.length], 0, schemes);
    }

    /** Adds a scheme for each combination of the values of the parameters from {@code index} on. */
    private static void expand(
            String name, String family, String[] parameters, double[] values, int index, List<NamedRule> schemes) {
        if (index == parameters.length) {
            schemes.add(SchemeCatalogue.create(family, values));
            return;
        }
        String parameter = parameters[index];
        int dots = parameter.indexOf("..");
        BigDecimal first = number(name, dots < 0 ? parameter : parameter.substring(0, dots));
        BigDecimal last = dots < 0 ? first : number(name, parameter.substring(dots + 2));
        if (last.compareTo(first) < 0 || last.doubleValue() - first.doubleValue() > LONGEST_RANGE) {
            throw new InputException(
                    "The range in '" + name + "' must run upwards, by at most " + LONGEST_RANGE + ", as in LS(0..5).");
        }
        for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(BigDecimal.ONE)) {
            values[index] = value.doubleValue();
            expand(name, family, parameters, values, index + 1, schemes);
        }
    }

    /** A family's name is letters, with blanks, dashes or underscores between them. */
    private static int endOfFamily(String name) {
        int end = 0;
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetter(name.charAt(i))) {
                end = i + 1;
            } else if (" -_".indexOf(name.charAt(i)) < 0) {
                break;
            }
        }
        return end;
    }

    private static BigDecimal number(String name, String text) {
        try {
            return BigDecimal.valueOf(new BigDecimal(text.strip()).doubleValue());
        } catch (NumberFormatException e) {
            throw new InputException(
                    "In the scheme '" + name + "', '" + text + "' is not a number. Write it as in TG(2) or LS(1.5).",
                    e);
        }
    }
}
