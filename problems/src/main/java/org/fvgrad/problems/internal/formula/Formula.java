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
 * A function of x, y and z, and perhaps of t and φ, read from text such as {@code sin(pi*x)*y^2}. {@link Field} gives the grammar.
 */
public final class Formula implements ScalarFunction {
    public static final Formula ZERO = parse("0");
    public static final Formula ONE = parse("1");

    /** What to say of t in a field. */
    public static final String NO_TIME = "There is no time here: put a number in its place.";

    private static final int LONGEST_SHOWN = 80;

    private final String text;
    private final InputPlace origin;
    private final Tape tape;
    /** For messages: the time that has been put in, if any. */
    private final String when;

    private volatile @Nullable Extended extended;

    public Formula(String text, InputPlace origin, Map<String, Tape> definitions) {
        this.text = text.strip();
        this.origin = origin;
        tape = origin.blame(() -> Tape.parse(this.text, definitions));
        when = "";
    }

    private Formula(Formula written, Tape tape, String when) {
        text = written.text;
        origin = written.origin;
        this.tape = tape;
        this.when = when;
    }

    public boolean usesTime() {
        return tape.uses(Tape.TIME);
    }

    public boolean usesPhi() {
        return tape.uses(Tape.PHI);
    }

    public boolean namesRadius() {
        return tape.namesRadius;
    }

    /** The formula at a time: this very one, if it does not hold t. */
    public Formula atTime(double time) {
        return usesTime()
                ? new Formula(
                        this,
                        tape.with(Tape.TIME, Tape.parse(Double.toString(time), Map.of())),
                        " and t = " + Numbers.brief(time))
                : this;
    }

    /** The formula where φ is a known solution. */
    public Formula along(Formula solution) {
        return usesPhi() ? new Formula(this, tape.with(Tape.PHI, solution.tape), when) : this;
    }

    /** Refuses φ, where the formula may not depend on it. */
    public Formula withoutPhi() {
        if (usesPhi()) {
            throw origin.error(
                    "The formula " + quoted()
                            + " uses phi. Only a diffusivity, capacity, source, reaction, flux or transfer may depend on the solution.");
        }
        return this;
    }

    /** Refuses t and φ, where the formula must be one of position alone; {@code remedy} is for t. */
    public Formula inSpace(String remedy) {
        if (usesTime()) {
            throw origin.error("The formula " + quoted() + " uses the time t. " + remedy);
        }
        return withoutPhi();
    }

    /** The value where the solution is φ. */
    public double at(double x, double y, double z, double phi) {
        double value = tape.at(x, y, z, phi);
        if (!Double.isFinite(value)) {
            throw notFinite(value, "", position(x, y, z) + (usesPhi() ? " with phi = " + Numbers.brief(phi) : ""));
        }
        return value;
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
     * @throws InputException that gives the position, if the value is not finite; and if the formula uses z
     */
    @Override
    public double at(double x, double y) {
        requireFit(2);
        return at(x, y, 0);
    }

    @Override
    public double at(double x, double y, double z) {
        double value = tape.at(x, y, z);
        if (!Double.isFinite(value)) {
            inSpace(NO_TIME);
            throw notFinite(value, "", position(x, y, z));
        }
        return value;
    }

    /** The value at a point of a mesh: the centre of a cell or of a boundary face. */
    public double at(Mesh mesh, int point) {
        return finite(tape.at(mesh.x(point), mesh.y(point), mesh.z(point)), "", mesh, point);
    }

    /** The value to about 30 digits. The numbers in the formula, and pi, are read to that precision too. */
    public DD at(DD x, DD y) {
        inSpace(NO_TIME);
        requireFit(2);
        Extended evaluator = extended;
        if (evaluator == null) {
            evaluator = new Extended(tape);
            extended = evaluator;
        }
        DD value = evaluator.at(x, y);
        if (!Double.isFinite(value.hi())) {
            throw notFinite(value.hi(), "", position(x.hi(), y.hi(), 0));
        }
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

    /** Refuses to be used in the plane, if it uses z. */
    public void requireFit(int dimension) {
        if (dimension == 2 && tape.usesZ()) {
            throw origin.error("The formula " + quoted() + " uses z, which a 2D mesh does not have. Take a 3D grid.");
        }
    }

    public double finite(double value, PointBlock block, int p) {
        return finite(value, "", block.mesh, block.first + p);
    }

    /** Passes on a finite number that comes of this formula; {@code part} is empty, or such as "the gradient of ". */
    public double finite(double value, String part, Mesh mesh, int point) {
        if (!Double.isFinite(value)) {
            throw notFinite(
                    value, part, Numbers.position(mesh.dimension(), mesh.x(point), mesh.y(point), mesh.z(point)));
        }
        return value;
    }

    /** A position for a message, where the mesh is not known. In the plane z is 0. */
    public String position(double x, double y, double z) {
        return Numbers.position(z != 0 || tape.usesZ() ? 3 : 2, x, y, z);
    }

    private InputException notFinite(double value, String part, String position) {
        String subject = part + "the formula " + quoted();
        return origin.error(
                "T" + subject.substring(1) + " is not finite at " + position + when + ": it gives " + value);
    }

    private String quoted() {
        return "'" + FormulaScanner.shorten(text, LONGEST_SHOWN).replaceAll("\\s+", " ") + "'";
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
