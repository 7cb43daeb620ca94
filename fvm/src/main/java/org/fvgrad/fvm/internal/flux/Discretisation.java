package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.linear.LinearOperator;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.gradients.DegenerateStencilException;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The operator A of the equations A φ = b: a balance for each cell, then a condition for each boundary face. A is never stored; applying
 * it takes the gradients, then the fluxes. One thread at a time may use it. It is built once, and a
 * {@link DiscreteSystem} gives it each b.
 */
public final class Discretisation extends LinearOperator {
    public final Medium medium;
    private final TwoPointPart twoPoint;
    public final Solver options;
    public final BoundaryFluxes boundary;

    private final double[] gradient;
    private final Terms terms;
    private final Mesh mesh;
    private final InteriorFluxes interior;

    private final GradientOperator operator;
    /** A given gradient belongs to b, so it is zero in A. */
    private final GradientOperator withoutData;

    public Discretisation(Medium medium, TwoPointPart twoPoint, Solver options) {
        super(medium.mesh.points());
        this.medium = medium;
        this.twoPoint = twoPoint;
        this.options = options;
        terms = medium.terms;
        mesh = terms.mesh();
        operator = operator(medium, options.scheme());
        withoutData = operator.needsExact()
                ? operator.withExact(VectorField.ofPairs(new double[2 * mesh.cells()]))
                : operator;
        // A limiter adds its share of the gradient to the upwind value.
        ConvectionScheme convection =
                options.limiter() == Limiter.NONE ? options.convection() : ConvectionScheme.UPWIND;
        interior = new InteriorFluxes(terms, medium.faces, options.diffusion(), convection);
        boundary = new BoundaryFluxes(terms, medium.walls, options);
        gradient = new double[2 * mesh.cells()];
    }

    private static GradientOperator operator(Medium medium, GradientScheme scheme) {
        try {
            return medium.terms.gradient(scheme);
        } catch (DegenerateStencilException e) {
            // Failing again on the user's mesh names the cell by the user's number.
            medium.given.gradient(scheme);
            throw e;
        }
    }

    @Override
    public void apply(double[] phi, double[] product) {
        balance(phi, product, null, sink(phi));
    }

    /** A multigrid cycle on the two-point, upwind part of A, for one thread. */
    public Preconditioner cycle() {
        return twoPoint.multigrid().cycle();
    }

    /** The factors that give every equation the units of its unknown. Not to be changed. */
    public double[] rowWeights() {
        return twoPoint.multigrid().rowWeights();
    }

    /** The two-point, upwind part of A. */
    public SparseRows twoPointMatrix() {
        return TwoPointMatrix.of(medium);
    }

    /** The gradient of a field, as x and y for each cell; valid until the operator is next used. */
    double[] gradientOf(double[] phi, @Nullable Load load) {
        VectorField exact = load == null ? null : load.exactGradient();
        (load == null ? withoutData : exact == null ? operator : operator.withExact(exact)).apply(phi, gradient);
        return gradient;
    }

    double sink(double[] phi) {
        return medium.level.floats() ? medium.level.rate * medium.level.mean(phi) : 0;
    }

    /** Sets A φ − b, or A φ if there is no load, and returns the gradient. */
    double[] balance(double[] phi, double[] balance, @Nullable Load load, double sink) {
        gradientOf(phi, load);
        Parallel.forRange(mesh.cells(), (from, to) -> {
            if (load == null && sink == 0 && terms.reaction() == null) {
                Arrays.fill(balance, from, to, 0);
                return;
            }
            for (int cell = from; cell < to; cell++) {
                balance[cell] = terms.decay(cell) * phi[cell]
                        + sink * mesh.area(cell)
                        - (load == null ? 0 : load.supply(mesh, cell));
            }
        });
        interior.addTo(balance, phi, gradient);
        boundary.addTo(balance, phi, gradient, load);
        return gradient;
    }

    /** Some rows of A, with a local sink for that of a floating level, which would fill the matrix. */
    public MatrixEntries entries(IntPredicate rows) {
        return sink -> {
            Assembly matrix = new Assembly(withoutData, rows, sink);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                matrix.add(cell, cell, terms.decay(cell) + medium.level.rate * mesh.area(cell));
            }
            interior.assemble(matrix);
            boundary.assemble(matrix);
        };
    }

    /** These cells, each followed by its boundary faces, which keeps a band narrow. */
    public int[] withBoundaryFaces(int[] cells) {
        return Arrays.stream(cells)
                .flatMap(cell -> IntStream.concat(
                        IntStream.of(cell),
                        IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                                .map(mesh::across)
                                .filter(point -> point >= mesh.cells())))
                .toArray();
    }
}
