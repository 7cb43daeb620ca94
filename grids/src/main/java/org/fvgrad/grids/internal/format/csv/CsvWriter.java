package org.fvgrad.grids.internal.format.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.CellData;
import org.fvgrad.grids.internal.CellData.Column;
import org.fvgrad.grids.internal.format.text.TextRows;
import org.fvgrad.grids.internal.support.OutputFiles;

/** Writes a row for each cell, in the mesh's order: its centre, then its values, with every digit. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(CellData data, Path file) {
        OutputFiles.write(file, out -> write(data, out));
    }

    public static void write(CellData data, Writer out) throws IOException {
        Mesh mesh = data.mesh();
        List<Column> columns = data.fields().stream()
                .flatMap(field -> field.components().stream())
                .toList();
        out.write(columns.stream()
                .map(column -> "," + quote(column.name()))
                .collect(Collectors.joining("", mesh.dimension() == 2 ? "x,y" : "x,y,z", "\n")));
        TextRows.write(out, mesh.cells(), (text, cell) -> {
            text.append(mesh.x(cell)).append(',').append(mesh.y(cell));
            if (mesh.dimension() == 3) {
                text.append(',').append(mesh.z(cell));
            }
            for (Column column : columns) {
                text.append(',').append(column.values().applyAsDouble(cell));
            }
            text.append('\n');
        });
    }

    private static String quote(String name) {
        return name.chars().anyMatch(c -> c == ',' || c == '"' || c < ' ')
                ? '"' + name.replace("\"", "\"\"") + '"'
                : name;
    }
}
