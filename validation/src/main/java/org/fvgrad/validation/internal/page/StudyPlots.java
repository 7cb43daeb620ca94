package org.fvgrad.validation.internal.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Row;
import org.fvgrad.validation.Subset;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import org.fvgrad.validation.internal.report.Plots;
import org.fvgrad.validation.internal.report.Readout;
import org.fvgrad.validation.internal.report.Section;

/** The plots of one comparison in a study. */
final class StudyPlots {
    /** More lines than this are spread over several plots. */
    private static final int MOST_LINES = 14;

    /** And so are more lines of one scheme, which differ only in their dashes and the filling of their markers. */
    private static final int MOST_OF_A_SCHEME = 4;

    private static final Pattern WITH_EXPONENT = Pattern.compile("(\\w+)\\(([0-9]+(?:\\.[0-9]+)?)\\)");

    private final Comparison comparison;
    private Section section;

    private StudyPlots(Comparison comparison) {
        this.comparison = comparison;
        section = Section.titled(comparison.title());
    }

    static Section of(Comparison comparison) {
        StudyPlots plots = new StudyPlots(comparison);
        for (Quantity quantity : comparison.errors()) {
            boolean main = quantity == Quantity.GRADIENT || quantity == Quantity.SOLUTION;
            if (comparison.hasSeveralLevels()) {
                (main ? List.of(Norm.MEAN, Norm.MAX) : List.of(Norm.MEAN)).forEach(norm -> plots.error(quantity, norm));
            }
            if (main && comparison.hasSeveralLevels() && comparison.variesAtBoundary()) {
                List.of(Subset.BOUNDARY, Subset.INTERIOR).forEach(subset -> plots.error(quantity, subset));
            }
            if (main) {
                plots.againstExponent(quantity);
            }
        }
        if (comparison.inTimeAlone()) {
            plots.stepChanges();
            plots.readings();
        }
        if (comparison.hasSeveralLevels()) {
            plots.readings();
            if (comparison.hasIterations()) {
                plots.iterations();
            }
        }
        return plots.section;
    }

    private void error(Quantity quantity, Norm norm) {
        String label = (norm == Norm.MAX ? "Largest " : "Mean ") + Plots.nameOf(quantity);
        add(
                quantity + " " + norm,
                label + ".",
                comparison.results().quantity(quantity).norm(norm),
                lines -> Plots.convergence(comparison.title(), label, lines));
    }

    private void error(Quantity quantity, Subset subset) {
        String label = "Mean " + Plots.nameOf(quantity);
        add(
                quantity + " " + subset,
                label + " in " + subset + " cells.",
                comparison.results().quantity(quantity).subset(subset),
                lines -> Plots.convergence(comparison.title() + ", " + subset + " cells", label, lines));
    }

    private void stepChanges() {
        add(
                "step change",
                Readout.IN_TIME_ALONE,
                comparison.results().quantity(Quantity.SOLUTION),
                lines -> Plots.againstSpacing(
                                comparison.title(),
                                Axis.log("Mean change with half the step"),
                                lines,
                                row -> row.stepChange().orElse(Double.NaN))
                        .order(1)
                        .order(2));
    }

    private void readings() {
        Results readings = comparison.results().where(row -> row.value().isPresent());
        Comparison.groups(readings, row -> row.quantity() + " " + row.target().orElseThrow())
                .forEach((name, rows) -> {
                    if (Plots.isSettled(rows)) {
                        return;
                    }
                    boolean probe = rows.rows().get(0).quantity() == Quantity.PROBE;
                    String title = comparison.title() + ": " + name;
                    add(
                            name,
                            (probe ? "The value at " : "The flux out through ")
                                    + rows.rows().get(0).target().orElseThrow() + ".",
                            rows,
                            lines -> Plots.readings(title, probe ? "Value" : "Flux out", lines));
                });
    }

    private void iterations() {
        add(
                "iterations",
                "Iterations of the solves that converged.",
                comparison.results().quantity(Quantity.SOLUTION),
                lines -> Plots.iterations(comparison.title(), lines));
    }

    /** Worth a plot where some family of schemes has three exponents or more. */
    private void againstExponent(Quantity quantity) {
        int level = comparison.finestLevel();
        Map<String, Map<Double, Double>> families = new TreeMap<>();
        for (Row row : comparison.ranking(quantity, level)) {
            Matcher name = WITH_EXPONENT.matcher(row.scheme());
            if (name.matches()) {
                families.computeIfAbsent(name.group(1) + "(q)" + comparison.optionsOf(row), key -> new TreeMap<>())
                        .put(Double.valueOf(name.group(2)), row.error().orElseThrow());
            }
        }
        if (families.values().stream().allMatch(errors -> errors.size() < 3)) {
            return;
        }
        String label = "Mean " + Plots.nameOf(quantity);
        add(quantity + " against q", label + " against the weighting exponent.", families, lines -> {
            LinePlot plot = LinePlot.of(Axis.linear("Exponent q"), Axis.log(label))
                    .title(comparison.title() + ", level " + level);
            for (Map.Entry<String, Map<Double, Double>> line : lines.entrySet()) {
                plot = plot.scheme(
                        line.getKey(),
                        line.getValue().keySet().stream().mapToDouble(q -> q).toArray(),
                        line.getValue().values().stream().mapToDouble(e -> e).toArray());
            }
            return plot;
        });
    }

    private void add(String name, String caption, Results rows, Function<Map<String, Results>, LinePlot> plot) {
        add(name, caption, Comparison.groups(rows, comparison::nameOf), plot);
    }

    private <T> void add(String name, String caption, Map<String, T> lines, Function<Map<String, T>, LinePlot> plot) {
        List<List<String>> parts = parts(lines.keySet());
        for (int i = 0; i < parts.size(); i++) {
            Map<String, T> some = new LinkedHashMap<>(lines);
            some.keySet().retainAll(parts.get(i));
            String part = parts.size() == 1 ? "" : " Part " + (i + 1) + " of " + parts.size() + ".";
            section = section.figure(name + " " + comparison.title(), caption + part, () -> plot.apply(some));
        }
    }

    /** The names of the lines of each plot. */
    private static List<List<String>> parts(Collection<String> names) {
        Map<String, Integer> seen = new HashMap<>();
        Map<Integer, List<String>> rounds = new TreeMap<>();
        for (String name : names) {
            int earlier = seen.merge(LinePlot.schemeOf(name), 1, Integer::sum) - 1;
            rounds.computeIfAbsent(earlier / MOST_OF_A_SCHEME, key -> new ArrayList<>())
                    .add(name);
        }
        List<List<String>> parts = new ArrayList<>();
        for (List<String> all : rounds.values()) {
            int plots = (all.size() + MOST_LINES - 1) / MOST_LINES;
            for (int i = 0; i < plots; i++) {
                parts.add(all.subList(i * all.size() / plots, (i + 1) * all.size() / plots));
            }
        }
        return parts;
    }
}
