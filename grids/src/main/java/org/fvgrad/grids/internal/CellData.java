package org.fvgrad.grids.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshQuality;

/** Named values on the cells of a mesh, to be written to a file. Immutable; values are computed as they are written. */
public record CellData(Mesh mesh, List<Field> fields) {

    /** A scalar, which has one component, or a vector, which has one for each axis of the mesh. */
    public record Field(String name, List<Column> components) {}

    /** A value for each cell, and its heading in CSV. Several threads may ask for values at once. */
    public record Column(String name, IntToDoubleFunction values) {}

    /** A vector for each cell. */
    public interface Components {
        double of(int cell, int axis);
    }

    /** No values yet. */
    public static CellData on(Mesh mesh) {
        return new CellData(mesh, List.of());
    }

    public CellData scalar(String name, IntToDoubleFunction values) {
        return with(new Field(name, List.of(new Column(name, values))));
    }

    /** Adds a vector. In CSV its components are headed {@code before}, the axis and {@code after}: g, x and _exact. */
    public CellData vector(String name, String before, String after, Components values) {
        List<Column> columns = IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> new Column(before + "xyz".charAt(axis) + after, cell -> values.of(cell, axis)))
                .toList();
        return with(new Field(name, columns));
    }

    /** Adds each cell's size and aspect ratio, and the worst value of each measure of its faces. */
    public CellData withQuality() {
        MeshQuality quality = MeshQuality.of(mesh);
        CellData data = scalar(mesh.dimension() == 2 ? "area" : "volume", mesh::volume);
        for (MeshQuality.Measure measure : MeshQuality.Measure.values()) {
            data = data.scalar(measure.toString().replace('-', '_'), cell -> quality.ofCell(measure, cell));
        }
        return mesh.dimension() == 2 ? data : data.scalar("warp", quality::warp);
    }

    private CellData with(Field field) {
        List<Field> more = new ArrayList<>(fields);
        more.add(field);
        return new CellData(mesh, List.copyOf(more));
    }
}
