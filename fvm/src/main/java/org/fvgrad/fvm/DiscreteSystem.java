package org.fvgrad.fvm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.LinearOperator;
import org.fvgrad.fvm.internal.MatrixEntries;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The equations A φ = b: a balance for each cell, then a condition for each boundary face. A is never stored; applying
 * it takes the gradients, then the fluxes. One thread at a time may use a system.
 */
final class DiscreteSystem extends LinearOperator {
    final Equation equation;
    final BoundaryFluxes boundary;

    private final double[] gradient;
    private final Terms terms;
    private final Mesh mesh;
    private final InteriorFluxes interior;

    /** A given gradient belongs to b, so it is zero in A. */
    private final GradientOperator withData;

    private final GradientOperator withoutData;
    private @Nullable LimitedConvection limited;

    DiscreteSystem(Equation equation, Solver options) {
        super(equation.terms.mesh.points());
        this.equation = equation;
        terms = equation.terms;
        mesh = terms.mesh;
        GradientOperator operator = operator(equation, options.scheme());
        VectorField exact = terms.exactGradient;
        if (exact != null && operator.needsExact()) {
            withData = operator.withExact(exact);
            withoutData = operator.withExact(VectorField.of(new double[mesh.cells()], new double[mesh.cells()]));
        } else {
            withData = operator;
            withoutData = operator;
        }
        // A limiter adds its share of the gradient to the upwind value.
        ConvectionScheme convection =
                options.limiter() == Limiter.NONE ? options.convection() : ConvectionScheme.UPWIND;
        interior = new InteriorFluxes(terms, equation.faces, options.diffusion(), convection);
        boundary = new BoundaryFluxes(terms, equation.walls, options);
        gradient = new double[2 * mesh.cells()];
    }

    private static GradientOperator operator(Equation equation, GradientScheme scheme) {
        try {
            return equation.terms.gradient(scheme);
        } catch (DegenerateStencilException e) {
            // Failing again on the user's mesh names the cell by the user's number.
            equation.given.gradient(scheme);
            throw e;
        }
    }

    @Override
    public void apply(double[] phi, double[] product) {
        balance(phi, product, false, sink(phi));
    }

    /** A φ − b. It is built from differences of φ, so a large common level costs no digits. */
    void defect(double[] phi, double[] defect) {
        balance(phi, defect, true, sink(phi));
    }

    /** A φ − b without the sink that fixes a floating level. */
    void truncation(double[] phi, double[] defect) {
        balance(phi, defect, true, 0);
    }

    /** The gradient of a field, as x and y for each cell; valid until the system is next used. */
    double[] gradientOf(double[] phi) {
        withData.apply(phi, gradient);
        return gradient;
    }

    /** Adds a limiter's nonlinear flux to the defect from now on. A stays the upwind operator. */
    void limit(LimitedConvection convection) {
        limited = convection;
    }

    /** What the flow carries out through a boundary face, for the field whose defect was last taken. */
    double convectedOut(int face, double[] phi) {
        return boundary.convective(face, phi) + (limited == null ? 0 : limited.outflow(face));
    }

    /** Gives the boundary values of a finished solution the bounds that a limiter promises. */
    void boundWalls(double[] phi) {
        if (limited != null) {
            limited.boundWalls(phi);
        }
    }

    private double sink(double[] phi) {
        return equation.level.floats() ? equation.level.rate * equation.level.mean(phi) : 0;
    }

    private void balance(double[] phi, double[] balance, boolean data, double sink) {
        (data ? withData : withoutData).apply(phi, gradient);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            if (!data && sink == 0 && terms.reaction == null) {
                Arrays.fill(balance, from, to, 0);
                return;
            }
            for (int cell = from; cell < to; cell++) {
                balance[cell] =
                        terms.decay(cell) * phi[cell] + sink * mesh.area(cell) - (data ? terms.supply(cell) : 0);
            }
        });
        interior.addTo(balance, phi, gradient);
        boundary.addTo(balance, phi, gradient, data);
        if (data && limited != null) {
            limited.addTo(balance, phi, gradient);
        }
    }

    /** Some rows of A, with a local sink for that of a floating level, which would fill the matrix. */
    MatrixEntries entries(IntPredicate rows) {
        return sink -> {
            Assembly matrix = new Assembly(withoutData, rows, sink);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                matrix.add(cell, cell, terms.decay(cell) + equation.level.rate * mesh.area(cell));
            }
            interior.assemble(matrix);
            boundary.assemble(matrix);
        };
    }

    /** These cells, each followed by its boundary faces, which keeps a band narrow. */
    int[] withBoundaryFaces(int[] cells) {
        return Arrays.stream(cells)
                .flatMap(cell -> IntStream.concat(
                        IntStream.of(cell),
                        IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                                .map(mesh::across)
                                .filter(point -> point >= mesh.cells())))
                .toArray();
    }

    /** The given values on the boundary, and their mean level elsewhere. */
    double[] initialGuess() {
        double[] phi = new double[mesh.points()];
        Arrays.fill(
                phi,
                terms.conditions.stream()
                        .filter(BoundaryCondition.OnFace::anchors)
                        .mapToDouble(BoundaryCondition.OnFace::datum)
                        .average()
                        .orElse(0));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            if (terms.conditions.get(face).kind() == BoundaryCondition.Kind.VALUE) {
                phi[mesh.cells() + face] = terms.conditions.get(face).datum();
            }
        }
        return phi;
    }
}
