package org.fvgrad.grids.internal.format.gmsh;

import java.util.Arrays;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.gmsh.MshValues.Version;

/** Reads the nodes of an MSH file, and finds them by their tags, which may be sparse and in any order. */
final class MshNodes {
    private final MshValues values;
    private final Draft draft;
    private long[] tags = new long[64];
    private int count;
    private boolean consecutive = true;

    /** Where the tags are not consecutive: the tags ascending, and the node that has each. */
    private long[] sorted = {};

    private int[] nodeOfRank = {};

    MshNodes(MshValues values, Draft draft) {
        this.values = values;
        this.draft = draft;
    }

    /** Reads the body of {@code $Nodes}, or of version 2's {@code $ParametricNodes}. */
    void read(boolean parametric) {
        if (values.version == Version.V2) {
            readList(parametric);
        } else {
            readBlocks();
        }
    }

    private void readList(boolean parametric) {
        int nodes = values.in.count("the number of nodes");
        values.startData();
        for (int i = 0; i < nodes; i++) {
            readTag();
            readPosition();
            if (parametric) {
                long dimension = values.integer("the dimension of a node's entity");
                values.integer("the tag of a node's entity");
                values.skipReals(dimension < 3 ? dimension : 0, "a node's parameter");
            }
        }
    }

    private void readBlocks() {
        values.startData();
        int blocks = values.count("the number of blocks of nodes");
        values.count("the number of nodes");
        boolean tagsFirst = values.version == Version.V41;
        if (tagsFirst) {
            values.size("the least node tag");
            values.size("the greatest node tag");
        }
        for (int block = 0; block < blocks; block++) {
            long first = values.integer("the entity of a block of nodes");
            long second = values.integer("the entity of a block of nodes");
            boolean parametric = values.integer("0 or 1 for parametric nodes") != 0;
            long parameters = !parametric ? 0 : tagsFirst ? first : second;
            int nodes = values.count("the number of nodes in a block");
            for (int i = 0; tagsFirst && i < nodes; i++) {
                readTag();
            }
            for (int i = 0; i < nodes; i++) {
                if (!tagsFirst) {
                    readTag();
                }
                readPosition();
                values.skipReals(parameters, "a node's parameter");
            }
        }
    }

    private void readTag() {
        long tag = values.tag("a node's tag");
        if (count == tags.length) {
            tags = Arrays.copyOf(tags, count + count / 2);
        }
        consecutive &= count == 0 || tag == tags[count - 1] + 1;
        tags[count++] = tag;
    }

    private void readPosition() {
        draft.addNode(
                values.coordinate("a node's x"), values.coordinate("a node's y"), values.coordinate("a node's z"));
    }

    /** Reads a node's tag from an element, and returns the node. */
    int readReference() {
        long tag = values.tag("a node of an element");
        long node = consecutive ? tag - tags[0] : search(tag);
        if (node < 0 || node >= count) {
            throw values.in.error("an element uses node " + tag
                    + ", which $Nodes does not list. Correct it, or export the mesh again.");
        }
        return (int) node;
    }

    private int search(long tag) {
        if (sorted.length != count) {
            sort();
        }
        int rank = rank(tag);
        return rank < 0 ? -1 : nodeOfRank[rank];
    }

    private int rank(long tag) {
        long guess = tag - sorted[0];
        return guess >= 0 && guess < count && sorted[(int) guess] == tag
                ? (int) guess
                : Arrays.binarySearch(sorted, tag);
    }

    private void sort() {
        sorted = Arrays.copyOf(tags, count);
        Arrays.sort(sorted);
        nodeOfRank = new int[count];
        for (int node = 0; node < count; node++) {
            if (node > 0 && sorted[node] == sorted[node - 1]) {
                throw draft.error(
                        "$Nodes lists node " + sorted[node] + " twice. Correct it, or export the mesh again.");
            }
            nodeOfRank[rank(tags[node])] = node;
        }
    }
}
