package org.fvgrad.validation.internal.figure;

/** The shapes that mark the points of a line, as paths from their centres. */
enum Marker {
    CIRCLE("m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z"),
    SQUARE("m-3.5-3.5h7v7h-7z"),
    TRIANGLE("m0-5l4.5 8h-9z"),
    DIAMOND("m0-5l5 5l-5 5l-5-5z"),
    INVERTED_TRIANGLE("m0 5l4.5-8h-9z"),
    CROSS("m-4-4l8 8m0-8l-8 8"),
    PLUS("m-5 0h10m-5-5v10"),
    LEFT_TRIANGLE("m-5 0l8-4.5v9z"),
    RIGHT_TRIANGLE("m5 0l-8-4.5v9z"),
    STAR("m0-6l1.6 3.8l4.1 .35l-3.1 2.7l.9 4l-3.5-2.1l-3.5 2.1l.9-4l-3.1-2.7l4.1-.35z"),
    ASTERISK("m0-5v10m-4.3-7.5l8.6 5m0-5l-8.6 5"),
    BOW_TIE("m-4.5-4l9 8v-8l-9 8z"),
    HOURGLASS("m-4-4.5l8 9h-8l8-9z"),
    CROSSED_CIRCLE("m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0zm5-5v10"),
    CROSSED_SQUARE("m-4.5-4.5h9v9h-9zl9 9m0-9l-9 9"),
    PENTAGON("m0-5.5l5.2 3.8l-2 6.1h-6.4l-2-6.1z"),
    FORK("m-4.5-4l4.5 4l4.5-4m-4.5 4v6");

    final String path;

    Marker(String path) {
        this.path = path;
    }
}
