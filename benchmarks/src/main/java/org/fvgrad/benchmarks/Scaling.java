package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.grids.MeshFiles;

/** How the cost of a whole solve depends on the number of cells, on their order, and on steps in time. */
public final class Scaling {
    private static final List<String> CASES = List.of(
            "--grid perturbed --problem convected-tanh",
            "--grid elliptic --problem tanh",
            "--grid harco --problem boundary-layer");

    private static final List<String> CASES_3D = List.of(
            "--grid perturbed-3d-tet --problem tanh-3d --scheme TG(1)",
            "--grid perturbed-3d-tet --problem tanh-3d",
            "--grid perturbed-3d-tet --problem convected-tanh-3d");

    private static final String PLATE = """
boundary.bottom.value = "sin(pi*x)"
default-boundary.value = 0
equation.diffusivity = 1
""";

    private Scaling() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = Sample.argument(args, 0, 3);
        Sample.print("median (range) of %d rounds", rounds);
        Sample.print(
                "%n%-58s %5s %10s %-19s %s", "", "level", "iterations", "microseconds a cell", "peak bytes a cell");
        for (String choice : CASES) {
            for (int level = 8; level <= 10; level++) {
                measure(choice, level, rounds);
            }
        }
        for (String choice : CASES_3D) {
            for (int level = 3; level <= 5; level++) {
                measure(choice, level, rounds);
            }
        }
        try (Scratch scratch = new Scratch()) {
            compareOrders(scratch.resolve("ordered.msh"), scratch.resolve("shuffled.msh"), rounds);
            compareTime(scratch, rounds);
        }
    }

    private static void measure(String choice, int level, int rounds) throws IOException, InterruptedException {
        Sample time = new Sample();
        Sample memory = new Sample();
        double iterations = 0;
        for (int round = 0; round < rounds; round++) {
            Run run = Run.fvgrad("solve --format json --level " + level + " " + choice);
            time.add(1e6 * run.seconds() / run.number("\"cells"));
            memory.add((1 << 20) * run.mebibytes() / run.number("\"cells"));
            iterations = run.number("\"iterations");
        }
        Sample.print("%-58s %5d %10.0f %-19s %.0f", choice, level, iterations, time, memory.median());
    }

    private static void compareOrders(Path ordered, Path shuffled, int rounds)
            throws IOException, InterruptedException {
        Mesh mesh = GridFamily.PERTURBED.level(9);
        MeshFiles.write(mesh, ordered);
        MeshFiles.write(shuffled(mesh), shuffled);
        Sample seconds = new Sample();
        Sample ratio = new Sample();
        for (int round = 0; round < rounds; round++) {
            double plain = Run.fvgrad("solve --problem harmonic --grid", ordered.toString())
                    .seconds();
            seconds.add(plain);
            ratio.add(Run.fvgrad("solve --problem harmonic --grid", shuffled.toString())
                            .seconds()
                    / plain);
        }
        Sample.print("%nharmonic on %d cells from an MSH file: %s seconds", mesh.cells(), seconds);
        Sample.print("with its cells and nodes in random order: %s times that", ratio);
    }

    private static void compareTime(Scratch scratch, int rounds) throws IOException, InterruptedException {
        Path steady = Files.writeString(scratch.resolve("steady.toml"), PLATE);
        Path heated = Files.writeString(
                scratch.resolve("heated.toml"), PLATE + "time = {end = 0.1, steps = 100, initial = 0}");
        String solve = "solve --grid perturbed --level 8";
        Sample ratio = new Sample();
        for (int round = 0; round < rounds; round++) {
            ratio.add(Run.fvgrad(solve, heated.toString()).seconds()
                    / Run.fvgrad(solve, steady.toString()).seconds());
        }
        Sample.print("%n100 steps of heating a plate on perturbed level 8: %s times its steady solve", ratio);
    }

    private static Mesh shuffled(Mesh mesh) {
        int[] rank = permutation(mesh.nodes());
        double[] x = new double[mesh.nodes()];
        double[] y = new double[mesh.nodes()];
        for (int node = 0; node < mesh.nodes(); node++) {
            x[rank[node]] = mesh.nodeX(node);
            y[rank[node]] = mesh.nodeY(node);
        }
        int[][] cells = IntStream.of(permutation(mesh.cells()))
                .mapToObj(cell -> IntStream.range(mesh.firstSide(cell), mesh.firstSide(cell + 1))
                        .map(side -> rank[mesh.startNode(side)])
                        .toArray())
                .toArray(int[][]::new);
        return Mesh.builder(x, y, cells).build();
    }

    private static int[] permutation(int size) {
        List<Integer> items = IntStream.range(0, size).boxed().collect(Collectors.toList());
        Collections.shuffle(items, new Random(size));
        return items.stream().mapToInt(item -> item).toArray();
    }
}
