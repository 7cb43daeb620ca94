package org.fvgrad.problems.internal.export;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.foam.FoamLayout;
import org.fvgrad.grids.internal.periodic.Seam;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Condition;
import org.fvgrad.problems.internal.posing.FaceConditions.FaceData;
import org.fvgrad.problems.internal.posing.Statement;

/** Refuses, by name, what laplacianFoam and scalarTransportFoam cannot solve as they are. */
final class FoamLimits {
    private static final String FILES = "Take the form 'files'.";

    /** Data that differ by this share of their scale are the same. */
    private static final double SAME = 1e-12;

    private final Handover problem;
    private final Statement statement;
    private final Mesh mesh;

    /** Checks what the statement tells. */
    FoamLimits(Handover problem) {
        this.problem = problem;
        statement = problem.statement();
        mesh = problem.mesh();
        Statement.Turning axis = statement.extensions().axis();
        if (statement.axisOn(mesh) != null) {
            throw refusal(axis == null ? statement.origin() : axis.origin(), "an axis of symmetry", FILES);
        }
        if (!statement.extensions().contacts().isEmpty()) {
            throw refusal(
                    statement.extensions().contacts().get(0).origin(),
                    "a contact resistance",
                    "Give a thin region in its place.");
        }
        Optional<Formula> nonlinear =
                statement.formulas().filter(Formula::usesPhi).findFirst();
        if (nonlinear.isPresent()) {
            throw refusal(
                    nonlinear.get().origin(),
                    "a term that depends on phi",
                    "With an exact solution, take the form 'files' or 'c'.");
        }
        for (Statement.Terms terms : statement.allTerms().toList()) {
            if (terms.diffusivity() != null && terms.diffusivity().isTensor()) {
                throw refusal(terms.diffusivity().origin(), "a diffusivity that is a tensor", FILES);
            }
            if (terms.value() != null) {
                throw refusal(terms.value().origin(), "a region that is held at a value", FILES);
            }
        }
        if (problem.timeline().isEmpty() && problem.posed().equation().levelIsFree()) {
            throw refusal("a solution that is fixed only up to a constant", "Give a value on some boundary.");
        }
    }

    private static InputException refusal(InputPlace where, String what, String remedy) {
        return Handover.refusal(where, "openfoam", what, remedy);
    }

    InputException refusal(String what, String remedy) {
        return refusal(statement.origin(), what, remedy);
    }

    /** Checks what only the numbers tell. */
    void check(Snapshot data, FoamLayout layout) {
        if (data.flows() && !isUniform(diffusivity(data))) {
            throw refusal(
                    "a flow together with a diffusivity that varies, since scalarTransportFoam has only one", FILES);
        }
        for (FoamLayout.Part patch : layout.patches()) {
            for (int face : patch.members().toArray()) {
                if (data.walls.get(face).kind() == Condition.Kind.PERIODIC
                        && layout.neighbour(patch).isEmpty()) {
                    throw refusal(
                            "a periodic pair that is only a part of the boundary '"
                                    + patch.group().name() + "'",
                            "Name both sides in the mesh.");
                }
            }
        }
        for (Seam seam : problem.walls().seams()) {
            Vector3 any = new Vector3().set(1, Math.E, Math.PI);
            if (seam.turn(new Vector3().set(any)).subtract(any).length() > SAME) {
                throw refusal("a periodic pair that is turned", FILES);
            }
        }
        if (problem.timeline().isPresent()) {
            if (!isUniform(data.capacity)) {
                throw refusal("a capacity that varies", FILES);
            }
            double[] times = problem.timeline().get().times();
            if (IntStream.range(1, times.length)
                    .anyMatch(i -> Math.abs(times[i] - times[i - 1] - times[1]) > 1e-6 * times[1])) {
                throw refusal("output times between steps of one length", "Make them multiples of the step.");
            }
            Arrays.stream(problem.times()).forEach(time -> requireSame(data, new Snapshot(problem, time)));
        }
    }

    /** Γ at every point of the mesh. */
    double[] diffusivity(Snapshot data) {
        return IntStream.range(0, mesh.points())
                .mapToDouble(point -> data.diffusivity(point, 0, 0))
                .toArray();
    }

    static boolean isUniform(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }

    private void requireSame(Snapshot end, Snapshot other) {
        if (statement.flow().formulas().stream().anyMatch(Formula::usesTime)) {
            throw refusal("a flow that changes in time", FILES);
        }
        requireSame("a diffusivity", diffusivity(end), diffusivity(other));
        requireSame("a capacity", end.capacity, other.capacity);
        requireSame("a reaction", end.reaction, other.reaction);
        requireSame("a source", end.source, other.source);
        // A wall where the solution is 0 has round-off, as sin(pi) has.
        double scale = Math.max(
                Snapshot.largest(Objects.requireNonNull(problem.initial())),
                end.exact.map(phi -> Snapshot.largest(phi.values())).orElse(0.0));
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            FaceData one = end.walls.get(face);
            FaceData two = other.walls.get(face);
            double slack =
                    statement.exact() != null && one.kind() == Condition.Kind.VALUE ? scale : Math.abs(one.given());
            if (Math.abs(one.given() - two.given()) > SAME * slack || one.transfer() != two.transfer()) {
                throw refusal("a condition that changes in time, as on '" + problem.boundaryOf(face) + "'", FILES);
            }
        }
    }

    private void requireSame(String what, double[] one, double[] other) {
        double slack = SAME * Snapshot.largest(one);
        if (IntStream.range(0, one.length).anyMatch(i -> Math.abs(one[i] - other[i]) > slack)) {
            throw refusal(what + " that changes in time", FILES);
        }
    }
}
