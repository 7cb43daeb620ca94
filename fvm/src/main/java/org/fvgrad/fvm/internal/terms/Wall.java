package org.fvgrad.fvm.internal.terms;

/** The condition on one boundary face, without its datum. */
public record Wall(Kind kind, double transfer) {
    /** What the datum is. */
    public enum Kind {
        VALUE,
        FLUX_IN,
        NORMAL_GRADIENT,
        TRANSFER
    }

    /** Whether it ties φ to a level. */
    public boolean anchors() {
        return kind == Kind.VALUE || transfer > 0;
    }

    /** Whether it lets nothing diffuse through. */
    public boolean insulates(double datum) {
        return !anchors() && (datum == 0 || kind == Kind.TRANSFER);
    }
}
