package org.fvgrad.grids.internal.mesh;

import java.util.function.IntFunction;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.MeshBuilder;
import org.slf4j.LoggerFactory;

/**
 * Where a mesh came from, for messages.
 *
 * @param prefix starts every message: the file's name and a colon, or nothing
 * @param place gives a cell's place in its file, such as {@code line 40}, or nothing
 */
public record MeshSource(String prefix, IntFunction<String> place) {
    public static final MeshSource ARRAYS = new MeshSource("", cell -> "");

    public String cell(int cell) {
        String where = place.apply(cell);
        return "cell " + cell + (where.isEmpty() ? "" : " (" + where + ")");
    }

    public InputException error(String message) {
        return new InputException(sentence(message));
    }

    public void warn(String message) {
        LoggerFactory.getLogger(MeshBuilder.class).warn("{}", sentence(message));
    }

    private String sentence(String message) {
        return prefix.isEmpty() ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : prefix + message;
    }
}
