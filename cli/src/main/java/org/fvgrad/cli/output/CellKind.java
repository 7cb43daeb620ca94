package org.fvgrad.cli.output;

import java.util.EnumSet;
import java.util.List;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.space.Solid;
import org.fvgrad.grids.internal.support.Names;

/** The shapes by which cells are counted. A hanging node makes a cell one of the general kind. */
public enum CellKind {
    TRIANGLES("triangle"),
    QUADRILATERALS("quadrilateral"),
    POLYGONS("other polygon"),
    TETRAHEDRA("tetrahedron"),
    PYRAMIDS("pyramid"),
    PRISMS("prism"),
    HEXAHEDRA("hexahedron"),
    POLYHEDRA("other polyhedron");

    private final String singular;

    CellKind(String singular) {
        this.singular = singular;
    }

    static List<CellKind> in(int dimension) {
        return List.copyOf(dimension == 2 ? EnumSet.range(TRIANGLES, POLYGONS) : EnumSet.range(TETRAHEDRA, POLYHEDRA));
    }

    static CellKind of(Mesh mesh, int cell) {
        if (mesh.dimension() == 2) {
            return switch (mesh.vertices(cell)) {
                case 3 -> TRIANGLES;
                case 4 -> QUADRILATERALS;
                default -> POLYGONS;
            };
        }
        return switch (Solid.cornersOf(mesh, cell).length) {
            case 4 -> TETRAHEDRA;
            case 5 -> PYRAMIDS;
            case 6 -> PRISMS;
            case 8 -> HEXAHEDRA;
            default -> POLYHEDRA;
        };
    }

    /** Such as "1 prism" or "8 other polyhedra". */
    public String counted(int cells) {
        return cells + " " + (cells == 1 ? singular : (singular.startsWith("other") ? "other " : "") + this);
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
