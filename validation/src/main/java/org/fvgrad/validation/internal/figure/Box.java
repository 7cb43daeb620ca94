package org.fvgrad.validation.internal.figure;

/** A rectangle in pixels; y grows downwards. */
record Box(double left, double top, double width, double height) {
    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }
}
