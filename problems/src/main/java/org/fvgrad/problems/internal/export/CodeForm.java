package org.fvgrad.problems.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fvgrad.problems.internal.formula.Algebra;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/** A manufactured solution as one source file. */
public final class CodeForm {
    private static final int COMMENT_WIDTH = 100;

    private final Statement statement;
    private final Dialect dialect;
    private final StringBuilder text = new StringBuilder();

    private CodeForm(Statement statement, Dialect dialect) {
        this.statement = statement;
        this.dialect = dialect;
    }

    public static String fileName(Dialect dialect) {
        return "manufactured" + dialect.extension;
    }

    public static String write(String name, Statement statement, int dimension, Dialect dialect) {
        Formula solution = statement.exact();
        if (solution == null) {
            throw Handover.refusal(
                    statement.origin(),
                    dialect.toString(),
                    "the problem '" + name + "', which has no exact solution",
                    "Give one as 'exact', or take the form 'files'.");
        }
        for (Statement.Region region : statement.regions()) {
            if (region.cells().where() == null) {
                throw Handover.refusal(
                        region.cells().origin(),
                        dialect.toString(),
                        "the region '" + region.cells().name() + "', which only a mesh knows",
                        "Give it a 'where', or take the form 'files'.");
            }
        }
        CodeForm form = new CodeForm(statement, dialect);
        form.describe(name, solution);
        form.functions(solution, dimension);
        return Checksums.signed(dialect.comment, form.text.toString());
    }

    private void describe(String name, Formula solution) {
        comment("");
        comment("The problem " + name + ": " + (statement.extensions().time() == null ? "" : "C dphi/dt + ")
                + "div(u phi) - div(Gamma grad phi) + c phi = f");
        comment("phi = " + solution);
        describe("", statement.terms());
        if (!statement.flow().formulas().isEmpty()) {
            comment("u has the " + statement.flow().remark().substring(2));
        }
        statement.regions().forEach(region -> describe("where " + region.cells().where() + ": ", region.terms()));
        Statement.Turning axis = statement.extensions().axis();
        if (axis != null) {
            comment("The plane is turned about the " + axis.about()
                    + " axis, and div is that of cylindrical coordinates.");
        }
        comment("Unless they are given above, C and Gamma are 1, and u and c are 0.");
    }

    private void describe(String scope, Statement.Terms terms) {
        DiffusivityFormula gamma = terms.diffusivity();
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        given.put("C", terms.capacity());
        given.put("Gamma", gamma == null ? null : gamma.isTensor() ? gamma.rows() : gamma.entry(0, 0));
        given.put("c", terms.reaction());
        given.put("f", terms.source());
        given.put("phi is held, with phi", terms.value());
        given.forEach((symbol, formula) -> {
            if (formula != null) {
                comment(scope + symbol + " = " + formula);
            }
        });
    }

    /** No line break, and no backslash or trigraph that would join the next line, lets a user's text become code. */
    private void comment(String words) {
        String plain = words.replaceAll("\\s+", " ").replaceAll("[^ -~]|[\\\\?]", "_");
        int from = 0;
        do {
            int to = Math.min(plain.length(), from + COMMENT_WIDTH);
            text.append((dialect.comment + plain.substring(from, to)).stripTrailing())
                    .append('\n');
            from = to;
        } while (from < plain.length());
    }

    private void functions(Formula solution, int dimension) {
        Statement.Time time = statement.extensions().time();
        List<String> place = List.of("x", "y", "z").subList(0, dimension);
        List<String> arguments = time == null
                ? place
                : Stream.concat(place.stream(), Stream.of("t")).toList();
        Statement.Turning axis = statement.extensions().axis();
        Calculus calculus = new Calculus(statement, dimension, axis == null ? null : axis.about());
        Algebra algebra = calculus.algebra;
        int phi = algebra.of(solution);
        List<String> parts = new ArrayList<>(List.of("", dialect.opening));
        parts.add(Routine.write(algebra, dialect, "exact_solution", arguments, phi));
        parts.add(Routine.write(algebra, dialect, "exact_gradient", arguments, calculus.gradient(phi)));
        parts.add(Routine.write(algebra, dialect, "source_term", arguments, calculus.source(solution)));
        if (time != null && time.initial() != null) {
            parts.add(Routine.write(
                    algebra,
                    dialect,
                    "initial_value",
                    place,
                    algebra.of(time.initial().atTime(0))));
        }
        text.append(String.join("\n", parts)).append(dialect.closing);
    }
}
