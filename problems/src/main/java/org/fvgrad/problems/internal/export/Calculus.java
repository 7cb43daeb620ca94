package org.fvgrad.problems.internal.export;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.formula.Algebra;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.FlowFormula;
import org.fvgrad.problems.internal.posing.Statement;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/** The terms of a problem as symbolic expressions, which need no mesh. */
final class Calculus {
    final Algebra algebra = new Algebra();

    private final Statement statement;
    private final int dimension;

    /** The coordinate that is the radius, or -1. */
    private final int radial;

    Calculus(Statement statement, int dimension, @Nullable SymmetryAxis axis) {
        this.statement = statement;
        this.dimension = dimension;
        radial = axis == null ? -1 : axis == SymmetryAxis.X ? 1 : 0;
    }

    int[] gradient(int expression) {
        return IntStream.range(0, dimension)
                .map(axis -> algebra.derivative(expression, axis))
                .toArray();
    }

    int[] velocity(FlowFormula flow) {
        int[] written = flow.formulas().stream().mapToInt(algebra::of).toArray();
        if (!(flow instanceof FlowFormula.StreamFunction)) {
            return written.length > 0
                    ? written
                    : IntStream.range(0, dimension).map(axis -> algebra.zero).toArray();
        }
        int[] slope = gradient(radial == 0 ? algebra.minus(algebra.zero, written[0]) : written[0]);
        return IntStream.of(slope[1], algebra.minus(algebra.zero, slope[0]))
                .map(part -> radial < 0 ? part : overRadius(part))
                .toArray();
    }

    /** On the axis, the limit. */
    private int overRadius(int expression) {
        int radius = algebra.coordinate(radial);
        return algebra.choose(radius, algebra.over(expression, radius), algebra.derivative(expression, radial));
    }

    /** The source where φ is the solution: as it is given, or else C ∂φ/∂t + ∇·(uφ) - ∇·(Γ∇φ) + cφ. */
    int source(Formula solution) {
        if (statement.terms().source() != null) {
            return term(Terms::source, algebra.zero, solution);
        }
        int phi = algebra.of(solution);
        int[] slope = gradient(phi);
        int[] u = velocity(statement.flow());
        boolean solenoidal = statement.flow() instanceof FlowFormula.StreamFunction;
        int sum = algebra.plus(
                algebra.times(term(Terms::capacity, algebra.one, solution), algebra.derivative(phi, Algebra.TIME)),
                algebra.times(term(Terms::reaction, algebra.zero, solution), phi));
        for (int i = 0; i < dimension; i++) {
            int flux = solenoidal ? algebra.zero : algebra.times(u[i], phi);
            for (int j = 0; j < dimension; j++) {
                flux = algebra.minus(flux, algebra.times(diffusivity(i, j, solution), slope[j]));
            }
            sum = algebra.plus(sum, algebra.derivative(flux, i));
            sum = algebra.plus(sum, i == radial ? overRadius(flux) : algebra.zero);
            sum = algebra.plus(sum, solenoidal ? algebra.times(u[i], slope[i]) : algebra.zero);
        }
        return term(
                terms -> terms.source() == null && terms.value() != null ? Formula.ZERO : terms.source(),
                sum,
                solution);
    }

    private int diffusivity(int row, int column, Formula solution) {
        return term(
                terms ->
                        terms.diffusivity() == null ? null : terms.diffusivity().entry(row, column),
                row == column ? algebra.one : algebra.zero,
                solution);
    }

    /** One term over all regions, each of which must have a {@code where}. */
    private int term(Function<Terms, @Nullable Formula> written, int unset, Formula solution) {
        Formula general = written.apply(statement.terms());
        int term = general == null ? unset : algebra.of(general.along(solution));
        for (Statement.Region region : statement.regions()) {
            Formula own = written.apply(region.terms());
            if (own != null) {
                term = algebra.choose(
                        algebra.of(Objects.requireNonNull(region.cells().where())),
                        algebra.of(own.along(solution)),
                        term);
            }
        }
        return term;
    }
}
