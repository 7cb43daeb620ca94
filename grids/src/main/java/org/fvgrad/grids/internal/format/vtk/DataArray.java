package org.fvgrad.grids.internal.format.vtk;

import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.support.DoubleList;
import org.fvgrad.grids.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A named array of a VTK file, tuple after tuple. It is decoded when it is first used, by one thread. */
public final class DataArray {
    private final Draft draft;
    private final String name;
    private final NumberType type;
    private final int components;
    private final Supplier<Stored> source;
    private @Nullable Stored stored;

    /** Numbers that can be had by their index. */
    record Stored(int size, IntToDoubleFunction at) {
        static Stored of(DoubleList numbers) {
            return new Stored(numbers.size(), numbers::get);
        }

        static Stored of(ByteBuffer bytes, NumberType type) {
            return new Stored(
                    (int) Math.min(Integer.MAX_VALUE, 8L * bytes.limit() / type.bits), i -> type.get(bytes, i));
        }
    }

    DataArray(Draft draft, String name, NumberType type, int components, Supplier<Stored> source) {
        this.draft = draft;
        this.name = name;
        this.type = type;
        this.components = components;
        this.source = source;
    }

    public String name() {
        return name;
    }

    public NumberType type() {
        return type;
    }

    public int components() {
        return components;
    }

    /** How many numbers it has, all components counted. */
    public int size() {
        return stored().size;
    }

    public double get(int index) {
        return stored().at.applyAsDouble(index);
    }

    private Stored stored() {
        if (stored == null) {
            stored = source.get();
        }
        return stored;
    }

    /** A count, an offset or a node, which must lie in a range. */
    int integer(int index, int least, int greatest) {
        if (index >= size()) {
            throw error("ends too soon, after " + size() + " numbers");
        }
        double value = get(index);
        if (!(value >= least && value <= greatest) || value != (int) value) {
            throw error("has " + (value == (int) value ? Integer.toString((int) value) : Numbers.brief(value))
                    + " at place " + index + ", where a whole number from " + least + " to " + greatest + " should be");
        }
        return (int) value;
    }

    /** This array, if it has so many tuples. */
    DataArray ofTuples(int tuples) {
        long expected = (long) tuples * components;
        if (size() < expected || type.bytes(size()) != type.bytes(expected)) {
            throw error("has " + size() + " numbers, but should have " + expected);
        }
        return this;
    }

    /** An array of the same kind with other numbers. */
    DataArray with(Supplier<Stored> numbers) {
        return new DataArray(draft, name, type, components, numbers);
    }

    InputException error(String fault) {
        return draft.error("the array '" + name.replaceAll("\\p{Cc}", "?") + "' " + fault + ". Export the file again.");
    }
}
