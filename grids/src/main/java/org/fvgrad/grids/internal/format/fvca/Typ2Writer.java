package org.fvgrad.grids.internal.format.fvca;

import java.io.IOException;
import java.io.Writer;
import org.fvgrad.grids.InputException;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.internal.format.text.TextRows;

/** Writes FVCA's {@code .typ2}, which holds any polygons but no names. */
public final class Typ2Writer {
    private Typ2Writer() {}

    public static void write(Mesh mesh, Writer out) throws IOException {
        if (mesh.dimension() == 3) {
            throw new InputException(
                    "The format typ2 holds only 2D meshes. Write .vtu, .msh or an OpenFOAM folder instead.");
        }
        out.write("Vertices\n" + mesh.nodes() + "\n");
        TextRows.write(
                out,
                mesh.nodes(),
                (text, node) -> text.append(mesh.nodeX(node))
                        .append(' ')
                        .append(mesh.nodeY(node))
                        .append('\n'));
        out.write("cells\n" + mesh.cells() + "\n");
        TextRows.write(out, mesh.cells(), (text, cell) -> {
            text.append(mesh.firstSide(cell + 1) - mesh.firstSide(cell));
            for (int side = mesh.firstSide(cell); side < mesh.firstSide(cell + 1); side++) {
                text.append(' ').append(mesh.startNode(side) + 1);
            }
            text.append('\n');
        });
    }
}
