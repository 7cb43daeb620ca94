package org.fvgrad.problems.internal.posing;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fvgrad.fvm.CellFunction;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/** Γ, C, c and f of a problem on one mesh, at any time, and its exact solution, from which a missing f is derived. */
public final class Coefficients {
    /** Stands for a source that is not given. Told from a given 0 by identity. */
    private static final Formula NO_SOURCE = Formula.parse("0");

    public final Piecewise<DiffusivityFormula> diffusivity;
    final Statement statement;
    final Mesh mesh;
    public final Piecewise<Formula> reaction;
    public final Piecewise<Formula> capacity;
    final Piecewise<Formula> source;
    public final Piecewise<Formula> held;
    /** The values of the terms that hold no t, once they are known. */
    private final Map<Piecewise<Formula>, double[]> lasting = new ConcurrentHashMap<>();

    public Coefficients(Statement statement, Mesh mesh) {
        this.statement = statement;
        this.mesh = mesh;
        diffusivity = diffusivity(statement, mesh);
        reaction = new Piecewise<>(statement, mesh, "reaction", Terms::reaction, Formula.ZERO);
        capacity = new Piecewise<>(statement, mesh, "capacity", Terms::capacity, Formula.ONE);
        source = new Piecewise<>(statement, mesh, "source", Terms::source, NO_SOURCE);
        held = new Piecewise<>(statement, mesh, "value", Terms::value, Formula.ZERO);
        requireDiffusivityEverywhere();
    }

    public static Piecewise<DiffusivityFormula> diffusivity(Statement statement, Mesh mesh) {
        return new Piecewise<>(statement, mesh, "diffusivity", Terms::diffusivity, DiffusivityFormula.UNIT);
    }

    private static boolean isOnly(Piecewise<Formula> term, Formula formula) {
        return term.pieces.size() == 1 && term.pieces.get(0).equals(formula);
    }

    /** Γ = 1 is a fair default for a whole domain, but beside a region's own it is more likely a slip. */
    private void requireDiffusivityEverywhere() {
        if (statement.terms().diffusivity() != null || diffusivity.pieces.size() == 1) {
            return;
        }
        for (int cell = 0; cell < mesh.cells(); cell++) {
            if (diffusivity.pieceOf(cell) == 0 && held.pieceOf(cell) == 0) {
                throw statement
                        .origin()
                        .error("No region gives a diffusivity for " + mesh.describe(cell)
                                + ". Give one under [equation].");
            }
        }
    }

    /** The exact solution on the boundary at a time, if there is one. */
    public @Nullable ExactWall exactWall(double time) {
        Formula solution = statement.exact();
        return solution == null
                ? null
                : new ExactWall(
                        solution.atTime(time),
                        mesh,
                        diffusivityAt(time),
                        statement.flow().atTime(time),
                        statement.axisOn(mesh));
    }

    private Piecewise<DiffusivityFormula> diffusivityAt(double time) {
        return diffusivity.map(gamma -> gamma.map(entry -> entry.atTime(time)));
    }

    /** Sets the terms at a time, and returns the exact solution then, if there is one. */
    public Sampler.@Nullable Sample addTo(EquationBuilder equation, double time) {
        Piecewise<DiffusivityFormula> gamma = diffusivityAt(time);
        equation.diffusivity(gamma.pieces.get(0).toDiffusivity())
                .flow(statement.flow().atTime(time).toFlow());
        gamma.forEachRegion((cells, own) -> equation.region(cells, own.toDiffusivity()));
        held.forEachRegion((cells, value) -> equation.held(cells, value.atTime(time)));
        if (!isOnly(reaction, Formula.ZERO)) {
            equation.reaction(linearPart(reaction, time));
        }
        nonlinearPart(reaction, time).ifPresent(equation::nonlinearReaction);
        nonlinearPart(source, time).ifPresent(equation::nonlinearSource);
        if (statement.extensions().time() != null && !isOnly(capacity, Formula.ONE)) {
            addCapacity(equation, time);
        }

        double[] f = isOnly(source, NO_SOURCE)
                ? new double[mesh.cells()]
                : linearPart(source, time).clone();
        Formula solution = statement.exact();
        Sampler.Sample exact = solution == null
                ? null
                : statement.terms().source() == null
                        ? manufacture(solution, time, f)
                        : Sampler.sample(solution.atTime(time), mesh);
        equation.source(f);
        if (exact != null) {
            equation.exactGradient(exact.gradient());
        }
        return exact;
    }

    /** A term in each cell at a time. Where it holds φ, that is the exact solution. */
    public double[] along(Piecewise<Formula> term, double time) {
        return sample(term.map(formula -> statement.known(formula, time)), time);
    }

    /** The same for the source, whether it is given or derived. */
    public double[] sourceAlong(double time) {
        double[] f = along(source, time);
        Formula solution = statement.exact();
        if (solution != null && statement.terms().source() == null) {
            manufacture(solution, time, f);
        }
        return f;
    }

    private void addCapacity(EquationBuilder equation, double time) {
        double[] values = linearPart(capacity, time);
        for (int cell = 0; cell < values.length; cell++) {
            if (!capacity.in(cell).usesPhi()) {
                positive(values[cell], cell);
            }
        }
        equation.capacity(values);
        nonlinearPart(capacity, time)
                .ifPresent(part -> equation.nonlinearCapacity(
                        (cell, phi) -> capacity.in(cell).usesPhi() ? positive(part.at(cell, phi), cell) : 0));
    }

    private double positive(double value, int cell) {
        if (value <= 0) {
            throw capacity.in(cell)
                    .origin()
                    .error("The capacity is " + Numbers.brief(value) + " in " + mesh.describe(cell)
                            + ". It must be above 0.");
        }
        return value;
    }

    /** The values of a term in the cells where it does not hold φ, and 0 in the others. Not to be changed. */
    private double[] linearPart(Piecewise<Formula> term, double time) {
        return term.pieces.stream().anyMatch(Formula::usesTime)
                ? sample(term, time)
                : lasting.computeIfAbsent(term, same -> sample(term, time));
    }

    private double[] sample(Piecewise<Formula> term, double time) {
        double[] values = new double[mesh.cells()];
        Parallel.forRange(values.length, (from, to) -> {
            Piecewise.Evaluator evaluator =
                    term.evaluator(formula -> formula.usesPhi() ? Formula.ZERO : formula.atTime(time), 0);
            for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
                for (int p = 0; p < cells.count; p++) {
                    values[cells.first + p] = evaluator.at(cells, p).value(p);
                }
            }
        });
        return values;
    }

    private Optional<CellFunction> nonlinearPart(Piecewise<Formula> term, double time) {
        if (term.pieces.stream().noneMatch(Formula::usesPhi)) {
            return Optional.empty();
        }
        Piecewise<Formula> now = term.map(formula -> formula.usesPhi() ? formula.atTime(time) : Formula.ZERO);
        return Optional.of((cell, phi) -> now.in(cell).at(mesh.x(cell), mesh.y(cell), mesh.z(cell), phi));
    }

    /** Puts the derived source into the cells that have none of their own. */
    private Sampler.Sample manufacture(Formula solution, double time, double[] f) {
        Formula now = solution.atTime(time);
        Sampler sampler = new Sampler(now, mesh);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            Manufacture manufacture = new Manufacture(this, solution, time);
            for (PointBlock cells = new PointBlock(mesh, from, to).atTime(time); cells.next(); ) {
                double[] derived = manufacture.source(cells, sampler);
                for (int p = 0; p < cells.count; p++) {
                    int cell = cells.first + p;
                    if (source.pieceOf(cell) == 0 && held.pieceOf(cell) == 0) {
                        f[cell] = now.finite(derived[p], "the source derived from ", mesh, cell);
                    }
                }
            }
        });
        return sampler.finish();
    }
}
