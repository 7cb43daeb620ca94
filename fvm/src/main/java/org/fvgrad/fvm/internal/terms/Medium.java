package org.fvgrad.fvm.internal.terms;

import java.util.Arrays;
import org.fvgrad.grids.Mesh;

/** The coefficients of an equation, laid out on the faces. It knows no scheme and no data. */
public final class Medium {
    /** The terms in the user's numbering. */
    public final Terms given;

    public final Renumbering numbering;
    /** The terms in the solver's numbering, as is everything below. */
    public final Terms terms;

    public final Mesh mesh;
    public final InteriorFaces faces;
    public final WallFaces walls;
    public final FloatingLevel level;

    public Medium(Terms given) {
        this.given = given;
        numbering = Renumbering.of(given.mesh());
        terms = numbering.apply(given);
        mesh = terms.mesh();
        faces = new InteriorFaces(terms, numbering);
        walls = new WallFaces(terms, numbering);
        level = new FloatingLevel(terms, faces, walls, numbering);
    }

    /** The data in the solver's numbering, once they are found to suit the coefficients. */
    public Load accept(Load data) {
        Load load = numbering.apply(data);
        double[] leaving = new double[mesh.boundaryFaces()];
        Arrays.setAll(leaving, face -> -walls.inflow(face, load.datum()[face]));
        if (level.floats() && Arrays.stream(walls.flow).allMatch(volume -> volume == 0)) {
            level.requireBalance(load, leaving);
        }
        return load;
    }
}
