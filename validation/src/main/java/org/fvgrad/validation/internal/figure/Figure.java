package org.fvgrad.validation.internal.figure;

/** Something that can be drawn. */
public interface Figure {
    /** Lays the figure out. */
    Drawing draw();

    /** The figure as an SVG document that refers to nothing outside itself, and can stand inside HTML. */
    default String svg() {
        return draw().svg();
    }
}
