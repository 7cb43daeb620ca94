package org.fvgrad.grids.internal.results;

import java.util.Arrays;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;

/** A finite scalar, or a vector of the mesh's dimension, at each of some places. */
public final class Values {
    private final String name;
    private final Places places;
    private final int components;
    private final double[] numbers;
    private final Rounding rounding;

    /**
     * Takes over the numbers.
     *
     * @param source what messages call their origin
     * @param numbers tuple after tuple; a scalar in cells may go on over the boundary faces, with NaN where unknown
     */
    public Values(String source, String name, Places places, int components, double[] numbers) {
        this.name = name;
        this.places = places;
        this.components = components;
        this.numbers = numbers;
        int needed = components * places.count();
        boolean withFaces = components == 1
                && places.kind() == Places.Kind.CELLS
                && numbers.length == places.mesh().orElseThrow().points();
        if (numbers.length != needed && !withFaces) {
            throw new InputException(source + ": '" + name + "' has " + numbers.length / components
                    + " values, but the mesh has " + places.count()
                    + (places.kind() == Places.Kind.NODES ? " nodes" : " cells") + ". Give one for each.");
        }
        for (int at = 0; at < needed; at++) {
            if (!Double.isFinite(numbers[at])) {
                throw new InputException(source + ": '" + name + "' is " + numbers[at] + " in "
                        + places.describe(at / components) + ".\nThe run has diverged, or left that value unset.");
            }
        }
        rounding = Rounding.of(withFaces ? Arrays.copyOf(numbers, needed) : numbers);
    }

    public String name() {
        return name;
    }

    public Places places() {
        return places;
    }

    public int components() {
        return components;
    }

    public Rounding rounding() {
        return rounding;
    }

    public double get(int place, int component) {
        return numbers[components * place + component];
    }

    /** The value of a scalar. */
    public double get(int place) {
        return numbers[place];
    }

    /** A scalar in cells as a field over the mesh's points; NaN on the boundary faces that have no value. */
    public double[] field() {
        Mesh mesh = places.mesh().orElseThrow();
        double[] field = Arrays.copyOf(numbers, mesh.points());
        Arrays.fill(field, numbers.length, field.length, Double.NaN);
        return field;
    }
}
