package org.fvgrad.grids.internal.values;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.internal.support.Numbers;

/** A table with a row for each grid, in any order: its spacing or its number of cells, and some quantities. */
public final class RefinementTable {
    private static final String LAYOUT = "Give a row for each grid, under a header such as h,drag or cells,drag.";
    private static final Pattern SPACING = Pattern.compile("h|(grid|mesh)?spacing|(cell|element|mesh)size|[dδ]x");
    private static final Pattern CELLS =
            Pattern.compile("n|(n|no|num|number)?(of)?(cells|elements)|(cell|element)count");
    private static final Pattern LABEL = Pattern.compile("(grid|mesh)?(levels?|id|index|number|no|name)?|case|run");

    private final Sheet sheet;
    private final boolean hasSpacing;
    private final double[] h;
    private final Map<String, double[]> quantities = new LinkedHashMap<>();

    /** The dimension is needed where the table has only numbers of cells. */
    public RefinementTable(Path file, OptionalInt dimension) {
        sheet = new Sheet(file, header -> header.stream().anyMatch(RefinementTable::isSize), LAYOUT);
        int spacing = Columns.single(sheet, SPACING);
        hasSpacing = spacing >= 0;
        int size = hasSpacing ? spacing : Columns.single(sheet, CELLS);
        if (size < 0) {
            throw sheet.error("it has no column h or cells"
                    + (sheet.header().isEmpty() ? "" : ", only " + String.join(", ", sheet.header())) + ".\n" + LAYOUT);
        }
        if (!hasSpacing && dimension.isEmpty()) {
            throw sheet.error(
                    "a number of cells gives a spacing only with the dimension. Add --dimension 2 or --dimension 3.");
        }
        int[] columns = IntStream.concat(
                        IntStream.of(size), IntStream.range(0, sheet.width()).filter(this::isQuantity))
                .toArray();
        if (columns.length == 1) {
            throw sheet.error("it has no column of values with a heading. " + LAYOUT);
        }
        List<double[]> numbers = Numerals.read(sheet, columns);
        if (sheet.rows() < 3) {
            throw sheet.error("an order needs three grids, and it has " + sheet.rows() + ". Add a finer one.");
        }
        double[] sizes = numbers.get(0);
        int[] rows = finestFirst(sizes);
        h = Arrays.stream(rows)
                .mapToDouble(row -> hasSpacing ? sizes[row] : Math.pow(sizes[row], -1.0 / dimension.getAsInt()))
                .toArray();
        for (int i = 1; i < columns.length; i++) {
            double[] values = numbers.get(i);
            String name = sheet.header().get(columns[i]);
            if (quantities.put(
                            name,
                            Arrays.stream(rows).mapToDouble(row -> values[row]).toArray())
                    != null) {
                throw sheet.error("two columns are headed '" + name + "'. Remove or rename one.");
            }
        }
    }

    private static boolean isSize(String heading) {
        return Columns.matches(heading, SPACING) || Columns.matches(heading, CELLS);
    }

    /** Columns that name or number the grids are none. */
    private boolean isQuantity(int column) {
        String heading = sheet.header().get(column);
        return !isSize(heading)
                && !Columns.matches(heading, LABEL)
                && IntStream.range(0, sheet.rows())
                        .anyMatch(row -> Numerals.looksLikeNumber(sheet.row(row).get(column)));
    }

    private int[] finestFirst(double[] sizes) {
        int[] rows = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> hasSpacing ? sizes[row] : -sizes[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 0; i < rows.length; i++) {
            double size = sizes[rows[i]];
            if (size <= 0 || (!hasSpacing && size != Math.rint(size))) {
                throw sheet.error(
                        rows[i],
                        (hasSpacing ? "the spacing" : "the number of cells") + " is " + Numbers.brief(size)
                                + ". It must be " + (hasSpacing ? "" : "whole and ") + "above 0.");
            }
            if (i > 0 && size == sizes[rows[i - 1]]) {
                throw sheet.error(
                        rows[i],
                        "it is the same grid as on line " + sheet.line(rows[i - 1]) + ". Give each grid once.");
            }
        }
        return rows;
    }

    /** The spacings, finest first; from numbers of cells, up to a factor. */
    public double[] spacings() {
        return h.clone();
    }

    /** The values of each quantity by its heading, finest first. */
    public Map<String, double[]> quantities() {
        return Collections.unmodifiableMap(quantities);
    }
}
