package org.fvgrad.grids.internal.format.fvca;

import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;

/** Reads the {@code .typ2} format of the FVCA benchmarks: vertices, then polygons. What follows them is ignored. */
public final class Typ2Reader {
    private Typ2Reader() {}

    public static RawMesh read(TokenStream in, Draft draft) {
        in.punctuation(":");
        while (!in.word().equalsIgnoreCase("vertices") || !endsHeading(in)) {
            in.skipLine();
            if (!in.more()) {
                throw in.cutShort("the word Vertices");
            }
        }
        int vertices = in.count("the number of vertices");
        for (int i = 0; i < vertices; i++) {
            draft.addNode(in.real("a vertex's x"), in.real("a vertex's y"));
        }
        if (in.more() && Character.isLetter(in.peek())) {
            readCellHeading(in);
        } else {
            throw in.unexpected("'cells' after " + vertices + " vertices");
        }
        for (int left = in.count("the number of cells"); left > 0; left--) {
            int corners = in.count("the number of a cell's vertices");
            int line = in.line();
            for (int i = 0; i < corners; i++) {
                long vertex = in.integer("a vertex of a cell");
                if (vertex < 1 || vertex > vertices) {
                    throw in.error("a cell uses vertex " + vertex + ", but the vertices run from 1 to " + vertices
                            + ". Correct it, or export the mesh again.");
                }
                draft.nodes.add((int) vertex - 1);
            }
            draft.endCell(line);
        }
        if (in.more() && Character.isDigit(in.peek())) {
            throw in.error(
                    "more numbers follow the last of " + draft.cellCount() + " cells. Correct the number of cells.");
        }
        return draft.finish();
    }

    private static boolean endsHeading(TokenStream in) {
        in.moreOnLine();
        in.accept(':');
        return !in.moreOnLine() || Character.isDigit(in.peek());
    }

    private static void readCellHeading(TokenStream in) {
        String word = in.word();
        if (word.equalsIgnoreCase("control")) {
            in.expect("volumes");
        } else if (!word.equalsIgnoreCase("cells")) {
            throw in.error("expected 'cells' or 'Control volumes' but found '" + word
                    + "'. Of FVCA's formats only .typ2 can be read: use that file.");
        }
        endsHeading(in);
    }
}
