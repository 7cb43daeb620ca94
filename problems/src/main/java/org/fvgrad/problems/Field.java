package org.fvgrad.problems;

import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.problems.internal.formula.Formula;
import org.fvgrad.problems.internal.posing.Sampler;

/**
 * A function whose gradient is known exactly, by automatic differentiation. {@link Fields} has the named ones. It is
 * given as a formula in x, y and z, such as {@code sin(pi*x)*y^2}, which is parsed and never run as code.
 *
 * <p>From the loosest to the tightest, the operators are {@code ||}, {@code &&}, the comparisons
 * {@code < <= > >= == !=}, {@code + -}, {@code * /}, the signs {@code - + !}, and {@code ^} or {@code **}, which groups
 * from the right: {@code -2^2} is -4. True is 1 and false is 0. The names, in any case, are x, y, z, r = sqrt(x² + y²), pi
 * and e, and the functions abs, acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, ceil, cos, cosh, erf, erfc, exp,
 * floor, hypot, if(condition, then, else), ln, log (natural), log10, max, min, pow, sign, sin, sinh, sqrt, tan and
 * tanh. A formula has at most 100,000 characters, 10,000 different operations and 100 levels of nesting.
 */
public final class Field {
    private final String name;
    private final String description;
    final Formula formula;

    Field(String name, String description, Formula formula) {
        this.name = name;
        this.description = description;
        this.formula = formula;
    }

    /**
     * The field of a formula, under the name that results will show.
     *
     * @throws InputException that points at the place where the text is not a formula
     */
    public static Field of(String name, String formula) {
        return new Field(name, formula.strip(), Formula.parse(formula));
    }

    /** The name in results. */
    public String name() {
        return name;
    }

    /** What the field is, in a line. */
    public String description() {
        return description;
    }

    /** The field at a time, if its formula holds t. Until then such a field has no values. */
    public Field atTime(double time) {
        return formula.usesTime() ? new Field(name, description, formula.atTime(time)) : this;
    }

    /** The least dimension of a mesh that it fits: 3 if it uses z, and otherwise 2. */
    public int dimension() {
        return formula.tape().usesZ() ? 3 : 2;
    }

    /**
     * The function itself, whose {@code toString()} is the formula as written. Where its value is not finite, it throws
     * an {@link InputException} that gives the position. If it uses z, it has only {@code at(x, y, z)}.
     */
    public ScalarFunction formula() {
        return formula;
    }

    /**
     * Evaluates the field and its gradient on a mesh.
     *
     * @throws InputException that gives the position, if either is not finite somewhere; or if it
     *     uses z and the mesh is 2D
     */
    public FieldSample on(Mesh mesh) {
        return new FieldSample(Sampler.sample(formula, mesh));
    }

    @Override
    public String toString() {
        return name;
    }
}
