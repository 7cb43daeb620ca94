package org.fvgrad.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fvgrad.grids.Mesh;

/** Positions in results: x and y and, on a 3D mesh, z. */
public final class Coordinates {
    private Coordinates() {}

    public static List<String> names(Mesh mesh) {
        return List.of("x", "y", "z").subList(0, mesh.dimension());
    }

    /** The centre of a cell, by the names of the axes. */
    public static Map<String, Double> of(Mesh mesh, int cell) {
        Map<String, Double> centre = new LinkedHashMap<>();
        for (String axis : names(mesh)) {
            centre.put(axis, mesh.coordinate(cell, centre.size()));
        }
        return centre;
    }
}
