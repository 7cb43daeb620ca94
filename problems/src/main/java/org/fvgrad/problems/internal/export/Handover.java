package org.fvgrad.problems.internal.export;

import java.util.Optional;
import org.fvgrad.fvm.Timeline;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.formula.InputPlace;
import org.fvgrad.problems.internal.posing.Coefficients;
import org.fvgrad.problems.internal.posing.FaceConditions;
import org.fvgrad.problems.internal.posing.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A problem on a mesh, as the forms read it.
 *
 * @param initial a value for each cell, if the problem is one in time
 */
@SuppressWarnings("ArrayRecordComponent")
public record Handover(
        PosedProblem posed,
        Statement statement,
        Mesh mesh,
        Coefficients terms,
        FaceConditions walls,
        double @Nullable [] initial) {

    Optional<Timeline> timeline() {
        return Optional.ofNullable(statement.extensions().time()).map(Statement.Time::timeline);
    }

    /** The times at which data may be needed: 0 and the end of each step; only the end, if no formula holds t. */
    double[] times() {
        return statement.formulas().anyMatch(Formula::usesTime)
                ? timeline().orElseThrow().times()
                : new double[] {statement.end()};
    }

    /** An error that names the form, what it cannot express, and what to do. */
    static InputException refusal(InputPlace where, String form, String what, String remedy) {
        return where.error("The form '" + form + "' cannot express " + what + ". " + remedy);
    }

    /** The name of the first boundary that a face is in. */
    String boundaryOf(int face) {
        return mesh.boundaries().stream()
                .filter(group -> group.members().anyMatch(member -> member == face))
                .findFirst()
                .orElseThrow()
                .name();
    }
}
