package org.fvgrad.grids.internal.mesh;

import java.util.BitSet;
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

    public InputException badNode(int cell, int node, int nodes) {
        return error(cell(cell) + " uses node " + node + ", but the nodes run from 0 to " + (nodes - 1) + ".");
    }

    public InputException badCoordinate(String node, String position) {
        return error(
                "node " + node + " is at " + position + ". Coordinates must be finite numbers, at most 1e50 in size.");
    }

    public void warn(String message) {
        LoggerFactory.getLogger(MeshBuilder.class).warn("{}", sentence(message));
    }

    /** Warns of duplicated nodes, if there are any, which were merged or else left apart. */
    public void warnOfDuplicates(BitSet nodes, IntFunction<String> position, boolean merged) {
        int count = nodes.cardinality();
        if (count > 0) {
            warn(
                    (count == 1 ? "a duplicated node at " : count + " duplicated nodes, the first at ")
                            + position.apply(nodes.nextSetBit(0))
                            + (merged
                                    ? ", where parts of the mesh touch with hanging nodes. The parts are joined."
                                    : ". Parts of the mesh touch there without sharing nodes, so a wall lies between them.\n"
                                            + "If no wall is meant, merge the nodes (in Gmsh: Coherence, or BooleanFragments)."));
        }
    }

    public void warnOfOverlap(String position, int cell) {
        warn("parts of the mesh overlap at " + position + ", in " + cell(cell)
                + ". They are not coupled, and what they share counts twice.\n"
                + "Mesh the domain again as one (in Gmsh: BooleanFragments).");
    }

    private String sentence(String message) {
        return prefix.isEmpty() ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : prefix + message;
    }
}
