package org.fvgrad.validation.internal.figure;

import java.util.List;

/**
 * The look of a line.
 *
 * @param variant how many earlier lines of its plot have this colour and marker. It sets the dashes, and then the
 *     marker's filling.
 */
record LineStyle(String colour, Marker marker, int variant) {
    // Okabe and Ito's colours for colour-blind readers, without the yellow, which is faint on white.
    static final String BLUE = "#0072b2";
    static final String VERMILION = "#d55e00";
    static final String GREEN = "#009e73";
    static final String PINK = "#cc79a7";
    static final String BLACK = "#000000";
    static final String ORANGE = "#e69f00";
    static final String SKY = "#56b4e9";

    private static final List<String> COLOURS = List.of(BLUE, VERMILION, GREEN, PINK, BLACK, ORANGE, SKY);
    private static final List<Marker> MARKERS = List.of(Marker.values());
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "9 3 2 3", "14 4");
    private static final List<String> FILL_OPACITIES = List.of("0", "1", "0.35");

    /** For the n-th line that is not a scheme's. Markers tell lines apart where colour cannot. */
    static LineStyle ofPlace(int index) {
        int place = index % COLOURS.size();
        return new LineStyle(COLOURS.get(place), MARKERS.get(place), 0);
    }

    /** This look, varied so that it differs from those that are taken. */
    LineStyle apartFrom(List<LineStyle> taken) {
        long alike = taken.stream()
                .filter(other -> other.colour.equals(colour) && other.marker == marker)
                .count();
        return new LineStyle(colour, marker, (int) alike);
    }

    String line() {
        int rounds = variant / (DASHES.size() * FILL_OPACITIES.size());
        return Canvas.stroke(colour, 1.5 + rounds) + " stroke-dasharray=\"" + DASHES.get(variant % DASHES.size())
                + "\"";
    }

    /** The first marker is hollow, so that lines which coincide all show. */
    String markerOutline() {
        String opacity = FILL_OPACITIES.get(variant % FILL_OPACITIES.size());
        String outline = Canvas.stroke(colour, 1.4);
        return opacity.equals("0") ? outline : outline.replace("fill=\"none\"", Canvas.fill(colour, opacity));
    }

    String markerAt(double x, double y) {
        return "M" + Canvas.point(x, y) + marker.path;
    }
}
