package org.fvgrad.fvm.internal.terms;

/**
 * The condition on one boundary face, without its datum.
 *
 * @param transfer what less enters, per unit area, for each unit of φ
 */
public record Wall(Kind kind, double transfer) {
    public static final Wall VALUE = new Wall(Kind.VALUE, 0);
    public static final Wall INSULATED = new Wall(Kind.INSULATED, 0);
    public static final Wall PERIODIC = new Wall(Kind.PERIODIC, 0);
    static final Wall FOLLOWS = new Wall(Kind.FOLLOWS, 0);
    static final Wall BALANCES = new Wall(Kind.BALANCES, 0);

    /** What the face's own equation says. */
    public enum Kind {
        VALUE,
        INSULATED,
        FLUX_IN,
        TOTAL_FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER,
        /** An interior face in all but name: it only shows the value that its cell extrapolates. */
        PERIODIC,
        /** One side of a face between zones: it has the value of the other side, but for a contact's jump. */
        FOLLOWS,
        /** The other side: it takes in all that leaves the first. */
        BALANCES
    }

    /** Whether it ties φ to its datum. */
    public boolean anchors() {
        return kind == Kind.VALUE || kind == Kind.TRANSFER;
    }

    /** Whether it lets nothing diffuse through. */
    public boolean insulates(double datum) {
        return kind == Kind.INSULATED || (kind == Kind.NORMAL_GRADIENT && datum == 0);
    }
}
