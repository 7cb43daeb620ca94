package org.fvgrad.grids.internal.format.fvca;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fvgrad.grids.internal.format.draft.Draft;
import org.fvgrad.grids.internal.format.text.TokenStream;
import org.fvgrad.grids.internal.mesh.RawMesh;
import org.fvgrad.grids.internal.space.RawPolyhedra;
import org.fvgrad.grids.internal.support.IntList;
import org.fvgrad.grids.internal.support.IntRows;

/**
 * Reads the {@code .msh} format of the FVCA6 benchmark: the vertices, the faces of the cells and the vertices of the
 * faces. The other blocks say the same again, and not always rightly.
 */
public final class Fvca6Reader {
    /** Matches a heading in lower case and without blanks. The benchmark's own files misspell them. */
    private static final Pattern HEADING =
            Pattern.compile("(?:(vertices+)|((?:control)?volumes?->faces+)|(faces?->vertices+)):?(\\d{0,18})");

    private Fvca6Reader() {}

    public static RawMesh read(TokenStream in, Draft draft) {
        IntRows cells = null;
        IntRows faces = null;
        IntList faceLines = new IntList();
        while (draft.nodeCount() == 0 || cells == null || faces == null) {
            if (!in.more()) {
                throw in.cutShort("the block "
                        + (draft.nodeCount() == 0 ? "Vertices" : cells == null ? "Volumes->faces" : "Faces->Vertices"));
            }
            if (!Character.isLetter(in.peek())) {
                in.skipLine();
                continue;
            }
            Matcher heading = HEADING.matcher(
                    in.restOfLine("a heading").toLowerCase(Locale.ROOT).replaceAll("\\s", ""));
            if (!heading.matches()) {
                continue;
            }
            int count = heading.group(4).isEmpty()
                    ? in.count("the size of a block")
                    : in.checkCount(Long.parseLong(heading.group(4)), "the size of a block");
            if (heading.group(1) != null) {
                for (int i = 0; i < count; i++) {
                    draft.addNode(in.real("a vertex's x"), in.real("a vertex's y"), in.real("a vertex's z"));
                }
            } else if (heading.group(2) != null) {
                cells = rows(in, count, "a face of a cell", draft.marks);
            } else {
                faces = rows(in, count, "a vertex of a face", faceLines);
            }
            if (in.more() && Character.isDigit(in.peek())) {
                throw in.error("more numbers follow the " + count + " records of this block. Correct its heading.");
            }
        }
        checkRange(draft, faces, faceLines, "vertex", draft.nodeCount());
        checkRange(draft, cells, draft.marks, "face", faces.rows());
        return mesh(draft, cells, faces);
    }

    /** Records of a count and so many numbers, which may wrap over lines. They are returned counting from 0. */
    private static IntRows rows(TokenStream in, int count, String what, IntList lines) {
        IntList start = IntList.of(0);
        IntList items = new IntList();
        lines.truncate(0);
        for (int row = 0; row < count; row++) {
            int size = in.count("the length of a record");
            lines.add(in.line());
            for (int i = 0; i < size; i++) {
                items.add(in.count(what) - 1);
            }
            start.add(items.size());
        }
        return new IntRows(start.toArray(), items.toArray());
    }

    private static void checkRange(Draft draft, IntRows rows, IntList lines, String item, int count) {
        for (int row = 0; row < rows.rows(); row++) {
            for (int number : rows.row(row)) {
                if (number < 0 || number >= count) {
                    throw draft.error("the record on line " + lines.get(row) + " uses " + item + " " + (number + 1)
                            + ", but they run from 1 to " + count + ". Correct it, or export the mesh again.");
                }
            }
        }
    }

    private static RawMesh mesh(Draft draft, IntRows cells, IntRows faces) {
        RawPolyhedra mesh = draft.polyhedra(line -> "line " + line);
        byte[] uses = new byte[faces.rows()];
        for (int cell = 0; cell < cells.rows(); cell++) {
            for (int face : cells.row(cell)) {
                if (++uses[face] > 2) {
                    throw draft.error("the cell on line " + draft.marks.get(cell) + " is the third to have face "
                            + (face + 1) + ". Correct it, or export the mesh again.");
                }
                mesh.addFace(faces.items, faces.start[face], faces.start[face + 1]);
            }
            mesh.endCell();
        }
        return mesh;
    }
}
