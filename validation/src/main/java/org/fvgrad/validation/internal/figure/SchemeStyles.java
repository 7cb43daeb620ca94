package org.fvgrad.validation.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The colour and marker of a scheme, which follow from its name alone and so are the same in every report. The marker
 * shows the family, and the colour moves on with the exponent.
 */
final class SchemeStyles {
    private static final String OLIVE = "#8a8a1e";
    private static final String WINE = "#882255";
    private static final String VIOLET = "#7b4fc9";
    private static final List<String> COLOURS = List.of(
            OLIVE,
            LineStyle.VERMILION,
            LineStyle.BLUE,
            LineStyle.ORANGE,
            LineStyle.PINK,
            LineStyle.SKY,
            LineStyle.GREEN,
            WINE,
            VIOLET);

    /** Its first colour is that of q = 0. They are chosen so that the schemes which are usually compared all differ. */
    private record Family(Marker marker, int firstColour) {}

    private static final Map<String, Family> FAMILIES = Map.ofEntries(
            Map.entry("LS", new Family(Marker.CIRCLE, 0)),
            Map.entry("LSD", new Family(Marker.DIAMOND, 1)),
            Map.entry("LSX", new Family(Marker.CROSS, 2)),
            Map.entry("LSA", new Family(Marker.SQUARE, 3)),
            Map.entry("TG", new Family(Marker.TRIANGLE, 4)),
            Map.entry("LSDX", new Family(Marker.PLUS, 5)),
            Map.entry("TGI", new Family(Marker.INVERTED_TRIANGLE, 6)),
            Map.entry("LSXB", new Family(Marker.ASTERISK, 7)),
            Map.entry("LSDXB", new Family(Marker.BOW_TIE, 8)),
            Map.entry("LSH", new Family(Marker.HOURGLASS, 5)),
            Map.entry("IGG", new Family(Marker.RIGHT_TRIANGLE, 1)));

    private static final Map<String, LineStyle> SINGLE = Map.of(
            "AUTO", new LineStyle(LineStyle.BLACK, Marker.STAR, 0),
            "GG", new LineStyle(LineStyle.VERMILION, Marker.LEFT_TRIANGLE, 0),
            "QG", new LineStyle(WINE, Marker.LEFT_TRIANGLE, 0),
            "NGG", new LineStyle(LineStyle.SKY, Marker.LEFT_TRIANGLE, 0),
            "Gauss linear", new LineStyle(OLIVE, Marker.LEFT_TRIANGLE, 0),
            "leastSquares", new LineStyle(VIOLET, Marker.STAR, 0),
            "pointCellsLeastSquares", new LineStyle(LineStyle.ORANGE, Marker.STAR, 0),
            "exact", new LineStyle("#777777", Marker.STAR, 0));

    /** No built-in scheme has these. */
    private static final List<Marker> OF_OTHERS =
            List.of(Marker.CROSSED_CIRCLE, Marker.CROSSED_SQUARE, Marker.PENTAGON, Marker.FORK);

    private static final Pattern OF_A_FAMILY = Pattern.compile("(\\w+)(?:\\((.*)\\))?");

    /** A line through all exponents of a family, {@code LS} or {@code LS(q)}, looks like this one. */
    private static final int USUAL_EXPONENT = 2;

    private SchemeStyles() {}

    static LineStyle of(String name) {
        LineStyle single = SINGLE.get(name);
        if (single != null) {
            return single;
        }
        Matcher parts = OF_A_FAMILY.matcher(name);
        Family family = parts.matches() ? FAMILIES.get(parts.group(1)) : null;
        if (family == null) {
            // The language fixes the hash of a string.
            int hash = name.hashCode();
            return new LineStyle(colour(hash), OF_OTHERS.get(Math.floorMod(hash, OF_OTHERS.size())), 0);
        }
        String exponent = parts.group(2);
        int steps = exponent == null || exponent.equals("q")
                ? USUAL_EXPONENT
                : exponent.matches("[0-9]") ? Integer.parseInt(exponent) : exponent.hashCode();
        return new LineStyle(colour(family.firstColour + steps), family.marker, 0);
    }

    private static String colour(int index) {
        return COLOURS.get(Math.floorMod(index, COLOURS.size()));
    }
}
