package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;

/** Writes a mesh as an OpenFOAM polyMesh, one cell thick. Cells and boundary faces keep their order. */
final class FoamMesh {
    private final Mesh mesh;
    private final StringBuilder faces = new StringBuilder();
    private final StringBuilder owners = new StringBuilder();
    private final StringBuilder neighbours = new StringBuilder();
    private int count;

    private FoamMesh(Mesh mesh) {
        this.mesh = mesh;
    }

    static void write(Mesh mesh, Path folder) throws IOException {
        new FoamMesh(mesh).write(folder);
    }

    static void writeFile(Path file, String type, CharSequence body) throws IOException {
        Files.createDirectories(file.getParent());
        String header =
                "FoamFile { version 2.0; format ascii; class " + type + "; object " + file.getFileName() + "; }";
        Files.writeString(file, header + "\n" + body + "\n");
    }

    static String list(int size, CharSequence items) {
        return size + "\n(\n" + items + ")";
    }

    private void write(Path folder) throws IOException {
        for (int cell = 0; cell < mesh.cells(); cell++) {
            addInteriorFaces(cell);
        }
        int interior = count;
        for (int face = 0; face < mesh.boundaryFaces(); face++) {
            addSide(mesh.boundaryCell(face), mesh.boundarySide(face));
        }
        int planes = count;
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int first = mesh.firstSide(cell);
            int end = mesh.firstSide(cell + 1);
            addFace(
                    cell,
                    IntStream.range(first, end)
                            .map(side -> mesh.startNode(first + end - 1 - side))
                            .toArray());
            addFace(
                    cell,
                    IntStream.range(first, end)
                            .map(side -> mesh.startNode(side) + mesh.nodes())
                            .toArray());
        }
        writeFile(folder.resolve("points"), "vectorField", list(2 * mesh.nodes(), points()));
        writeFile(folder.resolve("faces"), "faceList", list(count, faces));
        writeFile(folder.resolve("owner"), "labelList", list(count, owners));
        writeFile(folder.resolve("neighbour"), "labelList", list(interior, neighbours));
        String patches = "walls { type patch; startFace " + interior + "; nFaces " + (planes - interior) + "; }\n"
                + "planes { type empty; startFace " + planes + "; nFaces " + (count - planes) + "; }\n";
        writeFile(folder.resolve("boundary"), "polyBoundaryMesh", list(2, patches));
    }

    /** OpenFOAM wants the faces of an owner in the order of their neighbours. */
    private void addInteriorFaces(int cell) {
        IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                .filter(side -> mesh.across(side) > cell && mesh.across(side) < mesh.cells())
                .boxed()
                .sorted(Comparator.comparingInt(mesh::across))
                .forEach(side -> {
                    addSide(cell, side);
                    neighbours.append(mesh.across(side)).append('\n');
                });
    }

    private void addSide(int cell, int side) {
        int from = mesh.startNode(side);
        int to = mesh.endNode(cell, side);
        addFace(cell, from, to, to + mesh.nodes(), from + mesh.nodes());
    }

    private void addFace(int owner, int... points) {
        faces.append(points.length).append('(');
        for (int point : points) {
            faces.append(' ').append(point);
        }
        faces.append(")\n");
        owners.append(owner).append('\n');
        count++;
    }

    private StringBuilder points() {
        StringBuilder points = new StringBuilder();
        for (double z : new double[] {0, mesh.spacing()}) {
            for (int node = 0; node < mesh.nodes(); node++) {
                points.append("(" + mesh.nodeX(node) + " " + mesh.nodeY(node) + " " + z + ")\n");
            }
        }
        return points;
    }
}
