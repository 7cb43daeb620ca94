package org.fvgrad.problems.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fvgrad.fvm.Flow;
import org.fvgrad.fvm.internal.flow.VolumeFlux;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.Tape;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.DiffusivityFormula;
import org.fvgrad.problems.internal.posing.FaceConditions.FaceData;
import org.fvgrad.problems.internal.posing.FlowFormula;
import org.fvgrad.problems.internal.posing.Piecewise;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/** The data of a problem at one time, in numbers. What depends on φ is taken at the exact solution. For one thread. */
final class Snapshot {
    /** A derived source below this share of the terms that it is the sum of is round-off. */
    private static final double ROUND_OFF = 1e-13;

    final double time;
    final double[] source;
    final double[] reaction;
    final double[] capacity;
    final List<FaceData> walls;
    final Optional<FieldSample> exact;

    private final Mesh mesh;
    private final Piecewise<DiffusivityFormula> diffusivity;
    private final List<Tape> velocity;
    private final VolumeFlux.@Nullable Gauge gauge;

    Snapshot(Handover problem, double time) {
        Statement statement = problem.statement();
        Coefficients terms = problem.terms();
        this.time = time;
        mesh = problem.mesh();
        exact = problem.posed().exactAt(time);
        diffusivity = terms.diffusivity.map(gamma -> gamma.map(entry -> statement.known(entry, time)));
        reaction = terms.along(terms.reaction, time);
        capacity = terms.along(terms.capacity, time);
        source = terms.sourceAlong(time);
        walls = problem.walls().data(formula -> statement.known(formula, time), terms.exactWall(time));
        FlowFormula flow = statement.flow().atTime(time);
        Calculus calculus = new Calculus(statement, mesh.dimension(), statement.axisOn(mesh));
        velocity = Arrays.stream(calculus.velocity(flow))
                .mapToObj(calculus.algebra::tape)
                .toList();
        gauge = flow.toFlow().equals(Flow.NONE) ? null : volumeFlux(flow).on(mesh, statement.axisOn(mesh));
        if (statement.allTerms().allMatch(some -> some.source() == null)) {
            exact.ifPresent(this::dropRoundOff);
        }
    }

    private static VolumeFlux volumeFlux(FlowFormula flow) {
        List<Formula> parts = flow.formulas();
        return flow instanceof FlowFormula.StreamFunction
                ? new VolumeFlux.StreamFunction(parts.get(0))
                : new VolumeFlux.Velocity(parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : Formula.ZERO);
    }

    /** A harmonic solution has no source, and another solver should not be given one. */
    private void dropRoundOff(FieldSample solution) {
        double[] phi = solution.values();
        VectorField gradient = solution.gradient();
        double terms = 0;
        for (int cell = 0; cell < source.length; cell++) {
            double width = Math.pow(mesh.volume(cell), 1.0 / mesh.dimension());
            double sum = Math.abs(reaction[cell] * phi[cell]);
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                sum += Math.abs(gradient.component(cell, axis))
                        * (diffusivity(cell, axis, axis) / width + Math.abs(velocity(cell, axis)));
            }
            terms = Math.max(terms, sum);
        }
        if (largest(source) <= ROUND_OFF * terms) {
            Arrays.fill(source, 0);
        }
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** An entry of Γ at the centre of a cell or a boundary face. */
    double diffusivity(int point, int row, int column) {
        int cell = point < mesh.cells() ? point : mesh.boundaryCell(point - mesh.cells());
        return diffusivity.in(cell).entry(row, column).at(mesh, point);
    }

    boolean flows() {
        return gauge != null;
    }

    double velocity(int point, int axis) {
        return axis < velocity.size() ? velocity.get(axis).at(mesh.x(point), mesh.y(point), mesh.z(point)) : 0;
    }

    /** The volume that leaves through a side, as our solver integrates it. */
    double through(int cell, int side) {
        return gauge == null ? 0 : gauge.through(cell, side);
    }

    double through(int face) {
        return through(mesh.boundaryCell(face), mesh.boundarySide(face));
    }
}
