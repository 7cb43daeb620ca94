package org.fvgrad.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.validation.internal.rows.Column;
import org.fvgrad.validation.internal.rows.NoResultException;
import org.fvgrad.validation.internal.rows.RowOrigin;

/**
 * The rows of a study. Narrow them, then read a number:
 *
 * <pre>{@code
 * double order = results.grid("perturbed").scheme("TG(2)").quantity(Quantity.SOLUTION).order();
 * }</pre>
 *
 * <p>Unless narrowed otherwise, a number is that of the finest level, all cells and the mean norm. Reading one throws
 * {@link java.util.NoSuchElementException} if there is none, and {@link IllegalStateException} if rows of several
 * cases are left.
 */
public final class Results {
    private final List<Row> rows;
    private final String selection;

    private Results(List<Row> rows, String selection) {
        this.rows = rows;
        this.selection = selection;
    }

    /** Results of these rows, such as those of several studies. */
    public static Results of(List<? extends Row> rows) {
        return new Results(List.copyOf(rows), "");
    }

    /** The rows, in the order of the study. */
    public List<Row> rows() {
        return rows;
    }

    /** The rows that pass a test. */
    public Results where(Predicate<? super Row> test) {
        return new Results(rows.stream().filter(test).toList(), selection);
    }

    /** The rows of a family. */
    public Results grid(GridFamily family) {
        return grid(family.name());
    }

    /** The rows of the family, series or file with this name. */
    public Results grid(String name) {
        return narrow(name, row -> row.series().equals(name) || row.grid().equals(name));
    }

    /** The rows of one level. */
    public Results level(int level) {
        return narrow("level " + level, row -> row.level() == level);
    }

    /** The rows of the levels from one to another, inclusive. */
    public Results levels(int from, int to) {
        return narrow("levels " + from + "-" + to, row -> from <= row.level() && row.level() <= to);
    }

    /** The rows of a scheme. */
    public Results scheme(GradientScheme scheme) {
        return scheme(scheme.name());
    }

    /** The rows of the scheme that is printed with this name. */
    public Results scheme(String name) {
        return narrow(name, row -> row.scheme().equalsIgnoreCase(name));
    }

    /** The rows with this scheme in boundary cells; for an empty name, those without a scheme of their own there. */
    public Results boundaryScheme(String name) {
        return narrow(
                "boundary scheme '" + name + "'",
                row -> row.boundaryScheme().orElse("").equalsIgnoreCase(name));
    }

    /** The rows of the field or problem with this name. */
    public Results caseName(String name) {
        return narrow(name, row -> row.caseName().equals(name));
    }

    /** The rows with this centre rule. */
    public Results centre(CentreRule rule) {
        return having(Row::centre, rule);
    }

    /** The rows with, or without, boundary faces in the stencils. */
    public Results boundaryFaces(BoundaryFaces faces) {
        return narrow("boundary faces " + faces, row -> row.boundaryFaces() == faces);
    }

    /** The rows of this arithmetic. */
    public Results precision(Precision precision) {
        return narrow(precision, row -> row.precision() == precision);
    }

    /** The rows of solves with this diffusive flux. */
    public Results diffusion(DiffusionScheme scheme) {
        return having(Row::diffusion, scheme);
    }

    /** The rows of solves with this wall closure. */
    public Results wallClosure(WallClosure closure) {
        return having(Row::wallClosure, closure);
    }

    /** The rows of solves with this convection scheme. */
    public Results convection(ConvectionScheme scheme) {
        return having(Row::convection, scheme);
    }

    /** The rows of solves with this limiter. */
    public Results limiter(Limiter limiter) {
        return having(Row::limiter, limiter);
    }

    /** The rows of solves with this outflow rule. */
    public Results outflow(Outflow rule) {
        return having(Row::outflow, rule);
    }

    /** The rows of solves with this linear solver. */
    public Results method(SolverMethod method) {
        return having(Row::method, method);
    }

    /** The rows of solves with this scheme in time. */
    public Results timeScheme(TimeScheme scheme) {
        return having(Row::timeScheme, scheme);
    }

    /** The rows of solves with this many steps in time. */
    public Results steps(int steps) {
        return narrow(steps + " steps", row -> row.steps().equals(OptionalInt.of(steps)));
    }

    /** The rows of a quantity. */
    public Results quantity(Quantity quantity) {
        return narrow(quantity, row -> row.quantity() == quantity);
    }

    /** The rows of a subset of the cells. */
    public Results subset(Subset subset) {
        return having(Row::subset, subset);
    }

    /** The rows of one named boundary, or of the probe with this label. */
    public Results target(String name) {
        return having(Row::target, name);
    }

    /** The rows of a norm. */
    public Results norm(Norm norm) {
        return having(Row::norm, norm);
    }

    /** One row a level, by rising level; in a study of the steps in time, then by their number. */
    public List<Row> series() {
        List<Row> series =
                new ArrayList<>(whole().preferring(Row::subset, Subset.ALL).preferring(Row::norm, Norm.MEAN).rows);
        series.sort(Comparator.comparingInt(Row::level)
                .thenComparingInt(row -> row.steps().orElse(0)));
        for (Row row : series) {
            List<Column> differing = Column.differing(series.get(0), row);
            if (!differing.isEmpty()) {
                throw new IllegalStateException("The rows" + selection + " differ in " + differing + ". Choose one.");
            }
        }
        return List.copyOf(series);
    }

    /** The row of the finest level. */
    public Row row() {
        List<Row> series = series();
        if (series.isEmpty()) {
            throw new NoResultException("There is no row" + selection + ".");
        }
        return series.get(series.size() - 1);
    }

    /** The status of the finest level. */
    public Status status() {
        return row().status();
    }

    /** The error of the finest level. */
    public double error() {
        Row row = row();
        return row.error().orElseThrow(() -> new NoResultException("error", row));
    }

    /** The order between the finest level and the one before it. */
    public double order() {
        Row row = row();
        return row.order().orElseThrow(() -> new NoResultException("order", row));
    }

    /** The iterations of the solve of the finest level, if it converged. */
    public int iterations() {
        Row row = row();
        if (row.iterations().isEmpty() || row.status() == Status.NOT_CONVERGED) {
            throw new NoResultException("count of iterations", row);
        }
        return row.iterations().getAsInt();
    }

    /** The slope of the least-squares line through ln(error) against ln(h), over at most this many finest levels. In a study of the steps in time, it is that of the {@link Row#stepChange} against the step, on the finest level. */
    public double fittedOrder(int levels) {
        List<Row> all = series();
        List<Row> series = all.stream()
                .filter(row -> !RowOrigin.inTimeAlone(row)
                        || row.level() == all.get(all.size() - 1).level())
                .toList();
        SimpleRegression line = new SimpleRegression();
        for (Row row : series.subList(Math.max(0, series.size() - levels), series.size())) {
            boolean inTime = RowOrigin.inTimeAlone(row);
            if (inTime
                    ? row.stepChange().orElse(0) == 0
                    : row.status() != Status.OK || row.error().isEmpty()) {
                throw new NoResultException("order", row);
            }
            line.addData(
                    Math.log(inTime ? 1.0 / row.steps().orElseThrow() : row.h().orElseThrow()),
                    Math.log((inTime ? row.stepChange() : row.error()).orElseThrow()));
        }
        if (!Double.isFinite(line.getSlope())) {
            throw new NoResultException("An order needs two levels, which the rows" + selection + " do not have.");
        }
        return line.getSlope();
    }

    /** Writes the rows as {@code results.csv} holds them. */
    public void writeCsv(Path file) {
        OutputFiles.write(file, writer -> Column.writeCsv(rows, writer));
    }

    /** Without the errors along single boundaries, unless there is nothing else. */
    private Results whole() {
        Results whole = where(row -> row.target().isEmpty() || row.subset().isEmpty());
        return whole.rows.isEmpty() ? this : whole;
    }

    private <T> Results preferring(Function<Row, Optional<T>> column, T usual) {
        Results preferred = where(row -> column.apply(row).equals(Optional.of(usual)));
        return preferred.rows.isEmpty() ? this : preferred;
    }

    private <T> Results having(Function<Row, Optional<T>> column, T value) {
        Optional<T> wanted = Optional.of(value);
        return narrow(wanted.get(), row -> column.apply(row).equals(wanted));
    }

    private Results narrow(Object label, Predicate<Row> test) {
        return new Results(where(test).rows, selection + (selection.isEmpty() ? " for " : ", ") + label);
    }
}
