package org.fvgrad.problems.internal.formula;

import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.ScalarFunction;
import org.fvgrad.grids.internal.support.Numbers;
import org.fvgrad.problems.Field;
import org.jspecify.annotations.Nullable;

/**
 * A function of x and y, read from text such as {@code sin(pi*x)*y^2}. {@link Field} gives the grammar.
 */
public final class Formula implements ScalarFunction {
    public static final Formula ZERO = parse("0");
    public static final Formula ONE = parse("1");

    private static final int LONGEST_SHOWN = 80;

    private final String text;
    private final InputPlace origin;
    private final Tape tape;
    private volatile @Nullable Extended extended;

    public Formula(String text, InputPlace origin, Map<String, Tape> definitions) {
        this.text = text.strip();
        this.origin = origin;
        tape = origin.blame(() -> Tape.parse(this.text, definitions));
    }

    /**
     * Reads a formula.
     *
     * @throws InputException that points at the place where the text is not a formula
     */
    public static Formula parse(String text) {
        return new Formula(text, InputPlace.NONE, Map.of());
    }

    /** The formula behind a field, for what the API does not show of it. */
    public static Formula of(Field field) {
        return (Formula) field.formula();
    }

    /**
     * The value at (x, y).
     *
     * @throws InputException that gives the position, if the value is not finite
     */
    @Override
    public double at(double x, double y) {
        return finite(tape.at(x, y), "", x, y);
    }

    /** The value at a point of a mesh: the centre of a cell or of a boundary face. */
    public double at(Mesh mesh, int point) {
        return at(mesh.x(point), mesh.y(point));
    }

    /** The value to about 30 digits. The numbers in the formula, and pi, are read to that precision too. */
    public DD at(DD x, DD y) {
        Extended evaluator = extended;
        if (evaluator == null) {
            evaluator = new Extended(tape);
            extended = evaluator;
        }
        DD value = evaluator.at(x, y);
        finite(value.hi(), "", x.hi(), y.hi());
        return value;
    }

    public Tape tape() {
        return tape;
    }

    public boolean isConstant() {
        return tape.isConstant();
    }

    public InputPlace origin() {
        return origin;
    }

    public Derivatives derivatives(int order) {
        return new Derivatives(tape, order);
    }

    public double finite(double value, PointBlock block, int point) {
        return finite(value, "", block.x[point], block.y[point]);
    }

    /** Passes on a finite number that comes of this formula; {@code part} is empty, or such as "the gradient of ". */
    public double finite(double value, String part, double x, double y) {
        if (!Double.isFinite(value)) {
            throw notFinite(value, part, x, y);
        }
        return value;
    }

    private InputException notFinite(double value, String part, double x, double y) {
        String subject = part + "the formula '"
                + FormulaScanner.shorten(text, LONGEST_SHOWN).replaceAll("\\s+", " ") + "'";
        return origin.error(
                "T" + subject.substring(1) + " is not finite at " + Numbers.position(x, y) + ": it gives " + value);
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
