package org.fvgrad.validation.internal.figure;

import java.util.List;

/** The look of the n-th line of a plot. Markers and dashes tell lines apart where colour cannot. */
record LineStyle(int index) {
    /** Okabe and Ito's colours for colour-blind readers, without the yellow, which is faint on white. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9");

    /** Circle, square, triangle, diamond, inverted triangle, cross and plus. */
    private static final List<String> MARKERS = List.of(
            "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
            "m-3.5-3.5h7v7h-7z",
            "m0-5l4.5 8h-9z",
            "m0-5l5 5l-5 5l-5-5z",
            "m0 5l4.5-8h-9z",
            "m-4-4l8 8m0-8l-8 8",
            "m-5 0h10m-5-5v10");

    private static final List<String> DASHES = List.of("none", "7 3", "2 3", "8 3 2 3");

    String line() {
        return Canvas.stroke(colour(), 1.5) + " stroke-dasharray=\""
                + DASHES.get(index / MARKERS.size() % DASHES.size()) + "\"";
    }

    /** Markers are hollow, so that lines which coincide all show. */
    String markerOutline() {
        return Canvas.stroke(colour(), 1.4);
    }

    String markerAt(double x, double y) {
        return "M" + Canvas.point(x, y) + MARKERS.get(index % MARKERS.size());
    }

    private String colour() {
        return COLOURS.get((index + 3 * (index / MARKERS.size())) % COLOURS.size());
    }
}
