package org.fvgrad.validation.internal.figure.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.support.Numbers;

/** The plane in which a 3D mesh is shown: where the coordinate of an axis (0, 1 or 2) has this position. */
public record Slice(int axis, double position) {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Pattern TYPED = Pattern.compile("([xyz])\\s*=\\s*([-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?)");

    /** Reads text such as {@code z=0.5}. */
    public static Slice parse(String text) {
        Matcher typed = TYPED.matcher(text.strip().toLowerCase(Locale.ROOT).replace('−', '-'));
        if (!typed.matches() || Double.isInfinite(Double.parseDouble(typed.group(2)))) {
            throw new InputException("--slice takes x, y or z and a position, as in z=0.5, not '" + text + "'.");
        }
        return new Slice(AXES.indexOf(typed.group(1)), Double.parseDouble(typed.group(2)));
    }

    /** Halfway along z or, if the mesh has a gap there, through the nearest centre of a cell. */
    static Slice middleOf(Mesh mesh) {
        DoubleSummaryStatistics range = range(mesh, 2);
        int decimals = 6 - (int) Math.floor(Math.log10(range.getMax() - range.getMin()));
        double half = BigDecimal.valueOf(range.getMin() / 2 + range.getMax() / 2)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
        Slice middle = new Slice(2, half);
        if (new Slicer(mesh, middle).meetsMesh()) {
            return middle;
        }
        return new Slice(
                2,
                IntStream.range(0, mesh.cells())
                        .mapToObj(mesh::z)
                        .min(Comparator.comparingDouble(z -> Math.abs(z - half)))
                        .orElseThrow());
    }

    /** Refuses a 2D mesh, and one that the plane misses. */
    public void check(Mesh mesh) {
        if (mesh.dimension() == 2) {
            throw new InputException("The slice " + this + " needs a 3D mesh, and this one is 2D: " + span(mesh, 0)
                    + ", and " + span(mesh, 1) + ". Leave out --slice.");
        }
        if (!new Slicer(mesh, this).meetsMesh()) {
            DoubleSummaryStatistics range = range(mesh, axis);
            String advice = position < range.getMin() || position > range.getMax()
                    ? "Choose a position in that range."
                    : "There the plane only touches it, or lies in a gap: choose another position.";
            throw new InputException(
                    "The slice " + this + " misses the mesh, in which " + span(mesh, axis) + ". " + advice);
        }
    }

    /** The axis that runs from left to right in the picture. */
    int horizontal() {
        return axis == 0 ? 1 : 0;
    }

    int vertical() {
        return axis == 2 ? 1 : 2;
    }

    static String nameOf(int axis) {
        return AXES.get(axis);
    }

    static double coordinate(Mesh mesh, int node, int axis) {
        return axis == 0 ? mesh.nodeX(node) : axis == 1 ? mesh.nodeY(node) : mesh.nodeZ(node);
    }

    static DoubleSummaryStatistics range(Mesh mesh, int axis) {
        return IntStream.range(0, mesh.nodes())
                .filter(mesh::isBoundaryNode)
                .mapToDouble(node -> coordinate(mesh, node, axis))
                .summaryStatistics();
    }

    private static String span(Mesh mesh, int axis) {
        DoubleSummaryStatistics range = range(mesh, axis);
        return nameOf(axis) + " runs from " + Numbers.coordinate(range.getMin()) + " to "
                + Numbers.coordinate(range.getMax());
    }

    @Override
    public String toString() {
        return nameOf(axis) + " = " + Numbers.coordinate(position);
    }
}
