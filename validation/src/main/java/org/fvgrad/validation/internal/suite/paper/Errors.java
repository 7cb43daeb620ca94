package org.fvgrad.validation.internal.suite.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.problems.Field;
import org.fvgrad.problems.Fields;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.report.Readout;

/**
 * The errors of every scheme for one field on one grid, as the paper gives them: in its mean or its maximum, and on
 * thin grids divided by G, the field's average gradient.
 */
public record Errors(String grid, Field field, Norm norm, Results rows) {
    /** How much both thin-layer fields rise across the grid. */
    private static final double RISE = Math.tanh(3) - Math.tanh(1);

    /** In the paper's mean, which is weighted by the cells' sizes where there are patches. */
    public static Errors of(Results all, String grid, Field field) {
        Results rows = all.grid(grid).caseName(field.name()).subset(Subset.ALL);
        boolean patched = grid.equals(GridFamily.PATCHED.name()) || grid.equals(GridFamily.PATCHED_3D.name());
        return new Errors(grid, field, patched ? Norm.L1 : Norm.MEAN, rows);
    }

    /** The paper's G; 1 for the fields that it does not normalise. */
    public static double scaleOf(Field field) {
        boolean radial = field.equals(Fields.RADIAL) || field.equals(Fields.RADIAL_3D);
        return radial ? RISE / 0.0005 : field.equals(Fields.AZIMUTHAL) ? RISE / 0.512 : 1;
    }

    public Errors max() {
        return new Errors(grid, field, Norm.MAX, rows);
    }

    public Errors upTo(int level) {
        return new Errors(grid, field, norm, rows.levels(0, level));
    }

    Errors from(int level) {
        return new Errors(grid, field, norm, rows.levels(level, Integer.MAX_VALUE));
    }

    public Errors in(Precision precision) {
        return new Errors(grid, field, norm, rows.precision(precision));
    }

    public Errors with(CentreRule centre) {
        return new Errors(grid, field, norm, rows.centre(centre));
    }

    /** The error on the finest level. */
    public double error(String scheme) {
        return of(scheme).error() / scaleOf(field);
    }

    public double[] errors(List<String> schemes) {
        return schemes.stream().mapToDouble(this::error).toArray();
    }

    /** The orders between the two finest levels. */
    public double[] orders(List<String> schemes) {
        return schemes.stream().mapToDouble(scheme -> of(scheme).order()).toArray();
    }

    public double[] orders(String schemes) {
        return orders(Schemes.of(schemes));
    }

    /** How many times the error of each scheme is that of another. */
    public double[] over(String schemes, String other) {
        double base = error(other);
        return Arrays.stream(errors(Schemes.of(schemes))).map(e -> e / base).toArray();
    }

    /** How many times each scheme is as accurate as another. */
    public double[] gains(String schemes, String other) {
        return Arrays.stream(over(schemes, other)).map(ratio -> 1 / ratio).toArray();
    }

    public String best(List<String> schemes) {
        return schemes.stream().min(Comparator.comparingDouble(this::error)).orElseThrow();
    }

    public String worst(List<String> schemes) {
        return schemes.stream().max(Comparator.comparingDouble(this::error)).orElseThrow();
    }

    public double[] levels(String scheme) {
        return of(scheme).series().stream().mapToDouble(Row::level).toArray();
    }

    /** The errors at the {@link #levels}; NaN where there is none. */
    public double[] byLevel(String scheme) {
        return of(scheme).series().stream()
                .mapToDouble(row -> row.error().orElse(Double.NaN) / scaleOf(field))
                .toArray();
    }

    /** The errors on the finest level for q = 0, 1, …; NaN where there is none. */
    double[] byExponent(String family) {
        return IntStream.rangeClosed(0, Schemes.LARGEST_Q)
                .mapToDouble(q -> of(Schemes.name(family, q)).row().error().orElse(Double.NaN) / scaleOf(field))
                .toArray();
    }

    /** The error on the finest level, for a table. */
    public String finestText(String scheme) {
        double error = Readout.error(of(scheme)) / scaleOf(field);
        return Double.isNaN(error) ? "degenerate" : Digits.error(error);
    }

    public String label() {
        String weighted = (field.dimension() == 3 ? "Volume" : "Area") + "-weighted mean error";
        return (norm == Norm.MAX ? "Maximum error" : norm == Norm.L1 ? weighted : "Mean error")
                + (scaleOf(field) == 1 ? "" : " / G");
    }

    private Results of(String scheme) {
        return rows.scheme(scheme).norm(norm);
    }
}
