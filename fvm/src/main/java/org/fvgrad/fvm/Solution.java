package org.fvgrad.fvm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.fvgrad.fvm.internal.domain.Renumbering;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.flux.Fluxes;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.result.Balance;
import org.fvgrad.fvm.internal.result.ErrorEquation;
import org.fvgrad.fvm.internal.result.MaximumPrinciple;
import org.fvgrad.fvm.internal.result.Notices;
import org.fvgrad.fvm.internal.result.Probe;
import org.fvgrad.fvm.internal.result.ThinLayers;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Medium;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.fvm.internal.terms.Wall;
import org.fvgrad.fvm.internal.terms.WallFaces;
import org.fvgrad.fvm.internal.time.Workbench;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.SpatialFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a solve. Unless it {@linkplain #converged converged} it holds no result, and the methods that would
 * give one throw {@link IllegalStateException}.
 */
public final class Solution {

    private final DiscreteSystem system;
    private final Equation equation;
    private final Medium medium;
    private final Load load;
    private final Outcome outcome;
    private final @Nullable Instant instant;
    private final double mean;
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

    /** Where in time a solution lies. */
    record Instant(double time, int steps) {}

    Solution(
            Equation equation,
            Workbench.Attempt attempt,
            MaximumPrinciple bounds,
            Notices notices,
            @Nullable Instant instant) {
        this.equation = equation;
        this.instant = instant;
        system = attempt.system();
        outcome = attempt.outcome();
        medium = attempt.problem().medium;
        load = attempt.problem().load;
        // The next step starts from the field as it was before any refinement.
        phi = instant == null ? attempt.phi() : attempt.phi().clone();
        balance = Balance.of(system, attempt.iteration(), phi, outcome);
        Mesh mesh = equation.mesh();
        Renumbering numbering = medium.numbering;
        Fluxes fluxes = balance.fluxes;
        double level = medium.level.floats() ? medium.level.mean(phi) : 0;
        spreadSource = level == 0 ? 0 : -medium.level.rate * level;
        double shift = medium.level.shifts() ? level : 0;
        double[] flows = medium.wallFlows();
        double[] shown = Arrays.copyOf(phi, mesh.points());
        System.arraycopy(fluxes.wallValues(), 0, shown, mesh.cells(), mesh.boundaryFaces());
        if (shift != 0) {
            Arrays.setAll(shown, point -> shown[point] - shift);
        }
        double[] outflow = new double[mesh.boundaryFaces()];
        Arrays.setAll(outflow, face -> fluxes.leaving()[face] - shift * flows[face]);
        double[] doubts = new double[outflow.length];
        Arrays.setAll(doubts, face -> balance.uncertainty(face, shown[mesh.cells() + face]));

        mean = meanOf(shown);
        values = numbering.toUser(shown, 1);
        gradient = VectorField.ofComponents(numbering.toUser(fluxes.gradient(), mesh.dimension()), mesh.dimension());
        diffusive = numbering.facesToUser(fluxes.diffusive());
        leaving = numbering.facesToUser(outflow);
        fluxUncertainty = numbering.facesToUser(doubts);
        probe = new Probe(medium.given, values, gradient, givenOnOutlets());
        if (outcome.converged() && medium.level.floats() && medium.terms.convects()) {
            medium.level.requireBalance(load, outflow);
        }
        medium.warnings.forEach(warning -> notices.add(warning, ""));
        if (outcome.converged()) {
            check(shown, bounds)
                    .forEach(warning -> notices.add(
                            warning, instant == null ? "" : "At t = " + Numbers.brief(instant.time) + ": "));
        }
        warnings = notices.all();
    }

    private double meanOf(double[] shown) {
        Terms terms = medium.terms;
        double[] sums = new double[2];
        for (int cell = 0; cell < medium.mesh.cells(); cell++) {
            sums[0] += terms.volume(cell) * (shown[cell] - shown[0]);
            sums[1] += terms.volume(cell);
        }
        return shown[0] + sums[0] / sums[1];
    }

    /** The time, if the problem is not steady. */
    public OptionalDouble time() {
        return instant == null ? OptionalDouble.empty() : OptionalDouble.of(instant.time);
    }

    /** The number of steps in time that led here; 0 for a steady problem. */
    public int steps() {
        return instant == null ? 0 : instant.steps;
    }

    /** Whether a term of the equation depends on φ. Such an equation may have no solution, or several. */
    public boolean isNonlinear() {
        return equation.statement.isNonlinear(instant != null);
    }

    /** The mean of φ, by volume. */
    public double mean() {
        requireConverged();
        return mean;
    }

    /** Along an outlet the cells' gradients are those before the layer, so a probe asks the condition itself. */
    private IntFunction<Optional<SpatialFunction>> givenOnOutlets() {
        double[] flow = medium.numbering.facesToUser(medium.walls.flow);
        return face -> Optional.of(equation.statement.walls().get(face))
                .filter(wall -> flow[face] > 0 && wall.kind() == Wall.Kind.VALUE)
                .map(wall -> (x, y, z) -> wall.datum().at(x, y, z, 0));
    }

    private List<String> check(double[] shown, MaximumPrinciple bounds) {
        List<String> found = new ArrayList<>(outcome.warnings());
        ThinLayers.warnings(medium, shown).forEach(found::add);
        // An initial field is given, and may be as rough as it likes.
        if (instant == null || instant.steps > 0) {
            bounds.warning(shown, outcome.allowed(), system.operator.options).ifPresent(found::add);
        }
        balance.warning(spreadSource * medium.level.volume).ifPresent(found::add);

        return found;
    }

    /**
     * What is suspect about the problem or its result, in sentences that say where and what to do: for one, values
     * beyond the bounds that the data set, or fluxes that do not balance. Each has been logged too.
     */
    public List<String> warnings() {
        return warnings;
    }

    /** The equation that was solved; in time, the steady one that the last step amounts to. */
    public Equation equation() {
        return equation;
    }

    /** Whether the estimated error fell to the tolerance, or to round-off. */
    public boolean converged() {
        return outcome.converged();
    }

    /** The number of iterations taken, over all nonlinear rounds and steps in time. */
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
     * mean of what they extrapolate; on a contact, the mean of its sides.
     *
     * @throws InputException if the position is outside the domain, or the mesh is 3D
     */
    public double at(double x, double y) {
        return Arrays.stream(sidesAt(x, y)).average().orElseThrow();
    }

    /**
     * As {@link #at(double, double)}, in space.
     *
     * @throws InputException if the position is outside the domain, or the mesh is 2D
     */
    public double at(double x, double y, double z) {
        return Arrays.stream(sidesAt(x, y, z)).average().orElseThrow();
    }

    /**
     * φ on each side of a contact, first on the side of lower x, or else y, or else z. Away from contacts, one value.
     *
     * @param position its two or three coordinates
     */
    public double[] sidesAt(double... position) {
        requireConverged();
        int needed = equation.mesh().dimension();
        if (position.length != needed) {
            throw new InputException("The position "
                    + Arrays.stream(position).mapToObj(Numbers::brief).collect(Collectors.joining(", ", "(", ")"))
                    + " has " + position.length + " coordinates, and the mesh is " + needed + "D. Give " + needed
                    + ".");
        }
        return probe.sides(new Vector3().load(position, 0, needed));
    }

    /** All that leaves the domain through a named boundary, by diffusion and convection. */
    public double flux(String boundary) {
        return equation.statement
                .names()
                .find(boundary)
                .members()
                .mapToDouble(this::flux)
                .sum();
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
     * What the sources supply, less what reacts, what is being stored and what leaves through the boundary. It is zero to the tolerance,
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
            system.truncation(withInnerFaces(medium.numbering.toSolver(exactValues)), defect);
        }
        double[] errors = medium.numbering.toUser(Arrays.copyOf(defect, mesh.cells()), 1);
        Arrays.setAll(errors, cell -> errors[cell] / medium.given.volume(cell));
        return errors;
    }

    /**
     * What an error in the cells' values, such as another code's, adds to the residual of each cell, over its volume.
     * The boundary values follow from their conditions. The equation is taken as linear about this solution, and
     * without a limiter.
     */
    public double[] residualOf(double[] errors) {
        return new ErrorEquation(system).residualOf(perCell(errors));
    }

    /** The reverse of {@link #residualOf}: the error that residuals cause in each cell, if its solve converges. */
    public Optional<double[]> errorFrom(double[] residuals) {
        return new ErrorEquation(system).errorFrom(perCell(residuals));
    }

    private double[] perCell(double[] numbers) {
        if (numbers.length != equation.mesh().cells()) {
            throw new InputException("There are " + numbers.length + " values. Give one for each of the "
                    + equation.mesh().cells() + " cells.");
        }
        return numbers;
    }

    /** On a face between regions, the exact value is taken to be as far from the solution's as in the cells beside it. */
    private double[] withInnerFaces(double[] exact) {
        Mesh mesh = medium.mesh;
        WallFaces walls = medium.walls;
        IntToDoubleFunction solved = point -> converged() ? phi[point] : 0;
        double[] all = Arrays.copyOf(exact, phi.length);
        for (int face = walls.outer; face < walls.size(); face++) {
            int cell = mesh.boundaryCell(face);
            int other = mesh.boundaryCell(walls.partner[face]);
            double both = walls.conductance[face] + walls.conductance[walls.partner[face]];
            double share = both > 0 ? walls.conductance[face] / both : 0.5;
            int point = mesh.cells() + face;
            all[point] = walls.kind(face) == Wall.Kind.VALUE
                    ? load.datum()[face]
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
