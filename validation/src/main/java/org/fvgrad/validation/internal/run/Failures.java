package org.fvgrad.validation.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.rows.CaseOutcome;
import org.fvgrad.validation.internal.rows.Measurement;

/** Cases without a result. They have the error rows that a result would have, so that a filter finds their status. */
final class Failures {
    private static final List<Subset> ON_MOST_MESHES = List.of(Subset.ALL, Subset.INTERIOR, Subset.BOUNDARY);

    private Failures() {}

    static CaseOutcome skipped(Case skipped, RuntimeException cause) {
        List<Measurement> blanks = blanks(skipped, ON_MOST_MESHES, Status.SKIPPED);
        return new CaseOutcome(
                skipped.key(),
                skipped.grid().dimension().orElse(2),
                0,
                0,
                Optional.empty(),
                Optional.ofNullable(cause.getMessage()),
                blanks);
    }

    static CaseOutcome degenerate(Case failed, Subsets subsets, String reason) {
        return new CaseOutcome(
                failed.key(),
                subsets.mesh().dimension(),
                subsets.mesh().cells(),
                subsets.mesh().spacing(),
                Optional.empty(),
                Optional.of(reason),
                blanks(failed, subsets.present(), Status.DEGENERATE));
    }

    static List<Measurement> blanks(Case failed, List<Subset> subsets, Status status) {
        if (failed instanceof Case.OfProblem solve && solve.problem().exact().isEmpty()) {
            return List.of(withoutError(status));
        }
        List<Measurement> blanks = new ArrayList<>();
        for (Quantity quantity :
                failed instanceof Case.OfField ? List.of(Quantity.GRADIENT) : SolutionErrors.QUANTITIES) {
            if (quantity == Quantity.TRUNCATION && failed.key().time().isPresent()) {
                continue;
            }
            for (Subset subset : quantity == Quantity.WALL_FLUX ? List.of(Subset.ALL, Subset.BOUNDARY) : subsets) {
                for (Norm norm : Norm.values()) {
                    blanks.add(new Measurement.OfError(quantity, subset, norm, OptionalDouble.empty(), status));
                }
            }
        }
        return blanks;
    }

    /** The one row that carries the status and iterations of a problem without an exact solution. */
    static Measurement withoutError(Status status) {
        return new Measurement.OfError(Quantity.SOLUTION, Subset.ALL, Norm.MEAN, OptionalDouble.empty(), status);
    }
}
