package org.fvgrad.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a script may rely on in the outcome of a command, as lines. A later release keeps each, and may add more. */
final class Observed {
    static final double SAME_NUMBER = 1e-6;

    /** The columns whose values are names that scripts select by. */
    private static final Set<String> NAMING = Set.of(("name grid level scheme boundary_scheme case seed centre"
                    + " aspect_ratio amplitude boundary_faces precision diffusion wall_closure convection limiter solver"
                    + " quantity subset norm status suite measure")
            .split(" "));

    /** These tell of the way to a result, and are free to change. */
    private static final Set<String> OF_THE_SOLVER = Set.of("/iterations", "/residual", "/imbalance");

    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, -[-\\w]+)*)(=?)");
    private static final Pattern ARRAY = Pattern.compile("<DataArray[^>]* Name=\"([^\"]*)\"");

    private final Set<String> lines = new LinkedHashSet<>();

    private Observed() {}

    /** @param withValues whether the numbers of JSON output count too, as lines of "member = number" */
    static Set<String> of(String command, Cli run, Path folder, List<Path> files, boolean withValues)
            throws IOException {
        Observed observed = new Observed();
        observed.lines.add("exit " + run.exitCode());
        if (command.endsWith("--help")) {
            observed.addOptions(run.out());
        } else if (command.contains("--format csv")) {
            observed.addCsv(run.out());
        } else if (command.contains("--format json")) {
            observed.addJson(run.out(), withValues);
        }
        for (Path file : files) {
            String name = folder.relativize(file).toString().replace('\\', '/');
            if (!name.contains("figures/")) {
                observed.addFile(name, file);
            }
        }
        return observed.lines;
    }

    private void addFile(String name, Path file) throws IOException {
        lines.add("file " + name);
        if (name.endsWith(".csv")) {
            lines.add(name + " " + columnsOf(Files.readString(file)));
        } else if (name.endsWith(".vtu")) {
            ARRAY.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(array -> lines.add(name + " array " + array.group(1)));
        }
    }

    private void addOptions(String help) {
        for (Matcher option = OPTION.matcher(help); option.find(); ) {
            for (String name : option.group(1).split(", ", -1)) {
                lines.add("option " + name + option.group(2));
            }
        }
    }

    private static String columnsOf(String csv) {
        return "columns " + csv.lines().findFirst().orElse("");
    }

    private void addCsv(String text) {
        lines.add(columnsOf(text));
        for (Map<String, String> row : new Cli(0, text, "").csv()) {
            row.forEach((column, value) -> {
                if (NAMING.contains(column) && !value.isEmpty()) {
                    lines.add(column + " has " + value);
                }
            });
        }
    }

    private void addJson(String text, boolean withValues) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) {
                    String path = json.getParsingContext().pathAsPointer().toString();
                    String member = "member " + (path.isEmpty() ? "/" : path.replaceAll("/\\d+(?=/|$)", "/*"));
                    if (withValues && token.isNumeric() && !OF_THE_SOLVER.contains(path)) {
                        lines.add(path + " = " + json.getText());
                    } else {
                        lines.add(member + kindOf(token));
                    }
                }
            }
        }
    }

    private static String kindOf(JsonToken token) {
        return switch (token) {
            case VALUE_NULL -> "";
            case START_ARRAY -> ", a list";
            case START_OBJECT -> ", an object";
            case VALUE_STRING -> ", text";
            case VALUE_TRUE, VALUE_FALSE -> ", true or false";
            default -> ", a number";
        };
    }

    /** Whether a released line holds. Columns may follow the last, a null may gain a value, and digits may blur. */
    static boolean holds(String released, Set<String> now) {
        return holds(released, now, SAME_NUMBER);
    }

    static boolean holds(String released, Set<String> now, double tolerance) {
        int equals = released.indexOf(" = ");
        if (equals < 0) {
            return now.stream().anyMatch(line -> (line + ",").startsWith(released + ","));
        }
        String member = released.substring(0, equals + 3);
        double then = Double.parseDouble(released.substring(member.length()));
        return now.stream()
                .filter(line -> line.startsWith(member))
                .mapToDouble(line -> Double.parseDouble(line.substring(member.length())))
                .anyMatch(value -> Math.abs(value - then) <= 1e-8 + tolerance * Math.abs(then));
    }
}
