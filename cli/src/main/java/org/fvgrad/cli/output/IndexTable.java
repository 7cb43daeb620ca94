package org.fvgrad.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.GridConvergence.Kind;
import org.slf4j.LoggerFactory;

/** How the quantities of a bare table converge, and where the published index of that cannot be trusted. */
public final class IndexTable {
    /** Celik et al. ask for this ratio of spacings at least. */
    private static final double LEAST_RATIO = 1.3;

    /** Two triples of grids agree on an order if they are within this share of it. */
    private static final double SETTLED = 0.1;

    private IndexTable() {}

    /** The spacings and each quantity's values are given finest first. */
    public static void print(double[] h, Map<String, double[]> quantities, Printer printer) {
        boolean forPeople = printer.format() == Format.TABLE;
        TextTable table =
                new TextTable("target", "value", "order", "extrapolated", "gci", "convergence", "uncertainty");
        List<String> notes = new ArrayList<>();
        if (Math.min(h[1] / h[0], h[2] / h[1]) < LEAST_RATIO) {
            notes.add("Some spacings differ by a factor below " + LEAST_RATIO
                    + ", so other errors may swamp the changes.");
        }
        quantities.forEach((name, values) -> {
            GridConvergence found = GridConvergence.ofSeries(h, values);
            if (forPeople) {
                List<String> line = new ArrayList<>(List.of(name, Numbers.brief(values[0])));
                line.addAll(ReadingsTable.cells(found));
                line.add(ReadingsTable.uncertainty(found));
                table.addLine(line);
            } else {
                table.add(
                        name,
                        values[0],
                        found.order(),
                        found.extrapolated(),
                        found.index(),
                        found.kind(),
                        found.uncertainty());
            }
            doubt(found, h, values).ifPresent(doubt -> notes.add(name + ": " + doubt));
        });
        if (h.length == 3) {
            notes.add(
                    "Three grids cannot confirm an order: trust the index only where that is the scheme's. A fourth adds the uncertainty.");
        }
        printer.print(table);
        if (forPeople) {
            printer.out().print(notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n");
        } else {
            notes.forEach(note -> LoggerFactory.getLogger(IndexTable.class).info("{}", note));
        }
    }

    private static Optional<String> doubt(GridConvergence found, double[] h, double[] values) {
        if (found.kind() != Kind.MONOTONE) {
            return Optional.of(
                    switch (found.kind()) {
                        case OSCILLATORY -> "the values go up and down, so an order and an index cannot be trusted.";
                        case SETTLED ->
                            "the two finest values are the same. They have converged, agree by chance, or have too few digits.";
                        default -> "the changes do not shrink. The grids are too coarse, or the quantity is singular.";
                    });
        }
        double order = found.order().orElseThrow();
        if (h.length > 3) {
            GridConvergence before =
                    GridConvergence.ofSeries(Arrays.copyOfRange(h, 1, 4), Arrays.copyOfRange(values, 1, 4));
            boolean settled =
                    before.kind() == Kind.MONOTONE && Math.abs(before.order().orElseThrow() - order) <= SETTLED * order;
            return settled
                    ? Optional.empty()
                    : Optional.of(
                            "the coarser grids do not confirm the order, so the index cannot be trusted. Take the uncertainty.");
        }
        return order < 0.5 || order > 2.5
                ? Optional.of(
                        "the order is not that of a first- or second-order scheme. Unless it is yours, the index cannot be trusted.")
                : Optional.empty();
    }
}
