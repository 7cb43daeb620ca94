package org.fvgrad.problems;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshBuilder;
import org.fvgrad.grids.MeshFiles;
import org.fvgrad.grids.MeshGroup;
import org.fvgrad.grids.ScalarFunction;

/** Meshes made from other meshes, and public ones where they are at hand. */
final class TestMeshes {
    private TestMeshes() {}

    static Mesh published(String name) {
        Path file = Path.of("../../shared/meshes", name);
        assumeTrue(Files.exists(file), "the public mesh " + name + " is not at hand");
        return MeshFiles.read(file);
    }

    static Mesh mapped(Mesh mesh, ScalarFunction newX, ScalarFunction newY) {
        return rebuilt(
                mesh, newX, newY, IntStream.range(0, mesh.cells()).boxed().toList(), 0);
    }

    /** The same cells in a random order, each from another corner, and the nodes numbered from another start. */
    static Mesh renumbered(Mesh mesh, long seed) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, mesh.cells()).boxed().toList());
        Random random = new Random(seed);
        Collections.shuffle(order, random);
        return rebuilt(mesh, (x, y) -> x, (x, y) -> y, order, 1 + random.nextInt(mesh.nodes() - 1));
    }

    private static Mesh rebuilt(Mesh mesh, ScalarFunction newX, ScalarFunction newY, List<Integer> order, int shift) {
        int nodes = mesh.nodes();
        double[] x = new double[nodes];
        double[] y = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            x[(node + shift) % nodes] = newX.at(mesh.nodeX(node), mesh.nodeY(node));
            y[(node + shift) % nodes] = newY.at(mesh.nodeX(node), mesh.nodeY(node));
        }
        int[][] cells = new int[order.size()][];
        for (int i = 0; i < cells.length; i++) {
            int first = mesh.firstSide(order.get(i));
            int sides = mesh.firstSide(order.get(i) + 1) - first;
            cells[i] = IntStream.range(0, sides)
                    .map(k -> (mesh.startNode(first + (k + shift) % sides) + shift) % nodes)
                    .toArray();
        }
        MeshBuilder builder = Mesh.builder(x, y, cells);
        for (MeshGroup boundary : mesh.boundaries()) {
            IntStream ends = boundary.members()
                    .flatMap(face -> IntStream.of(
                            mesh.startNode(mesh.boundarySide(face)),
                            mesh.endNode(mesh.boundaryCell(face), mesh.boundarySide(face))));
            builder.boundary(
                    boundary.name(), ends.map(node -> (node + shift) % nodes).toArray());
        }
        return builder.build();
    }
}
