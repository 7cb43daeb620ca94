package org.fvgrad.cli.solve;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.cli.option.TimeOptions;
import org.fvgrad.cli.output.Coordinates;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.fvm.Solution;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.OutputFiles;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Problem;
import org.fvgrad.problems.Reading;
import org.fvgrad.validation.internal.figure.Axis;
import org.fvgrad.validation.internal.figure.LinePlot;
import picocli.CommandLine.Option;

/** The options that write curves: φ at the probes against time, and along the lines. */
public final class CurveFiles {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            description =
                    "Write the probes at each step in time: .csv (with fluxes and mean) or .svg (a plot). Repeatable.")
    private List<Path> histories = new ArrayList<>();

    @Option(
            names = "--profiles",
            paramLabel = "FILE",
            description = "Write phi along the case's lines: .csv or .svg (a plot). Repeatable.")
    private List<Path> profiles = new ArrayList<>();

    public boolean wantsHistory() {
        return !histories.isEmpty();
    }

    public List<Path> files() {
        return Stream.concat(histories.stream(), profiles.stream()).toList();
    }

    /** Refuses what cannot be written. Call it before the work starts. */
    public void check(Problem problem, Collection<Path> inputs) {
        files().forEach(file -> CellOutput.check(file, inputs, List.of(".csv", ".svg")));
        if (wantsHistory()) {
            TimeOptions.timelineOf(problem, "--history");
        }
        if (!profiles.isEmpty() && !problem.hasLines()) {
            throw new InputException("--profiles needs lines, and '" + problem
                    + "' has none. Add to its [output]:\nlines = [{ from = [0, 0], to = [1, 0], points = 101 }]");
        }
    }

    /** Writes the history as far as it got, and the profiles if the solve converged. */
    public void write(String title, PosedProblem posed, Course course, Solution solution) {
        if (!course.trace().isEmpty()) {
            write(
                    histories,
                    () -> historyTable(course.trace()),
                    () -> historyPlot(course.trace()).title(title));
        }
        if (solution.converged() && !profiles.isEmpty()) {
            List<List<Reading.Probe>> lines = posed.lines(solution);
            write(
                    profiles,
                    () -> profileTable(solution.equation().mesh(), lines),
                    () -> profilePlot(lines).title(title));
        }
    }

    private static void write(List<Path> files, Supplier<TextTable> table, Supplier<LinePlot> plot) {
        for (Path file : files) {
            StringWriter text = new StringWriter();
            if (CellOutput.isPicture(file)) {
                text.write(plot.get().svg());
            } else {
                table.get().printCsv(new PrintWriter(text));
            }
            OutputFiles.write(file, out -> out.write(text.toString()));
        }
    }

    private static TextTable historyTable(List<Moment> moments) {
        List<String> headers = new ArrayList<>(List.of("t"));
        moments.get(0).probes().forEach(probe -> headers.add("probe " + probe.label()));
        moments.get(0).fluxes().forEach(flux -> headers.add("flux " + flux.label()));
        headers.add("mean");
        TextTable table = new TextTable(headers);
        for (Moment moment : moments) {
            List<Double> line = new ArrayList<>(List.of(moment.time()));
            moment.probes().forEach(probe -> line.add(probe.value()));
            moment.fluxes().forEach(flux -> line.add(flux.value()));
            line.add(moment.mean());
            table.addLine(line);
        }
        return table;
    }

    /** Without probes, it shows the mean. */
    private static LinePlot historyPlot(List<Moment> moments) {
        double[] times = moments.stream().mapToDouble(Moment::time).toArray();
        List<Reading.Probe> probes = moments.get(0).probes();
        LinePlot plot = LinePlot.of(Axis.linear("t"), Axis.linear("φ"));
        for (int i = 0; i < probes.size(); i++) {
            int probe = i;
            plot = plot.series(
                    probes.get(i).label(),
                    times,
                    moments.stream()
                            .mapToDouble(moment -> moment.probes().get(probe).value())
                            .toArray());
        }
        return probes.isEmpty()
                ? plot.series(
                        "mean",
                        times,
                        moments.stream().mapToDouble(Moment::mean).toArray())
                : plot;
    }

    private static TextTable profileTable(Mesh mesh, List<List<Reading.Probe>> lines) {
        List<String> headers = new ArrayList<>(List.of("line", "distance"));
        headers.addAll(Coordinates.names(mesh));
        headers.addAll(List.of("phi", "side"));
        TextTable table = new TextTable(headers);
        for (int line = 0; line < lines.size(); line++) {
            for (Reading.Probe point : lines.get(line)) {
                List<Object> cells = new ArrayList<>(
                        List.of(line + 1, distance(lines.get(line).get(0), point), point.x(), point.y()));
                point.z().ifPresent(cells::add);
                cells.addAll(List.of(point.value(), point.side() == 0 ? "" : point.side()));
                table.addLine(cells);
            }
        }
        return table;
    }

    private static LinePlot profilePlot(List<List<Reading.Probe>> lines) {
        LinePlot plot = LinePlot.of(Axis.linear("Distance along the line"), Axis.linear("φ"));
        for (List<Reading.Probe> line : lines) {
            double[] along = line.stream()
                    .mapToDouble(point -> distance(line.get(0), point))
                    .toArray();
            double[] values = line.stream().mapToDouble(Reading::value).toArray();
            // The sides of a contact are numbered by the axes, and the line may run the other way.
            for (int i = 1; i + 1 < values.length; i++) {
                if (line.get(i).side() == 1
                        && Math.abs(values[i + 1] - values[i - 1]) < Math.abs(values[i] - values[i - 1])) {
                    values[i] = line.get(i + 1).value();
                    values[i + 1] = line.get(i).value();
                }
            }
            plot = plot.series(nameOf(line), along, values);
        }
        return plot;
    }

    private static String nameOf(List<Reading.Probe> line) {
        return line.get(0).label() + " to " + line.get(line.size() - 1).label();
    }

    private static double distance(Reading.Probe from, Reading.Probe to) {
        return Math.hypot(
                Math.hypot(to.x() - from.x(), to.y() - from.y()),
                to.z().orElse(0) - from.z().orElse(0));
    }
}
