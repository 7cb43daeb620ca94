package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.internal.domain.DomainGradient;
import org.fvgrad.fvm.internal.linear.LinearOperator;
import org.fvgrad.fvm.internal.linear.MatrixEntries;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The operator A of the equations A φ = b: a balance for each cell, then a condition for each boundary face. It is built
 * once, and a {@link DiscreteSystem} gives it each b. A is never stored; applying it takes the gradients, then the
 * fluxes. One thread at a time may use it.
 */
public final class Discretisation extends LinearOperator {
    public final Medium medium;
    public final Solver options;
    public final BoundaryFluxes boundary;
    private final TwoPointPart twoPoint;
    private final double[] gradient;
    private final Terms terms;
    private final Mesh mesh;
    final InteriorFluxes interior;
    private final DomainGradient operator;
    /** A given gradient belongs to b, so it is zero in A. */
    private final DomainGradient withoutData;

    private DomainGradient withData;
    private @Nullable VectorField exact;

    private final int[] held;

    /** Builds the operator, with the gradient of a previous one of the same options if that is on the same domain. */
    public Discretisation(Medium medium, TwoPointPart twoPoint, Solver options, @Nullable Discretisation previous) {
        super(medium.mesh.points());
        this.medium = medium;
        this.twoPoint = twoPoint;
        this.options = options;
        // First, so that what follows can take the place of the matrices that it builds and drops.
        twoPoint.multigrid();
        terms = medium.terms;
        mesh = medium.mesh;
        gradient = new double[mesh.dimension() * mesh.cells()];
        // A limiter adds its share of the gradient to the upwind value.
        ConvectionScheme convection =
                options.limiter() == Limiter.NONE ? options.convection() : ConvectionScheme.UPWIND;
        Supplier<InteriorFluxes> fluxes =
                () -> new InteriorFluxes(medium.terms, medium.faces, options.diffusion(), convection);
        Parallel.Both<DomainGradient, InteriorFluxes> parts =
                previous != null && previous.medium.domain.equals(medium.domain)
                        ? new Parallel.Both<>(previous.operator, fluxes.get())
                        : Parallel.both(mesh.cells(), () -> medium.domain.slopes(options.scheme()), fluxes);
        operator = parts.first();
        interior = parts.second();
        withoutData = operator.withExact(null, medium.numbering);
        withData = operator;
        boundary = new BoundaryFluxes(medium, twoPoint.outlets, operator, options);
        held = IntStream.range(0, terms.has(Zone.Role.HELD) ? mesh.cells() : 0)
                .filter(cell -> terms.is(Zone.Role.HELD, cell))
                .toArray();
    }

    @Override
    public void apply(double[] phi, double[] product) {
        balance(phi, product, null, sink(phi));
    }

    /** A multigrid cycle on the two-point, upwind part of A, for one thread. */
    public Preconditioner cycle() {
        return twoPoint.cycle();
    }

    /** The factors that give every equation the units of its unknown. Not to be changed. */
    public double[] rowWeights() {
        return twoPoint.multigrid().rowWeights();
    }

    /** The two-point, upwind part of A. */
    public SparseRows twoPointMatrix() {
        return TwoPointMatrix.of(medium, twoPoint.outlets);
    }

    /** The gradient of a field, by components for each cell; valid until the operator is next used. */
    double[] gradientOf(double[] phi, @Nullable Load load) {
        if (load != null
                && load.exactGradient() != null
                && !load.exactGradient().equals(exact)) {
            exact = load.exactGradient();
            withData = operator.withExact(exact, medium.numbering);
        }
        (load == null ? withoutData : withData).apply(phi, gradient);
        return gradient;
    }

    double sink(double[] phi) {
        return medium.level.floats() ? medium.level.rate * medium.level.mean(phi) : 0;
    }

    /** Sets A φ − b, or A φ if there is no load, and returns the gradient. */
    double[] balance(double[] phi, double[] balance, @Nullable Load load, double sink) {
        Parallel.forRange(mesh.cells(), (from, to) -> {
            if (load == null && sink == 0 && !terms.reacts() && !medium.diverges()) {
                Arrays.fill(balance, from, to, 0);
                return;
            }
            for (int cell = from; cell < to; cell++) {
                balance[cell] = medium.loss(cell) * phi[cell]
                        + (sink == 0 ? 0 : sink * medium.level.share(cell))
                        - (load == null ? 0 : load.supply(terms, cell));
            }
        });
        transport(phi, balance, load);
        hold(phi, balance, load);
        return gradient;
    }

    /** Adds to each cell what leaves it, its divergence aside, and sets the equations of the faces. */
    void transport(double[] phi, double[] balance, @Nullable Load load) {
        gradientOf(phi, load);
        interior.addTo(balance, phi, gradient);
        boundary.addTo(balance, phi, gradient, load);
    }

    /** Sets the equations of the held cells. */
    void hold(double[] phi, double[] balance, @Nullable Load load) {
        for (int cell : held) {
            balance[cell] = phi[cell] - (load == null ? 0 : load.source()[cell]);
        }
    }

    /** Some rows of A, with a local sink for that of a floating level, which would fill the matrix. */
    public MatrixEntries entries(IntPredicate rows) {
        IntPredicate balanced =
                held.length == 0 ? rows : rows.and(row -> row >= mesh.cells() || !terms.is(Zone.Role.HELD, row));
        return sink -> {
            Assembly matrix = new Assembly(withoutData, balanced, sink);
            for (int cell = 0; cell < mesh.cells(); cell++) {
                matrix.add(
                        cell,
                        cell,
                        medium.loss(cell) + (medium.level.floats() ? medium.level.rate * medium.level.share(cell) : 0));
            }
            interior.assemble(matrix);
            boundary.assemble(matrix);
            Arrays.stream(held).filter(rows).forEach(cell -> sink.add(cell, cell, 1));
        };
    }
}
