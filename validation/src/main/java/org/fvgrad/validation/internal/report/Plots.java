package org.fvgrad.validation.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fvgrad.validation.GridConvergence;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.rows.RowOrigin;

/** Plots of rows against the spacing of their grids, or the step in time if that alone is refined. Each set of results is one line, named after its scheme. */
public final class Plots {
    private static final Axis SPACING = Axis.log("Mean spacing h");

    private Plots() {}

    /** Errors on log axes, with guides for orders 1 and 2. */
    public static LinePlot convergence(String title, String errorLabel, Map<String, Results> lines) {
        return convergence(title, Axis.log(errorLabel), lines);
    }

    /** The same with a log axis of one's own. */
    public static LinePlot convergence(String title, Axis errors, Map<String, Results> lines) {
        return againstSpacing(title, errors, lines, row -> row.error().orElse(Double.NaN))
                .order(1)
                .order(2);
    }

    /** The iterations of the solves that converged, on an axis that starts at zero. */
    public static LinePlot iterations(String title, Map<String, Results> lines) {
        return againstSpacing(
                        title,
                        Axis.linear("Iterations"),
                        lines,
                        row -> Readout.hasResult(row) ? row.iterations().orElse(0) : Double.NaN)
                .horizontal(0, "");
    }

    /** A probe or a flux, with the value that each line extrapolates to, and the error band of its finest value. */
    public static LinePlot readings(String title, String label, Map<String, Results> lines) {
        LinePlot plot = againstSpacing(
                title, Axis.linear(label), lines, row -> row.value().orElse(Double.NaN));
        List<Results> all = List.copyOf(lines.values());
        for (int i = 0; i < all.size(); i++) {
            List<Row> rows = all.get(i).series();
            Row finest = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (finest != null && finest.convergence().isPresent()) {
                GridConvergence found = finest.convergence().orElseThrow();
                double value = finest.value().orElseThrow();
                double half = Math.abs(value) * found.index().orElse(Double.NaN);
                plot = plot.limit(i, found.extrapolated().orElse(Double.NaN), value - half, value + half);
            }
        }
        return plot;
    }

    /** The plot of a value that is the same on every level would show round-off alone. */
    public static boolean isSettled(Results rows) {
        List<GridConvergence> known =
                rows.rows().stream().flatMap(row -> row.convergence().stream()).toList();
        return !known.isEmpty() && known.stream().allMatch(one -> one.kind() == GridConvergence.Kind.SETTLED);
    }

    /** What a quantity is called in a sentence or on an axis. */
    public static String nameOf(Quantity quantity) {
        return switch (quantity) {
            case GRADIENT -> "error of the gradient alone";
            case SOLUTION -> "error of the solution";
            case SOLUTION_GRADIENT -> "error of the solution's gradient";
            case WALL_FLUX -> "error of the wall flux";
            case TRUNCATION -> "truncation error";
            case PROBE -> "value";
            case FLUX -> "flux out";
        };
    }

    public static LinePlot againstSpacing(
            String title, Axis y, Map<String, Results> lines, ToDoubleFunction<Row> value) {
        boolean inTime =
                lines.values().stream().flatMap(line -> line.rows().stream()).anyMatch(RowOrigin::inTimeAlone);
        LinePlot plot = LinePlot.of(inTime ? Axis.log("Time step") : SPACING, y).title(title);
        for (Map.Entry<String, Results> line : lines.entrySet()) {
            List<Row> rows = line.getValue().series();
            plot = plot.scheme(
                    line.getKey(),
                    rows.stream()
                            .mapToDouble(row -> inTime
                                    ? row.time().orElseThrow() / row.steps().orElseThrow()
                                    : row.h().orElse(Double.NaN))
                            .toArray(),
                    rows.stream().mapToDouble(value).toArray());
        }
        return plot;
    }
}
