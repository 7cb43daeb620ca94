package org.fvgrad.validation.internal.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Finding.Kind;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.judge.OurSolve;
import org.fvgrad.validation.internal.report.Digits;

/** What our default gives on the same meshes, whether that is better or worse. */
final class OurDefault {
    private OurDefault() {}

    static Optional<Finding> beside(Examination examined) {
        if (examined.ours().rows().isEmpty()) {
            return examined.solves().stream()
                    .map(OurSolve::obstacle)
                    .filter(obstacle -> !obstacle.isEmpty())
                    .findFirst()
                    .map(obstacle ->
                            Finding.of(Kind.NOTE, "Our default is not shown beside these results. " + obstacle));
        }
        String where = "On " + examined.finest().given().name() + " our default ";
        return Optional.of(Finding.of(
                Kind.COMPARISON, where + (examined.errors().isEmpty() ? readings(examined) : errors(examined)) + "."));
    }

    private static String readings(Examination examined) {
        List<Row> rows = examined.ours().level(examined.levels().size()).rows();
        return rows.stream()
                .map(row -> Numbers.brief(row.value().orElseThrow()) + " for "
                        + row.target().orElseThrow())
                .collect(Collectors.joining(", ", "gives ", ""));
    }

    private static String errors(Examination examined) {
        Results ours = examined.ours().quantity(Quantity.SOLUTION);
        Row own = ours.row();
        if (own.status() == Status.EXACT) {
            return "is exact";
        }
        Row theirs = examined.theirs().quantity(Quantity.SOLUTION).row();
        double ratio = theirs.error().orElseThrow() / ours.error();
        return "has the mean error " + Digits.error(ours.error())
                + (examined.finest().places().kind() == Places.Kind.NODES ? " at the cell centres" : "")
                + (own.order().isPresent() ? ", with order " + Digits.order(ours.order()) : "")
                + (theirs.status() == Status.EXACT
                        ? ""
                        : "; yours, " + Digits.error(theirs.error().orElseThrow()) + ", is " + Digits.ratio(ratio)
                                + " times that");
    }
}
