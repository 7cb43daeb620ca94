package org.fvgrad.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.fvgrad.gradients.GradientOperator;
import org.fvgrad.gradients.GradientScheme;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;
import org.fvgrad.problems.Problems;

/** Solves and gradients of fvgrad and of OpenFOAM in turn, on one mesh. Ratios are taken within each round. */
public final class BesideOpenFoam {
    private static final List<String> VARIANTS =
            List.of("--scheme TG(2)", "--scheme TG(2) --threads 1", "--scheme AUTO");
    private static final int APPLICATIONS = 200;
    private static final long PAUSE_MILLIS = 5000;

    private BesideOpenFoam() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int level = Sample.argument(args, 0, 9);
        int rounds = Sample.argument(args, 1, 5);
        Mesh mesh = GridFamily.PERTURBED.level(level);
        double[] exact = mesh.sample(Problems.HARMONIC.exact().orElseThrow().formula());
        Sample.print(
                "harmonic on perturbed level %d, %d cells: median (range) of %d rounds", level, mesh.cells(), rounds);
        try (Scratch scratch = new Scratch()) {
            FoamCase foam = new FoamCase(scratch.resolve("case"), mesh, exact);
            compareSolves(foam, level, rounds);
            compareGradients(foam, GradientScheme.leastSquares(2).on(mesh), exact, rounds);
        }
    }

    /**
     * Each program runs twice: after a pause, and at once again. A virtual machine may hand idle memory back to its
     * host, and fetching it costs the first run a second or more.
     */
    private static void compareSolves(FoamCase foam, int level, int rounds) throws IOException, InterruptedException {
        List<List<Run>> afterPause = new ArrayList<>();
        List<List<Run>> repeated = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            afterPause.add(new ArrayList<>());
            repeated.add(new ArrayList<>());
            for (int program = 0; program <= VARIANTS.size(); program++) {
                Thread.sleep(PAUSE_MILLIS);
                afterPause.get(round).add(solve(foam, level, program));
                repeated.get(round).add(solve(foam, level, program));
            }
        }
        print("whole process, repeated at once", foam, repeated);
        print("whole process, after a pause", foam, afterPause);
    }

    private static Run solve(FoamCase foam, int level, int program) throws IOException, InterruptedException {
        String command = "solve --grid perturbed --problem harmonic --format json --level " + level;
        return program == 0 ? foam.solve() : Run.fvgrad(command + " " + VARIANTS.get(program - 1));
    }

    private static void print(String title, FoamCase foam, List<List<Run>> results) throws IOException {
        Sample.print("%n%-34s %-19s %-19s %8s %11s", title, "seconds", "of OpenFOAM's time", "peak MiB", "mean error");
        for (int i = 0; i <= VARIANTS.size(); i++) {
            Sample seconds = new Sample();
            Sample ratio = new Sample();
            Sample memory = new Sample();
            for (List<Run> runs : results) {
                seconds.add(runs.get(i).seconds());
                ratio.add(runs.get(i).seconds() / runs.get(0).seconds());
                memory.add(runs.get(i).mebibytes());
            }
            Run first = results.get(0).get(i);
            String name = i == 0 ? "laplacianFoam" : "fvgrad " + VARIANTS.get(i - 1);
            double error = i == 0 ? foam.meanError(first) : first.number("\"mean");
            Sample.print("%-34s %-19s %-19s %8.0f %11.2e", name, seconds, ratio, memory.median(), error);
        }
    }

    private static void compareGradients(FoamCase foam, GradientOperator operator, double[] field, int rounds)
            throws IOException, InterruptedException {
        List<Sample> times = Stream.generate(Sample::new).limit(3).toList();
        List<Sample> speeds = Stream.generate(Sample::new).limit(3).toList();
        for (int round = 0; round < rounds; round++) {
            double theirs = foam.gradientTime("leastSquares");
            for (int threads = 0; threads <= 2; threads++) {
                double time = threads == 0 ? theirs : gradientTime(operator, field, threads);
                times.get(threads).add(time);
                speeds.get(threads).add(theirs / time);
            }
        }
        Sample.print("%n%-34s %-19s %s", "one compact gradient", "ns a cell", "times OpenFOAM's speed");
        for (int threads = 0; threads <= 2; threads++) {
            String name = threads == 0 ? "OpenFOAM leastSquares" : "fvgrad LS(2), " + threads + " thread(s)";
            Sample.print("%-34s %-19s %s", name, times.get(threads), speeds.get(threads));
        }
    }

    private static double gradientTime(GradientOperator operator, double[] field, int threads) {
        double[] gradient = new double[2 * operator.mesh().cells()];
        Runnable repeated = () -> {
            for (int i = 0; i < APPLICATIONS; i++) {
                operator.apply(field, gradient);
            }
        };
        ForkJoinPool pool = new ForkJoinPool(threads);
        pool.submit(repeated).join();
        long start = System.nanoTime();
        pool.submit(repeated).join();
        double time = (double) (System.nanoTime() - start)
                / APPLICATIONS
                / operator.mesh().cells();
        pool.shutdown();
        return time;
    }
}
