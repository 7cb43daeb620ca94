package org.fvgrad.problems.internal.casefile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.fvm.ConvectionScheme;
import org.fvgrad.fvm.DiffusionScheme;
import org.fvgrad.fvm.Limiter;
import org.fvgrad.fvm.Outflow;
import org.fvgrad.fvm.Solver;
import org.fvgrad.fvm.SolverMethod;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.fvm.WallClosure;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.CentreRule;
import org.fvgrad.grids.GridOptions;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.jspecify.annotations.Nullable;

/** Reads the command line's options from a case file, and checks each now, while its line is known. */
final class OptionsReader {
    /** These may stand under [grid] as well as under [numerics]. */
    static final List<String> OF_GRID = List.of("seed", "aspect-ratio", "amplitude", "centre");

    private static final List<String> OF_NUMERICS = List.of(
            "scheme",
            "boundary-scheme",
            "boundary-faces",
            "precision",
            "diffusion",
            "wall-closure",
            "convection",
            "limiter",
            "outflow",
            "time-scheme",
            "solver",
            "tolerance",
            "max-iterations");

    private final Map<String, String> options = new LinkedHashMap<>();
    private GridOptions gridOptions = GridOptions.DEFAULT;

    OptionsReader(@Nullable Entry grid, @Nullable Entry numerics) {
        if (grid != null) {
            readAll(grid, OF_GRID);
        }
        if (numerics != null) {
            List<String> keys = CaseReader.join(OF_NUMERICS, OF_GRID);
            readAll(numerics.allow(keys), keys);
        }
    }

    private void readAll(Entry table, List<String> keys) {
        for (String key : keys) {
            String value = table.read(key, entry -> option(key, entry));
            if (value != null) {
                options.put(key, value);
            }
        }
    }

    /** The option as the command line would take it. A list is for a study. */
    private String option(String key, Entry entry) {
        if (options.containsKey(key)) {
            throw entry.error("'" + key + "' is already given under [grid].");
        }
        List<Entry> values = entry.isList() ? entry.list("a list") : List.of(entry);
        if (values.isEmpty() || (entry.isList() && (key.equals("tolerance") || key.equals("max-iterations")))) {
            throw entry.error("Expected one value.");
        }
        return String.join(
                ",", values.stream().map(value -> checked(key, value)).toList());
    }

    private String checked(String key, Entry entry) {
        switch (key) {
            case "scheme", "boundary-scheme" -> GradientScheme.parseList(entry.text());
            case "max-iterations" -> {
                return Integer.toString(entry.wholeNumber(1));
            }
            case "tolerance", "aspect-ratio", "amplitude" -> {
                checkNumber(key, entry.number());
                return Double.toString(entry.number());
            }
            default -> List.of(entry.text().split(",", -1)).forEach(word -> checkWord(key, word.strip()));
        }
        return entry.text();
    }

    private void checkNumber(String key, double number) {
        switch (key) {
            case "aspect-ratio" -> gridOptions = gridOptions.withAspectRatio(number);
            case "amplitude" -> gridOptions = gridOptions.withAmplitude(number);
            default -> Solver.with(GradientScheme.EXACT).tolerance(number);
        }
    }

    private void checkWord(String key, String word) {
        switch (key) {
            case "seed" -> gridOptions = gridOptions.withSeed(seed(word));
            case "centre" -> gridOptions = gridOptions.withCentre(Names.parse("centre rule", word, CentreRule.class));
            case "boundary-faces" -> Names.find("choice", word, List.of("use", "omit"), name -> name);
            case "precision" -> Names.find("precision", word, List.of("double", "extended"), name -> name);
            case "diffusion" -> Names.parse("diffusion scheme", word, DiffusionScheme.class);
            case "wall-closure" -> Names.parse("wall closure", word, WallClosure.class);
            case "convection" -> Names.parse("convection scheme", word, ConvectionScheme.class);
            case "limiter" -> Names.parse("limiter", word, Limiter.class);
            case "outflow" -> Names.parse("outflow rule", word, Outflow.class);
            case "time-scheme" -> Names.parse("time scheme", word, TimeScheme.class);
            default -> Names.parse("solver", word, SolverMethod.class);
        }
    }

    private static long seed(String word) {
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw new InputException("A seed is a whole number, not " + word + ".", e);
        }
    }

    /** The options of the grid; of a list, the last. */
    GridOptions gridOptions() {
        return gridOptions;
    }

    Map<String, String> asText() {
        return Collections.unmodifiableMap(options);
    }
}
