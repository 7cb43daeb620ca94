package org.fvgrad.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.Preconditioner;
import org.fvgrad.fvm.internal.linear.SparseRows;
import org.fvgrad.fvm.internal.multigrid.Multigrid;
import org.fvgrad.grids.GridFamily;
import org.fvgrad.grids.Mesh;

/** Our multigrid and PyAMG's on the same two-point Laplacian, each on one thread. Each repeats plain V-cycles until the residual has fallen by 1e-8. */
public final class BesidePyAmg {
    private static final double REDUCTION = 1e-8;
    private static final int MOST_CYCLES = 500;
    private static final String LINE = "%-34s %-20s %7s %s";

    private static final String SCRIPT = """
import sys, time, numpy, pyamg, scipy.sparse
with open(sys.argv[1], 'rb') as file:
    n = numpy.fromfile(file, '>i4', 1)[0]
    start = numpy.fromfile(file, '>i4', n + 1).astype('i4')
    column = numpy.fromfile(file, '>i4', start[-1]).astype('i4')
    a = scipy.sparse.csr_matrix((numpy.fromfile(file, '>f8').astype('f8'), column, start))
a.sort_indices()
residuals = []
first = time.perf_counter()
levels = getattr(pyamg, sys.argv[2])(a)
second = time.perf_counter()
levels.solve(numpy.ones(n), tol=float(sys.argv[3]), maxiter=int(sys.argv[4]), residuals=residuals)
print('build', second - first, 'cycles', len(residuals) - 1, 'solve', time.perf_counter() - second)
""";

    private record Times(double build, double cycles, double solve) {}

    private interface Contender {
        Times run() throws IOException, InterruptedException;
    }

    private BesidePyAmg() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int rounds = Sample.argument(args, 0, 3);
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        ForkJoinPool oneThread = new ForkJoinPool(1);
        for (Mesh mesh : List.of(
                GridFamily.PERTURBED.level(9),
                GridFamily.named("perturbed-3d-tet").level(5))) {
            Sample.print(
                    "%n" + LINE,
                    mesh.cells() + " rows, " + mesh.dimension() + "D",
                    "seconds to build",
                    "cycles",
                    "seconds to solve");
            print("fvgrad", rounds, () -> oneThread.submit(() -> ours(mesh)).join());
            try (Scratch scratch = new Scratch()) {
                Path file = write(MultigridBenchmark.laplacian(mesh), scratch.resolve("matrix"));
                for (String solver : List.of("ruge_stuben_solver", "smoothed_aggregation_solver")) {
                    print("PyAMG " + solver, rounds, () -> {
                        Run run = Run.of(
                                List.of(
                                        python,
                                        "-c",
                                        SCRIPT,
                                        file.toString(),
                                        solver,
                                        "" + REDUCTION,
                                        "" + MOST_CYCLES),
                                Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
                        return new Times(run.number("build"), run.number("cycles"), run.number("solve"));
                    });
                }
            }
        }
    }

    private static void print(String name, int rounds, Contender contender) throws IOException, InterruptedException {
        Sample build = new Sample();
        Sample cycles = new Sample();
        Sample solve = new Sample();
        for (int round = 0; round < rounds; round++) {
            Times times = contender.run();
            build.add(times.build);
            cycles.add(times.cycles);
            solve.add(times.solve);
        }
        Sample.print(LINE, name, build, Math.round(cycles.median()), solve);
    }

    private static Times ours(Mesh mesh) {
        SparseRows a = MultigridBenchmark.laplacian(mesh);
        SparseRows spent = MultigridBenchmark.laplacian(mesh);
        long first = System.nanoTime();
        Multigrid levels = new Multigrid(spent, true, mesh.dimension());
        Preconditioner cycle = levels.cycle();
        long second = System.nanoTime();
        DenseVector x = new DenseVector(a.rows());
        DenseVector defect = new DenseVector(a.rows());
        DenseVector change = new DenseVector(a.rows());
        int cycles = 0;
        while (residual(a, x.getData(), defect.getData()) > REDUCTION && cycles < MOST_CYCLES) {
            x.add(cycle.apply(defect, change));
            cycles++;
        }
        return new Times((second - first) / 1e9, cycles, (System.nanoTime() - second) / 1e9);
    }

    /** Sets the defect to 1 − A x, and returns its root mean square. */
    private static double residual(SparseRows a, double[] x, double[] defect) {
        double squares = 0;
        for (int row = 0; row < x.length; row++) {
            double rest = 1;
            for (int entry = a.start[row]; entry < a.start[row + 1]; entry++) {
                rest -= a.value[entry] * x[a.column[entry]];
            }
            squares += rest * rest;
            defect[row] = rest;
        }
        return Math.sqrt(squares / x.length);
    }

    private static Path write(SparseRows a, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * (1 + a.start.length) + 12 * a.value.length)
                .putInt(a.rows());
        Arrays.stream(a.start).forEach(bytes::putInt);
        Arrays.stream(a.column).forEach(bytes::putInt);
        Arrays.stream(a.value).forEach(bytes::putDouble);
        return Files.write(file, bytes.array());
    }
}
