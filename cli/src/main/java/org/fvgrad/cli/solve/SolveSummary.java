package org.fvgrad.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.fvm.Solution;
import org.fvgrad.fvm.TimeScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.PosedProblem;
import org.fvgrad.problems.Reading;
import org.fvgrad.validation.Norm;
import org.fvgrad.validation.Quantity;
import org.fvgrad.validation.Results;
import org.fvgrad.validation.Status;
import org.fvgrad.validation.internal.plan.Case;
import org.fvgrad.validation.internal.report.Digits;
import org.fvgrad.validation.internal.run.SingleCase;

/** What a solve found, for people or as JSON. One that did not converge shows no number of its solution. */
public record SolveSummary(Case.OfProblem task, Mesh mesh, PosedProblem posed, Course course, Solution solution) {
    private static final List<Quantity> ERRORS = List.of(Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT);

    /** An imbalance of this share of the fluxes does not show in their six digits. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The table shows at most this many output times, or points of a line. */
    private static final int MOST_LINES = 11;

    public String title() {
        String level = task.grid().files().isEmpty() ? " level " + task.grid().level() : "";
        String atBoundary = task.gradient()
                .key()
                .boundaryScheme()
                .map(name -> " and " + name + " in boundary cells")
                .orElse("");
        return task.problem() + " on " + task.grid().name() + level + ", " + mesh.cells() + " cells, with "
                + task.gradient().key().scheme() + atBoundary;
    }

    private Status status() {
        return solution.converged() ? Status.OK : Status.NOT_CONVERGED;
    }

    /** The least and the greatest value, boundary faces included. */
    private double[] range() {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double value : solution.values()) {
            range[0] = value < range[0] ? value : range[0];
            range[1] = value > range[1] ? value : range[1];
        }
        return range;
    }

    private Results errors() {
        return SingleCase.solution(task, mesh, posed, solution, ERRORS);
    }

    public void print(PrintWriter out) {
        out.print(title() + "\n");
        task.problem().title().ifPresent(own -> out.print(own + "\n"));
        String iterations = solution.iterations() + (solution.iterations() == 1 ? " iteration" : " iterations");
        boolean inTime = solution.time().isPresent();
        String time = "t = " + Numbers.brief(solution.time().orElse(0));
        if (!solution.converged()) {
            out.print(status() + (inTime ? " in step " + solution.steps() + ", at " + time + "," : "") + " after "
                    + iterations + "\n");
            printHistory(out);
            return;
        }
        String steps = solution.steps() + " " + task.solver().timeScheme().orElse(TimeScheme.SECOND_ORDER)
                + (solution.steps() == 1 ? " step" : " steps");
        double[] range = range();
        out.print((inTime ? "reached " + time + " in " + steps + " and " : "converged in ") + iterations
                + "; phi runs from " + shown(range[0], solution.uncertainty()) + " to "
                + shown(range[1], solution.uncertainty()) + "\n");
        if (course.outputs().stream()
                .anyMatch(moment -> moment.time() < solution.time().orElseThrow())) {
            printHistory(out);
            out.print("\nat " + time + ":\n");
        }
        if (posed.exact().isPresent()) {
            printBelow(errorTable(), out);
        }
        List<Reading.Probe> probes = posed.probes(solution);
        if (!probes.isEmpty()) {
            printBelow(readingTable("probe", "phi", probes), out);
        }
        for (List<Reading.Probe> line : posed.lines(solution)) {
            printBelow(readingTable("along a line", "phi", thinned(line)), out);
            printOmission(line.size(), "points", "--profiles", out);
        }
        List<Reading.Flux> fluxes = posed.fluxes(solution);
        printBelow(readingTable("boundary", "flux out", fluxes), out);
        double noise = fluxes.stream().mapToDouble(Reading::uncertainty).sum();
        double held = solution.heldSupply();
        double through = Math.abs(held)
                + fluxes.stream().mapToDouble(flux -> Math.abs(flux.value())).sum();
        boolean spread = Math.abs(solution.spreadSource()) * mesh.volume() > noise;
        // The solver warns of an imbalance that matters, and knows the turnover inside, which no boundary shows.
        boolean balanced =
                !spread && (solution.warnings().isEmpty() || Math.abs(solution.imbalance()) <= NEGLIGIBLE * through);
        out.print(held == 0 ? "" : "\nheld cells supply " + shown(held, noise));
        out.print("\nimbalance (sources " + (held == 0 ? "" : "+ held cells ") + (inTime ? "- storage " : "")
                + "- reaction - flux out): "
                + (balanced ? "none, to the solver's tolerance" : Numbers.brief(solution.imbalance())) + "\n");
        if (spread) {
            out.print("A uniform source of " + Numbers.brief(solution.spreadSource())
                    + " makes up for it, as no boundary fixes the level; phi has zero mean.\n");
        }
    }

    private void printHistory(PrintWriter out) {
        List<Moment> moments = course.outputs();
        if (moments.isEmpty()) {
            return;
        }
        List<String> headers = new ArrayList<>(List.of("t", "mean"));
        moments.get(0).probes().forEach(probe -> headers.add(probe.label()));
        TextTable table = new TextTable(headers);
        for (Moment moment : thinned(moments)) {
            List<String> line =
                    new ArrayList<>(List.of(Numbers.brief(moment.time()), shown(moment.mean(), moment.uncertainty())));
            moment.probes().forEach(probe -> line.add(shown(probe.value(), probe.uncertainty())));
            table.addLine(line);
        }
        printBelow(table, out);
        printOmission(moments.size(), "output times", "--history", out);
    }

    /** The first, the last, and evenly spaced ones between. */
    private static <T> List<T> thinned(List<T> all) {
        long gaps = Math.min(all.size(), MOST_LINES) - 1L;
        return gaps < 1
                ? all
                : LongStream.rangeClosed(0, gaps)
                        .mapToObj(i -> all.get((int) (i * (all.size() - 1) / gaps)))
                        .toList();
    }

    private static void printOmission(int count, String what, String option, PrintWriter out) {
        if (count > MOST_LINES) {
            out.print(MOST_LINES + " of " + count + " " + what + "; " + option + " FILE.csv writes all\n");
        }
    }

    private static void printBelow(TextTable table, PrintWriter out) {
        out.print("\n");
        table.printAligned(out);
    }

    /** What is only the solver's noise reads 0. */
    private static String shown(double value, double uncertainty) {
        return Numbers.brief(Math.abs(value) <= uncertainty ? 0 : value);
    }

    private static TextTable readingTable(String label, String value, List<? extends Reading> readings) {
        TextTable table = new TextTable(label, value);
        readings.forEach(reading -> table.add(reading.label(), shown(reading.value(), reading.uncertainty())));
        return table;
    }

    private TextTable errorTable() {
        List<String> headers = new ArrayList<>(List.of("error"));
        List.of(Norm.values()).forEach(norm -> headers.add(norm.toString()));
        headers.add("");
        TextTable table = new TextTable(headers);
        Results errors = errors();
        for (Quantity quantity : ERRORS) {
            List<String> line = new ArrayList<>(List.of(quantity.toString()));
            for (Norm norm : Norm.values()) {
                line.add(Digits.error(errors.quantity(quantity).norm(norm).error()));
            }
            line.add(errors.quantity(quantity).norm(Norm.MAX).status() == Status.EXACT ? "exact" : "");
            table.addLine(line);
        }
        return table;
    }

    /** The warnings are all that the command has met, as in reading the mesh. */
    public void writeJson(List<String> warnings, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("case", task.problem().name());
        json.writeStringField("grid", task.grid().name());
        json.writeNumberField("level", task.grid().level());
        json.writeNumberField("dimension", mesh.dimension());
        json.writeNumberField("cells", mesh.cells());
        json.writeStringField("scheme", task.gradient().key().scheme());
        json.writeStringField("status", status().toString());
        json.writeNumberField("iterations", solution.iterations());
        writeNumber("residual", solution.residual(), json);
        boolean solved = solution.converged();
        double[] range = solved ? range() : new double[] {Double.NaN, Double.NaN};
        writeNumber("min", range[0], json);
        writeNumber("max", range[1], json);
        writeReadings(solved ? Moment.of(posed, solution) : new Moment(0, List.of(), List.of(), Double.NaN, 0), json);
        json.writeArrayFieldStart("lines");
        for (List<Reading.Probe> line : solved ? posed.lines(solution) : List.<List<Reading.Probe>>of()) {
            writeProbes(line, json);
        }
        json.writeEndArray();
        if (solution.time().isPresent()) {
            writeCourse(json);
        }
        writeNumber("imbalance", solved ? solution.imbalance() : Double.NaN, json);
        writeNumber("spread_source", solved ? solution.spreadSource() : Double.NaN, json);
        writeNumber("held_supply", solved ? solution.heldSupply() : Double.NaN, json);
        json.writeArrayFieldStart("warnings");
        for (String warning : warnings) {
            json.writeString(warning);
        }
        json.writeEndArray();
        if (solved && posed.exact().isPresent()) {
            writeErrors(json);
        }
        json.writeEndObject();
    }

    private void writeCourse(JsonGenerator json) throws IOException {
        json.writeStringField(
                "time_scheme", task.solver().timeScheme().orElseThrow().toString());
        json.writeNumberField("steps", solution.steps());
        writeNumber("t", solution.time().orElseThrow(), json);
        json.writeArrayFieldStart("history");
        for (Moment moment : course.outputs()) {
            json.writeStartObject();
            writeNumber("t", moment.time(), json);
            writeReadings(moment, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeReadings(Moment moment, JsonGenerator json) throws IOException {
        json.writeFieldName("probes");
        writeProbes(moment.probes(), json);
        json.writeObjectFieldStart("fluxes");
        for (Reading flux : moment.fluxes()) {
            writeNumber(flux.label(), flux.value(), json);
        }
        json.writeEndObject();
        writeNumber("mean", moment.mean(), json);
    }

    private static void writeProbes(List<Reading.Probe> probes, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Reading.Probe probe : probes) {
            json.writeStartObject();
            writeNumber("x", probe.x(), json);
            writeNumber("y", probe.y(), json);
            if (probe.z().isPresent()) {
                writeNumber("z", probe.z().getAsDouble(), json);
            }
            writeNumber("value", probe.value(), json);
            if (probe.side() != 0) {
                json.writeNumberField("side", probe.side());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeErrors(JsonGenerator json) throws IOException {
        Results errors = errors();
        json.writeObjectFieldStart("errors");
        for (Quantity quantity : ERRORS) {
            json.writeObjectFieldStart(quantity.toString());
            for (Norm norm : Norm.values()) {
                writeNumber(
                        norm.toString(), errors.quantity(quantity).norm(norm).error(), json);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeNumber(String name, double value, JsonGenerator json) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }
}
