package org.fvgrad.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Fluxes;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.result.Balance;
import org.fvgrad.fvm.internal.result.MaximumPrinciple;
import org.fvgrad.fvm.internal.result.Probe;
import org.fvgrad.fvm.internal.result.ThinLayers;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Renumbering;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The outcome of a solve. Unless it {@linkplain #converged converged} it holds no result, and the methods that would
 * give one throw {@link IllegalStateException}.
 */
public final class Solution {
    private static final Logger LOG = LoggerFactory.getLogger(Solution.class);

    private final DiscreteSystem system;
    private final Equation equation;
    private final Outcome outcome;
    private final Balance balance;
    /** φ at all the solver's points, in its order. */
    private final double[] phi;

    private final double[] values;
    private final VectorField gradient;
    private final double[] diffusive;
    private final double[] leaving;
    private final double[] fluxUncertainty;
    private final double spreadSource;
    private final Probe probe;
    private final List<String> warnings;

    Solution(Equation equation, DiscreteSystem system, double[] phi, Outcome outcome, Balance balance) {
        this.system = system;
        this.equation = equation;
        this.outcome = outcome;
        this.balance = balance;
        this.phi = phi;
        Medium medium = equation.medium;
        Mesh mesh = equation.mesh();
        Renumbering numbering = medium.numbering;
        Fluxes fluxes = balance.fluxes;
        double mean = medium.level.floats() ? medium.level.mean(phi) : 0;
        spreadSource = mean == 0 ? 0 : -medium.level.rate * mean;
        double shift = medium.level.shifts() ? mean : 0;
        double[] shown = new double[mesh.points()];
        Arrays.setAll(
                shown,
                point -> (point < mesh.cells() ? phi[point] : fluxes.wallValues()[point - mesh.cells()]) - shift);
        double[] outflow = new double[mesh.boundaryFaces()];
        Arrays.setAll(outflow, face -> fluxes.leaving()[face] - shift * medium.walls.flow[face]);
        double[] doubts = new double[outflow.length];
        Arrays.setAll(doubts, face -> balance.uncertainty(face, shown[mesh.cells() + face]));

        values = numbering.toUser(shown, 1);
        gradient = VectorField.ofComponents(numbering.toUser(fluxes.gradient(), mesh.dimension()), mesh.dimension());
        diffusive = numbering.facesToUser(fluxes.diffusive());
        leaving = numbering.facesToUser(outflow);
        fluxUncertainty = numbering.facesToUser(doubts);
        probe = new Probe(medium.given, values, gradient, givenOnOutlets());
        if (outcome.converged() && medium.level.floats() && medium.terms.convects()) {
            medium.level.requireBalance(equation.load, outflow);
        }
        warnings = Stream.concat(medium.warnings.stream(), outcome.converged() ? check(shown).stream() : Stream.empty())
                .toList();
    }

    /** Along an outlet the cells' gradients are those before the layer, so a probe asks the condition itself. */
    private IntFunction<Optional<SpatialFunction>> givenOnOutlets() {
        double[] flow = equation.medium.numbering.facesToUser(equation.medium.walls.flow);
        return face -> flow[face] > 0 ? equation.conditions.get(face).givenValue() : Optional.empty();
    }

    private List<String> check(double[] shown) {
        MaximumPrinciple bounds = new MaximumPrinciple(equation.medium, equation.load);
        List<String> found = new ArrayList<>(outcome.warnings());
        ThinLayers.warnings(equation.medium, shown).forEach(found::add);
        bounds.warning(shown, outcome.allowed(), system.operator.options).ifPresent(found::add);
        balance.warning(spreadSource * equation.medium.level.volume).ifPresent(found::add);
        found.forEach(warning -> LOG.warn("{}", warning));
        return found;
    }

    /**
     * What is suspect about the problem or its result, in sentences that say where and what to do: for one, values
     * beyond the bounds that the data set, or fluxes that do not balance. Each has been logged too.
     */
    public List<String> warnings() {
        return warnings;
    }

    /** The equation that was solved. */
    public Equation equation() {
        return equation;
    }

    /** Whether the estimated error fell to the tolerance, or to round-off. */
    public boolean converged() {
        return outcome.converged();
    }

    /** The number of iterations taken. */
    public int iterations() {
        return balance.iterations;
    }

    /** The last estimate of the iteration error, as a share of the spread of φ; infinite if the iteration overflowed. */
    public double residual() {
        double share = outcome.estimate() == 0 ? 0 : outcome.estimate() / outcome.scale();
        return Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
    }

    /** The error of φ that the tolerance and round-off explain. The discretisation error comes on top of it. */
    public double uncertainty() {
        requireConverged();
        return outcome.allowed();
    }

    /** A copy of φ at the mesh's points: the cell centres, then the boundary-face centres. */
    public double[] values() {
        requireConverged();
        return values.clone();
    }

    /** The gradient of φ in each cell, by the solver's scheme and without a limiter. */
    public VectorField gradient() {
        requireConverged();
        return gradient;
    }

    /**
     * φ at a position in the domain or on its boundary, to second order. Where several cells or faces meet, it is the
     * mean of what they extrapolate.
     *
     * @throws InputException if the position is outside the domain, or the mesh is 3D
     */
    public double at(double x, double y) {
        return at(2, new Vector3().set(x, y, 0));
    }

    /**
     * As {@link #at(double, double)}, in space.
     *
     * @throws InputException if the position is outside the domain, or the mesh is 2D
     */
    public double at(double x, double y, double z) {
        return at(3, new Vector3().set(x, y, z));
    }

    private double at(int dimension, Vector3 position) {
        requireConverged();
        int needed = equation.mesh().dimension();
        if (dimension != needed) {
            throw new InputException("The position " + Numbers.position(dimension, position.x, position.y, position.z)
                    + " has " + dimension + " coordinates, and the mesh is " + needed + "D. Give " + needed + ".");
        }
        return probe.at(position);
    }

    /** All that leaves the domain through a named boundary, by diffusion and convection. */
    public double flux(String boundary) {
        return equation.names.find(boundary).members().mapToDouble(this::flux).sum();
    }

    /** All that leaves the domain through one boundary face, by diffusion and convection. */
    public double flux(int face) {
        requireConverged();
        return leaving[face];
    }

    /** What diffuses out of the domain through the whole of one boundary face. */
    public double diffusiveFlux(int face) {
        requireConverged();
        return diffusive[face];
    }

    /**
     * What the sources supply, less what reacts and what leaves through the boundary. It is zero to the tolerance,
     * except in a pure Neumann problem, where it is the imbalance of the data.
     */
    public double imbalance() {
        requireConverged();
        return balance.imbalance();
    }

    /** What the {@linkplain EquationBuilder#held held} cells supply, which counts among the sources. */
    public double heldSupply() {
        requireConverged();
        return balance.heldSupply();
    }

    /** The error of the flux through a boundary face that the tolerance and round-off explain. */
    public double fluxUncertainty(int face) {
        requireConverged();
        return fluxUncertainty[face];
    }

    /** The uniform source, per unit volume, that was added to balance a pure Neumann problem; otherwise 0. */
    public double spreadSource() {
        requireConverged();
        return spreadSource;
    }

    /**
     * The truncation error of each cell: its residual with these values put in, over its volume. It does not depend on
     * convergence.
     *
     * @param exactValues the exact solution at the mesh's points
     */
    public double[] truncation(double[] exactValues) {
        Mesh mesh = equation.mesh();
        if (exactValues.length != mesh.points()) {
            throw new InputException("The exact solution has " + exactValues.length
                    + " values. Give one for each of the " + mesh.points() + " points.");
        }
        double[] defect = new double[phi.length];
        synchronized (system) {
            system.truncation(withInnerFaces(equation.medium.numbering.toSolver(exactValues)), defect);
        }
        double[] errors = equation.medium.numbering.toUser(Arrays.copyOf(defect, mesh.cells()), 1);
        Arrays.setAll(errors, cell -> errors[cell] / mesh.volume(cell));
        return errors;
    }

    /** On a face between regions, the exact value is taken to be as far from the solution's as in the cells beside it. */
    private double[] withInnerFaces(double[] exact) {
        Mesh mesh = equation.medium.mesh;
        WallFaces walls = equation.medium.walls;
        IntToDoubleFunction solved = point -> converged() ? phi[point] : 0;
        double[] all = Arrays.copyOf(exact, phi.length);
        for (int face = walls.outer; face < walls.size(); face++) {
            int cell = mesh.boundaryCell(face);
            int other = mesh.boundaryCell(walls.partner[face]);
            double both = walls.conductance[face] + walls.conductance[walls.partner[face]];
            double share = both > 0 ? walls.conductance[face] / both : 0.5;
            int point = mesh.cells() + face;
            all[point] = walls.kind(face) == Wall.Kind.VALUE
                    ? equation.load.datum()[face]
                    : solved.applyAsDouble(point)
                            + share * (exact[cell] - solved.applyAsDouble(cell))
                            + (1 - share) * (exact[other] - solved.applyAsDouble(other));
        }
        return all;
    }

    private void requireConverged() {
        if (!converged()) {
            throw new IllegalStateException(
                    "The solve did not converge: after " + iterations() + " iterations the estimated error is "
                            + Numbers.brief(residual()) + " of the spread of the values.");
        }
    }
}
