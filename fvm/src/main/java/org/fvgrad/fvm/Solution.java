package org.fvgrad.fvm;

import java.util.Arrays;
import org.fvgrad.fvm.internal.flux.DiscreteSystem;
import org.fvgrad.fvm.internal.iteration.Outcome;
import org.fvgrad.fvm.internal.terms.Load;
import org.fvgrad.fvm.internal.terms.Renumbering;
import org.fvgrad.fvm.internal.terms.Terms;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.PointLocation;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.support.Parallel;

/**
 * The outcome of a solve. Unless it {@linkplain #converged converged} it holds no result, and the methods that would
 * give one throw {@link IllegalStateException}.
 */
public final class Solution {
    private final DiscreteSystem system;
    private final Equation equation;
    private final Outcome outcome;
    private final double[] values;
    private final VectorField gradient;
    private final double[] diffusive;
    private final double[] leaving;
    private final double spreadSource;
    private final double imbalance;

    Solution(Equation equation, DiscreteSystem system, double[] phi, Outcome outcome) {
        this.system = system;
        this.equation = equation;
        this.outcome = outcome;
        Mesh mesh = equation.mesh();
        Renumbering numbering = equation.medium.numbering;
        double mean = equation.medium.level.floats() ? equation.medium.level.mean(phi) : 0;
        if (mean != 0) {
            Arrays.setAll(phi, point -> phi[point] - mean);
        }
        spreadSource = mean == 0 ? 0 : -equation.medium.level.rate * mean;
        double[] g = system.gradientOf(phi);
        gradient = VectorField.ofPairs(numbering.toUser(g, 2));
        diffusive = new double[mesh.boundaryFaces()];
        leaving = new double[mesh.boundaryFaces()];
        for (int face = 0; face < leaving.length; face++) {
            int given = numbering.source(mesh.cells() + face) - mesh.cells();
            diffusive[given] = system.operator.boundary.diffusive(face, phi, g);
            leaving[given] = diffusive[given] + system.convectedOut(face, phi);
        }
        system.boundWalls(phi);
        values = numbering.toUser(phi, 1);
        imbalance = produced(equation.medium.terms, equation.load, phi)
                - Arrays.stream(leaving).sum();
        if (outcome.converged() && equation.medium.level.floats() && equation.medium.terms.convects()) {
            equation.medium.level.requireBalance(equation.load, leaving);
        }
    }

    private static double produced(Terms terms, Load load, double[] phi) {
        return Parallel.sum(terms.mesh().cells(), (from, to) -> {
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                sum += load.supply(terms.mesh(), cell) - terms.decay(cell) * phi[cell];
            }
            return sum;
        });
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
        return outcome.iterations();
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
     * @throws InputException if the position is outside the domain
     */
    public double at(double x, double y) {
        requireConverged();
        Mesh mesh = equation.mesh();
        int[] points = PointLocation.of(mesh, x, y);
        int[] cells = Arrays.stream(points)
                .map(point -> point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells()))
                .toArray();
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            // The trapezoid rule, with the mean gradient of the zone standing for that at the position.
            int zone = equation.medium.given.zone(cells[i]);
            int[] alike = Arrays.stream(cells)
                    .filter(cell -> equation.medium.given.zone(cell) == zone)
                    .toArray();
            double gx = gradient.x(cells[i])
                    + Arrays.stream(alike).mapToDouble(gradient::x).sum() / alike.length;
            double gy = gradient.y(cells[i])
                    + Arrays.stream(alike).mapToDouble(gradient::y).sum() / alike.length;
            sum += values[points[i]] + (gx * (x - mesh.x(points[i])) + gy * (y - mesh.y(points[i]))) / 2;
        }
        return sum / points.length;
    }

    /** All that leaves the domain through a named boundary, by diffusion and convection. */
    public double flux(String boundary) {
        return EquationBuilder.boundaryNamed(equation.mesh(), boundary)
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
     * What the sources supply, less what reacts and what leaves through the boundary. It is zero to the tolerance,
     * except in a pure Neumann problem, where it is the imbalance of the data.
     */
    public double imbalance() {
        requireConverged();
        return imbalance;
    }

    /** The uniform source, per unit area, that was added to balance a pure Neumann problem; otherwise 0. */
    public double spreadSource() {
        requireConverged();
        return spreadSource;
    }

    /**
     * The truncation error of each cell: its residual with these values put in, over its area. It does not depend on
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
        double[] defect = new double[mesh.points()];
        synchronized (system) {
            system.truncation(equation.medium.numbering.toSolver(exactValues), defect);
        }
        double[] errors = Arrays.copyOf(equation.medium.numbering.toUser(defect, 1), mesh.cells());
        Arrays.setAll(errors, cell -> errors[cell] / mesh.area(cell));
        return errors;
    }

    private void requireConverged() {
        if (!converged()) {
            throw new IllegalStateException(
                    "The solve did not converge: after " + iterations() + " iterations the estimated error is "
                            + Numbers.brief(residual()) + " of the spread of the values.");
        }
    }
}
