package org.fvgrad.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.cli.output.Coordinates;
import org.fvgrad.cli.output.Format;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.gradients.VectorField;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.csv.CsvWriter;
import org.fvgrad.grids.internal.results.CellField;
import org.fvgrad.grids.internal.results.ResultFile;
import org.fvgrad.grids.internal.results.ResultReader;
import org.fvgrad.grids.internal.results.Values;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.grids.internal.values.OwnValues;
import org.fvgrad.validation.BoundaryFaces;
import org.fvgrad.validation.Precision;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GradientSetting;
import org.fvgrad.validation.internal.plan.GridLevel;
import org.fvgrad.validation.internal.plan.Memory;
import org.fvgrad.validation.internal.run.Lengths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options {@code --values} and {@code --column} of {@code gradient}: the gradient of a user's own data. */
final class OwnData {
    @Option(
            names = "--values",
            paramLabel = "FILE",
            description =
                    "Your own values in place of --field: an OpenFOAM case or a VTK file, which need no --grid; or a table with a row a cell, as x,y,phi (in 3D x,y,z,phi) or as phi alone in the mesh's order.")
    private @Nullable Path file;

    @Option(
            names = {"--column", "--variable"},
            paramLabel = "NAME",
            description = "The column or array of --values to take; phi, T, or the only one, by default.")
    private @Nullable String column;

    boolean isGiven() {
        if (file == null && column != null) {
            throw new InputException("--column chooses a column of --values FILE. Give that too.");
        }
        return file != null;
    }

    /** Values on their mesh, with NaN on the boundary faces that have none, and words for how they came there. */
    private static final class Given {
        final Mesh mesh;
        final double[] field;
        final String placing;

        Given(Mesh mesh, double[] field, String placing) {
            this.mesh = mesh;
            this.field = field;
            this.placing = placing;
        }

        boolean hasBoundaryValues() {
            return Arrays.stream(field, mesh.cells(), field.length).allMatch(Double::isFinite);
        }
    }

    private Given read(GradientCommand command, Path path, Optional<GridLevel> level) {
        Footprint work = command.gradient.all().stream()
                .map(setting -> Footprint.GRADIENT.with(setting.scheme()))
                .reduce(Footprint.NONE, Footprint::max);
        Optional<Mesh> named = level.map(grid -> grid.mesh(work));
        Optional<ResultFile> result =
                new ResultReader(OptionalDouble.empty(), List.of(), command.grid.centreOfFile()).withItsMesh(path);
        if (result.isEmpty()) {
            Mesh mesh = named.orElseGet(() -> command.grid.resolve().mesh(work));
            OwnValues values = OwnValues.read(path, mesh, Optional.ofNullable(column));
            return new Given(
                    mesh, values.field(), "matched by " + (values.matchedByCoordinates() ? "coordinates" : "order"));
        }
        Values scalar = result.get().scalar(Optional.ofNullable(column));
        CellField cells = new CellField(path, scalar);
        Mesh mesh = named.orElse(cells.mesh());
        if (named.isEmpty()) {
            Memory.require(path.toString(), mesh.cells(), work.on(mesh));
        }
        String time = result.get().time().stream()
                .mapToObj(t -> " at time " + Numbers.brief(t))
                .findAny()
                .orElse("");
        return new Given(mesh, cells.on(mesh), "of '" + scalar.name() + "'" + time);
    }

    /** Prints a summary for each scheme. As CSV or JSON and without -o, prints every cell instead. Returns the mesh. */
    Mesh differentiate(GradientCommand command, Optional<GridLevel> level) {
        Path table = Objects.requireNonNull(file);
        boolean printsCells = command.format() != Format.TABLE && !command.output.isGiven();
        checkOptions(command, table, printsCells || command.output.isGiven());
        command.output.check(inputs(level));
        Given values = read(command, table, level);
        Mesh mesh = values.mesh;
        command.output.check(mesh);
        List<String> headers =
                new ArrayList<>(List.of("scheme", "boundary_scheme", "boundary_faces", "mean_size", "max_size"));
        Coordinates.names(mesh).forEach(axis -> headers.add("max_at_" + axis));
        TextTable summary = new TextTable(headers);
        for (GradientSetting setting : settings(command, table, values)) {
            GradientScheme scheme = setting.scheme();
            VectorField gradient = scheme.on(mesh).apply(values.field);
            if (printsCells) {
                printCells(command, CellOutput.fields(mesh, values.field, gradient));
                return mesh;
            }
            command.output.writeGradient(scheme + " of " + table.getFileName(), mesh, values.field, gradient, null);
            summarise(summary, setting, mesh, gradient);
        }
        if (command.format() == Format.TABLE) {
            command.out()
                    .print(table.getFileName() + ": " + mesh.cells() + " cells, "
                            + (values.hasBoundaryValues() ? "with" : "without") + " boundary values, "
                            + values.placing + "\n\n");
        }
        command.printer().print(summary);
        if (!command.output.isGiven()) {
            command.out().print("\nFor the gradient in every cell, add -o FILE or --format csv.\n");
        }
        return mesh;
    }

    /** The files that no output may replace. */
    List<Path> inputs(Optional<GridLevel> level) {
        return Stream.concat(level.stream().flatMap(grid -> grid.files().stream()), Stream.ofNullable(file))
                .toList();
    }

    private static void checkOptions(GradientCommand command, Path table, boolean single) {
        List<GradientSetting> settings = command.gradient.all();
        if (!command.fields.isEmpty()) {
            throw new InputException("--values takes the place of --field. Give one of them.");
        }
        if (settings.stream().anyMatch(setting -> setting.key().precision() != Precision.DOUBLE)) {
            throw new InputException("--values has only double precision. Leave out --precision.");
        }
        if (single && settings.size() > 1) {
            throw new InputException("The cells' gradients are written for one scheme at a time. Name one.");
        }
        if (!Files.exists(table)) {
            throw new InputException("Cannot read " + table + ": no such file. Check the path.");
        }
    }

    /** Without boundary values, the stencils do without boundary faces. */
    private static List<GradientSetting> settings(GradientCommand command, Path table, Given values) {
        if (values.hasBoundaryValues()) {
            return command.gradient.all();
        }
        String lack = table + " has no boundary values, or not all. Give one for each boundary face, or ";
        if (command.isTyped("boundary-faces")
                && command.gradient.all().stream()
                        .anyMatch(setting -> setting.key().faces() == BoundaryFaces.USE)) {
            throw new InputException(lack + "leave out --boundary-faces use.");
        }
        command.setDefault("boundary-faces", "omit");
        try {
            return command.gradient.all();
        } catch (InputException e) {
            throw new InputException(lack + "take a scheme that can do without them, which GG cannot.", e);
        }
    }

    private static void summarise(TextTable summary, GradientSetting setting, Mesh mesh, VectorField gradient) {
        double[] sizes = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> Lengths.of(gradient, cell))
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(sizes).summaryStatistics();
        int steepest = IntStream.range(0, sizes.length)
                .filter(cell -> sizes[cell] == all.getMax())
                .findFirst()
                .orElseThrow();
        List<Object> line = new ArrayList<>(List.of(
                setting.key().scheme(),
                setting.key().boundaryScheme(),
                setting.key().faces(),
                all.getAverage(),
                all.getMax()));
        line.addAll(Coordinates.of(mesh, steepest).values());
        summary.addLine(line);
    }

    private static void printCells(Subcommand command, CellData data) {
        if (command.format() == Format.CSV) {
            try {
                CsvWriter.write(data, command.out());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return;
        }
        command.printer().printJson(json -> {
            json.writeStartArray();
            for (int cell = 0; cell < data.mesh().cells(); cell++) {
                json.writeStartObject();
                for (Map.Entry<String, Double> axis :
                        Coordinates.of(data.mesh(), cell).entrySet()) {
                    json.writeNumberField(axis.getKey(), axis.getValue());
                }
                for (CellData.Field field : data.fields()) {
                    for (CellData.Column part : field.components()) {
                        json.writeNumberField(part.name(), part.values().applyAsDouble(cell));
                    }
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
