package org.fvgrad.validation.internal.plan;

import java.util.regex.Pattern;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.Mesh;

/**
 * The bytes a cell that some work holds, its mesh included, by the shape of the cells. They are measured live heaps,
 * rounded down, so that what may fit is tried: a solve that takes many iterations holds more.
 */
public record Footprint(long polygon, long tetrahedron, long hexahedron) {
    public static final Footprint NONE = new Footprint(0, 0, 0);
    public static final Footprint MESH = new Footprint(160, 250, 330);

    /** A field and a compact gradient. */
    public static final Footprint GRADIENT = new Footprint(300, 400, 590);

    /** A solve with a compact gradient. */
    public static final Footprint SOLVE = new Footprint(540, 700, 1200);

    /** What a stencil of vertex neighbours adds: a tetrahedron has about 70 of them, and a hexahedron 26. */
    public static final Footprint VERTEX_STENCIL = new Footprint(0, 1650, 520);

    /** AUTO keeps at most 28 of them. */
    private static final Footprint BOUNDED_STENCIL = new Footprint(0, 620, 520);

    /** Any other scheme, as a user's own, is taken for compact. */
    private static final Pattern ON_VERTICES = Pattern.compile("LSD?X|NGG|pointCells");

    public Footprint plus(Footprint more) {
        return new Footprint(polygon + more.polygon, tetrahedron + more.tetrahedron, hexahedron + more.hexahedron);
    }

    /** The same work with this scheme in the place of a compact one. */
    public Footprint with(GradientScheme scheme) {
        if (scheme.name().startsWith("AUTO")) {
            return plus(BOUNDED_STENCIL);
        }
        return ON_VERTICES.matcher(scheme.name()).lookingAt() ? plus(VERTEX_STENCIL) : this;
    }

    /** Enough for either, one after the other. */
    public Footprint max(Footprint other) {
        return new Footprint(
                Math.max(polygon, other.polygon),
                Math.max(tetrahedron, other.tetrahedron),
                Math.max(hexahedron, other.hexahedron));
    }

    public long on(Mesh mesh) {
        return on(mesh.dimension(), (double) mesh.firstSide(mesh.cells()) / mesh.cells());
    }

    /** Prisms and mixed cells lie between tetrahedra and hexahedra. Polyhedra with more faces count as hexahedra. */
    long on(int dimension, double facesPerCell) {
        double share = Math.min(1, (facesPerCell - 4) / 2);
        return dimension == 2 ? polygon : Math.round(tetrahedron + share * (double) (hexahedron - tetrahedron));
    }
}
