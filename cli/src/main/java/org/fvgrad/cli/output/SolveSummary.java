package org.fvgrad.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.fvgrad.fvm.Solution;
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
public record SolveSummary(Case.OfProblem task, Mesh mesh, PosedProblem posed, Solution solution) {
    private static final List<Quantity> ERRORS = List.of(Quantity.SOLUTION, Quantity.SOLUTION_GRADIENT);

    /** An imbalance of this share of the fluxes does not show in their six digits. */
    private static final double NEGLIGIBLE = 1e-6;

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
        String iterations = solution.iterations() + (solution.iterations() == 1 ? " iteration" : " iterations");
        if (!solution.converged()) {
            out.print(status() + " after " + iterations + "\n");
            return;
        }
        double[] range = range();
        out.print("converged in " + iterations + "; phi runs from " + shown(range[0], solution.uncertainty()) + " to "
                + shown(range[1], solution.uncertainty()) + "\n");
        if (posed.exact().isPresent()) {
            printBelow(errorTable(), out);
        }
        List<Reading.Probe> probes = posed.probes(solution);
        if (!probes.isEmpty()) {
            printBelow(readingTable("probe", "phi", probes), out);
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
        out.print("\nimbalance (sources " + (held == 0 ? "" : "+ held cells ") + "- reaction - flux out): "
                + (balanced ? "none, to the solver's tolerance" : Numbers.brief(solution.imbalance())) + "\n");
        if (spread) {
            out.print("A uniform source of " + Numbers.brief(solution.spreadSource())
                    + " makes up for it, as no boundary fixes the level; phi has zero mean.\n");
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
        readings.forEach(reading -> table.add(reading.label(), reading.value()));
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
        writeProbes(solved ? posed.probes(solution) : List.of(), json);
        json.writeObjectFieldStart("fluxes");
        for (Reading flux : solved ? posed.fluxes(solution) : List.<Reading>of()) {
            writeNumber(flux.label(), flux.value(), json);
        }
        json.writeEndObject();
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

    private static void writeProbes(List<Reading.Probe> probes, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("probes");
        for (Reading.Probe probe : probes) {
            json.writeStartObject();
            writeNumber("x", probe.x(), json);
            writeNumber("y", probe.y(), json);
            if (probe.z().isPresent()) {
                writeNumber("z", probe.z().getAsDouble(), json);
            }
            writeNumber("value", probe.value(), json);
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
