package org.fvgrad.problems.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.SymmetryAxis;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.format.text.TextRows;
import org.fvgrad.grids.internal.periodic.Seam;
import org.fvgrad.grids.internal.support.Csv;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.grids.internal.support.Vector3;
import org.fvgrad.problems.FieldSample;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.Condition;
import org.fvgrad.problems.internal.posing.FaceConditions.FaceData;
import org.fvgrad.problems.internal.posing.Statement;

/** A problem as a mesh, a table of its cells and one of its boundary faces. */
public final class TableForm {
    private static final String AXES = "xyz";

    private final Handover problem;
    private final Statement statement;
    private final Mesh mesh;

    /** Refuses what the form cannot express. */
    public TableForm(Handover problem) {
        this.problem = problem;
        statement = problem.statement();
        mesh = problem.mesh();
        Optional<Formula> nonlinear =
                statement.formulas().filter(Formula::usesPhi).findFirst();
        if (nonlinear.isPresent() && statement.exact() == null) {
            throw Handover.refusal(
                    nonlinear.get().origin(),
                    "files",
                    "a term that depends on phi, unless phi is known",
                    "Give an exact solution.");
        }
        if (!statement.extensions().contacts().isEmpty()) {
            throw Handover.refusal(
                    statement.extensions().contacts().get(0).origin(),
                    "files",
                    "a contact resistance",
                    "Give a thin region in its place.");
        }
    }

    /** Columns by their names. A row gives a number, a name, or "" for nothing. */
    private static final class Table {
        final Map<String, IntFunction<Object>> all = new LinkedHashMap<>();

        void add(String name, IntFunction<Object> value) {
            all.put(name, value);
        }

        void writeHeader(Writer out) throws IOException {
            out.write(String.join(",", all.keySet()) + "\n");
        }

        void writeRows(Writer out, int count) throws IOException {
            TextRows.write(out, count, (text, row) -> {
                all.values()
                        .forEach(value ->
                                text.append(Csv.field(value.apply(row))).append(','));
                text.setCharAt(text.length() - 1, '\n');
            });
        }
    }

    private interface Filling {
        void add(Table columns, Snapshot data);
    }

    public void writeInto(Path folder) throws IOException {
        try {
            MeshFiles.write(mesh, folder.resolve("mesh.msh"));
        } catch (InputException cannotHold) {
            MeshFiles.write(mesh, folder.resolve("mesh.vtu"));
        }
        Snapshot end = new Snapshot(problem, statement.end());
        write(folder, "cells", mesh.cells(), cells(), this::addCellData, end);
        write(folder, "boundary", mesh.boundaryFaces(), faces(), this::addFaceData, end);
    }

    private void write(Path folder, String name, int rows, Table table, Filling filling, Snapshot end)
            throws IOException {
        if (problem.timeline().isPresent()) {
            table.add("t", row -> statement.end());
        }
        filling.add(table, end);
        try (Writer out = Files.newBufferedWriter(folder.resolve(name + ".csv"))) {
            table.writeHeader(out);
            table.writeRows(out, rows);
        }
        double[] times = problem.times();
        if (times.length > 1) {
            try (Writer out = Files.newBufferedWriter(folder.resolve(name + "-in-time.csv"))) {
                for (double time : times) {
                    Table now = new Table();
                    now.add("t", row -> time);
                    now.add("row", row -> row);
                    filling.add(now, new Snapshot(problem, time));
                    if (time == times[0]) {
                        now.writeHeader(out);
                    }
                    now.writeRows(out, rows);
                }
            }
        }
    }

    private void addVector(Table table, String name, CellData.Components components) {
        IntStream.range(0, mesh.dimension())
                .forEach(axis -> table.add(name + AXES.charAt(axis), row -> components.of(row, axis)));
    }

    /** 2πr with an axis, and otherwise 1. */
    private double sweep(int point) {
        SymmetryAxis axis = statement.axisOn(mesh);
        return axis == null ? 1 : 2 * Math.PI * axis.radius(mesh.x(point), mesh.y(point));
    }

    private Table cells() {
        Table table = new Table();
        addVector(table, "", mesh::coordinate);
        table.add("volume", cell -> mesh.volume(cell) * sweep(cell));
        double[] initial = problem.initial();
        if (initial != null) {
            table.add("initial", cell -> initial[cell]);
        }
        return table;
    }

    private void addCellData(Table table, Snapshot data) {
        addDiffusivity(table, data, 0);
        addVector(table, "u", data::velocity);
        if (problem.timeline().isPresent()) {
            table.add("capacity", cell -> data.capacity[cell]);
        }
        table.add("reaction", cell -> data.reaction[cell]);
        table.add("source", cell -> data.source[cell]);
        problem.terms().held.labels().ifPresent(labels -> {
            double[] held = problem.terms().along(problem.terms().held, data.time);
            table.add("held", cell -> labels[cell] == 0 ? "" : held[cell]);
        });
        data.exact.ifPresent(exact -> {
            double[] values = exact.values();
            table.add("exact", cell -> values[cell]);
            addVector(table, "exact_g", exact.gradient()::component);
        });
    }

    private void addDiffusivity(Table table, Snapshot data, int firstPoint) {
        if (statement
                .allTerms()
                .noneMatch(terms ->
                        terms.diffusivity() != null && terms.diffusivity().isTensor())) {
            table.add("diffusivity", row -> data.diffusivity(firstPoint + row, 0, 0));
            return;
        }
        IntStream.range(0, mesh.dimension())
                .forEach(i -> IntStream.range(i, mesh.dimension())
                        .forEach(j -> table.add(
                                "diffusivity_" + AXES.charAt(i) + AXES.charAt(j),
                                row -> data.diffusivity(firstPoint + row, i, j))));
    }

    private Table faces() {
        Table table = new Table();
        addVector(table, "", (face, axis) -> mesh.coordinate(mesh.cells() + face, axis));
        addVector(table, "s", (face, axis) -> {
            Vector3 s = new Vector3().setFaceVector(mesh, mesh.boundaryCell(face), mesh.boundarySide(face));
            return (axis == 0 ? s.x : axis == 1 ? s.y : s.z) * sweep(mesh.cells() + face) + 0.0;
        });
        table.add("cell", mesh::boundaryCell);
        // A face of several boundaries gets the name of the smallest, which says the most about it.
        String[] names = new String[mesh.boundaryFaces()];
        problem.walls().byName().entrySet().stream()
                .sorted(Comparator.comparingInt(named -> -named.getValue().length))
                .forEach(named -> Arrays.stream(named.getValue()).forEach(face -> names[face] = named.getKey()));
        table.add("boundary", face -> names[face]);
        Map<Integer, Object> partners = new HashMap<>();
        for (Seam seam : problem.walls().seams()) {
            int[] one = seam.faces();
            int[] other = seam.partners();
            for (int i = 0; i < one.length; i++) {
                partners.put(one[i], other[i]);
                partners.put(other[i], one[i]);
            }
        }
        if (!partners.isEmpty()) {
            table.add("partner", face -> partners.getOrDefault(face, ""));
        }
        return table;
    }

    private void addFaceData(Table table, Snapshot data) {
        List<FaceData> walls = data.walls;
        table.add("condition", face -> Names.of(walls.get(face).kind()));
        table.add(
                "data",
                face -> walls.get(face).kind() == Condition.Kind.PERIODIC
                        ? ""
                        : walls.get(face).given());
        table.add(
                "transfer",
                face -> walls.get(face).kind() == Condition.Kind.TRANSFER
                        ? walls.get(face).transfer()
                        : "");
        addDiffusivity(table, data, mesh.cells());
        double[] flows = IntStream.range(0, mesh.boundaryFaces())
                .mapToDouble(data::through)
                .toArray();
        table.add("outflow", face -> flows[face]);
        data.exact
                .map(FieldSample::values)
                .ifPresent(values -> table.add("exact", face -> values[mesh.cells() + face]));
    }
}
