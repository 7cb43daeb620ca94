package org.fvgrad.gradients.internal.precision;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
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
        VectorField gradient = gradients(List.of(this), geometry, field, exact).get(0);
        int cell = firstNotFinite(gradient);
        if (cell >= 0) {
            throw singular(geometry.mesh(), cell);
        }
        return gradient;
    }

    /**
     * The gradients by schemes that have one stencil, which is measured once. That of a degenerate scheme is empty.
     *
     * @throws InputException if the stencil itself is degenerate
     */
    public static List<Optional<VectorField>> together(
            List<GradientScheme> schemes, ExtendedMesh geometry, ExtendedArray field, VectorField exact) {
        return gradients(schemes.stream().map(ExtendedGradient::new).toList(), geometry, field, exact).stream()
                .map(gradient -> Optional.of(gradient).filter(any -> firstNotFinite(gradient) < 0))
                .toList();
    }

    private static List<VectorField> gradients(
            List<ExtendedGradient> schemes, ExtendedMesh geometry, ExtendedArray field, VectorField exact) {
        Mesh mesh = geometry.mesh();
        GradientOperator stencils = schemes.get(0).stencils().on(mesh);
        double[][] pairs = new double[schemes.size()][2 * mesh.cells()];
        Parallel.forRange(mesh.cells(), (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                ExtendedStencil stencil = new ExtendedStencil(geometry, stencils, cell, field);
                boolean atWall = mesh.isBoundaryCell(cell);
                for (int i = 0; i < pairs.length; i++) {
                    PaperScheme formula = atWall ? schemes.get(i).atBoundary : schemes.get(i).inside;
                    ExtendedVector gradient = formula.isExact()
                            ? new ExtendedVector(DD.of(exact.x(cell)), DD.of(exact.y(cell)))
                            : formula.gradient(stencil);
                    pairs[i][2 * cell] = gradient.x().doubleValue();
                    pairs[i][2 * cell + 1] = gradient.y().doubleValue();
                }
            }
        });
        return Arrays.stream(pairs).map(VectorField::ofPairs).toList();
    }

    private static int firstNotFinite(VectorField gradient) {
        for (int cell = 0; cell < gradient.size(); cell++) {
            if (!Double.isFinite(gradient.x(cell) + gradient.y(cell))) {
                return cell;
            }
        }
        return -1;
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
