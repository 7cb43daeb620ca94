package org.fvgrad.grids.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fvgrad.grids.internal.support.Names;

/** Which columns of a table hold the coordinates, the cells' numbers and the values; -1, or none, if absent. */
record Columns(List<Integer> coordinates, int index, int value) {
    private static final Pattern X = coordinate('x', 0);
    private static final Pattern Y = coordinate('y', 1);
    private static final Pattern Z = coordinate('z', 2);
    private static final Pattern INDEX = Pattern.compile("(cell|element)?(id|index|number|no)?");
    private static final Pattern VALUE = Pattern.compile("phi|φ|values?");

    /** Also as Fluent, OpenFOAM and ParaView name them: x-coordinate, Cx, Points:0. */
    private static Pattern coordinate(char letter, int component) {
        String centre = "(c|cc|(cell)?(cent(re|er|roid)s?)?|coord(inate)?s?|pos(ition)?|points?)";
        return Pattern.compile(centre + letter + "|" + letter + centre + "|(?!\\d)" + centre + component);
    }

    static boolean namesCoordinatesOrValue(List<String> header) {
        return (matching(header, X).length > 0 && matching(header, Y).length > 0) || matching(header, VALUE).length > 0;
    }

    /** The columns for x, y and z; -1 for one that is absent. */
    static int[] axes(Sheet sheet) {
        return new int[] {single(sheet, X), single(sheet, Y), single(sheet, Z)};
    }

    static boolean isIndex(String heading) {
        return matches(heading, INDEX);
    }

    static Columns of(Sheet sheet, Optional<String> chosen, int dimension) {
        List<String> header = sheet.header();
        if (header.isEmpty()) {
            if (chosen.isPresent() || (sheet.width() != 1 && sheet.width() != dimension + 1)) {
                throw sheet.error("it has " + sheet.width() + " columns and no header. Put a line such as "
                        + (dimension == 3 ? "x,y,z" : "x,y")
                        + ",phi above them, or phi above one column with decimal commas.");
            }
            return sheet.width() == 1
                    ? new Columns(List.of(), -1, 0)
                    : new Columns(List.of(0, 1, 2).subList(0, dimension), -1, dimension);
        }
        int x = single(sheet, X);
        int y = single(sheet, Y);
        int value = chosen.map(name -> named(header, name)).orElseGet(() -> valueColumn(sheet));
        if ((x < 0) != (y < 0) && value != Math.max(x, y)) {
            throw sheet.error("it has a column for " + (x < 0 ? "y but none for x" : "x but none for y")
                    + ". Give both, or neither.");
        }
        int index = IntStream.of(matching(header, INDEX))
                .filter(column -> column != value && !header.get(column).isEmpty())
                .findFirst()
                .orElse(-1);
        int z = dimension == 3 ? single(sheet, Z) : -1;
        boolean placed = x >= 0 && y >= 0;
        if (dimension == 3 && placed != (z >= 0) && z != value) {
            throw sheet.error("the mesh is 3D, but of x, y and z it has "
                    + (placed ? "no column for z" : "only a column for z") + ". Give all three, or none.");
        }
        return placed
                ? new Columns(List.of(x, y, z).subList(0, dimension), -1, value)
                : new Columns(List.of(), index, value);
    }

    private static int named(List<String> header, String name) {
        // Case counts where it tells two columns apart, such as p and P.
        return header.indexOf(header.contains(name) ? name : Names.find("column", name, header, heading -> heading));
    }

    private static int valueColumn(Sheet sheet) {
        List<String> header = sheet.header();
        int named = single(sheet, VALUE);
        if (named >= 0 || header.size() == 1) {
            return Math.max(named, 0);
        }
        List<String> first = sheet.row(0);
        int[] others = IntStream.range(0, header.size())
                .filter(column -> Stream.of(X, Y, Z, INDEX).noneMatch(known -> matches(header.get(column), known)))
                .toArray();
        int[] numeric = IntStream.of(others)
                .filter(column -> others.length == 1 || Numerals.looksLikeNumber(first.get(column)))
                .toArray();
        if (numeric.length != 1) {
            throw sheet.error(
                    "cannot tell which column holds the values. Name it phi, or choose it with --column.\nThe columns are: "
                            + String.join(", ", header));
        }
        return numeric[0];
    }

    static int single(Sheet sheet, Pattern name) {
        int[] found = matching(sheet.header(), name);
        if (found.length > 1) {
            throw sheet.error("the columns '" + sheet.header().get(found[0]) + "' and '"
                    + sheet.header().get(found[1]) + "' mean the same. Remove or rename one.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private static int[] matching(List<String> header, Pattern name) {
        return IntStream.range(0, header.size())
                .filter(column -> matches(header.get(column), name))
                .toArray();
    }

    /** Case, punctuation and a unit in brackets do not count. */
    static boolean matches(String heading, Pattern name) {
        return name.matcher(heading.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^\\p{L}\\d]", ""))
                .matches();
    }
}
