package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fvgrad.fvm.EquationBuilder;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.fvgrad.problems.internal.posing.Statement.Terms;
import org.jspecify.annotations.Nullable;

/** Γ, c and f of a problem on one mesh, and its exact solution there, from which a missing f is derived. */
public final class Coefficients {
    /** Stands for a source that is not given. Told from a given 0 by identity. */
    private static final Formula NO_SOURCE = Formula.parse("0");

    public final Piecewise<DiffusivityFormula> diffusivity;
    public final Sampler.@Nullable Sample exact;

    private final Statement statement;
    private final Mesh mesh;
    private final Piecewise<Formula> reaction;
    private final Piecewise<Formula> source;
    private final Piecewise<Formula> held;
    private final boolean hasTensor;
    private final double @Nullable [] reactionValues;
    private final double[] sourceValues;

    public Coefficients(Statement statement, Mesh mesh) {
        this.statement = statement;
        this.mesh = mesh;
        diffusivity = diffusivity(statement, mesh);
        reaction = new Piecewise<>(statement, mesh, "reaction", Terms::reaction, Formula.ZERO);
        source = new Piecewise<>(statement, mesh, "source", Terms::source, NO_SOURCE);
        held = new Piecewise<>(statement, mesh, "value", Terms::value, Formula.ZERO);
        hasTensor = diffusivity.pieces.stream().anyMatch(DiffusivityFormula::isTensor);
        requireDiffusivityEverywhere();
        reactionValues = isOnly(reaction, Formula.ZERO) ? null : sample(reaction);
        sourceValues = isOnly(source, NO_SOURCE) ? new double[mesh.cells()] : sample(source);
        Formula solution = statement.exact();
        if (solution == null) {
            exact = null;
        } else if (statement.terms().source() != null) {
            exact = Sampler.sample(solution, mesh);
        } else {
            Sampler sampler = new Sampler(solution, mesh);
            Parallel.forRange(mesh.cells(), (from, to) -> manufacture(solution, sampler, from, to));
            exact = sampler.finish();
        }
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

    private double[] sample(Piecewise<Formula> term) {
        double[] values = new double[mesh.cells()];
        Parallel.forRange(values.length, (from, to) -> {
            Piecewise.Evaluator evaluator = term.evaluator(Function.identity(), 0);
            for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
                for (int p = 0; p < cells.count; p++) {
                    values[cells.first + p] = evaluator.at(cells, p).value(p);
                }
            }
        });
        return values;
    }

    /** f = ∇·(uφ) - ∇·(Γ∇φ) + cφ, in the cells that have no source of their own. */
    private void manufacture(Formula solution, Sampler sampler, int from, int to) {
        Derivatives phi = solution.derivatives(2);
        FlowFormula.Convection convection = statement.flow().convection();
        List<TensorEntry> entries = tensorEntries();
        double[] f = new double[Derivatives.BLOCK];
        for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
            cells.evaluate(phi);
            sampler.record(cells, phi);
            Arrays.fill(f, 0);
            convection.add(cells, phi, f);
            for (TensorEntry entry : entries) {
                entry.subtractDiffusion(cells, phi, f);
            }
            store(solution, cells, phi, f);
        }
    }

    /** The entries of Γ on and above its diagonal, less those that are 0 everywhere. */
    private List<TensorEntry> tensorEntries() {
        List<TensorEntry> entries = new ArrayList<>();
        for (int i = 0; i < mesh.dimension(); i++) {
            for (int j = i; j < (hasTensor ? mesh.dimension() : i + 1); j++) {
                int row = i;
                int column = j;
                entries.add(new TensorEntry(i, j, diffusivity.evaluator(gamma -> gamma.entry(row, column), 1)));
            }
        }
        return entries;
    }

    private record TensorEntry(int i, int j, Piecewise.Evaluator values) {
        /** Subtracts ∂_i (Γ_ij ∂_j φ), and its mirror image if there is one. */
        void subtractDiffusion(PointBlock cells, Derivatives phi, double[] f) {
            if (values.isConstant()) {
                double gamma = (i == j ? 1 : 2) * values.at(cells, 0).value(0);
                for (int p = 0; p < cells.count; p++) {
                    f[p] -= gamma * phi.curvature(i, j, p);
                }
                return;
            }
            for (int p = 0; p < cells.count; p++) {
                Derivatives gamma = values.at(cells, p);
                double curved = gamma.value(p) * phi.curvature(i, j, p);
                f[p] -= curved + gamma.slope(i, p) * phi.slope(j, p);
                if (i != j) {
                    f[p] -= curved + gamma.slope(j, p) * phi.slope(i, p);
                }
            }
        }
    }

    private void store(Formula solution, PointBlock cells, Derivatives phi, double[] f) {
        for (int p = 0; p < cells.count; p++) {
            int cell = cells.first + p;
            if (source.pieceOf(cell) == 0 && held.pieceOf(cell) == 0) {
                double sum = reactionValues == null ? f[p] : f[p] + reactionValues[cell] * phi.value(p);
                sourceValues[cell] = solution.finite(sum, "the source derived from ", mesh, cell);
            }
        }
    }

    public void addTo(EquationBuilder equation) {
        equation.diffusivity(diffusivity.pieces.get(0).toDiffusivity())
                .flow(statement.flow().toFlow())
                .source(sourceValues);
        diffusivity.forEachRegion((cells, gamma) -> equation.region(cells, gamma.toDiffusivity()));
        held.forEachRegion(equation::held);
        if (reactionValues != null) {
            equation.reaction(reactionValues);
        }
        if (exact != null) {
            equation.exactGradient(exact.gradient());
        }
    }
}
