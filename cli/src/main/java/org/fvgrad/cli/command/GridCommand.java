package org.fvgrad.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fvgrad.cli.cells.CellOutput;
import org.fvgrad.cli.cells.SliceOption;
import org.fvgrad.cli.option.GridChoice;
import org.fvgrad.cli.output.Coordinates;
import org.fvgrad.cli.output.ExitCode;
import org.fvgrad.cli.output.MeshSurvey;
import org.fvgrad.cli.output.MeshSurvey.Finding;
import org.fvgrad.cli.output.TextTable;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.MeshQuality.Summary;
import org.fvgrad.grids.PeriodicPair;
import org.fvgrad.grids.internal.format.foam.FoamWriter;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.validation.internal.plan.Footprint;
import org.fvgrad.validation.internal.plan.GridLevel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The counts and the quality of one mesh, and its conversion. */
@Command(
        name = "grid",
        description = "Checks a mesh: counts, names and quality. Writes or converts it.",
        footer = {
            "  fvgrad grid --grid wing.su2",
            "  fvgrad grid --grid elliptic --level 3 -o elliptic.svg",
            "  fvgrad grid --grid patched-3d --slice y=0.9 -o patched.svg",
            "  fvgrad grid --grid cavity/constant/polyMesh -o cavity.msh",
            "  fvgrad grid --grid perturbed-3d-tet --level 2 -o case/"
        })
final class GridCommand extends Subcommand {

    @Mixin
    GridChoice grid = new GridChoice();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the mesh: .msh (Gmsh 2.2), .typ2 (FVCA), .vtu (for ParaView, with quality), .csv (quality, a row a cell), .svg (a picture) or DIR/ (an OpenFOAM case). Repeat it for several.")
    List<String> outputs = new ArrayList<>();

    @Mixin
    SliceOption slice = new SliceOption();

    @Override
    public int run() {
        slice.check(outputs.stream().anyMatch(GridCommand::isPicture), "-o FILE.svg");
        GridLevel level = grid.resolve();
        outputs.forEach(name -> check(name, level.files()));
        Mesh mesh = level.mesh(Footprint.MESH);
        String title = level.name() + (level.files().isEmpty() ? ", level " + level.level() : "");
        for (String name : outputs) {
            if (isCase(name)) {
                FoamWriter.write(mesh, Path.of(name));
            } else if (isPicture(name)) {
                CellOutput.draw(Path.of(name), slice.pictureOf(mesh).title(title));
            } else {
                MeshFiles.write(mesh, Path.of(name));
            }
        }
        MeshSurvey survey = new MeshSurvey(mesh);
        switch (format()) {
            case TABLE -> printForPeople(title, survey);
            case CSV -> printRow(level, survey);
            case JSON -> printer().printJson(json -> writeJson(json, level, survey));
        }
        return ExitCode.DONE;
    }

    private static void check(String name, List<Path> inputs) {
        if (isCase(name)) {
            FoamWriter.check(Path.of(name), inputs);
        } else {
            CellOutput.check(
                    Path.of(name), inputs, List.of(".msh", ".typ2", ".vtu", ".csv", ".svg", "/ (for OpenFOAM)"));
        }
    }

    /** By the name as it was typed, since a Path forgets the slash that marks a new folder. */
    private static boolean isCase(String name) {
        return name.endsWith("/") || name.endsWith(File.separator) || isFolder(name);
    }

    private static boolean isPicture(String name) {
        return !isCase(name) && CellOutput.isPicture(Path.of(name));
    }

    private static boolean isFolder(String name) {
        return !name.isEmpty() && Files.isDirectory(Path.of(name)) && !name.matches("(?i).*\\.(msh|typ2|vtu|csv|svg)");
    }

    private void printForPeople(String title, MeshSurvey survey) {
        Mesh mesh = survey.mesh();
        List<String> shapes = survey.kinds().entrySet().stream()
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> kind.getKey().counted(kind.getValue()))
                .toList();
        out().print(title + ": " + count(mesh.cells(), "cell") + " (" + String.join(", ", shapes) + "), " + mesh.nodes()
                + " nodes, " + mesh.boundaryFaces() + " boundary faces\n");
        out().print((mesh.dimension() == 2 ? "Area " : "Volume ") + Numbers.brief(mesh.volume()) + ", mean spacing "
                + Numbers.brief(mesh.spacing()) + "\n");
        mesh.axis().ifPresent(axis -> out().print("Axisymmetric about the " + axis + " axis\n"));
        printGroups("boundary", "faces", mesh.boundaries());
        printGroups("region", "cells", mesh.regions());
        printGroups("interior", "faces", mesh.interiors());
        if (!mesh.periodicPairs().isEmpty()) {
            TextTable pairs = new TextTable("periodic", "partner");
            mesh.periodicPairs().forEach(pair -> pairs.add(pair.boundary(), pair.partner()));
            out().print('\n');
            printer().print(pairs);
        }
        TextTable quality = new TextTable("measure", "mean", "worst", "where");
        for (Finding finding : survey.findings()) {
            Summary summary = finding.summary();
            quality.add(
                    finding.name() + finding.unit(),
                    rounded(summary.mean()),
                    rounded(summary.max()),
                    finding.ideal() ? "" : mesh.describe(summary.worstCell()));
        }
        out().print('\n');
        printer().print(quality);
        out().print('\n');
        survey.remarks().forEach(remark -> out().print(remark + "\n"));
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Three digits, and no round-off in the place of 0. */
    private static double rounded(double value) {
        return value < 1e-9
                ? 0
                : Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).doubleValue() : value;
    }

    private void printGroups(String kind, String members, List<MeshGroup> groups) {
        if (groups.isEmpty()) {
            return;
        }
        boolean numbered = groups.stream().anyMatch(group -> group.number().isPresent());
        TextTable table = numbered ? new TextTable(kind, members, "number") : new TextTable(kind, members);
        for (MeshGroup group : groups) {
            table.addLine(List.of(group.name(), group.size(), group.number()).subList(0, numbered ? 3 : 2));
        }
        out().print('\n');
        printer().print(table);
    }

    private static Map<String, Number> figures(GridLevel level, MeshSurvey survey) {
        Mesh mesh = survey.mesh();
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("level", level.level());
        figures.put("cells", mesh.cells());
        survey.kinds().forEach((kind, cells) -> figures.put(kind.toString(), cells));
        figures.put("nodes", mesh.nodes());
        figures.put("boundary_faces", mesh.boundaryFaces());
        figures.put("parts", survey.parts());
        figures.put(mesh.dimension() == 2 ? "area" : "volume", mesh.volume());
        figures.put("h", mesh.spacing());
        return figures;
    }

    private static Map<String, Number> figures(MeshSurvey survey, Finding finding) {
        Summary summary = finding.summary();
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("mean", summary.mean());
        figures.put("max", summary.max());
        figures.put("cell", summary.worstCell());
        figures.putAll(Coordinates.of(survey.mesh(), summary.worstCell()));
        return figures;
    }

    private static String key(Finding finding) {
        return finding.name().replace('-', '_');
    }

    private void printRow(GridLevel level, MeshSurvey survey) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("grid", level.name());
        row.putAll(figures(level, survey));
        row.put("boundaries", sizes(survey.mesh().boundaries()));
        row.put("regions", sizes(survey.mesh().regions()));
        for (Finding finding : survey.findings()) {
            figures(survey, finding).forEach((name, value) -> row.put(key(finding) + "_" + name, value));
        }
        row.put("dimension", survey.mesh().dimension());
        printer().print(new TextTable(List.copyOf(row.keySet())).addLine(List.copyOf(row.values())));
    }

    private static String sizes(List<MeshGroup> groups) {
        return groups.stream().map(group -> group.name() + "=" + group.size()).collect(Collectors.joining(";"));
    }

    private static void writeJson(JsonGenerator json, GridLevel level, MeshSurvey survey) throws IOException {
        json.writeStartObject();
        json.writeStringField("grid", level.name());
        json.writeNumberField("dimension", survey.mesh().dimension());
        writeFigures(json, figures(level, survey));
        writeSizes(json, "boundaries", survey.mesh().boundaries());
        writeSizes(json, "regions", survey.mesh().regions());
        writeSizes(json, "interiors", survey.mesh().interiors());
        json.writeArrayFieldStart("periodic");
        for (PeriodicPair pair : survey.mesh().periodicPairs()) {
            json.writeArray(new String[] {pair.boundary(), pair.partner()}, 0, 2);
        }
        json.writeEndArray();
        json.writeStringField("axis", survey.mesh().axis().map(String::valueOf).orElse(null));
        json.writeObjectFieldStart("quality");
        for (Finding finding : survey.findings()) {
            json.writeObjectFieldStart(key(finding));
            writeFigures(json, figures(survey, finding));
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("remarks");
        for (String remark : survey.remarks()) {
            json.writeString(remark);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeFigures(JsonGenerator json, Map<String, Number> figures) throws IOException {
        for (Map.Entry<String, Number> figure : figures.entrySet()) {
            json.writeObjectField(figure.getKey(), figure.getValue());
        }
    }

    private static void writeSizes(JsonGenerator json, String name, List<MeshGroup> groups) throws IOException {
        json.writeObjectFieldStart(name);
        for (MeshGroup group : groups) {
            json.writeNumberField(group.name(), group.size());
        }
        json.writeEndObject();
    }
}
