package org.fvgrad.problems.internal.posing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.problems.internal.formula.Derivatives;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.PointBlock;
import org.jspecify.annotations.Nullable;

/** Derives f = C ∂φ/∂t + ∇·(uφ) - ∇·(Γ∇φ) + cφ from an exact solution at one time. For one thread. */
final class Manufacture {
    private final Derivatives phi;
    private final @Nullable Derivatives inTime;
    private final FlowFormula.Convection convection;
    private final List<TensorEntry> entries = new ArrayList<>();
    private final Piecewise.Evaluator capacity;
    private final Piecewise.Evaluator reaction;
    private final @Nullable SymmetryAxis about;
    private final double[] f = new double[Derivatives.BLOCK];

    Manufacture(Coefficients terms, Formula solution, double time) {
        Formula now = solution.atTime(time);
        UnaryOperator<Formula> known = formula -> formula.atTime(time).along(now);
        about = terms.statement.axisOn(terms.mesh);
        phi = now.derivatives(2);
        inTime = solution.usesTime() ? solution.derivatives(1) : null;
        convection = terms.statement.flow().atTime(time).convection(about);
        capacity = terms.capacity.evaluator(known, 0);
        reaction = terms.reaction.evaluator(known, 0);
        boolean hasTensor = terms.diffusivity.pieces.stream().anyMatch(DiffusivityFormula::isTensor);
        for (int i = 0; i < terms.mesh.dimension(); i++) {
            for (int j = i; j < (hasTensor ? terms.mesh.dimension() : i + 1); j++) {
                int row = i;
                int column = j;
                entries.add(new TensorEntry(
                        i, j, terms.diffusivity.evaluator(gamma -> known.apply(gamma.entry(row, column)), 1)));
            }
        }
    }

    /** One of the entries of Γ on and above its diagonal. */
    private record TensorEntry(int i, int j, Piecewise.Evaluator values) {}

    /** The source in a block of cells, valid until the next call. The sampler records the solution there. */
    double[] source(PointBlock cells, Sampler sampler) {
        cells.evaluate(phi);
        sampler.record(cells, phi);
        Arrays.fill(f, 0);
        convection.add(cells, phi, f);
        entries.forEach(entry -> subtractDiffusion(entry, cells));
        if (!reaction.isConstant() || reaction.at(cells, 0).value(0) != 0) {
            for (int p = 0; p < cells.count; p++) {
                f[p] += reaction.at(cells, p).value(p) * phi.value(p);
            }
        }
        if (inTime != null) {
            cells.evaluate(inTime);
            for (int p = 0; p < cells.count; p++) {
                f[p] += capacity.at(cells, p).value(p) * inTime.rate(p);
            }
        }
        return f;
    }

    /** Subtracts ∂_i (Γ_ij ∂_j φ), and its mirror image if there is one. */
    private void subtractDiffusion(TensorEntry entry, PointBlock cells) {
        int i = entry.i;
        int j = entry.j;
        if (about == null && entry.values.isConstant()) {
            double gamma = (i == j ? 1 : 2) * entry.values.at(cells, 0).value(0);
            for (int p = 0; p < cells.count; p++) {
                f[p] -= gamma * phi.curvature(i, j, p);
            }
            return;
        }
        for (int p = 0; p < cells.count; p++) {
            Derivatives gamma = entry.values.at(cells, p);
            double curved = gamma.value(p) * phi.curvature(i, j, p);
            f[p] -= curved + (gamma.slope(i, p) + gamma.value(p) * cells.spreading(about, i, p)) * phi.slope(j, p);
            if (i != j) {
                f[p] -= curved + (gamma.slope(j, p) + gamma.value(p) * cells.spreading(about, j, p)) * phi.slope(i, p);
            }
        }
    }
}
