package org.fvgrad.problems;

import java.util.List;
import java.util.stream.Stream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Formula;

/** The named fields. The first three are those of Syrakos et al. (arXiv:2111.02182). */
public final class Fields {
    /** tanh x · tanh y: smooth, for ordinary grids. */
    public static final Field TANH = define("tanh", "tanh(x)*tanh(y)", "smooth, for ordinary grids");

    /** tanh(1 + 2(r - 1)/0.0005): varies across the thin layer of the HARC and HARCO grids. */
    public static final Field RADIAL =
            define("radial", "tanh(1 + 2*(r - 1)/0.0005)", "varies across the layer of harc and harco");

    /** tanh(1 + 2(θ + 0.256)/0.512), with θ = atan2(x, y): varies along that layer. */
    public static final Field AZIMUTHAL =
            define("azimuthal", "tanh(1 + 2*(atan2(x, y) + 0.256)/0.512)", "varies along that layer");

    /** 1 + 2x - 3y: every consistent scheme is exact for it. */
    public static final Field LINEAR = define("linear", "1 + 2*x - 3*y", "every consistent scheme is exact");

    /** tanh x · tanh y · tanh z. */
    public static final Field TANH_3D = define("tanh-3d", "tanh(x)*tanh(y)*tanh(z)", "smooth, for ordinary 3D grids");

    /** tanh(1 + 4000(ρ - 1)), with ρ the distance from the origin: varies across the thin layer on a sphere. */
    public static final Field RADIAL_3D = define(
            "radial-3d",
            "tanh(1 + 4000*(sqrt(x^2 + y^2 + z^2) - 1))",
            "varies across the layer of harc-3d and harco-3d");

    /** 1 + 2x - 3y + z/2. */
    public static final Field LINEAR_3D =
            define("linear-3d", "1 + 2*x - 3*y + z/2", "every consistent scheme is exact");

    private static final List<Field> ALL_3D = List.of(TANH_3D, RADIAL_3D, LINEAR_3D);
    private static final List<Field> ALL = List.of(TANH, RADIAL, AZIMUTHAL, LINEAR);

    private Fields() {}

    private static Field define(String name, String formula, String remark) {
        return new Field(name, formula + ": " + remark, Formula.parse(formula));
    }

    /** Every named field of x and y. */
    public static List<Field> all() {
        return ALL;
    }

    /** Every named field of x, y and z. */
    public static List<Field> all3d() {
        return ALL_3D;
    }

    /**
     * The field of this name, in any case.
     *
     * @throws InputException that lists the names, if there is none
     */
    public static Field named(String name) {
        return Names.find(
                "field", name, Stream.concat(ALL.stream(), ALL_3D.stream()).toList(), Field::name);
    }

    /**
     * The field of this name, or else of this formula; {@link Field} gives the grammar.
     *
     * @throws InputException if the text is neither
     */
    public static Field parse(String nameOrFormula) {
        String text = nameOrFormula.strip();
        boolean word = text.matches("\\p{L}{3,}([-_]?3[dD])?");
        return word ? named(text) : Field.of(text, text);
    }
}
