package org.fvgrad.grids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Small meshes for tests, and ways to compare them. */
public final class TestMeshes {
    private TestMeshes() {}

    /** A builder from the coordinates x0, y0, x1, y1 and so on. */
    public static MeshBuilder of(double[] xy, int[]... cells) {
        double[] x =
                IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i]).toArray();
        double[] y = IntStream.range(0, xy.length / 2)
                .mapToDouble(i -> xy[2 * i + 1])
                .toArray();
        return Mesh.builder(x, y, cells);
    }

    /** Each group as {@code name=size}. */
    public static List<String> sizes(List<MeshGroup> groups) {
        return groups.stream().map(group -> group.name() + "=" + group.size()).toList();
    }

    /** For each cell, the places of its vertices, whichever comes first. */
    public static List<String> shapes(Mesh mesh) {
        return IntStream.range(0, mesh.cells())
                .mapToObj(cell -> new TreeSet<>(IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                                .mapToObj(side ->
                                        mesh.nodeX(mesh.startNode(side)) + " " + mesh.nodeY(mesh.startNode(side)))
                                .toList())
                        .toString())
                .toList();
    }

    /**
     * The unit square, cut again and again at random, so that edges have any number of hanging nodes on either side.
     * No cell lists them, and the winding is mixed. It is then stretched, turned, and shifted.
     */
    public static MeshBuilder randomlyCut(long seed, double width, double height, double angle, double shift) {
        Random random = new Random(seed);
        int side = 64;
        List<int[]> boxes = new ArrayList<>(List.of(new int[] {0, 0, side, side}));
        for (int cut = 0; cut < 40; cut++) {
            int[] box = boxes.get(random.nextInt(boxes.size()));
            int axis = random.nextInt(2);
            if (box[axis + 2] - box[axis] > 1) {
                int[] other = box.clone();
                other[axis] = box[axis] + 1 + random.nextInt(box[axis + 2] - box[axis] - 1);
                box[axis + 2] = other[axis];
                boxes.add(other);
            }
        }
        Map<List<Integer>, Integer> nodes = new HashMap<>();
        int[][] cells = new int[boxes.size()][];
        for (int cell = 0; cell < cells.length; cell++) {
            int[] box = boxes.get(cell);
            int[][] corners = random.nextBoolean()
                    ? new int[][] {{0, 1}, {2, 1}, {2, 3}, {0, 3}}
                    : new int[][] {{2, 1}, {0, 1}, {0, 3}, {2, 3}};
            cells[cell] = Arrays.stream(corners)
                    .mapToInt(corner ->
                            nodes.computeIfAbsent(List.of(box[corner[0]], box[corner[1]]), key -> nodes.size()))
                    .toArray();
        }
        double[] xy = new double[2 * nodes.size()];
        nodes.forEach((place, node) -> {
            double u = width * place.get(0) / side;
            double v = height * place.get(1) / side;
            xy[2 * node] = shift + u * Math.cos(angle) - v * Math.sin(angle);
            xy[2 * node + 1] = shift / 3 + u * Math.sin(angle) + v * Math.cos(angle);
        });
        return of(xy, cells);
    }
}
