package org.fvgrad.grids;

import java.util.function.IntFunction;
import org.slf4j.LoggerFactory;

/**
 * Where a mesh came from, for messages.
 *
 * @param prefix starts every message: the file's name and a colon, or nothing
 * @param place gives a cell's place in its file, such as {@code line 40}, or nothing
 */
record Origin(String prefix, IntFunction<String> place) {
    static final Origin ARRAYS = new Origin("", cell -> "");

    String cell(int cell) {
        String where = place.apply(cell);
        return "cell " + cell + (where.isEmpty() ? "" : " (" + where + ")");
    }

    InputException error(String message) {
        return new InputException(sentence(message));
    }

    void warn(String message) {
        LoggerFactory.getLogger(MeshBuilder.class).warn("{}", sentence(message));
    }

    private String sentence(String message) {
        return prefix.isEmpty() ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : prefix + message;
    }
}
