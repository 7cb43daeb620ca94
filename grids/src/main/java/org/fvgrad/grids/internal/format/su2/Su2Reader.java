package org.fvgrad.grids.internal.format.su2;

import java.util.List;
import java.util.Locale;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.mesh.RawMesh.Group;
import org.fvgrad.grids.internal.support.IntList;

/** Reads SU2's native format. Its sections come in any order, and its lines may have extra columns. */
public final class Su2Reader {
    private static final int VERTEX = 1;

    /** By the type of an element, which is VTK's: its dimension, and its nodes. */
    private static final int[] DIMENSION = {-1, 0, -1, 1, -1, 2, -1, -1, -1, 2, 3, -1, 3, 3, 3};

    private static final int[] NODES = {0, 0, 0, 2, 0, 3, 0, 0, 0, 4, 4, 0, 8, 6, 5};

    private static final List<String> SHAPES = List.of(
            "a line (3)",
            "a triangle (5) or a quadrilateral (9)",
            "a tetrahedron (10), a hexahedron (12), a prism (13) or a pyramid (14)");

    private final TokenStream in;
    private final Draft draft;
    private boolean hasMarkers;
    private int dimension = 2;

    /** Elements may come before the points, so their nodes are checked at the end, by the greatest. */
    private long greatestNode = -1;

    private int lineOfGreatest;

    private Su2Reader(TokenStream in, Draft draft) {
        this.in = in;
        this.draft = draft;
    }

    public static RawMesh read(TokenStream in, Draft draft) {
        in.punctuation("=%");
        return new Su2Reader(in, draft).readSections();
    }

    private RawMesh readSections() {
        while (nextLine()) {
            String keyword = in.word().toUpperCase(Locale.ROOT);
            if (in.moreOnLine() && in.accept('=')) {
                readSection(keyword);
            } else {
                in.skipLine();
            }
        }
        if (draft.nodeCount() == 0 || draft.cellCount() == 0) {
            throw in.cutShort(draft.nodeCount() == 0 ? "NPOIN= with the points" : "NELEM= with the cells");
        }
        if (greatestNode >= draft.nodeCount()) {
            throw draft.error(
                    "line " + lineOfGreatest + " uses point " + greatestNode + ", but the points run from 0 to "
                            + (draft.nodeCount() - 1) + ". Correct it, or export the mesh again.");
        }
        if (!hasMarkers) {
            draft.warn("it has no NMARK=, so its boundaries have no names. Is it cut short?");
        }
        return draft.finish(dimension, line -> "line " + line);
    }

    private void readSection(String keyword) {
        switch (keyword) {
            case "NDIME" -> readDimension();
            case "NZONE" -> {
                if (countOnLine("the number of zones") > 1) {
                    throw in.error(
                            "the file has several zones, each a mesh of its own. Save the zone that you want by itself.");
                }
            }
            case "NPOIN" -> readPoints();
            case "NELEM" -> readCells();
            case "NMARK" -> readMarkers();
            case "MARKER_TAG" -> throw in.error("there are more markers than NMARK= says. Correct that number.");
            default -> in.skipLine();
        }
    }

    private void readDimension() {
        long stated = in.integer("the dimension");
        if (stated != 2 && stated != 3) {
            throw in.error("this is a " + stated + "D mesh. Export one with NDIME= 2 or NDIME= 3.");
        }
        if (stated != dimension && draft.nodeCount() + draft.cellCount() + draft.boundaries.size() > 0) {
            throw in.error(
                    "NDIME= " + stated + " comes after rows that were read in " + dimension + "D. Move it to the top.");
        }
        dimension = (int) stated;
        in.skipLine();
    }

    private void readPoints() {
        checkFirst("NPOIN", draft.nodeCount());
        for (int left = rowsOf("NPOIN", "points"); left > 0; left--) {
            nextLine();
            double x = in.real("a point's x");
            double y = coordinate("a point's y");
            if (dimension == 3) {
                draft.addNode(x, y, coordinate("a point's z"));
            } else {
                draft.addNode(x, y);
            }
            in.skipLine();
        }
        checkEnd("NPOIN");
    }

    private double coordinate(String what) {
        requireOnLine(what);
        return in.real(what);
    }

    private static int dimensionOf(long type) {
        return type >= 0 && type < DIMENSION.length ? DIMENSION[(int) type] : -1;
    }

    private void readCells() {
        checkFirst("NELEM", draft.cellCount());
        for (int left = rowsOf("NELEM", "elements"); left > 0; left--) {
            nextLine();
            long type = in.integer("an element's type");
            if (dimension == 3 && dimensionOf(type) == 2) {
                throw draft.unsupported("it is a surface mesh: NDIME= 3, but the cell on line " + in.line() + " is "
                        + SHAPES.get(1) + ".\nMesh the volume, or export a flat mesh with NDIME= 2.");
            }
            if (dimensionOf(type) != dimension) {
                throw in.error("element type " + type + " is not " + SHAPES.get(dimension - 1) + ", as the cells of a "
                        + dimension + "D mesh must be. Check NDIME=, or export the mesh again.");
            }
            int line = in.line();
            readNodes(NODES[(int) type], draft.nodes);
            draft.endCell(line);
        }
        checkEnd("NELEM");
    }

    private void readMarkers() {
        hasMarkers = true;
        for (int markers = countOnLine("the number of markers"); markers > 0; markers--) {
            expectKeyword("MARKER_TAG");
            // A per cent sign starts a comment only after a blank: within a word it belongs to the name.
            String name = in.restOfLine("a marker's name").split("\\s%", -1)[0].strip();
            if (name.isEmpty()) {
                throw in.error("the marker has no name. Give it one.");
            }
            Group marker = new Group(name);
            draft.boundaries.add(marker);
            expectKeyword("MARKER_ELEMS");
            int faces = countOnLine("the number of a marker's elements");
            if (name.equalsIgnoreCase("SEND_RECEIVE")) {
                expectKeyword("SEND_TO");
                in.skipLine();
            }
            for (int i = 0; i < faces; i++) {
                nextLine();
                long type = in.integer("the type of a marker's element");
                if (dimensionOf(type) != dimension - 1 && type != VERTEX) {
                    throw in.error("a marker's element has type " + type + ", and is not " + SHAPES.get(dimension - 2)
                            + ", as the faces of a " + dimension
                            + "D mesh must be. Check NDIME=, or export the mesh again.");
                }
                if (dimensionOf(type) == 2) {
                    marker.items().add(NODES[(int) type]);
                }
                readNodes(NODES[(int) type], marker.items());
            }
            checkEnd("MARKER_ELEMS");
        }
    }

    private void readNodes(int count, IntList into) {
        for (int i = 0; i < count; i++) {
            requireOnLine("a point of an element");
            int node = in.count("a point of an element");
            if (node > greatestNode) {
                greatestNode = node;
                lineOfGreatest = in.line();
            }
            into.add(node);
        }
        in.skipLine();
    }

    private void checkFirst(String keyword, int soFar) {
        if (soFar > 0) {
            throw in.error(keyword + "= comes a second time. Save each zone as a mesh of its own.");
        }
    }

    private void checkEnd(String keyword) {
        if (nextLine() && (Character.isDigit(in.peek()) || in.peek() == '-')) {
            throw in.error("there are more rows than " + keyword + "= says. Correct that number.");
        }
    }

    private void expectKeyword(String keyword) {
        nextLine();
        in.expect(keyword);
        if (!in.moreOnLine() || !in.accept('=')) {
            throw in.unexpected("= after " + keyword);
        }
    }

    private int rowsOf(String keyword, String items) {
        int count = in.count("the number of " + items);
        if (count == 0) {
            throw in.error(
                    keyword + "= 0 says that the mesh has no " + items
                            + ". Mesh the domain, and export it again; in Gmsh, give it a Physical Surface, or in 3D a Physical Volume.");
        }
        in.skipLine();
        return count;
    }

    private int countOnLine(String what) {
        int count = in.count(what);
        in.skipLine();
        return count;
    }

    private void requireOnLine(String what) {
        if (!in.moreOnLine()) {
            throw in.peek() < 0
                    ? in.cutShort(what)
                    : in.error("the line ends where " + what + " should be. Correct it, or export the mesh again.");
        }
    }

    /** Passes blank lines and comments, and returns whether anything follows. */
    private boolean nextLine() {
        while (in.more() && in.peek() == '%') {
            in.skipLine();
        }
        return in.more();
    }
}
