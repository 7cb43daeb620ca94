package org.fvgrad.validation.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.results.Places;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.Finding;
import org.fvgrad.validation.Finding.Kind;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.judge.Examination;
import org.fvgrad.validation.internal.judge.GivenLevel;
import org.fvgrad.validation.internal.judge.LevelErrors;
import org.fvgrad.validation.internal.report.Digits;
import org.jspecify.annotations.Nullable;

/** What the errors of a series show, in sentences. docs/other-solvers.md gives the rules. */
public final class Diagnosis {
    private static final double USUAL_ORDER = 2;
    /** With fewer cells across the finest mesh, most cells of the series touch the boundary. */
    private static final int FEWEST_ACROSS = 10;

    private final Examination examined;
    private final double expected;
    private final List<Finding> findings = new ArrayList<>();
    private final Results solution;
    private final Trend mean;
    private final Trend largest;
    private final boolean passed;
    private @Nullable ResidualMap map;

    /** @param gate the order that the results must have, if any */
    public Diagnosis(Examination examined, OptionalDouble gate) {
        this.examined = examined;
        expected = gate.orElse(USUAL_ORDER);
        solution = examined.theirs().quantity(Quantity.SOLUTION);
        mean = Trend.of(solution);
        largest = Trend.of(solution.norm(Norm.MAX));
        if (examined.errors().isEmpty()) {
            add(
                    Kind.NOTE,
                    "With no exact solution there are no errors, and nothing can be said of where they arise."
                            + " The mean of '" + variable() + "' and the probes are followed from grid to grid.");
        } else {
            judgeSolution();
            judgeGradient();
        }
        Lookalikes.of(examined.levels()).ifPresent(findings::add);
        OurDefault.beside(examined).ifPresent(findings::add);
        passed = gate.isEmpty() || passesGate();
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** The fitted order of the mean error. */
    public OptionalDouble order() {
        return mean.order();
    }

    public boolean passed() {
        return passed;
    }

    public Optional<ResidualMap> map() {
        return Optional.ofNullable(map);
    }

    private void add(Kind kind, String text) {
        findings.add(Finding.of(kind, text));
    }

    private String variable() {
        return examined.finest().values().name();
    }

    private boolean isExact() {
        return examined.errors().stream().allMatch(LevelErrors::isExact);
    }

    private void judgeSolution() {
        String subject = "The mean error of '" + variable() + "'"
                + (examined.finest().places().kind() == Places.Kind.NODES ? " at the points" : "");
        if (isExact()) {
            add(Kind.ORDER, "'" + variable() + "' is exact, to 1e-9 of its spread, so it has no order.");
            return;
        }
        if (mean.hasOrder()) {
            add(
                    Kind.ORDER,
                    subject + " has order " + Digits.order(mean.last()) + " between "
                            + level(mean, 1).given().name() + " and "
                            + level(mean, 0).given().name()
                            + (mean.rows().size() > 2
                                    ? " (" + Digits.order(mean.fitted()) + " fitted to three levels)"
                                    : "")
                            + (largest.hasOrder() ? ", and the largest error " + Digits.order(largest.last()) : "")
                            + ".");
        } else if (examined.levels().size() == 1) {
            add(
                    Kind.NOTE,
                    subject + " is " + Digits.error(solution.error())
                            + ". A single level gives no order: add results on finer or coarser meshes.");
        }
        int before = findings.size();
        judgeDigits();
        if (mean.hasOrder()) {
            int ofSpace = findings.size();
            judgeOrder();
            if (findings.size() > ofSpace && examined.isInTime()) {
                add(
                        Kind.NOTE,
                        "In time, the error holds that of the steps too. Check that the step shrinks with h, and that the scheme in time has the order that is expected.");
            }
            if (findings.size() == before) {
                add(
                        Kind.SOUND,
                        "The solution shows nothing wrong, for a method of order " + Numbers.brief(expected) + "."
                                + (largest.isBelow(expected - Trend.HALF)
                                        ? " Its largest error falls more slowly, as that of a sound method can on coarse meshes; a finer level would tell."
                                        : ""));
            }
        }
    }

    private GivenLevel level(Trend trend, int back) {
        return examined.levels().get(trend.level(back));
    }

    private void judgeDigits() {
        List<Row> lost = solution.series().stream()
                .filter(row -> row.status() == Status.EXACT
                        && !examined.errors().get(row.level() - 1).isExact())
                .toList();
        if (!lost.isEmpty()) {
            Row first = lost.get(0);
            add(
                    Kind.DIGITS,
                    "On " + String.join(", ", lost.stream().map(Row::grid).toList())
                            + " the error has reached the digits in the file, which has "
                            + examined.levels().get(first.level() - 1).values().rounding() + ": the mean error is "
                            + Digits.error(first.error().orElseThrow()) + ", and rounding explains up to "
                            + Digits.error(
                                    examined.errors().get(first.level() - 1).noise(Norm.MEAN))
                            + ". No order is taken from there. Write more digits: in OpenFOAM, writeFormat binary; in VTK, Float64.");
        }
    }

    private void judgeOrder() {
        boolean meanLost = isLost(mean, Norm.MEAN);
        boolean lost = meanLost || isLost(largest, Norm.MAX);
        boolean settled = Math.abs(mean.last() - mean.first()) <= Trend.HALF;
        if (!lost && mean.fitted() >= expected - Trend.SLACK) {
            return;
        }
        if (level(mean, 0).across() < FEWEST_ACROSS) {
            add(
                    Kind.TOO_COARSE,
                    "These meshes are too coarse to have an order: the finest has about "
                            + Math.round(level(mean, 0).across()) + " cells across"
                            + (settled ? "" : ", and the orders have not settled, going " + mean.steps())
                            + ". Add finer levels.");
        } else if (lost) {
            if (!isOffset()) {
                locate(meanLost ? mean : largest, meanLost ? Norm.MEAN : Norm.MAX);
            }
            if (!settled) {
                unsettled();
            }
        } else if (!settled || mean.last() >= expected - Trend.SLACK) {
            unsettled();
        } else {
            add(
                    Kind.UNSETTLED,
                    "That is short of " + Numbers.brief(expected) + ", but the error is too small, or its"
                            + " order too near, to tell a lost order from orders that have not settled"
                            + (mean.rows().size() > 2 ? "; they go " + mean.steps() : "") + ". Add a finer level.");
        }
    }

    /**
     * On coarse meshes sound methods fall short too, in the largest error most. So the yardstick is linear
     * interpolation on the same meshes, which is of second order: an error must be larger than that one, and fall short
     * by half an order more than that one does. A mean error that has lost over a whole order needs no such proof.
     */
    private boolean isLost(Trend trend, Norm norm) {
        if (!trend.hasOrder()) {
            return false;
        }
        LevelErrors fine = examined.errors().get(trend.level(0));
        LevelErrors coarse = examined.errors().get(trend.level(1));
        double yardstick = fine.interpolationError(norm);
        double itsOrder = Math.log(coarse.interpolationError(norm) / yardstick)
                / Math.log(coarse.level().h() / fine.level().h());
        double allowance = itsOrder < USUAL_ORDER ? Math.min(USUAL_ORDER - itsOrder, Trend.HALF) : 0;
        double least = expected - allowance - Trend.HALF;
        boolean large = trend.error() > yardstick || expected > USUAL_ORDER;
        if (norm == Norm.MAX) {
            return large && trend.isBelow(least) && trend.error() > 2 * fine.noise(norm);
        }
        return trend.isBelow(expected - Trend.SLACK)
                && (large ? Math.min(trend.fitted(), trend.last()) < least : trend.last() < expected - 1);
    }

    private void unsettled() {
        add(Kind.UNSETTLED, "The orders have not settled: they go " + mean.steps() + ". Add a finer level.");
    }

    private boolean isOffset() {
        double[] parts = examined.errors().get(mean.level(0)).offsetAndRest();
        boolean constant = mean.last() < Trend.HALF && parts[1] < 0.1 * Math.abs(parts[0]);
        if (constant) {
            add(
                    Kind.OFFSET,
                    "The values differ from the exact ones by a constant, " + Digits.error(parts[0])
                            + ", and from that by only " + Digits.error(parts[1])
                            + " on average. If nothing fixes the level,"
                            + " as with fluxes on all boundaries, add it to the formula; otherwise check the given values.");
        }
        return constant;
    }

    private void locate(Trend trend, Norm norm) {
        try {
            Whereabouts whereabouts = new Whereabouts(examined, trend, norm);
            findings.addAll(whereabouts.findings());
            map = whereabouts.map();
        } catch (InputException e) {
            add(
                    Kind.UNLOCATED,
                    "An order is lost, but its place cannot be sought. "
                            + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    /** On an irregular mesh a sound gradient has one order less than the solution, and so has the gradient at a wall. */
    private void judgeGradient() {
        Results gradient = examined.theirs().quantity(Quantity.SOLUTION_GRADIENT);
        Trend all = Trend.of(gradient);
        if (!all.hasOrder()) {
            return;
        }
        Trend boundary = Trend.of(gradient.subset(Subset.BOUNDARY));
        Trend interior = Trend.of(gradient.subset(Subset.INTERIOR));
        String text = "The gradient '"
                + level(all, 0).given().gradient().orElseThrow().name() + "' has order "
                + Digits.order(all.last())
                + (boundary.hasOrder() && interior.hasOrder()
                        ? ": " + Digits.order(interior.last()) + " inside, and " + Digits.order(boundary.last())
                                + " at the boundary."
                        : ".");
        double least = Math.max(expected - 1, 1) - Trend.HALF;
        boolean inside = interior.hasOrder() ? interior.isBelow(least) : !boundary.hasOrder() && all.isBelow(least);
        if (expected > 1 && level(all, 0).across() >= FEWEST_ACROSS && (inside || boundary.isBelow(least))) {
            add(
                    Kind.GRADIENT,
                    text + " A consistent gradient of a sound solution has order "
                            + Numbers.brief(least + Trend.HALF) + " at least, so this one falls short"
                            + (inside ? "." : " at the boundary."));
        } else {
            add(Kind.ORDER, text);
        }
    }

    private boolean passesGate() {
        String wanted = Numbers.brief(expected);
        boolean passes = isExact() || (mean.hasOrder() && mean.fitted() >= expected - Trend.SLACK);
        String reason = isExact()
                ? "the results are exact"
                : !mean.hasOrder()
                        ? "fewer than two levels have an error above their rounding, so order " + wanted
                                + " cannot be shown"
                        : "the fitted order, " + Digits.order(mean.fitted()) + ", is " + (passes ? "not " : "")
                                + "more than " + Trend.SLACK + " below " + wanted;
        add(Kind.GATE, (passes ? "Passed: " : "Failed: ") + reason + ".");
        return passes;
    }
}
