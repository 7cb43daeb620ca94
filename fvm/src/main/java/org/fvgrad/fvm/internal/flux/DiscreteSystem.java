package org.fvgrad.fvm.internal.flux;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.fvm.internal.linear.Vectors;
import org.fvgrad.fvm.internal.terms.InteriorFaces;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.terms.Zone;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Parallel;
import org.jspecify.annotations.Nullable;

/** The equations A φ = b: a discretisation with one set of data. */
public final class DiscreteSystem {
    /** A cell whose reaction has this share of its diagonal is as good as held. */
    private static final double STIFF = 0.999;

    public final Discretisation operator;
    private final Medium medium;
    private final Mesh mesh;
    private final @Nullable Load load;
    /** −b, for a system that has no load. */
    private final double @Nullable [] remainder;

    private @Nullable LimitedConvection limited;

    public DiscreteSystem(Discretisation operator, Load load) {
        this(operator, load, null);
    }

    private DiscreteSystem(Discretisation operator, @Nullable Load load, double @Nullable [] remainder) {
        this.operator = operator;
        this.load = load;
        this.remainder = remainder;
        medium = operator.medium;
        mesh = medium.mesh;
    }

    /** The equations A φ + remainder = 0, without the data. */
    public DiscreteSystem drivenBy(double[] minusB) {
        return new DiscreteSystem(operator, null, minusB);
    }

    /** The equations of what must be added to φ, which may lie far below its last digit. */
    public DiscreteSystem correctionOf(double[] phi) {
        double[] defect = new double[phi.length];
        defect(phi, defect);
        return new DiscreteSystem(operator, null, defect);
    }

    /** A φ − b. It is built from differences of φ, so a large common level costs no digits. */
    public void defect(double[] phi, double[] defect) {
        balance(phi, defect, operator.sink(phi));
    }

    /** A φ − b without the sink that fixes a floating level. */
    public void truncation(double[] phi, double[] defect) {
        balance(phi, defect, 0);
    }

    private void balance(double[] phi, double[] defect, double sink) {
        double[] gradient = operator.balance(phi, defect, load, sink);
        if (limited != null) {
            limited.addTo(defect, phi, gradient);
            operator.hold(phi, defect, load);
        }
        if (remainder != null) {
            Parallel.forRange(defect.length, (from, to) -> Vectors.add(defect, 1, remainder, from, to));
        }
    }

    /** Adds a limiter's nonlinear flux to the defect from now on. A stays the upwind operator. */
    public void limit(double range) {
        limited = new LimitedConvection(medium, Objects.requireNonNull(load), operator.options, range);
    }

    /** Lets the limiter only tighten from now on. */
    public void ratchetLimiter() {
        Objects.requireNonNull(limited).ratchet();
    }

    /** The given values where there are some, and their mean level elsewhere. */
    public double[] initialGuess() {
        double[] phi = new double[mesh.points()];
        if (load == null) {
            return phi;
        }
        WallFaces walls = medium.walls;
        double[] levels = IntStream.range(0, walls.size())
                .filter(face -> walls.condition(face).anchors())
                .mapToDouble(this::datum)
                .toArray();
        if (levels.length > 0) {
            // Equal values give that very value, and so no flux at all.
            Arrays.fill(
                    phi,
                    levels[0]
                            + Arrays.stream(levels)
                                            .map(level -> level - levels[0])
                                            .sum()
                                    / levels.length);
        }
        for (int face = 0; face < walls.size(); face++) {
            if (walls.kind(face) == Wall.Kind.VALUE) {
                phi[mesh.cells() + face] = datum(face);
            }
        }
        for (int cell = medium.terms.has(Zone.Role.HELD) ? 0 : mesh.cells(); cell < mesh.cells(); cell++) {
            if (medium.terms.is(Zone.Role.HELD, cell)) {
                phi[cell] = load.source()[cell];
            }
        }
        return phi;
    }

    private double datum(int face) {
        return load == null ? 0 : load.datum()[face];
    }

    /** What a field gives, by this system's fluxes and data. */
    public Fluxes measure(double[] phi) {
        double[] outflow = new double[medium.terms.reacts() ? phi.length : 0];
        if (outflow.length > 0) {
            operator.transport(phi, outflow, load);
        }
        double[] g = operator.gradientOf(phi, load);
        if (limited != null) {
            limited.addTo(outflow.length > 0 ? outflow : new double[phi.length], phi, g);
        }
        double[] wallValues = new double[mesh.boundaryFaces()];
        double[] diffusive = new double[wallValues.length];
        double[] leaving = new double[wallValues.length];
        for (int face = 0; face < leaving.length; face++) {
            wallValues[face] = operator.boundary.wallValue(face, phi, g, datum(face));
            if (!medium.walls.is(Zone.Role.DEAD, face)) {
                diffusive[face] = operator.boundary.diffusive(face, phi, g, datum(face));
                leaving[face] = operator.boundary.leaving(face, phi, g, datum(face))
                        + (limited == null ? 0 : limited.outflow(face));
            }
        }
        InteriorFaces faces = medium.faces;
        for (int face = faces.firstPeriodic(); face < faces.size(); face++) {
            int one = faces.wrapping[face - faces.firstPeriodic()];
            int other = medium.walls.partner[one];
            wallValues[one] = (wallValues[one] + wallValues[other]) / 2;
            wallValues[other] = wallValues[one];
            leaving[one] = operator.interior.flux(face, phi, g) + (limited == null ? 0 : limited.extra(face, phi));
            leaving[other] = -leaving[one];
            diffusive[one] = faces.conductance[face] == 0 ? 0 : leaving[one] - faces.flow(face) * wallValues[one];
            diffusive[other] = -diffusive[one];
        }
        if (limited != null) {
            limited.boundWalls(phi, wallValues);
        }
        double[] weights = operator.rowWeights();
        return new Fluxes(
                g,
                wallValues,
                diffusive,
                leaving,
                overLiveCells(cell -> produced(cell, phi, outflow, weights)),
                overLiveCells(cell -> Math.abs(produced(cell, phi, outflow, weights))));
    }

    /** fΩ − cΩφ. Under a penalty the two cancel to round-off, and what leaves the cell tells it better. */
    private double produced(int cell, double[] phi, double[] outflow, double[] weights) {
        double decay = medium.terms.decay(cell);
        return decay * weights[cell] > STIFF
                ? outflow[cell] + medium.divergence(cell) * phi[cell]
                : (load == null ? 0 : load.supply(medium.terms, cell)) - decay * phi[cell];
    }

    private double overLiveCells(IntToDoubleFunction term) {
        boolean allLive = !medium.terms.has(Zone.Role.HELD) && !medium.terms.has(Zone.Role.DEAD);
        return Parallel.sum(mesh.cells(), (from, to) -> {
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                sum += allLive || medium.terms.is(Zone.Role.LIVE, cell) ? term.applyAsDouble(cell) : 0;
            }
            return sum;
        });
    }
}
