package org.fvgrad.gradients.internal.precision;

import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.gradients.internal.scheme.SchemeParser;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.ExtendedArray;
import org.fvgrad.grids.internal.ExtendedMesh;
import org.fvgrad.grids.internal.support.Parallel;

/** One of the paper's schemes in double-double arithmetic. Only its result is rounded to double. */
public final class ExtendedGradient {
    private final GradientScheme scheme;
    private final PaperScheme inside;
    private final PaperScheme atBoundary;

    /** Refuses a scheme that is not the paper's: a {@link org.fvgrad.gradients.WeightRule} works in double. */
    public ExtendedGradient(GradientScheme scheme) {
        this.scheme = scheme;
        inside = formulaOf(scheme);
        atBoundary = scheme.boundaryScheme().map(ExtendedGradient::formulaOf).orElse(inside);
    }

    /** Refuses now what the constructor would refuse later. */
    public static void requireFormula(GradientScheme scheme) {
        formulaOf(scheme);
        scheme.boundaryScheme().ifPresent(ExtendedGradient::formulaOf);
    }

    private static PaperScheme formulaOf(GradientScheme scheme) {
        if (isBuiltIn(scheme)) {
            PaperScheme formula =
                    new PaperScheme(SchemeParser.parse(scheme.name()).get(0).rule());
            if (formula.hasFormula()) {
                return formula;
            }
        }
        throw new InputException("The scheme " + scheme.name()
                + " has no form in extended precision.\nTake LS, LSA, LSD, TG, TGI, QG, LSX, LSDX, LSXB, LSDXB or GG,"
                + " or use double precision.");
    }

    /** A user's scheme may bear any name, so the name alone does not tell. */
    private static boolean isBuiltIn(GradientScheme scheme) {
        try {
            return interiorOf(GradientScheme.parse(scheme.name())).equals(interiorOf(scheme));
        } catch (InputException unknownName) {
            return false;
        }
    }

    private static GradientScheme interiorOf(GradientScheme scheme) {
        return scheme.withBoundaryScheme(GradientScheme.EXACT).withoutBoundaryFaces();
    }

    /**
     * The gradient of a field.
     *
     * @param exact what the scheme {@code exact} gives
     * @throws InputException that names the cell, if a stencil is degenerate
     */
    public VectorField apply(ExtendedMesh geometry, ExtendedArray field, VectorField exact) {
        Mesh mesh = geometry.mesh();
        GradientOperator stencils = stencils().on(mesh);
        double[] x = new double[mesh.cells()];
        double[] y = new double[mesh.cells()];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                PaperScheme formula = mesh.isBoundaryCell(cell) ? atBoundary : inside;
                if (formula.isExact()) {
                    x[cell] = exact.x(cell);
                    y[cell] = exact.y(cell);
                } else {
                    ExtendedVector gradient = formula.gradient(new ExtendedStencil(geometry, stencils, cell), field);
                    x[cell] = gradient.x().doubleValue();
                    y[cell] = gradient.y().doubleValue();
                }
                if (!Double.isFinite(x[cell] + y[cell])) {
                    throw singular(mesh, cell);
                }
            }
        });
        return VectorField.of(x, y);
    }

    private GradientScheme stencils() {
        GradientScheme points =
                inside.stencilOnly(scheme.name()).withBoundaryScheme(atBoundary.stencilOnly(scheme.name()));
        return scheme.usesBoundaryFaces() ? points : points.withoutBoundaryFaces();
    }

    private InputException singular(Mesh mesh, int cell) {
        return new DegenerateStencilException(
                cell,
                "The stencil of " + scheme + " is degenerate in " + mesh.describe(cell)
                        + ": its weights make Σ V R singular. Take a smaller exponent, or another scheme.");
    }
}
