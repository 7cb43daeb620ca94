package org.fvgrad.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.fvgrad.cli.option.GridChoice;
import org.fvgrad.cli.option.SolverOptions;
import org.fvgrad.cli.output.Coordinates;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.fvm.Solver;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;
import org.fvgrad.validation.internal.advice.Advice;
import org.fvgrad.validation.internal.advice.Advice.Ranked;
import org.fvgrad.validation.internal.advice.Trial;
import org.fvgrad.validation.internal.advice.Warning;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.report.Digits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which gradient scheme to use on a mesh. */
@Command(
        name = "advise",
        description = "Ranks the gradient schemes on one grid, and warns of those that fail there.",
        footer = {
            "  fvgrad advise --grid wing.msh",
            "  fvgrad advise --grid perturbed-3d-tet --level 2",
            "  fvgrad advise --grid harco --level 4 --scheme \"TG(0..2),LS(2..5)\"",
            "  fvgrad advise --grid wing.msh --solver deferred-correction --format json"
        })
final class AdviseCommand extends Subcommand {
    @Mixin
    GridChoice grid = new GridChoice();

    @Option(
            names = "--scheme",
            paramLabel = "S",
            description = "The schemes to rank; by default, one or two of each kind.")
    List<String> schemes = new ArrayList<>();

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Override
    public int run() {
        GridLevel level = grid.resolve();
        List<Solver> solvers = (schemes.isEmpty() ? List.of(Advice.USUAL_SCHEMES) : schemes)
                .stream()
                        .flatMap(list -> GradientScheme.parseList(list).stream())
                        .distinct()
                        .map(solver::solver)
                        .toList();
        Mesh mesh = level.mesh(Footprint.SOLVE
                .plus(Footprint.GRADIENT)
                .plus(Footprint.GRADIENT)
                .plus(Footprint.VERTEX_STENCIL));
        Advice advice = Advice.on(mesh, solvers);
        switch (format()) {
            case TABLE -> printForPeople(level.name(), mesh, advice);
            case CSV -> printer().print(data(advice));
            case JSON -> printer().printJson(json -> writeJson(json, level.name(), mesh, advice));
        }
        return ExitCode.DONE;
    }

    private void printForPeople(String name, Mesh mesh, Advice advice) {
        boolean layers = advice.layerCells() > 0;
        out().print(name + ": " + mesh.cells() + " cells"
                + (layers ? ", " + advice.layerCells() + " of them thin ones on walls" : "") + "\n\n");
        List<String> headers = new ArrayList<>(List.of("rank", "scheme", "score", "smooth"));
        headers.addAll(layers ? List.of("layer") : List.of());
        headers.addAll(List.of("solution", "stencil", "iterations", "warnings"));
        TextTable table = new TextTable(headers);
        StringBuilder warnings = new StringBuilder();
        int rank = 0;
        for (Ranked ranked : advice.ranking()) {
            Trial trial = ranked.trial();
            List<Object> line = new ArrayList<>(List.of(
                    ++rank,
                    trial.scheme(),
                    text(ranked.score(), Digits::ratio),
                    text(trial.smoothError(), Digits::error)));
            line.addAll(layers ? List.of(text(trial.layerError(), Digits::error)) : List.of());
            line.addAll(List.of(
                    text(trial.solutionError(), Digits::error),
                    text(trial.stencil(), Digits::ratio),
                    trial.iterations(),
                    kinds(trial)));
            table.addLine(line);
            trial.warnings()
                    .forEach(warning -> warnings.append(
                            "Warning: " + trial.scheme() + ", " + warning.kind() + ": " + warning.text() + "\n"));
        }
        printer().print(table);
        out().print("\n" + warnings + (warnings.isEmpty() ? "" : "\n") + advice.sentence() + "\n");
    }

    private static String text(OptionalDouble value, DoubleFunction<String> digits) {
        return value.isPresent() ? digits.apply(value.getAsDouble()) : "";
    }

    private static String kinds(Trial trial) {
        return trial.warnings().stream()
                .map(warning -> warning.kind().toString())
                .collect(Collectors.joining(" "));
    }

    private static TextTable data(Advice advice) {
        TextTable table = new TextTable(
                "rank",
                "scheme",
                "score",
                "smooth_error",
                "layer_error",
                "solution_error",
                "stencil",
                "iterations",
                "recommended",
                "warnings",
                "details");
        int rank = 0;
        for (Ranked ranked : advice.ranking()) {
            Trial trial = ranked.trial();
            table.add(
                    ++rank,
                    trial.scheme(),
                    ranked.score(),
                    trial.smoothError(),
                    trial.layerError(),
                    trial.solutionError(),
                    trial.stencil(),
                    trial.iterations(),
                    advice.recommended().filter(ranked::equals).isPresent(),
                    kinds(trial),
                    trial.warnings().stream().map(Warning::text).collect(Collectors.joining(" ")));
        }
        return table;
    }

    private static void writeJson(JsonGenerator json, String name, Mesh mesh, Advice advice) throws IOException {
        List<String> headers = new ArrayList<>(List.of("scheme", "kind", "cell"));
        headers.addAll(Coordinates.names(mesh));
        headers.add("text");
        TextTable warnings = new TextTable(headers);
        for (Ranked ranked : advice.ranking()) {
            for (Warning warning : ranked.trial().warnings()) {
                List<Object> line = new ArrayList<>(List.of(ranked.trial().scheme(), warning.kind(), warning.cell()));
                line.addAll(Coordinates.of(mesh, warning.cell()).values());
                line.add(warning.text());
                warnings.addLine(line);
            }
        }
        json.writeStartObject();
        json.writeStringField("grid", name);
        json.writeNumberField("cells", mesh.cells());
        json.writeNumberField("layer_cells", advice.layerCells());
        json.writeFieldName("schemes");
        data(advice).writeJson(json);
        json.writeFieldName("warnings");
        warnings.writeJson(json);
        json.writeStringField(
                "recommended",
                advice.recommended().map(best -> best.trial().scheme()).orElse(null));
        json.writeStringField("recommendation", advice.sentence());
        json.writeEndObject();
    }
}
