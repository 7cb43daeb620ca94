package org.fvgrad.problems;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** A function whose gradient is known exactly, by automatic differentiation. {@link Fields} has the named ones. */
public final class Field {
    private final String name;
    private final String description;
    private final Formula formula;

    Field(String name, String description, Formula formula) {
        this.name = name;
        this.description = description;
        this.formula = formula;
    }

    /** The field of a formula, under the name that results will show. */
    public static Field of(String name, Formula formula) {
        return new Field(name, formula.toString(), formula);
    }

    /** The name in results. */
    public String name() {
        return name;
    }

    /** What the field is, in a line. */
    public String description() {
        return description;
    }

    /** The function itself. */
    public Formula formula() {
        return formula;
    }

    /**
     * Evaluates the field and its gradient on a mesh.
     *
     * @throws InputException that gives the position, if either is not finite somewhere
     */
    public FieldSample on(Mesh mesh) {
        return Sampler.sample(formula, mesh);
    }

    @Override
    public String toString() {
        return name;
    }
}
