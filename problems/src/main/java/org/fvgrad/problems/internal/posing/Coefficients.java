package org.fvgrad.problems.internal.posing;

import java.util.Arrays;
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
    private final double @Nullable [] reactionValues;
    private final double[] sourceValues;

    public Coefficients(Statement statement, Mesh mesh) {
        this.statement = statement;
        this.mesh = mesh;
        diffusivity = diffusivity(statement, mesh);
        reaction = new Piecewise<>(statement, mesh, "reaction", Terms::reaction, Formula.ZERO);
        source = new Piecewise<>(statement, mesh, "source", Terms::source, NO_SOURCE);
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
            if (diffusivity.pieceOf(cell) == 0) {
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
        Piecewise.Evaluator xx = diffusivity.evaluator(DiffusivityFormula::xx, 1);
        Piecewise.Evaluator xy = diffusivity.evaluator(DiffusivityFormula::xy, 1);
        Piecewise.Evaluator yy = diffusivity.evaluator(DiffusivityFormula::yy, 1);
        double[] f = new double[Derivatives.BLOCK];
        for (PointBlock cells = new PointBlock(mesh, from, to); cells.next(); ) {
            cells.evaluate(phi);
            sampler.record(cells, phi);
            Arrays.fill(f, 0);
            convection.add(cells, phi, f);
            for (int p = 0; p < cells.count; p++) {
                f[p] -= diffusion(xx.at(cells, p), xy.at(cells, p), yy.at(cells, p), phi, p);
            }
            store(solution, cells, phi, f);
        }
    }

    /** ∇·(Γ∇φ) at point p of a block. */
    private static double diffusion(Derivatives xx, Derivatives xy, Derivatives yy, Derivatives phi, int p) {
        return xx.value(p) * phi.dxx(p)
                + 2 * xy.value(p) * phi.dxy(p)
                + yy.value(p) * phi.dyy(p)
                + (xx.dx(p) + xy.dy(p)) * phi.dx(p)
                + (xy.dx(p) + yy.dy(p)) * phi.dy(p);
    }

    private void store(Formula solution, PointBlock cells, Derivatives phi, double[] f) {
        for (int p = 0; p < cells.count; p++) {
            int cell = cells.first + p;
            if (source.pieceOf(cell) == 0) {
                double sum = reactionValues == null ? f[p] : f[p] + reactionValues[cell] * phi.value(p);
                sourceValues[cell] = solution.finite(sum, "the source derived from ", cells.x[p], cells.y[p]);
            }
        }
    }

    public boolean hasReaction() {
        return reactionValues != null && Arrays.stream(reactionValues).anyMatch(c -> c != 0);
    }

    public void addTo(EquationBuilder equation) {
        equation.diffusivity(diffusivity.pieces.get(0).toDiffusivity())
                .flow(statement.flow().toFlow())
                .source(sourceValues);
        for (int i = 1; i < diffusivity.pieces.size(); i++) {
            int piece = i;
            equation.region(
                    cell -> diffusivity.pieceOf(cell) == piece,
                    diffusivity.pieces.get(piece).toDiffusivity());
        }
        if (reactionValues != null) {
            equation.reaction(reactionValues);
        }
        if (exact != null) {
            equation.exactGradient(exact.gradient());
        }
    }
}
